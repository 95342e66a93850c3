import { allElements, documentsOf } from './dom.js';

/** No frame comes while a stylesheet keeps the page from being drawn. */
const FRAME_WAIT_MS = 200;

/** Resolves once the page has drawn a frame. */
export function nextFrame(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => resolve());
    setTimeout(resolve, FRAME_WAIT_MS);
  });
}

/** Resolves once the page has drawn a frame and has no work queued, or after half a second of work. */
export async function idle(): Promise<void> {
  await nextFrame();
  await new Promise((resolve) => requestIdleCallback(resolve, { timeout: 500 }));
}

/** Puts animations in their final state, and holds endless ones where every run finds them. Says whether any ended. */
export function finishAnimations(): boolean {
  let hasEnded = false;
  const elements = allElements();
  const roots = [...documentsOf(elements), ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
  for (const animation of roots.flatMap((root) => root.getAnimations())) {
    const timing = animation.effect?.getComputedTiming();
    const isScrollDriven = typeof timing?.endTime !== 'number';
    if (animation.playState !== 'running' || isScrollDriven || animation.playbackRate === 0) continue;
    if (Number.isFinite(timing.endTime)) {
      animation.finish();
      hasEnded = true;
    } else {
      animation.pause();
      animation.currentTime = 0;
    }
  }
  return hasEnded;
}

/** Spares the browser the layout of a page that nobody will look at again. */
export function stopDrawing(): void {
  document.documentElement.style.setProperty('display', 'none', 'important');
}
