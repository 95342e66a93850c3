import { traitsOf } from '../../checks/regression/index.js';
import { distinctBy } from '../../model/lists.js';
import type { Summary } from '../../model/result.js';
import type { PageTraits } from '../../model/traits.js';
import { coverageRecords } from '../../output/coverage-file.js';
import { FILES } from '../../output/files.js';
import type { OutputFolder } from '../../output/folder.js';
import type { Collector } from '../../triage/collect/collector.js';
import type { Past } from '../../triage/compare/past.js';
import type { RunCoverage } from '../gather/coverage.js';
import { carryForward } from '../old-side/stored/carry.js';
import { pagesNow } from '../regressions.js';

/** A short secret could turn up in a fingerprint by chance. */
const PRINT_FIELDS = new Set(
  'bytes tags headings template own frame order words suspects names id rule check severity'.split(' '),
);

/** Writes what a later run needs that takes this one as its baseline. */
export function storeBaselineState(
  output: OutputFolder,
  collector: Collector,
  coverage: RunCoverage,
  summary: Summary,
  earlier: { past?: Past; traits: PageTraits[] },
): void {
  const state = carryForward(coverage, summary, earlier.past);
  const covered = new Set(state.print.pages.flatMap(({ path, isCovered }) => (isCovered ? path : [])));
  const traits = [...pagesNow(collector).map(traitsOf), ...earlier.traits.filter(({ path }) => covered.has(path))];
  output.append(FILES.coverage, collector.redactor.deep(coverageRecords(state), PRINT_FIELDS));
  output.append(
    FILES.traits,
    distinctBy(traits, ({ path }) => path),
  );
}
