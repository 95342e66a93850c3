import { styleOf } from '../../../browser/in-page/dom.js';

/** axe takes a page without a background to be white, but the browser draws it dark where its scheme is. */
export function paintCanvas(): void {
  const { documentElement: root, body } = document;
  const isBare = (element: Element | null): boolean =>
    !element ||
    (styleOf(element).backgroundColor === 'rgba(0, 0, 0, 0)' && styleOf(element).backgroundImage === 'none');
  if (isBare(root) && isBare(body)) root.style.backgroundColor = 'Canvas';
}
