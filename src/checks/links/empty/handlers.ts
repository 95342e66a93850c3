import type { Tab } from '../../../browser/tab.js';

/** `some`: a listener further up hears the click, and nothing shows whether it cares. */
export type Handler = 'own' | 'some' | 'none';

/**
 * Runs in the page's own world, since only that has its listeners. React's root hears every event, and its elements
 * keep their handlers in their props: a router's link has one of its own, so the outermost component that was given the
 * address is asked. Svelte and Solid keep the handler on the element, and jQuery a selector on an ancestor.
 */
const FIND_HANDLERS = `(selectors) => {
  const PRESS = ['click', 'mousedown', 'mouseup', 'pointerdown', 'pointerup', 'touchstart', 'touchend'];
  const keyOf = (node, start) => Object.keys(node).find((key) => key.startsWith(start));
  const heard = new Map();
  const listenersOn = (node) => {
    if (!heard.has(node)) {
      const all = keyOf(node, '_reactListening') ? {} : getEventListeners(node);
      const delegated = window.jQuery?._data?.(node, 'events')?.click ?? [];
      const plain = (all.click ?? []).map(({ listener }) => String(listener.handleEvent ?? listener));
      heard.set(node, { all, delegated, sources: plain.filter((source) => !source.includes('.event.triggered')) });
    }
    return heard.get(node);
  };
  const isKept = (node) => Boolean(node.__click || node.$$click) ||
    Object.getOwnPropertySymbols(node).some((key) => key.description === 'events' && node[key]?.click);
  const hasOwn = (link) => {
    let fiber = link[keyOf(link, '__reactFiber')];
    if (!fiber) return isKept(link) || [...PRESS, 'mouseenter', 'mouseover'].some((type) => type in listenersOn(link).all);
    while (fiber.return && typeof fiber.return.type !== 'string' && ['href', 'to'].some((name) => name in Object(fiber.return.memoizedProps))) fiber = fiber.return;
    return Object.entries(fiber.memoizedProps ?? {}).some(([name, value]) => value && /^on(?:Click|Mouse|Pointer|Press|Touch|Navigate)/.test(name)) ||
      listenersOn(link).sources.length > Number(Boolean(link.onclick));
  };
  return selectors.map((selector) => {
    const link = document.querySelector(selector);
    if (!link || hasOwn(link)) return 'own';
    const names = [link.id, ...link.classList].filter((name) => name.length > 2);
    let handler = 'none';
    for (let node = link.parentNode; node; node = node.parentNode ?? node.defaultView) {
      const { delegated, sources } = listenersOn(node);
      const isNear = node instanceof Element && node !== document.body && node.querySelectorAll('a').length < 30 && !node.querySelector('main,h1');
      const matches = (one) => one.selector && jQuery(link).closest(one.selector, node).length > 0;
      const isHeard = sources.length > 0 || delegated.some((one) => !one.selector);
      if (isKept(node) || delegated.some(matches) || (isNear && isHeard)) return 'own';
      if (sources.some((source) => names.some((name) => source.includes(name)))) return 'own';
      if (isHeard) handler = 'some';
    }
    return handler;
  });
}`;

export async function handlersOf(tab: Tab, selectors: string[]): Promise<Handler[]> {
  if (selectors.length === 0) return [];
  const expression = `(${FIND_HANDLERS})(${JSON.stringify(selectors)})`;
  const reply = await tab.cdp.send('Runtime.evaluate', {
    expression,
    includeCommandLineAPI: true,
    returnByValue: true,
  });
  if (reply.exceptionDetails) throw new Error("the listeners of the page's links could not be read");
  return reply.result.value;
}
