import { drawnParent, labelOf, styleOf } from '../../../../browser/in-page/dom.js';
import { type Box, containers, isPainted, spans, visiblePart } from '../../../../browser/in-page/geometry.js';
import { namesOf } from '../../../../browser/in-page/names.js';
import { matches, type StyleCauses } from '../../../../browser/in-page/style-causes.js';
import { STATE } from '../../../../browser/in-page/style-rules.js';
import { type Backdrop, colourOf, isAlike, over } from './colours.js';

export const CONTROL = 'a[href],button,input,summary,[role=button]';
const UNREAD = '[aria-hidden=true],:disabled,[aria-disabled=true]';
const HIDES =
  /spoiler|redact|censor|conceal|skeleton|honey-?pot|swatch|sr-only|visually-?hidden|screen-?reader|(?:^|\s)(?:placeholder|invisible|hidden-(?:text|label))(?:\s|$)/i;
const PICTURE = 'img,video,canvas,svg,iframe,object,embed';

/** Tells why something in the colour of its backdrop may yet be seen, or is meant not to be. */
export class Excuses {
  private readonly boxes = new Map<Element, [Element, DOMRect][]>();
  private revealers: string[] | undefined;

  constructor(private readonly causes: StyleCauses) {}

  /** Whether it is hidden anyway, or something other than its ancestors' backgrounds sets it off. */
  mayLookOtherwise(element: Element, box: Box, backdrop: Backdrop): boolean {
    const isOnPage = box.right + scrollX > 0 && box.bottom + scrollY > 0;
    if (!isOnPage || !spans(box, 4) || !spans(visiblePart({ box, owner: element, text: '' }), 4)) return true;
    const { textShadow, webkitTextStrokeWidth } = styleOf(element);
    if (textShadow !== 'none' || webkitTextStrokeWidth !== '0px') return true;
    for (let part: Element | null = element; part; part = drawnParent(part)) {
      if (hasEffects(part, box, backdrop)) return true;
      if (part === backdrop.owner) break;
    }
    return this.liesOnLayer(element, box, backdrop);
  }

  /** A spoiler, or a label that is there for screen readers. */
  isMeant(element: Element, { owner }: Backdrop): boolean {
    if (element.closest(UNREAD) || /^(?:skip|jump) to\b/i.test(labelOf(element))) return true;
    const around = [element, element.parentElement, element.parentElement?.parentElement];
    if (around.some((part) => part && HIDES.test(`${namesOf(part)} ${part.ariaLabel} ${part.getAttribute('title')}`)))
      return true;
    // A button that has lost its background still has the one for a hover.
    if (element.closest(CONTROL)) return false;
    const { color, backgroundColor, display } = styleOf(owner);
    const isBar = display.startsWith('inline') && color === backgroundColor && !owner.matches('code,kbd,samp,mark');
    if (isBar && owner.parentElement && styleOf(owner.parentElement).color !== color) return true;
    this.revealers ??= this.causes.rules
      .filter(({ selector, style }) => selector.search(STATE) >= 0 && (style.color || style.backgroundColor))
      .flatMap(({ selector }) => selector.split(/,(?![^(]*\))/).filter((one) => one.search(STATE) >= 0))
      .map((selector) => selector.replace(STATE, ':is(*)'));
    const isInText = (part: Element): boolean => part === element || !part.matches('tr,li,body,html');
    const revealed = [element, owner].filter(isInText);
    return this.revealers.some((selector) => revealed.some((part) => matches(part, selector)));
  }

  private liesOnLayer(element: Element, box: Box, backdrop: Backdrop): boolean {
    const { owner } = backdrop;
    const boxes =
      this.boxes.get(owner) ??
      [...owner.querySelectorAll('*')].map((other): [Element, DOMRect] => [other, other.getBoundingClientRect()]);
    this.boxes.set(owner, boxes);
    const [x, y] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
    return boxes.some(([other, { left, right, top, bottom }]) => {
      if (x < left || x > right || y < top || y > bottom) return false;
      if (other.contains(element) || element.contains(other) || !isPainted(other)) return false;
      if (other.matches(PICTURE) || styleOf(other).backgroundImage !== 'none') return true;
      // A fixed bar or dialog lies over the text, and only for now.
      const isAbove = containers(other).pinned && !containers(element).pinned;
      return !isAbove && (paints(styleOf(other), backdrop) || hasEffects(other, box, backdrop));
    });
  }
}

function paints({ backgroundColor, backgroundImage }: CSSStyleDeclaration, { colours }: Backdrop): boolean {
  return backgroundImage !== 'none' || colours.some((below) => !isAlike(over(colourOf(backgroundColor), below), below));
}

function hasEffects(element: Element, box: Box, backdrop: Backdrop): boolean {
  const { filter, backdropFilter, mixBlendMode, boxShadow, borderImageSource } = styleOf(element);
  if ([filter, backdropFilter, borderImageSource].some((effect) => effect !== 'none')) return true;
  if (mixBlendMode !== 'normal' || /\d\dpx.*inset/.test(boxShadow)) return true;
  return ['::before', '::after'].some((pseudo) => {
    const style = getComputedStyle(element, pseudo);
    return (
      style.content !== 'none' &&
      Number.parseFloat(style.height) > (box.bottom - box.top) / 2 &&
      paints(style, backdrop)
    );
  });
}
