import type { Observation } from '../../model/finding.js';
import { distinctBy } from '../../model/lists.js';
import { widthOf } from '../../model/viewport.js';
import { rangesOf, type TriedWidths, titleWithRanges } from '../../model/width-ranges.js';

/** Makes one fault of what a page shows at many widths. */

export function causeKey({ rule, cause }: Observation): string {
  return `${rule} ${cause}`;
}

/** An address that fails in two ways is one fault. */
export function subjectKey(observation: Observation): string {
  return observation.resource_url ? `${observation.rule} ${observation.resource_url}` : causeKey(observation);
}

export const elementKey = (observation: Observation): string => `${causeKey(observation)} ${observation.selector}`;
const widthAt = ({ viewport = '0' }: Observation): number => widthOf(viewport);

export function widthsByCause(observations: Observation[], keyOf = causeKey): Map<string, Set<number>> {
  const widths = new Map<string, Set<number>>();
  for (const observation of observations)
    widths.set(keyOf(observation), (widths.get(keyOf(observation)) ?? new Set<number>()).add(widthAt(observation)));
  return widths;
}

/** For each cause, a kind that is the same on pages which show it at the same widths. */
export function faultKinds(observations: Observation[]): Map<string, string> {
  return new Map([...widthsByCause(observations)].map(([cause, widths]) => [cause, `fault ${cause} ${[...widths]}`]));
}

/**
 * What the first load has shown, and one observation for each element that only other widths show, at the narrowest.
 * Each says its ranges. What a click has revealed was seen at one width alone, and stays as it is.
 */
export function withRanges(first: Observation[], others: Observation[], tried: TriedWidths | undefined): Observation[] {
  const isRanged = ({ viewport, control }: Observation): boolean => viewport !== undefined && !control;
  const known = new Set(first.filter(isRanged).map(elementKey));
  // Which widths are probed depends on the pages before this one, so what they alone show would come and go.
  const isAdded = (observation: Observation): boolean =>
    !known.has(elementKey(observation)) && !tried?.probed.includes(widthAt(observation));
  const added = distinctBy(
    others.filter(isAdded).toSorted((a, b) => widthAt(a) - widthAt(b)),
    elementKey,
  ).map((observation): Observation => ({ ...observation, look: 'widths' }));
  const shown = widthsByCause([...first, ...others].filter(isRanged), elementKey);
  return [...first, ...added].map((observation) => {
    const widths =
      tried &&
      isRanged(observation) &&
      rangesOf(shown.get(elementKey(observation)) ?? new Set(), [...tried.named, ...tried.probed]);
    return widths ? { ...observation, widths, title: titleWithRanges(observation.title, widths) } : observation;
  });
}
