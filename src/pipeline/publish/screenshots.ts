import { subjectOf, takeScreenshots, worthPhotographing } from '../../browser/capture/screenshots.js';
import type { Screenshot, Summary } from '../../model/result.js';
import type { StoredBaseline } from '../old-side/stored/baseline.js';
import type { RunContext } from '../run.js';
import type { Site } from '../site/open.js';

/** Screenshots of the worst problems. A known problem keeps the one that the baseline has. */
export async function illustrate(
  { problems, stopReason }: Summary,
  site: Site | undefined,
  stored: StoredBaseline,
  { options, collector, hooks }: RunContext,
): Promise<Screenshot[]> {
  if (!site || options.maxPages === 0 || stopReason === 'interrupted' || stopReason === 'time-limit') return [];
  const earlier = new Map(stored.screenshots.map((shot) => [shot.problem, shot]));
  const chosen = worthPhotographing(problems, options.screenshots);
  const kept = chosen.flatMap((problem) => {
    const shot = earlier.get(problem.id);
    return shot ? [{ ...shot, page: subjectOf(problem)?.page ?? shot.page }] : [];
  });
  const taken = await takeScreenshots(
    chosen.filter(({ id }) => !earlier.has(id)),
    {
      visitor: site.visitor,
      viewports: options.viewports,
      view: site.plan.view,
      secrets: collector.redactor.spellings,
      signal: hooks.signal ?? new AbortController().signal,
      note: collector.note,
    },
  );
  return [...kept, ...taken];
}
