import { intersection, spans } from '../../../../browser/in-page/geometry.js';
import { finishAnimations, nextFrame } from '../../../../browser/in-page/motion.js';
import { findElement } from '../../../../browser/in-page/selector.js';
import { ALIKE, Backdrops, pixelsOf } from './colours.js';
import { asPicture, asText, boxOf } from './suspects.js';

export interface Crop {
  x: number;
  y: number;
  width: number;
  height: number;
}

const MARK = '#f0f';
/** Anti-aliasing rounds. */
const NOISE = 3;
const DRESSES = {
  text: { gone: ['-webkit-text-fill-color', 'transparent'], marked: ['-webkit-text-fill-color', MARK] },
  picture: { gone: ['opacity', '0'], marked: ['background', MARK] },
} as const;

const isPicture = (element: Element): boolean => element.matches('img,svg');

export async function bringIntoView(selector: string): Promise<void> {
  findElement(selector)?.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
  await nextFrame();
}

/** The part of the page to photograph, if the element still has the colour of its backdrop. */
export function cropOf(selector: string): Crop | undefined {
  finishAnimations();
  const element = findElement(selector);
  if (!element || !(isPicture(element) ? asPicture : asText)(element, new Backdrops())) return undefined;
  const box = intersection(boxOf(element), { left: 0, top: 0, right: innerWidth, bottom: innerHeight });
  const { left, top, right, bottom } = box;
  return spans(box, 4) ? { x: left + scrollX, y: top + scrollY, width: right - left, height: bottom - top } : undefined;
}

const ownStyles = new WeakMap<Element, string>();

/** Takes the element's ink away, makes it glaring, or leaves it as its author has it. */
export function dress(selector: string, how?: 'gone' | 'marked'): void {
  const element = findElement(selector) as HTMLElement | undefined;
  if (!element) return;
  if (!ownStyles.has(element)) ownStyles.set(element, element.style.cssText);
  element.style.cssText = `${ownStyles.get(element)};transition:none!important`;
  if (!how) return;
  const [property, value] = DRESSES[isPicture(element) ? 'picture' : 'text'][how];
  element.style.setProperty(property, value, 'important');
}

/** Whether two PNG files, in base64, differ by more than the eye can make out. */
export async function differ(a: string, b: string): Promise<boolean> {
  const decode = async (file: string): Promise<Uint8ClampedArray> => {
    const picture = await createImageBitmap(new Blob([Uint8Array.from(atob(file), (byte) => byte.charCodeAt(0))]));
    return pixelsOf(picture.width, picture.height, (canvas) => canvas.drawImage(picture, 0, 0));
  };
  const [first, second] = await Promise.all([decode(a), decode(b)]);
  return first.some((value, at) => Math.abs(value - (second[at] ?? 0)) > ALIKE + NOISE);
}
