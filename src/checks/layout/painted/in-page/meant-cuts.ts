import { labelOf, rulesOf, styleOf, tidy } from '../../../../browser/in-page/dom.js';
import { isOutOfFlow, isTransformed } from '../../../../browser/in-page/geometry.js';
import { matches } from '../../../../browser/in-page/style-causes.js';
import { blockOf } from './legible.js';
import type { Line } from './survey.js';

export type Axis = 'x' | 'y';

/** Scripts move what these hold into view. */
const MOVES =
  /carousel|slider|slides?\b|swiper|slick|splide|glide|embla|flickity|marquee|ticker|odometer|off-?canvas|drawer|scroll(?!spy|ed|-m|-p|-smooth)|simplebar|(?:^| )(?:ps|os-[\w-]+)(?: |$)|typewriter|typing|progress|compar(?:e|ison)-?(?:slider|image)|pan-?zoom|react-flow/i;
const SHORTENS = /clamp|excerpt|teaser|snippet|preview|collaps|expand|(?:read|show)-?more|spoiler|fade/i;
const ASKS_FOR_MORE =
  /\b(?:more|expand|(?:show|see|view|read) (?:all|full)|continue reading|mehr|weiterlesen|plus|suite|más)\b/i;
const STEPS = /\b(?:next|prev(?:ious)?)\b|^[‹›←→<>❮❯]$/i;
const REVEALING =
  /^(?:overflow|(?:max-)?(?:width|height)$|white-space|text-wrap|transform|translate|top|bottom|left|animation)/;
const ON_ATTENTION = /:(?:hover|focus-within|focus-visible|focus)\b/g;

/** Tells a cut that the author has seen to from one that nobody meant. */
export class Intent {
  private revealers: string[] | undefined;
  private readonly verdicts = { x: new Map<Element, boolean>(), y: new Map<Element, boolean>() };

  /** `path` leads from the line's element up to the box that cuts it. */
  isMeant(clipper: Element, path: Element[], axis: Axis, line: Line): boolean {
    const all = [...path, clipper];
    if (all.some((element) => endsInEllipsis(element, axis) || hasWholeTextAsTitle(element, line))) return true;
    if (Math.abs(Number.parseFloat(styleOf(line.owner).textIndent)) >= Math.min(99, clipper.clientWidth)) return true;
    if (all.some(isMoving) || path.some((element) => isTrack(element, clipper, axis))) return true;
    if (line.owner.closest('[aria-hidden=true],[inert]')) return true;
    const known = this.verdicts[axis];
    if (!known.has(clipper)) known.set(clipper, fadesOut(clipper) || offersTheRest(clipper, axis));
    if (known.get(clipper) || (axis === 'y' && isExcerpt(clipper, line))) return true;
    this.revealers ??= [...document.styleSheets].flatMap((sheet) => revealersIn(rulesOf(sheet)));
    return this.revealers.some((selector) => all.some((element) => matches(element, selector)));
  }
}

function endsInEllipsis(element: Element, axis: Axis): boolean {
  const { webkitLineClamp, textOverflow, overflowX, display } = styleOf(element);
  if (webkitLineClamp !== 'none') return true;
  // A flex or grid container draws none.
  return axis === 'x' && textOverflow !== 'clip' && overflowX !== 'visible' && !/flex|grid|^inline$/.test(display);
}

function hasWholeTextAsTitle(element: Element, { node }: Line): boolean {
  return tidy(element.getAttribute('title'), 500).includes(tidy(node.data, 500));
}

function isMoving(element: Element): boolean {
  const names = ['class', 'id', 'aria-roledescription', 'role'].map((name) => element.getAttribute(name));
  // A script that slides a panel open sets its height in fractions of a pixel on the way.
  const isSliding =
    /overflow: hidden/.test(element.getAttribute('style') ?? '') &&
    /\.\d{3,}px$/.test((element as HTMLElement).style.height);
  return isSliding || MOVES.test(names.join(' ')) || styleOf(element).scrollSnapType !== 'none';
}

