import { styleOf } from './dom.js';

/** These are known without their stylesheet, which an offline run does not fetch. */
const LIGATURE_ICONS = '[class*=material-icons],[class*=material-symbols],mat-icon,md-icon';

/** Whether its text is the name of an icon, which its font draws as a picture. */
export function isIconName(element: Element): boolean {
  return (
    element.closest(LIGATURE_ICONS) !== null ||
    /^[^,]*(?:\bicons?\b|symbols|awesome)/i.test(styleOf(element).fontFamily)
  );
}
