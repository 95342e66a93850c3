import { allElements, drawnParent, styleOf, tidy } from '../../../../browser/in-page/dom.js';
import { type Box, isPainted, textBoxes } from '../../../../browser/in-page/geometry.js';
import { type Backdrop, type Backdrops, type Colour, colourOf, isAlike, over } from './colours.js';
import { inksOf, tellingPictures } from './pictures.js';

/** Something whose styles give it the colour of its backdrop. */
export interface Suspect {
  element: Element;
  /** None for a picture. */
  text?: string;
  ink: Colour;
  backdrop: Backdrop;
}

const WORDS = /[\p{L}\p{N}]/u;
const UNDRAWN = /^(?:script|style|noscript|option|title|textarea)$/;
const WITH_VALUE = /^(?:submit|button|reset|text|search|email|url|tel|number)$/;
/** Faint lettering of this size is a watermark. */
const DISPLAY_TYPE = 56;

function ownWords(element: Element): Text | undefined {
  for (let child = element.firstChild; child; child = child.nextSibling)
    if (child.nodeType === Node.TEXT_NODE && WORDS.test((child as Text).data)) return child as Text;
  return undefined;
}

/** Its first line, or all of a field or a picture. */
export function boxOf(element: Element): Box {
  const words = ownWords(element);
  return (words && textBoxes(words)[0]) ?? element.getBoundingClientRect();
}

/** Transparent text is hidden on purpose, unless it is a stencil for a background that is not there. */
function isEmptyStencil(element: Element): boolean {
  const stencil = [element, drawnParent(element)].find((part) => part && styleOf(part).backgroundClip === 'text');
  return Boolean(
    stencil && styleOf(stencil).backgroundImage === 'none' && colourOf(styleOf(stencil).backgroundColor)[3] === 0,
  );
}

export function asText(element: Element, backdrops: Backdrops): Suspect | undefined {
  const isField = element instanceof HTMLInputElement && WITH_VALUE.test(element.type);
  const text = isField ? element.value : ownWords(element)?.data;
  if (!text || UNDRAWN.test(element.localName) || !(element instanceof HTMLElement)) return undefined;
  const style = styleOf(element);
  const ink = colourOf(style.webkitTextFillColor);
  const backdrop = backdrops.of(element);
  if (!backdrop?.colours.every((below) => isAlike(over(ink, below), below)) || !isPainted(element)) return undefined;
  if (ink[3] < 0.5 && !isEmptyStencil(element)) return undefined;
  const isFaint = ink[3] > 0 && !backdrop.colours.some((below) => isAlike(ink, below, 2));
  return isFaint && Number.parseFloat(style.fontSize) >= DISPLAY_TYPE
    ? undefined
    : { element, text: tidy(text, 50), ink, backdrop };
}

export function asPicture(element: Element, backdrops: Backdrops): Suspect | undefined {
  const backdrop = isPainted(element) ? backdrops.of(element) : undefined;
  const inks = backdrop ? inksOf(element) : [];
  const [ink] = inks;
  const isLost = inks.every((colour) => backdrop?.colours.every((below) => isAlike(colour, below)));
  return backdrop && ink && isLost ? { element, ink, backdrop } : undefined;
}

export function suspectsIn(root: Element, backdrops: Backdrops): Suspect[] {
  const elements = root === document.body ? allElements(document, false) : [root, ...root.querySelectorAll('*')];
  return [
    ...elements.flatMap((element) => asText(element, backdrops) ?? []),
    ...tellingPictures(root).flatMap((picture) => asPicture(picture, backdrops) ?? []),
  ];
}
