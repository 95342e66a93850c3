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

/** Whether an icon in it is spelt out for want of its font, and so takes far more room than it was given. */
export function holdsSpeltIcon(element: Element): boolean {
  const range = document.createRange();
  return [...element.querySelectorAll(LIGATURE_ICONS)].some((icon) => {
    range.selectNodeContents(icon);
    return range.getBoundingClientRect().width > Number.parseFloat(styleOf(icon).fontSize) * 1.5;
  });
}
