import type { Options } from '../../config/options.js';
import type { OldSideRecord } from '../../output/shard-folder.js';
import { wayOf } from '../../triage/compare/evidence.js';
import { observedIn, type VisitLog } from '../../triage/compare/visit-log.js';
import type { RunCoverage } from '../gather/coverage.js';
import type { OldSide } from './index.js';
import { layered } from './layers.js';
import type { StoredBaseline } from './stored/baseline.js';
import { StoredFacts } from './stored/facts.js';

/** The old side as the shards have seen it, each at its own pages. */
export async function oldSideOfShards(
  records: [OldSideRecord, ...OldSideRecord[]],
  stored: StoredBaseline,
  coverage: RunCoverage,
  options: Options,
): Promise<OldSide> {
  const worst = records.find(({ use }) => use.unusable) ?? records.find(({ use }) => use.advice) ?? records[0];
  const { use, isStored = false } = worst;
  if (use.unusable) return { use };
  const past = stored.past ?? worst.past;
  const [first, ...others] = records.flatMap(({ log }) => log ?? []);
  const answers = new Map(records.flatMap((record) => record.coverage ?? []));
  const own = await new StoredFacts({ ...stored, past }, coverage, first !== undefined).observe();
  const facts: typeof own = { ...own, coverage: (finding) => answers.get(wayOf(finding)) ?? own.coverage(finding) };
  const observed = first ? layered(observedIn(joinLogs(first, others), options), facts, isStored) : facts;
  return { use, observed, extent: past?.coverage };
}

/** Each shard served an old folder on a port of its own. */
function joinLogs(first: VisitLog, others: VisitLog[]): VisitLog {
  const logs = [
    first,
    ...others.map((log): VisitLog => JSON.parse(JSON.stringify(log).replaceAll(`${log.origin}/`, `${first.origin}/`))),
  ];
  return {
    ...first,
    visits: logs.flatMap(({ visits }) => visits),
    findings: logs.flatMap(({ findings }) => findings),
    facts: logs.flatMap(({ facts }) => facts),
    gaps: logs.flatMap(({ gaps }) => gaps),
    seen: logs.flatMap(({ seen }) => seen),
    traits: logs.flatMap(({ traits }) => traits),
  };
}
