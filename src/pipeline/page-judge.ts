import type { Check, Judgement, Part } from '../checks/check.js';
import { failedCheck } from '../model/finding.js';
import type { Outcome, PageSnapshot } from '../model/snapshot.js';
import { FILE_ACCEPT } from '../net/probe.js';
import type { Collector } from '../triage/collector.js';
import { fingerprintOf } from '../triage/looked-at.js';
import type { Site } from './open-site.js';

/** Runs the checks on a snapshot, each as soon as it has the answers that it asked for. Returns the number of findings. */
export async function judgePage(
  snapshot: PageSnapshot,
  { checks, address, prober }: Site,
  collector: Collector,
): Promise<number> {
  const context = collector.contextFor(address);
  const run = async (
    { name, probes }: Pick<Check, 'name' | 'probes'>,
    { name: key, judge }: Check | Part,
  ): Promise<number> => {
    const page = { ...snapshot, reading: snapshot.readings[key] };
    const outcomeOf = async (url: string): Promise<[string, Outcome]> => {
      const { outcome } = await prober.probe(address.localise(url), probes?.asPages ? undefined : FILE_ACCEPT);
      return [url, outcome];
    };
    let judgement: Judgement;
    try {
      const outcomes = await Promise.all([...new Set(probes?.addresses(page, context))].map(outcomeOf));
      judgement = judge(page, context, new Map(outcomes));
    } catch (error) {
      judgement = { observations: [], gaps: [{ page: page.url, ...failedCheck(name, error) }] };
    }
    for (const gap of judgement.gaps ?? []) collector.gap(gap);
    for (const text of judgement.seen ?? []) collector.seen.add(fingerprintOf(text));
    if (judgement.facts !== undefined)
      collector.addFacts({ page: page.url, check: name, facts: judgement.facts, aspect: page.aspect });
    return collector.observe(
      judgement.observations.map((observation) => ({ ...observation, aspect: observation.aspect ?? page.aspect })),
    );
  };
  for (const gap of snapshot.gaps) collector.gap({ page: snapshot.url, ...gap });
  const judging = checks.flatMap((check) => [
    run(check, check),
    ...(check.parts ?? []).map((part) => run({ name: check.name }, part)),
  ]);
  return (await Promise.all(judging)).reduce((sum, count) => sum + count, 0);
}
