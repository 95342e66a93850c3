import { drawnParent, styleOf } from '../../../../browser/in-page/dom.js';

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Colour = [number, number, number, number];

/** What an element's ancestors paint behind it. */
export interface Backdrop {
  /** One, or a gradient's. */
  colours: Colour[];
  /** The nearest with a background that nothing shows through. */
  owner: Element;
}

/** Colours that differ by no more than this in any channel look alike: white on #f3f3f3 is the limit. */
export const ALIKE = 12;

const COLOUR = /(?:rgba?|(?:ok)?l(?:ab|ch)|color)\([^()]*\)/g;
const parsed = new Map<string, Colour>();

/** Draws on a clear square, and gives its pixels. */
export function pixelsOf(
  width: number,
  height: number,
  draw: (canvas: CanvasRenderingContext2D) => void,
): Uint8ClampedArray {
  const canvas = Object.assign(document.createElement('canvas'), { width, height }).getContext('2d', {
    willReadFrequently: true,
  }) as CanvasRenderingContext2D;
  draw(canvas);
  return canvas.getImageData(0, 0, width, height).data;
}

export function colourOf(css: string): Colour {
  let colour = parsed.get(css);
  if (!colour) {
    const plain = css.startsWith('rgb') ? css.match(/[\d.]+/g)?.map(Number) : undefined;
    const [red = 0, green = 0, blue = 0, alpha = 1] =
      plain ??
      pixelsOf(1, 1, (canvas) => {
        canvas.fillStyle = css;
        canvas.fillRect(0, 0, 1, 1);
      });
    colour = [red, green, blue, plain ? alpha : alpha / 255];
    parsed.set(css, colour);
  }
  return colour;
}

export function over([red, green, blue, alpha]: Colour, below: Colour): Colour {
  const mix = (own: number, other: number): number => own * alpha + other * (1 - alpha);
  return [mix(red, below[0]), mix(green, below[1]), mix(blue, below[2]), 1];
}

export function isAlike(a: Colour, b: Colour, tolerance = ALIKE): boolean {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]), Math.abs(a[2] - b[2])) <= tolerance;
}

export function hexOf(colour: Colour): string {
  return `#${colour
    .slice(0, 3)
    .map((part) => Math.round(part).toString(16).padStart(2, '0'))
    .join('')}`;
}

function canvasColour(): Colour {
  const own = styleOf(document.documentElement).colorScheme;
  const schemes =
    own === 'normal' ? (document.querySelector<HTMLMetaElement>('meta[name=color-scheme i]')?.content ?? '') : own;
  const isDark =
    schemes.includes('dark') && (!schemes.includes('light') || matchMedia('(prefers-color-scheme: dark)').matches);
  return isDark ? [18, 18, 18, 1] : [255, 255, 255, 1];
}

/** Works out backdrops on a page that does not change meanwhile. */
export class Backdrops {
  private readonly known = new Map<Element, Backdrop | undefined>();

  /** Nothing, where it is a picture. */
  of(element: Element): Backdrop | undefined {
    if (!this.known.has(element)) this.known.set(element, this.workOut(element));
    return this.known.get(element);
  }

  private workOut(element: Element): Backdrop | undefined {
    const style = styleOf(element);
    const image = style.backgroundImage;
    if (image.includes('url(')) return undefined;
    const fill = colourOf(style.backgroundColor);
    const parent = drawnParent(element);
    const below =
      fill[3] === 1
        ? { colours: [fill], owner: element }
        : parent
          ? this.of(parent)
          : { colours: [canvasColour()], owner: element };
    if (!below || (image === 'none' && (fill[3] === 0 || fill[3] === 1))) return below;
    const filled = below.colours.map((colour) => over(fill, colour));
    const stops = (image.match(COLOUR) ?? []).map((stop) => over(colourOf(stop), filled[0] as Colour));
    return { colours: stops.length > 0 ? stops : filled, owner: below.owner };
  }
}
