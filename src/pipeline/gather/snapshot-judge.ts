import type { Check, Judgement, Part } from '../../checks/check.js';
import { failedCheck, type Observation } from '../../model/finding.js';
import type { Outcome, PageSnapshot } from '../../model/snapshot.js';
import { FILE_ACCEPT } from '../../net/probe.js';
import type { Collector } from '../../triage/collect/collector.js';
import { viewSuffix } from '../../triage/collect/showings.js';
import { dependsOnScheme, fingerprintOf } from '../../triage/compare/audit-scope.js';
import type { Site } from '../site/open.js';

/** What each check and part has observed, by the key of its reader. */
export type Judgements = Map<string, Promise<Observation[]>>;

/** Runs the checks on one load of a page, each as soon as it has the answers that it asked for. `keys` narrows them. */
export function judgeSnapshot(
  snapshot: PageSnapshot,
  { checks, address, prober }: Site,
  collector: Collector,
  keys?: string[],
): Judgements {
  const context = collector.contextFor(address);
  const run = async (
    { name, probes }: Pick<Check, 'name' | 'probes'>,
    { name: key, judge }: Check | Part,
  ): Promise<Observation[]> => {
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
    return judgement.observations.map((observation) => placed(observation, snapshot));
  };
  for (const gap of snapshot.gaps) collector.gap({ page: snapshot.url, ...gap });
  const judges = checks.flatMap((check) => [
    { key: check.name, judge: () => run(check, check) },
    ...(check.parts ?? []).map((part) => ({ key: part.name, judge: () => run({ name: check.name }, part) })),
  ]);
  return new Map(judges.filter(({ key }) => keys?.includes(key) ?? true).map(({ key, judge }) => [key, judge()]));
}

/** Adds how the page was seen. */
function placed(observation: Observation, { aspect, view, looks }: PageSnapshot): Observation {
  const { rule, title, family } = observation;
  const colorScheme = looks?.includes('dark') || dependsOnScheme(rule) ? view?.colorScheme : undefined;
  const look = view?.isPhone && 'phone';
  return {
    ...observation,
    aspect: observation.aspect ?? aspect,
    title: title + viewSuffix({ look, colorScheme }),
    // Each scheme has a theme of its own.
    ...(colorScheme && { colorScheme, family: family && `${family} ${colorScheme}` }),
  };
}
