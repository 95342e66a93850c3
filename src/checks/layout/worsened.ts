import type { Finding } from '../../model/finding.js';
import { widthOf } from '../../model/viewport.js';

const WIDEST_TABLET = 1_024;

/** Only a window that the run was given counts, since a page's other widths are tried on some runs and not on others. */
function widestWindow(findings: Finding[]): number {
  return Math.max(0, ...findings.map(({ viewport, look }) => (viewport && look !== 'widths' ? widthOf(viewport) : 0)));
}

/** For a fault of narrow windows that has come to show on a desktop. */
export function spreadToWiderWindows(before: Finding[], now: Finding[]): string | undefined {
  const reach = Math.max(widestWindow(before), ...before.flatMap(({ widths = [] }) => widths.flat()));
  const widest = widestWindow(now);
  return reach <= WIDEST_TABLET && widest > WIDEST_TABLET
    ? `It showed in narrow windows alone, and now shows at ${widest} px too.`
    : undefined;
}
