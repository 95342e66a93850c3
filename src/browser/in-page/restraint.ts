type View = Window & typeof globalThis;

const READING_METHODS = /^(?:GET|HEAD|OPTIONS)$/i;

/**
 * Keeps a page from changing anything while its controls are clicked. The network blocks such requests in any case;
 * stopping them here, without an error, spares the page a failure that the audit would have caused, and covers what
 * the network does not see. `onRefusal` is told where the page may trip over a refusal all the same.
 */
export function restrain(view: View, onRefusal: () => void): void {
  const { fetch, XMLHttpRequest, HTMLFormElement, WebSocket, Navigator } = view;
  view.fetch = (input, init) => {
    const method = init?.method ?? (input as Request | undefined)?.method ?? 'GET';
    return READING_METHODS.test(method) ? fetch(input, init) : new Promise(() => {});
  };

  const { open, send } = XMLHttpRequest.prototype;
  const writing = new WeakSet<XMLHttpRequest>();
  XMLHttpRequest.prototype.open = function (this: XMLHttpRequest, ...args: unknown[]): void {
    if (READING_METHODS.test(String(args[0]))) writing.delete(this);
    else writing.add(this);
    Reflect.apply(open, this, args);
  };
  XMLHttpRequest.prototype.send = function (body): void {
    if (!writing.has(this)) send.call(this, body);
  };

  Navigator.prototype.sendBeacon = () => true;
  WebSocket.prototype.send = () => {};
  HTMLFormElement.prototype.submit = () => {};
  HTMLFormElement.prototype.requestSubmit = () => {};
  view.print = () => {};
  view.close = () => {};
  view.open = () => {
    onRefusal();
    return null;
  };
  view.addEventListener(
    'submit',
    (event) => {
      event.preventDefault();
      event.stopImmediatePropagation();
    },
    true,
  );

  for (let index = 0; index < view.length; index++) {
    try {
      restrain(view[index] as View, onRefusal);
    } catch {
      // A third party's frame, where nothing is clicked.
    }
  }
}
