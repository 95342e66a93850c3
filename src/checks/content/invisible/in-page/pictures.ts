import { styleOf } from '../../../../browser/in-page/dom.js';
import { LIMITS } from '../../../../model/limits.js';
import { type Colour, colourOf, pixelsOf } from './colours.js';

const SAMPLE_SIDE = 24;
const LEAST_SIDE = 12;
const MOST_PIXELS = 1_000_000;
const MOST_SHAPES = 40;
const SHAPES = 'path,rect,circle,ellipse,line,polyline,polygon,text,use,image,foreignObject';
/** An unticked box hides its tick in its own colour. */
const PRESSED = 'a[href],button:not([role=checkbox],[role=radio],[role=switch],[aria-pressed],[aria-checked])';

/** Logos, and icons that are all that a control shows. A wave between two sections has the colour of one by design. */
export function tellingPictures(root: Element): Element[] {
  const isTelling = (picture: Element): boolean => {
    const control = picture.closest(PRESSED);
    if (control) return !control.textContent?.trim() && control.querySelectorAll('img,svg').length === 1;
    return picture.matches('img[alt]:not([alt=""]),svg[role=img][aria-label]');
  };
  const pictures = [...root.querySelectorAll('img,svg')].filter(
    (picture) => Math.min(picture.clientWidth, picture.clientHeight) >= LEAST_SIDE && isTelling(picture),
  );
  const files = new Map(pictures.filter(mayBeCutOut).map((image) => [image.currentSrc, image]));
  return [
    ...pictures.filter(({ localName }) => localName === 'svg'),
    ...[...files.values()].slice(0, LIMITS.sampledPictures),
  ];
}

function mayBeCutOut(picture: Element): picture is HTMLImageElement {
  if (!(picture instanceof HTMLImageElement) || picture.naturalWidth * picture.naturalHeight > MOST_PIXELS)
    return false;
  const isEmblem = picture.closest('header,nav,footer,button') !== null || /logo|icon|brand/i.test(picture.outerHTML);
  return isEmblem && picture.naturalWidth > 1 && !/\.jpe?g\b/i.test(picture.currentSrc);
}

/** The colours that it draws with. None, where they cannot be told. */
export function inksOf(picture: Element): Colour[] {
  return picture instanceof HTMLImageElement ? inksOfFile(picture) : inksOfShapes(picture);
}

function inksOfShapes(drawing: Element): Colour[] {
  const shapes = [...drawing.querySelectorAll(SHAPES)];
  if (shapes.length > MOST_SHAPES || shapes.some((shape) => shape.matches('use,image,foreignObject'))) return [];
  const paints = shapes.map(styleOf).flatMap(({ fill, stroke }) => [fill, stroke].filter((paint) => paint !== 'none'));
  return paints.some((paint) => /^(?:url|context)/.test(paint))
    ? []
    : paints.map(colourOf).filter(([, , , alpha]) => alpha > 0);
}

function inksOfFile(image: HTMLImageElement): Colour[] {
  let pixels: Uint8ClampedArray;
  try {
    pixels = pixelsOf(SAMPLE_SIDE, SAMPLE_SIDE, (canvas) => canvas.drawImage(image, 0, 0, SAMPLE_SIDE, SAMPLE_SIDE));
  } catch {
    // Another origin's picture may not be read.
    return [];
  }
  const inks: Colour[] = [];
  for (let at = 0; at < pixels.length; at += 4) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = pixels.subarray(at, at + 4);
    if (alpha > 32) inks.push([red, green, blue, 1]);
  }
  // One that fills its box evenly holds the place of a picture to come.
  return inks.length < SAMPLE_SIDE ** 2 ? inks : [];
}