/** A row that is pushed along inside its window, or a panel that waits at the edge. */
function isTrack(element: Element, clipper: Element, axis: Axis): boolean {
  const style = styleOf(element);
  const slides = style.transitionDuration !== '0s' && /transform|translate|left|margin/.test(style.transitionProperty);
  const isRow = axis === 'x' && element.childElementCount > 1 && element.scrollWidth > clipper.clientWidth * 1.2;
  if (isRow && (slides || isTransformed(style) || /grab/.test(style.cursor))) return true;
  return style.transitionDuration !== '0s' && (isTransformed(style) || isOutOfFlow(style));
}

function fadesOut(clipper: Element): boolean {
  if (styleOf(clipper).maskImage !== 'none') return true;
  const parent = clipper.parentElement ?? clipper;
  const layers = [
    ...[clipper, parent].flatMap((element) =>
      ['::before', '::after'].map((pseudo) => getComputedStyle(element, pseudo)),
    ),
    ...[clipper.lastElementChild, clipper.nextElementSibling].flatMap((element) => (element ? styleOf(element) : [])),
  ];
  return layers.some(
    (style) => isOutOfFlow(style) && (style.backgroundImage.includes('gradient') || /…|\.\.\./.test(style.content)),
  );
}

/** A control beside it unfolds it or steps through it. */
function offersTheRest(clipper: Element, axis: Axis): boolean {
  const { transitionProperty, resize } = styleOf(clipper);
  if (resize !== 'none' || transitionProperty.includes(axis === 'y' ? 'height' : 'width')) return true;
  if (axis === 'y' && SHORTENS.test(clipper.getAttribute('class') ?? '')) return true;
  if (clipper.matches('[aria-expanded=false]')) return true;
  if (
    clipper.id &&
    document.querySelector(`[aria-controls~="${CSS.escape(clipper.id)}"]:not([role=tab],[aria-expanded=true])`)
  )
    return true;
  const CONTROL = axis === 'y' ? 'a,button,label,[role=button]' : 'button,[role=button],a[href^="#"]';
  const beside = [clipper.previousElementSibling, clipper.nextElementSibling, clipper.lastElementChild];
  return beside
    .flatMap((element) =>
      !element || (element.textContent ?? '').length > 60 ? [] : [element, ...element.querySelectorAll(CONTROL)],
    )
    .filter((element) => element.matches(CONTROL))
    .some((control) =>
      axis === 'y' ? ASKS_FOR_MORE.test(labelOf(control)) : STEPS.test(control.ariaLabel ?? labelOf(control)),
    );
}

/** A passage that is held to a whole number of lines, as was the way before `line-clamp`. */
function isExcerpt(clipper: Element, { owner }: Line): boolean {
  const lines = clipper.clientHeight / Number.parseFloat(styleOf(blockOf(owner)).lineHeight);
  return lines > 1.9 && Math.abs(lines - Math.round(lines)) < 0.05 && clipper.childElementCount <= 1;
}

/** The selectors of what grows, scrolls or slides under the pointer, without that condition. */
function revealersIn(rules: Iterable<CSSRule>): string[] {
  return [...rules].flatMap((rule) => {
    if (rule instanceof CSSImportRule) return rule.styleSheet ? revealersIn(rulesOf(rule.styleSheet)) : [];
    if (!(rule instanceof CSSStyleRule)) return rule instanceof CSSGroupingRule ? revealersIn(rule.cssRules) : [];
    const { selectorText } = rule;
    if (!/:hover|:focus/.test(selectorText) || ![...rule.style].some((name) => isRevealing(name, rule.style)))
      return [];
    return selectorText
      .split(/,(?![^(]*\))/)
      .filter((selector) => selector.search(ON_ATTENTION) >= 0)
      .map((selector) => selector.replace(new RegExp(`(?<!\\\\)${ON_ATTENTION.source}`, 'g'), ':is(*)'));
  });
}

/** A card that lifts or grows a little under the pointer reveals nothing. */
function isRevealing(property: string, style: CSSStyleDeclaration): boolean {
  return REVEALING.test(property) && !/^scale|^translateY\(-?\d(?:\.\d+)?px/.test(style.getPropertyValue(property));
}
