import { allElements, drawnParent, isShown, styleOf } from '../../../browser/in-page/dom.js';

const DIALOG = 'dialog[open],[role=dialog],[role=alertdialog],[aria-modal=true]';
const SHUT_OFF = '[inert],[aria-hidden=true]';
const CONTENT = 'main,[role=main],h1,h2,a[href],button,input';

/** The dialogs that are open, and what they have shut off from visitors until they are answered. */
function openDialogs(): { dialogs: Element[]; background: Element[] } {
  const elements = allElements(document, false);
  const shutOff = elements.filter(
    (element) =>
      element.matches(SHUT_OFF) && isShown(element) && (element.matches('main') || element.querySelector(CONTENT)),
  );
  const isOpen = (element: Element): boolean => isShown(element) && !element.closest(SHUT_OFF);
  const marked = elements.filter((element) => element.matches(DIALOG) && isOpen(element));
  // Many a consent banner is a plain fixed box beside the page.
  const hasShutMain = shutOff.some((element) => element.matches('main,:has(main,h1)'));
  const plain = hasShutMain
    ? [...document.querySelectorAll('body > *, body > * > *')].filter(
        (element) => styleOf(element).position === 'fixed' && isOpen(element),
      )
    : [];
  const dialogs = [...marked, ...plain].map(layerOf);
  const isBeside = (element: Element): boolean =>
    dialogs.some(
      (dialog) =>
        !element.contains(dialog) &&
        (element.matches('main') || element.parentElement?.contains(dialog) || dialog.getRootNode() !== document),
    );
  const background = shutOff.filter(isBeside);
  return background.length > 0 || marked.some((dialog) => dialog.matches(':modal'))
    ? { dialogs, background }
    : { dialogs: [], background: [] };
}

/** A dialog's backdrop is mostly a fixed box around it. */
function layerOf(dialog: Element): Element {
  let layer = dialog;
  for (let parent = drawnParent(dialog); parent && !parent.querySelector('main'); parent = drawnParent(parent)) {
    if (styleOf(parent).position === 'fixed') layer = parent;
  }
  return layer;
}

let atLoad: ReturnType<typeof openDialogs> | undefined;

/** Whether a dialog was open when the page was first judged, and still is. */
export function isBehindDialog(): boolean {
  atLoad ??= openDialogs();
  return atLoad.dialogs.some(isShown);
}

/** Shows the page as it is once that dialog has gone, without answering it or telling the page's scripts that it closed. */
export async function withoutDialog<T>(work: () => Promise<T>): Promise<T> {
  const { dialogs = [], background = [] } = atLoad ?? {};
  const saved = [
    ...dialogs.map((element) => ({ element, name: 'style' })),
    ...background.flatMap((element) => ['inert', 'aria-hidden'].map((name) => ({ element, name }))),
  ].map((entry) => ({ ...entry, value: entry.element.getAttribute(entry.name) }));
  for (const { element, name } of saved) {
    if (name === 'style') (element as HTMLElement).style.setProperty('display', 'none', 'important');
    else element.removeAttribute(name);
  }
  try {
    return await work();
  } finally {
    for (const { element, name, value } of saved.toReversed()) {
      if (value === null) element.removeAttribute(name);
      else if (name === 'style') (element as HTMLElement).style.cssText = value;
      else element.setAttribute(name, value);
    }
  }
}
