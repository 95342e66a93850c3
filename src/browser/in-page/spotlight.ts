import { allElements, isShown } from './dom.js';
import { findElement } from './selector.js';

export interface Crop {
  x: number;
  y: number;
  width: number;
  height: number;
}

const CROP = { width: 720, height: 280, tallest: 480, margin: 60 };
const SMALLEST_OUTLINE = 16;
const MOST_COVERS = 5;
let marker: HTMLElement | undefined;
const restorers: (() => void)[] = [];

/** Outlines an element, or a word in it, and returns the part of the page to photograph. */
export function spotlight(selector: string, word: string | undefined): Crop | undefined {
  marker?.remove();
  for (const restore of restorers.splice(0)) restore();
  const element = findElement(selector);
  if (!element || !isShown(element) || element === document.documentElement || element === document.body)
    return undefined;
  const isTall = element.getBoundingClientRect().height > innerHeight * 0.7;
  element.scrollIntoView({ block: isTall ? 'start' : 'center', inline: 'nearest', behavior: 'instant' });
  const range = word ? rangeOf(element, word) : undefined;
  const measure = (): DOMRect => inTopViewport(range?.getBoundingClientRect() ?? drawnBox(element), element);
  if (isTall) scrollBy({ top: measure().top - (range ? innerHeight / 2 : CROP.margin), behavior: 'instant' });
  // An overflow is best seen from where the visitor starts, running off the edge.
  if (measure().left + scrollX < innerWidth - SMALLEST_OUTLINE) scrollTo({ left: 0, behavior: 'instant' });

  const box = measure();
  if (box.right < 0 || box.left > innerWidth || box.bottom < 0 || box.top > innerHeight) return undefined;
  uncover(element, box);
  const left = Math.max(2, box.left - 3);
  const top = Math.max(2, box.top - 3);
  const width = Math.max(SMALLEST_OUTLINE, Math.min(innerWidth - 2, box.right + 3) - left);
  const height = Math.max(SMALLEST_OUTLINE, Math.min(innerHeight - 2, box.bottom + 3) - top);
  drawMarker({ x: left, y: top, width, height });

  const across = span(left, width, CROP.width, box.right > innerWidth ? innerWidth : CROP.width, innerWidth);
  const down = span(top, height, CROP.height, CROP.tallest, innerHeight);
  return { x: across.start + scrollX, y: down.start + scrollY, width: across.size, height: down.size };
}

/** Hides the banners and loading screens that hang over the element. */
function uncover(element: Element, box: DOMRect): void {
  const x = (Math.max(0, box.left) + Math.min(innerWidth, box.right)) / 2;
  const y = (Math.max(0, box.top) + Math.min(innerHeight, box.bottom)) / 2;
  for (let covers = 0; covers < MOST_COVERS; covers++) {
    let cover = document.elementFromPoint(x, y) as HTMLElement | null;
    while (cover && !/fixed|sticky/.test(getComputedStyle(cover).position)) cover = cover.parentElement;
    if (!cover || cover.contains(element) || element.contains(cover) || element.getRootNode() !== document) return;
    const { style } = cover;
    const { cssText } = style;
    restorers.push(() => Object.assign(style, { cssText }));
    style.cssText += ';opacity:0!important;pointer-events:none!important;transition:none!important';
  }
}

/** A container of no height shows as the content that spills from it. */
function drawnBox(element: Element): DOMRect {
  const box = element.getBoundingClientRect();
  const leaks = getComputedStyle(element).overflowX === 'visible';
  return new DOMRect(
    box.x,
    box.y,
    Math.max(box.width, leaks ? element.scrollWidth : 0),
    box.height || element.scrollHeight,
  );
}

function span(start: number, size: number, least: number, most: number, room: number): { start: number; size: number } {
  const wanted = Math.round(Math.min(room, most, Math.max(least, size + 2 * CROP.margin)));
  const centred = Math.min(start - CROP.margin / 2, start + size / 2 - wanted / 2);
  return { start: Math.round(Math.max(0, Math.min(room - wanted, centred))), size: wanted };
}

function drawMarker({ x, y, width, height }: Crop): void {
  marker = document.createElement('div');
  marker.popover = 'manual';
  marker.style.cssText =
    `all:initial;position:fixed;left:${x}px;top:${y}px;width:${width}px;height:${height}px;box-sizing:border-box;` +
    'border:3px solid #e11d48;border-radius:4px;box-shadow:0 0 0 2px #fff';
  document.documentElement.append(marker);
  // The top layer lies above any z-index.
  marker.showPopover();
}

function inTopViewport(box: DOMRect, element: Element): DOMRect {
  const frame = element.ownerDocument.defaultView?.frameElement;
  if (!frame) return box;
  const { x, y } = frame.getBoundingClientRect();
  return inTopViewport(
    new DOMRect(box.x + x + frame.clientLeft, box.y + y + frame.clientTop, box.width, box.height),
    frame,
  );
}

function rangeOf(element: Element, word: string): Range | undefined {
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  const pattern = new RegExp(`(?<!\\p{L})${word.replace(/[^\p{L}\s]/gu, '.').replace(/\s+/g, '\\s+')}(?!\\p{L})`, 'iu');
  while (walker.nextNode()) {
    const match = pattern.exec(walker.currentNode.textContent ?? '');
    if (!match) continue;
    const range = element.ownerDocument.createRange();
    range.setStart(walker.currentNode, match.index);
    range.setEnd(walker.currentNode, match.index + match[0].length);
    return range;
  }
  return undefined;
}

/** Whether the page shows a secret anywhere, even split over several elements. */
export function showsSecret(secrets: string[]): boolean {
  const texts = allElements().flatMap((element) => {
    if (element.localName === 'body') return [(element as HTMLElement).innerText];
    const fields = element.matches('input:not([type=hidden i]),textarea') ? [(element as HTMLInputElement).value] : [];
    return [
      ...fields,
      element.shadowRoot?.textContent,
      element.getAttribute('alt'),
      element.getAttribute('placeholder'),
    ];
  });
  const shown = texts.join('').replace(/\s/g, '').toLowerCase();
  return secrets.some((secret) => shown.includes(secret.replace(/\s/g, '').toLowerCase()));
}
