import type { PageSnapshot } from '../../model/snapshot.js';
import type { Collector } from '../../triage/collect/collector.js';
import type { Site } from '../site/open.js';
import { ExtraPasses, type Looking } from './extra-passes.js';
import { judgeSnapshot } from './snapshot-judge.js';

/**
 * Runs the checks on a snapshot, and on the extra passes that its page earns. Returns the number of findings. Which pages
 * earn them follows from the order of the calls.
 */
export async function judgePage(
  snapshot: PageSnapshot,
  site: Site,
  collector: Collector,
  looking: Looking = {},
): Promise<number> {
  const deep = ExtraPasses.of(snapshot, site, collector, looking);
  const judgements = judgeSnapshot(snapshot, site, collector);
  const counts = await Promise.all([
    // What has a width waits to learn its range.
    ...[...judgements].map(async ([key, judgement]) => (deep?.holds(key) ? 0 : collector.observe(await judgement))),
    deep?.run(judgements).then(collector.observe) ?? 0,
  ]);
  return counts.reduce((sum, count) => sum + count, 0);
}
