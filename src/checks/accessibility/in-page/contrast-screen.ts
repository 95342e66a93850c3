import { allElements, drawnParent, styleOf } from '../../../browser/in-page/dom.js';
import { type Box, intersection, spans, union } from '../../../browser/in-page/geometry.js';
import { Bands } from './bands.js';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Colour = [number, number, number, number];

interface Layer {
  element: Element;
  box: Box;
  /** Undefined where its effect on what lies behind cannot be bounded. */
  colour: Colour | undefined;
  /** Nothing behind its box shows through. */
  isSolid: boolean;
}

interface Traits {
  layer?: Layer;
  isFaded: boolean;
  /** The boxes that scroll it, joined. Text that is scrolled out of view is judged against what lies under those. */
  scrollers?: Box;
}

/** Above the ratios that axe asks for, 4.5 and 3, by more than any rounding. */
const SAFE_RATIO = { small: 4.6, large: 3.1 };
const LARGE_POINTS = { bold: 14, regular: 18 };
const HTML = 'http://www.w3.org/1999/xhtml';
const WHITE: Colour = [255, 255, 255, 1];

/**
 * Most of axe's time goes to finding the exact background of each piece of text. This spares it the text that has
 * enough contrast against every background that could possibly be behind it, and against any blend of those. Whatever
 * is in doubt goes to axe, so the violations are the same.
 */
export class ContrastScreen {
  private readonly traits = new Map<Element, Traits>();
  private readonly bands = new Bands<Layer>();
  private readonly colours = new Map<string, Colour | undefined>();
  private readonly range: Range;

  constructor(
    root: Document,
    private readonly parse: (css: string) => Colour,
  ) {
    this.range = root.createRange();
    for (const element of allElements(root, false)) this.traitsOf(element);
  }

  mayFail(element: Element): boolean {
    const isPlainHtml =
      element.namespaceURI === HTML && !element.shadowRoot && element.getRootNode() === element.ownerDocument;
    if (!isPlainHtml) return true;
    if (!hasOwnText(element) && !/^(?:input|select|textarea)$/.test(element.localName)) return false;
    const style = styleOf(element);
    const { isFaded, scrollers } = this.traitsOf(element);
    const text = this.colourOf(style.webkitTextFillColor);
    if (!text || isFaded || style.textShadow !== 'none' || style.webkitTextStrokeWidth !== '0px') return true;

    this.range.selectNodeContents(element);
    const box = union(element.getBoundingClientRect(), this.range.getBoundingClientRect());
    const backgrounds = this.backgroundsOf(element, box, scrollers ? union(box, scrollers) : box);
    if (backgrounds.some((colour) => !colour)) return true;
    const ratio = worstRatio(text, backgrounds as Colour[]);
    return ratio < SAFE_RATIO.small && (ratio < SAFE_RATIO.large || !isLargeText(style));
  }

  private backgroundsOf(element: Element, box: Box, reach: Box): (Colour | undefined)[] {
    const colours: (Colour | undefined)[] = [];
    const ancestors = new Set<Element>();
    let isCovered = false;
    for (let current: Element | null = element; current; current = drawnParent(current)) {
      const { layer } = this.traitsOf(current);
      if (!layer) continue;
      ancestors.add(current);
      if (!isCovered || !layer.colour) colours.push(layer.colour);
      isCovered ||= layer.isSolid && contains(layer.box, box);
    }
    if (!isCovered) colours.push(WHITE);
    for (const layer of this.bands.near(reach)) {
      if (!ancestors.has(layer.element) && spans(intersection(layer.box, reach), -2)) colours.push(layer.colour);
    }
    return colours;
  }

  private traitsOf(element: Element): Traits {
    const known = this.traits.get(element);
    if (known) return known;
    const parent = drawnParent(element);
    const inherited = parent ? this.traitsOf(parent) : undefined;
    const style = styleOf(element);
    const traits: Traits = { isFaded: inherited?.isFaded || style.opacity !== '1', scrollers: inherited?.scrollers };
    const isRoot = element === element.ownerDocument.documentElement;
    if (
      !isRoot &&
      style.overflow !== 'visible' &&
      (element.scrollWidth > element.clientWidth || element.scrollHeight > element.clientHeight)
    ) {
      const box = element.getBoundingClientRect();
      traits.scrollers = traits.scrollers ? union(traits.scrollers, box) : box;
    }
    const colour = style.mixBlendMode === 'normal' ? this.colourOf(style.backgroundColor) : undefined;
    if (colour?.[3] !== 0) {
      // An inline box is not a rectangle, and an unseen one hides nothing.
      const isSolid = colour?.[3] === 1 && style.display !== 'inline' && style.visibility === 'visible';
      traits.layer = { element, box: element.getBoundingClientRect(), colour, isSolid };
      this.bands.add(traits.layer.box, traits.layer);
    }
    this.traits.set(element, traits);
    return traits;
  }

  private colourOf(css: string): Colour | undefined {
    if (!this.colours.has(css)) {
      try {
        const colour = this.parse(css);
        this.colours.set(css, colour.every((part) => part >= 0 && part <= 255) ? colour : undefined);
      } catch {
        this.colours.set(css, undefined);
      }
    }
    return this.colours.get(css);
  }
}

function isLargeText({ fontSize, fontWeight }: CSSStyleDeclaration): boolean {
  return Number.parseFloat(fontSize) * 0.75 >= (Number(fontWeight) >= 700 ? LARGE_POINTS.bold : LARGE_POINTS.regular);
}

function hasOwnText(element: Element): boolean {
  for (let child = element.firstChild; child; child = child.nextSibling) {
    if (child.nodeType === Node.TEXT_NODE && /\S/.test((child as Text).data)) return true;
  }
  return false;
}

function contains(outer: Box, inner: Box): boolean {
  return (
    outer.left <= inner.left && outer.top <= inner.top && outer.right >= inner.right && outer.bottom >= inner.bottom
  );
}

/** Every blend of the backgrounds lies between their darkest and their lightest value of each channel. */
function worstRatio([red, green, blue, alpha]: Colour, backgrounds: Colour[]): number {
  const extreme = (pick: (a: number, b: number) => number): number[] =>
    [0, 1, 2].map((channel) => backgrounds.map((colour) => colour[channel] ?? 0).reduce((a, b) => pick(a, b)));
  const over = (background: number[]): number[] =>
    [red, green, blue].map((part, channel) => part * alpha + (background[channel] ?? 0) * (1 - alpha));
  const [darkest, lightest] = [extreme(Math.min), extreme(Math.max)];
  const ratio = (light: number[], dark: number[]): number => (luminance(light) + 0.05) / (luminance(dark) + 0.05);
  return Math.max(ratio(darkest, over(lightest)), ratio(over(darkest), lightest));
}

function luminance(channels: number[]): number {
  const [red = 0, green = 0, blue = 0] = channels.map((part) =>
    part <= 10.31 ? part / 3294.6 : ((part / 255 + 0.055) / 1.055) ** 2.4,
  );
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}
