import type { Box } from '../../browser/in-page/geometry.js';
import { count } from '../../model/text.js';
import { differences, type Pixels } from './differences.js';

/** What the report's script does for "What changed". Pictures are compared as they come into view, at no cost to the audit. */

async function pixelsOf(image: HTMLImageElement): Promise<Pixels> {
  await image.decode();
  const { naturalWidth: width, naturalHeight: height } = image;
  const context = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!context) throw new Error('no canvas');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, width, height);
}

function drawMarks(image: HTMLImageElement, regions: Box[]): void {
  const share = (pixels: number, whole: number): string => `${(100 * pixels) / whole}%`;
  const { naturalWidth: width, naturalHeight: height } = image;
  for (const { left, top, right, bottom } of regions) {
    const mark = Object.assign(document.createElement('span'), { className: 'mark' });
    Object.assign(mark.style, {
      left: share(left, width),
      top: share(top, height),
      width: share(right - left, width),
      height: share(bottom - top, height),
    });
    image.after(mark);
  }
}

async function markDifferences(stage: HTMLElement): Promise<string> {
  const [before, after] = stage.querySelectorAll('img');
  if (!before || !after) return '';
  const regions = differences(await pixelsOf(before), await pixelsOf(after), 'cut' in stage.dataset);
  drawMarks(before, regions.before);
  drawMarks(after, regions.after);
  const tops = [...regions.after, ...regions.before].map(({ top }) => top);
  if (tops.length === 0) return 'No region differs at this width.';
  const panes = stage.querySelector('.panes');
  panes?.scrollTo({ top: (Math.min(...tops) * after.clientWidth) / after.naturalWidth - panes.clientHeight / 3 });
  return `${count(Math.max(regions.after.length, regions.before.length), 'region differs', 'regions differ')}.`;
}

export function setUpChanges(): void {
  const observer = new IntersectionObserver(async (entries) => {
    for (const { target } of entries.filter(({ isIntersecting }) => isIntersecting)) {
      observer.unobserve(target);
      const result = await markDifferences(target as HTMLElement).catch(
        () => 'This browser could not compare the pictures.',
      );
      target.querySelector('.regions')?.append(result);
    }
  });
  for (const stage of document.querySelectorAll<HTMLElement>('.paired')) {
    observer.observe(stage);
    const slider = stage.querySelector('input');
    slider?.addEventListener('input', () => stage.style.setProperty('--split', `${slider.value}%`));
  }
  if (matchMedia('(max-width: 40rem)').matches) document.querySelector<HTMLElement>('[name=size][value="1"]')?.click();
}
