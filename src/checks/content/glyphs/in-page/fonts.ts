import { pixelsOf } from '../../invisible/in-page/colours.js';

/** No font has this, so it draws the mark of a missing glyph. */
const UNASSIGNED = '\u{10FFFD}';
const SIDE = 32;

const unquoted = (family: string): string => family.trim().replace(/^["']|["']$/g, '');

export function firstFamily({ fontFamily }: CSSStyleDeclaration): string {
  return unquoted(fontFamily.split(',')[0] ?? '');
}

/** `absent`: no `@font-face` declares any of its families. `pending`: its file has failed, or is still on its way. */
export function fontState({ fontFamily }: CSSStyleDeclaration): 'loaded' | 'pending' | 'absent' {
  const families = fontFamily.toLowerCase().split(',').map(unquoted);
  const faces = [...document.fonts].filter(({ family }) => families.includes(unquoted(family).toLowerCase()));
  if (faces.some(({ status }) => status === 'error' || status === 'loading')) return 'pending';
  return faces.some(({ status }) => status === 'loaded') ? 'loaded' : 'absent';
}

let ruler: CanvasRenderingContext2D | null | undefined;

const fontOf = ({ fontStyle, fontWeight }: CSSStyleDeclaration, families: string): string =>
  `${fontStyle} ${fontWeight} 24px ${families}`;

function shapeOf(text: string, font: string): string {
  ruler ??= document.createElement('canvas').getContext('2d');
  if (!ruler) throw new Error('the page has no canvas to measure text on');
  ruler.font = font;
  const { width, actualBoundingBoxAscent, actualBoundingBoxDescent, actualBoundingBoxRight } = ruler.measureText(text);
  return [width, actualBoundingBoxAscent, actualBoundingBoxDescent, actualBoundingBoxRight].join();
}

function looksSame(...drawings: [text: string, font: string][]): boolean {
  const draw = ([text, font]: [string, string]): string =>
    pixelsOf(SIDE, SIDE, (canvas) => {
      canvas.font = font;
      canvas.fillText(text, 2, 26);
    }).join();
  const isOne = (looks: string[]): boolean => new Set(looks).size === 1;
  return isOne(drawings.map((drawing) => shapeOf(...drawing))) && isOne(drawings.map(draw));
}

/** What a font of this machine happens to draw at that place is no icon either. */
export function lacksIcon(icon: string, style: CSSStyleDeclaration): boolean {
  const font = fontOf(style, style.fontFamily);
  return looksSame([icon, font], [UNASSIGNED, font]) || looksSame([icon, font], [icon, fontOf(style, 'sans-serif')]);
}

/** A letter that the font has is the same whatever stands in for the font. */
export function lacksLetter(letter: string, style: CSSStyleDeclaration): boolean {
  const shapeBefore = (fallback: string): string =>
    shapeOf(letter, fontOf(style, `${JSON.stringify(firstFamily(style))}, ${fallback}`));
  return shapeBefore('monospace') !== shapeBefore('serif');
}
