import { nextFrame } from '../../../browser/in-page/motion.js';

const PAINT_FRAMES = 6;

interface LayoutShift extends PerformanceEntry {
  value: number;
}

function entriesOf(type: string): PerformanceEntry[] {
  const observer = new PerformanceObserver(() => {});
  observer.observe({ type, buffered: true });
  const entries = observer.takeRecords();
  observer.disconnect();
  return entries;
}

/** LCP and CLS so far. CLS is the worst burst of shifts: under a second apart, over five seconds at most. */
export async function vitals(): Promise<{ lcpMs: number | null; cls: number }> {
  // A small page may have loaded before it was first drawn.
  for (let frame = 0; frame < PAINT_FRAMES && entriesOf('largest-contentful-paint').length === 0; frame++)
    await nextFrame();
  let worst = 0;
  let burst = { start: 0, last: Number.NEGATIVE_INFINITY, sum: 0 };
  // `hadRecentInput` is no guide here: nobody has touched the page, yet setting the viewport counts as input.
  for (const { startTime, value } of entriesOf('layout-shift') as LayoutShift[]) {
    const continues = startTime - burst.last < 1_000 && startTime - burst.start < 5_000;
    burst = { start: continues ? burst.start : startTime, last: startTime, sum: (continues ? burst.sum : 0) + value };
    worst = Math.max(worst, burst.sum);
  }
  const paint = entriesOf('largest-contentful-paint').at(-1);
  return { lcpMs: paint ? Math.round(paint.startTime) : null, cls: Math.round(worst * 1000) / 1000 };
}
