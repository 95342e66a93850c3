import { styleOf } from '../../../../browser/in-page/dom.js';
import { containers, isOutOfFlow, spans, visiblePart } from '../../../../browser/in-page/geometry.js';
import type { Allowance } from './allowance.js';
import type { Fault } from './fault.js';
import type { Legibility } from './legible.js';

type Distorted = Extract<Fault<Element>, { issue: 'distorted-image' }>;

/** From here on a face or a circle looks wrong. */
const STRETCH = 1.15;
/** A smaller file is a spacer, a rule or a placeholder, and is there to be stretched. */
const SMALLEST_FILE = 16;
const SMALLEST_DRAWN = 16;
const SAYS_NOTHING = /^(?:\W*|image|img)$|background|pattern|decorat|shape/i;

/** Pictures that are drawn in other proportions than they have. */
export function findDistorted(images: HTMLImageElement[], legibility: Legibility, allowance: Allowance): Distorted[] {
  return images.flatMap((element) => {
    const { naturalWidth, naturalHeight, currentSrc: url } = element;
    if (Math.min(naturalWidth, naturalHeight) < SMALLEST_FILE || !element.complete) return [];
    const [width, height] = drawnSize(element);
    const stretch = width / height / (naturalWidth / naturalHeight);
    if (Math.min(width, height) < SMALLEST_DRAWN || Math.max(stretch, 1 / stretch) < STRETCH) return [];
    const style = styleOf(element);
    const isBackdrop = SAYS_NOTHING.test(element.alt) && isOutOfFlow(style);
    const standsIn = element.dataset.src !== undefined && element.getAttribute('src') !== element.dataset.src;
    if (style.objectFit !== 'fill' || isBackdrop || standsIn || !legibility.isLegible(element)) return [];
    if (!isInSight(element) || allowance.hasEnoughLike(element)) return [];
    allowance.note(element);
    const drawn: [number, number] = [Math.round(width), Math.round(height)];
    const address = url.startsWith('data:') ? url.slice(0, url.search(/[;,]/)) : url;
    return { issue: 'distorted-image', element, url: address, natural: [naturalWidth, naturalHeight], drawn };
  });
}

/** Without padding and border, and as a transform leaves it. */
function drawnSize(image: HTMLImageElement): [number, number] {
  const { width, height } = image.getBoundingClientRect();
  const { offsetWidth, offsetHeight } = image;
  return offsetWidth && offsetHeight
    ? [(image.width * width) / offsetWidth, (image.height * height) / offsetHeight]
    : [0, 0];
}

/** Now, or once its box has been scrolled. */
function isInSight(owner: Element): boolean {
  const box = owner.getBoundingClientRect();
  const canScroll = containers(owner).chain.some((element) => /auto|scroll/.test(styleOf(element).overflow));
  return canScroll || spans(visiblePart({ box, owner, text: '' }), SMALLEST_DRAWN / 2);
}
