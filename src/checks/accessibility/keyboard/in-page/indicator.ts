import { drawnParent, styleOf } from '../../../../browser/in-page/dom.js';
import { type Box, intersection, isPainted, spans, visiblePart } from '../../../../browser/in-page/geometry.js';
import { ancestorsOf } from './traces.js';

/** Tells from styles alone that a control shows its focus. Whatever is in doubt is left to a comparison of pictures. */

export const TYPED_IN =
  'textarea,[contenteditable]:not([contenteditable=false i]),input:not([type=checkbox i],[type=radio i],[type=range i],[type=color i],[type=file i],[type=button i],[type=submit i],[type=reset i],[type=image i])';
const CLEAR = /^rgba\(.*, 0\)$|\/ 0\)$/;
const SIDES = ['top', 'right', 'bottom', 'left'];
const NEIGHBOURS = { above: 3, within: 8 };

export function viewport(): Box {
  return { left: 0, top: 0, right: document.documentElement.clientWidth, bottom: innerHeight };
}

/** The part of a box around the element that the window and the element's containers let through. */
function seenPart(element: Element, margin = 0): Box {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const box = { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
  const owner = styleOf(element).position === 'fixed' ? document.documentElement : (drawnParent(element) ?? element);
  return intersection(visiblePart({ box, owner, text: '' }), viewport());
}

export function isInSight(element: Element): boolean {
  return isPainted(element) && spans(seenPart(element), 2);
}

export function hasCaret(element: Element): boolean {
  return element.matches(TYPED_IN) && element.matches(':read-write') && !CLEAR.test(styleOf(element).caretColor);
}

/** Empty where it draws none. */
export function outlineOf(element: Element): string {
  const { outlineStyle, outlineWidth, outlineColor, outlineOffset } = styleOf(element);
  if (outlineStyle === 'none' || outlineWidth === '0px' || CLEAR.test(outlineColor)) return '';
  return `${outlineStyle} ${outlineWidth} ${outlineColor} ${outlineOffset}`;
}

/** False for a ring that is cut off all round, or has the colour of what lies behind it. */
function canRingBeSeen(element: Element): boolean {
  const { outlineStyle, outlineOffset, outlineColor } = styleOf(element);
  if (outlineStyle === 'auto' || outlineOffset.startsWith('-')) return true;
  const backgrounds = ancestorsOf(element).map((parent) => styleOf(parent).backgroundColor);
  const behind = backgrounds.find((colour) => !CLEAR.test(colour)) ?? 'rgb(255, 255, 255)';
  return outlineColor !== behind && hasRoomAround(element);
}

function hasRoomAround(element: Element): boolean {
  return JSON.stringify(seenPart(element, 2)) !== JSON.stringify(seenPart(element));
}

export function showsRing(element: Element, outlineBefore: string): boolean {
  return ![outlineBefore, ''].includes(outlineOf(element)) && isInSight(element) && canRingBeSeen(element);
}

export function labelsOf(control: Element): Element[] {
  return [...((control as HTMLInputElement).labels ?? [])];
}

/** Where an author may put the sign of a control's focus. */
export function neighbourhoodOf(control: Element): Element[] {
  const within = [...control.querySelectorAll('*')].slice(0, NEIGHBOURS.within);
  const beside = [control.nextElementSibling ?? [], labelsOf(control)].flat();
  return [control, ...within, ...beside, ...ancestorsOf(control).slice(0, NEIGHBOURS.above)];
}

/** What would be seen of each element, in a form that is equal where nothing visible differs. */
export function looksOf(elements: Element[]): string {
  const lookOf = (element: Element): string => {
    if (!isInSight(element)) return '';
    const pseudos = ['::before', '::after'].map((name) => getComputedStyle(element, name));
    const drawn = pseudos.filter(({ content, opacity }) => content !== 'none' && opacity !== '0');
    const { color, textDecorationLine, opacity } = styleOf(element);
    const hasText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
    return [
      opacity,
      hasText && color + textDecorationLine,
      outlineOf(element) && canRingBeSeen(element) ? outlineOf(element) : '',
      paintOf(styleOf(element), hasRoomAround(element)),
      ...drawn.map((style) => paintOf(style, true)),
    ].join();
  };
  return elements.map(lookOf).join('\n');
}

function paintOf(style: CSSStyleDeclaration, hasRoom: boolean): string {
  const borders = SIDES.map((side) => style.getPropertyValue(`border-${side}`)).filter(
    (border) => !border.startsWith('0px') && !border.endsWith(', 0)'),
  );
  const shadows = style.boxShadow
    .split(/, (?![^(]*\))/)
    .filter((shadow) => !/^none|^rgba\([^)]*, 0\)|0px 0px 0px 0px/.test(shadow) && (hasRoom || /inset/.test(shadow)));
  const background = CLEAR.test(style.backgroundColor) ? '' : style.backgroundColor;
  return [background, style.backgroundImage, ...borders, ...shadows].join();
}

/** A style that has just changed still has its old value while its transition runs. */
export function finishTransitions(element: Element): void {
  for (const animation of (element.getRootNode() as Document | ShadowRoot).getAnimations()) {
    if (animation instanceof CSSTransition) animation.finish();
  }
}
