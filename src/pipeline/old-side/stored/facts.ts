import { type Finding, type Gap, WHOLE_SITE } from '../../../model/finding.js';
import { addTo } from '../../../model/lists.js';
import { SiteAddress } from '../../../model/site-address.js';
import { isHttp, pathKey } from '../../../model/urls.js';
import { MARKS } from '../../../model/views.js';
import { hasSeen, memoryOf, type Sighting, sightingOf, whyUnseen } from '../../../triage/compare/audit-scope.js';
import type { Coverage } from '../../../triage/compare/classify.js';
import { gapFinder, hides, type PastProblem, type RunExtent } from '../../../triage/compare/past.js';
import { idsOf, type Observed, type PlacedFinding, type Side } from '../../../triage/compare/side.js';
import type { RunCoverage } from '../../gather/coverage.js';
import { Attribution } from './attribution.js';
import type { StoredBaseline } from './baseline.js';

const PRESUMED: Record<'change' | 'old part', Coverage> = {
  change: {
    kind: 'unavailable',
    presumed: 'new',
    why: 'did not open that page, and the fault stands in a part that has changed',
  },
  'old part': {
    kind: 'unavailable',
    presumed: 'old',
    why: 'did not open that page, and nothing ties the fault to the change',
  },
};

/** The old side as far as a run's results and fingerprints tell. Where they do not, it says so, and guesses. */
export class StoredFacts implements Side {
  /** With `canBeOpened`, results that were only handed on from run to run are not believed: the old site is asked. */
  constructor(
    private readonly stored: Pick<StoredBaseline, 'past' | 'findings' | 'traits'>,
    private readonly now: RunCoverage,
    private readonly canBeOpened: boolean,
  ) {}

  /** It holds what it holds, whatever the targets. */
  async observe(): Promise<Observed> {
    const { past = { problems: [] }, findings, traits } = this.stored;
    const { origin = '', lookedAt } = past.coverage ?? {};
    const there = new SiteAddress(origin, undefined, lookedAt?.base);
    const paths = new Map<string, string>();
    const placeOf = (page: string): string => paths.get(page) ?? paths.set(page, there.placeOf(page)).get(page) ?? page;
    const problems = past.problems.filter(({ isCarried }) => !(isCarried && this.canBeOpened));
    const [findingsAt, problemsAt] = [new Map<string, Finding[]>(), new Map<string, PastProblem[]>()];
    for (const finding of findings) addTo(findingsAt, placeOf(finding.page), finding);
    for (const problem of problems) for (const page of problem.pages) addTo(problemsAt, placeOf(page), problem);
    const namesOf = ({ id, aliases = [] }: PastProblem): string[] => [id, ...aliases];
    const ids = new Set(problems.flatMap(namesOf));
    const formerPath = (path: string): string => this.now.change?.pages.get(path)?.moved?.from ?? path;
    return {
      ids,
      idsAt: (path) =>
        new Set([
          ...(problemsAt.get(formerPath(path)) ?? []).flatMap(namesOf),
          ...(findingsAt.get(formerPath(path)) ?? []).flatMap(idsOf).filter((id) => ids.has(id)),
        ]),
      findingsAt: (path) => findingsAt.get(formerPath(path)) ?? [],
      coverage: past.coverage ? this.coverageBy(past.coverage) : () => ({ kind: 'absent' }),
      hasSeen: (text, aspect) =>
        lookedAt && (!aspect || lookedAt.aspects.includes(aspect)) ? hasSeen(lookedAt, text) : undefined,
      traits,
      past,
    };
  }

  private coverageBy(past: RunExtent): (finding: PlacedFinding) => Coverage {
    const { site, print, change, swept, gaps } = this.now;
    const scope = this.now.scope();
    const attribution =
      past.print && print.swept && new Attribution({ site, before: past.print, after: print, change, swept });
    const oldPaths = past.print && new Set(past.print.pages.map(({ path }) => path));
    const memory = memoryOf(past.lookedAt);
    // What was found in spite of a gap could have been found with it.
    const gapKey = ({ page, reason }: Gap): string => `${pathKey(page)} ${reason}`;
    const shared = new Set(gaps().map(gapKey));
    const gapsAt = gapFinder({ ...past, gaps: past.gaps.filter((gap) => !shared.has(gapKey(gap))) });
    const whyMissed = (sighting: Sighting): string | undefined =>
      whyUnseen(sighting, scope, past.lookedAt) ??
      ([WHOLE_SITE, ...sighting.pages.map(pathKey)].some((place) => gapsAt(place).some((gap) => hides(gap, sighting)))
        ? 'could not check that part of the site'
        : undefined);
    const guess = (finding: PlacedFinding): 'change' | 'old part' | undefined => {
      const { look, path } = finding;
      // A baseline that has opened a page may yet have skipped an extra pass, since it pays once for a template.
      const hadPass = !look || !memory || memory(MARKS.looked(look, path));
      if (attribution) return finding.attribution ?? attribution.of(finding, hadPass);
      return finding.attribution ?? (!hadPass && memory(MARKS.opened(path)) ? 'old part' : undefined);
    };
    return (finding) => {
      const why = whyMissed(sightingOf(finding, [finding.page], site.origin));
      if (why) return { kind: 'unavailable', why };
      const part = guess(finding);
      if (part !== 'old part' && isHttp(finding.page) && oldPaths?.has(finding.path) === false)
        return { kind: 'no-page' };
      return part ? PRESUMED[part] : { kind: 'absent' };
    };
  }
}
