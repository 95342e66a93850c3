import type { Tab } from '../../../browser/tab.js';

/**
 * Runs in the page's own world, since only that has its listeners. React marks an element with an `onclick` that does
 * nothing, Svelte and Solid keep the handler on it, and jQuery keeps a selector on an ancestor. The root of an app
 * listens for everything, which says nothing of its children.
 */
const HEAR_CLICKS = `(targets) => targets.map(({ selector, asksParent }) => {
  const element = selector.split(' >>> ').reduce((host, part) => (host ? host.shadowRoot : document).querySelector(part), null);
  if (!element) return false;
  const listens = (node) => {
    const types = Object.keys(getEventListeners(node));
    const kept = Object.getOwnPropertySymbols(node).some((key) => key.description === 'events' && node[key]?.click);
    return (types.includes('click') && types.length < 20) || kept || Boolean(node.__click || node.$$click);
  };
  const delegates = (node) => node !== null && (
    (window.jQuery?._data?.(node, 'events')?.click ?? []).some((handler) => handler.selector && jQuery(element).is(handler.selector)) ||
    delegates(node.parentNode));
  return listens(element) || (asksParent && listens(element.parentNode)) || delegates(element.parentNode);
})`;

/** Whether a script listens for clicks on each element. */
export async function hearClicks(tab: Tab, targets: { selector: string; asksParent: boolean }[]): Promise<boolean[]> {
  if (targets.length === 0) return [];
  const { result, exceptionDetails } = await tab.cdp.send('Runtime.evaluate', {
    expression: `(${HEAR_CLICKS})(${JSON.stringify(targets)})`,
    includeCommandLineAPI: true,
    returnByValue: true,
  });
  if (exceptionDetails) throw new Error("the page's click listeners could not be read");
  return result.value;
}
