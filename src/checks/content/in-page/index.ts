import { Describer } from '../../../browser/in-page/describe.js';
import { isPainted } from '../../../browser/in-page/geometry.js';
import { finishAnimations, nextFrame } from '../../../browser/in-page/motion.js';
import { lengthOf, ofKind, readSubstance, screenShare } from '../../../browser/in-page/substance.js';
import { blank, stuckLoading } from './emptiness.js';
import { errorScreen, frameworkView } from './error-screen.js';
import type { Sighted, Wreck } from './wreck.js';

const PROSE_BESIDE_MAIN = 200;
const MOST_SCROLLS = 3;

function sight(hasLoggedError: boolean): Sighted | undefined {
  const view = frameworkView();
  if (view) return view;
  const substance = readSubstance();
  const found = errorScreen(substance, hasLoggedError) ?? stuckLoading(substance) ?? blank(substance);
  if (!found || substance.root === document.body || /curtain|veiled/.test(found.kind)) return found;
  // A `main` may be no more than a skip link's target, or one of several panes.
  const { lines, exhibits } = readSubstance(document.body);
  const isOutside = (element: Element): boolean => !substance.root.contains(element);
  const beside = ofKind(lines, 'prose').filter(({ owner }) => isOutside(owner));
  const hasStage = exhibits.some((exhibit) => isOutside(exhibit) && screenShare(exhibit) > 0.3);
  return lengthOf(beside) < PROSE_BESIDE_MAIN && !hasStage ? found : undefined;
}

export function wreck(hasLoggedError: boolean): Wreck | undefined {
  const found = sight(hasLoggedError);
  return found && { ...found, element: found.element && new Describer().describe(found.element, 'wreck') };
}

/** As `wreck`, but what waits for its turn on the screen is given it. */
export async function wreckInView(hasLoggedError: boolean): Promise<Wreck | undefined> {
  const veiled = sight(hasLoggedError)?.kind === 'veiled' ? readSubstance().veiled.slice(0, MOST_SCROLLS) : [];
  for (const element of veiled) {
    element.scrollIntoView({ block: 'center', behavior: 'instant' });
    for (let frame = 0; frame < 4; frame++) await nextFrame();
    finishAnimations();
    if (isPainted(element)) return undefined;
  }
  return wreck(hasLoggedError);
}
