import { LIMITS } from '../../model/limits.js';
import { allElements, drawnParent, isShown, styleOf } from './dom.js';
import { containers } from './geometry.js';
import { finishAnimations, idle, nextFrame } from './motion.js';

const MOST_STEPS = 30;
/** A script's fade is given up on after so many frames, and taken as ended after so many without a change. */
const FADE_FRAMES = { most: 120, still: 6 };

const startingPlaces = new Map<Element, { top: number; left: number }>();

function remember(scroller: Element): void {
  if (!startingPlaces.has(scroller))
    startingPlaces.set(scroller, { top: scroller.scrollTop, left: scroller.scrollLeft });
}

/** The boxes that scroll by themselves. */
function scrollingBoxes(): Element[] {
  const scrolls = (element: Element): boolean =>
    (element.scrollHeight > element.clientHeight * 1.2 && /auto|scroll/.test(styleOf(element).overflowY)) ||
    (element.scrollWidth > element.clientWidth * 1.2 && /auto|scroll/.test(styleOf(element).overflowX));
  const area = ({ clientWidth, clientHeight }: Element): number => clientWidth * clientHeight;
  return allElements(document, false)
    .filter(
      (element) =>
        area(element) > 0 &&
        element !== document.scrollingElement &&
        !element.matches('pre,code,textarea,select') &&
        scrolls(element),
    )
    .sort((a, b) => area(b) - area(a))
    .slice(0, LIMITS.scrolledBoxes);
}

/** Scrolls to the end of the page as it is now, or of its boxes, so that what waits to come into view loads. */
export async function scrollThrough(what: 'page' | 'boxes'): Promise<void> {
  const scrollers = what === 'boxes' ? scrollingBoxes() : [document.scrollingElement ?? document.documentElement];
  for (const scroller of scrollers) {
    const isSideways = what === 'boxes' && scroller.scrollHeight <= scroller.clientHeight * 1.2;
    const size = what === 'page' ? innerHeight : isSideways ? scroller.clientWidth : scroller.clientHeight;
    const end = (isSideways ? scroller.scrollWidth : scroller.scrollHeight) - size;
    remember(scroller);
    if (what === 'boxes') show(scroller, 'nearest');
    const step = Math.max(size, end / MOST_STEPS);
    for (let place = step; place < end + step && end > 0; place += step) {
      scroller.scrollTo({ [isSideways ? 'left' : 'top']: place, behavior: 'instant' });
      await nextFrame();
    }
    // Observers are told of a position only after the frame that shows it.
    if (end > 0) await idle();
  }
}

export async function scrollBack(): Promise<void> {
  for (const [scroller, place] of startingPlaces) scroller.scrollTo({ ...place, behavior: 'instant' });
  await nextFrame();
}

function show(element: Element, block: ScrollLogicalPosition): void {
  for (let parent = drawnParent(element); parent; parent = drawnParent(parent)) remember(parent);
  element.scrollIntoView({ block, inline: 'nearest', behavior: 'instant' });
}

/**
 * Finds the sections that are faded only while they are out of view, and holds each as a visitor sees it. An
 * animation does that without a change to the DOM, which the page's scripts would undo.
 */
export async function holdFadedSections(): Promise<{ hasMoved: boolean; hasHeld: boolean }> {
  const opacityOf = (element: Element): number => Number(styleOf(element).opacity);
  const isOutOfView = (element: Element): boolean => {
    const { top, bottom, height } = element.getBoundingClientRect();
    return height > 0 && (top > innerHeight / 2 || bottom < 0) && !containers(element).pinned;
  };
  const faded = new Map(
    allElements(document, false)
      .filter(
        (element) => opacityOf(element) < 1 && element.textContent?.trim() && isShown(element) && isOutOfView(element),
      )
      .map((element) => [element, opacityOf(element)]),
  );
  const kindOf = (element: Element): string => `${element.localName} ${element.getAttribute('class')}`;
  const fadedForGood = new Set<string>();
  let visits = 0;
  let hasHeld = false;
  for (const [element, before] of faded) {
    if (fadedForGood.has(kindOf(element)) || ++visits > LIMITS.fadedSections) continue;
    show(element, 'center');
    for (
      let frame = 0, still = 0, last = before;
      frame < FADE_FRAMES.most && still < FADE_FRAMES.still && last < 1;
      frame++
    ) {
      await nextFrame();
      if (element.getAnimations().length > 0) finishAnimations();
      still = opacityOf(element) === last ? still + 1 : 0;
      last = opacityOf(element);
    }
    const opacity = opacityOf(element);
    // A fade that is tied to the scrolling is only on its way at this place.
    const isScrollDriven = element.getAnimations().some(({ timeline }) => timeline !== document.timeline);
    if (opacity <= before && !isScrollDriven) fadedForGood.add(kindOf(element));
    else {
      const seen = isScrollDriven ? 1 : opacity;
      element.animate({ opacity: [seen, seen] }, { fill: 'forwards' });
      hasHeld = true;
    }
  }
  return { hasMoved: visits > 0, hasHeld };
}
