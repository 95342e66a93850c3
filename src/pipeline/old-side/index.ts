import { withoutCredentials } from '../../config/secrets.js';
import { SEED_PAGE } from '../../model/finding.js';
import type { Portrait } from '../../model/pictures.js';
import type { BaselineUse } from '../../model/result.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { SiteFingerprint } from '../../model/sweep.js';
import type { OldSideRecord } from '../../output/shard-folder.js';
import { Comparison, type NewFindings, wayOf } from '../../triage/compare/evidence.js';
import type { Past, RunExtent } from '../../triage/compare/past.js';
import { openQuestions } from '../../triage/compare/questions.js';
import type { Observed, PlacedFinding, Unavailable } from '../../triage/compare/side.js';
import type { RunCoverage } from '../gather/coverage.js';
import type { RunContext } from '../run.js';
import { builtFolder, changedDataFiles, keptFolder } from './folder.js';
import { layered, withSweep } from './layers.js';
import { deployment, liveSite } from './live.js';
import { OpenedSite, type Shared } from './opened.js';
import type { Source } from './source.js';
import type { StoredBaseline } from './stored/baseline.js';
import { StoredFacts } from './stored/facts.js';
import { Targets } from './targets.js';

/** What a run has learnt of the old side. Without `observed`, it could not be used. */
export interface OldSide {
  use: BaselineUse;
  observed?: Observed;
  /** What the baseline or the sweep looked at, with the old site's fingerprint. */
  extent?: RunExtent;
  /** Where it is opened. */
  photograph?(url: string, signal: AbortSignal): Promise<Portrait | undefined>;
  /** For a shard to hand to the merge. */
  record?(): OldSideRecord;
}

/** The best way to the old site that the options and the stored baseline offer. As text, why there is none. */
function chooseSource(run: RunContext, { summary, kept, vouched = [] }: StoredBaseline): Source | string | undefined {
  const { options } = run;
  if (options.baselineUrl) return liveSite(options.baselineUrl, run);
  if (options.baselineDir) return builtFolder(options.baselineDir, options);
  if (!summary) return undefined;
  if (typeof kept === 'string') return cannotOpen('kept-site', kept);
  if (kept) return keptFolder(kept, options);
  if (summary.settings?.dir === undefined)
    return deployment({ url: summary.url, base: summary.lookedAt?.base ?? '' }, vouched, options);
  return 'The baseline keeps no copy of its folder. To compare with the old site itself, audit the base branch again with keep-site on, or give baseline-dir.';
}

function cannotOpen(kind: Source['kind'], why: string): string {
  return kind === 'kept-site'
    ? `The baseline's copy of the site cannot be opened. ${why} Audit the base branch again, or give baseline-dir.`
    : `The baseline's deployment cannot be used. ${why} Give baseline-url or baseline-dir.`;
}

/** A run's dealings with the old side: it opens the old site where it can, and falls back on stored facts. */
export class Baseline {
  private source: Source | string | undefined;
  private opened: OpenedSite | undefined;
  /** The stored baseline's results, with those of the old site's sweep. */
  private past: Past | undefined;

  constructor(
    private readonly run: RunContext,
    private readonly stored: StoredBaseline,
    private readonly shared: Shared,
  ) {
    const { options, collector } = run;
    this.source = chooseSource(run, stored);
    this.past = stored.past;
    const takesSecrets = typeof this.source === 'object' && /live-site|deployment/.test(this.source.kind);
    if (!takesSecrets && options.baselineHeader.length + options.baselineCookie.length > 0)
      collector.note('baseline-header and baseline-cookie were not used, since baseline-url is not set.');
    if (stored.damage) collector.note(stored.damage);
  }

  get changedData(): string[] {
    return changedDataFiles(typeof this.source === 'object' ? this.source : undefined, this.run.options);
  }

  /** Whether the old side can be opened, so that this run need not open pages for the sake of later ones. */
  get isOpenable(): boolean {
    return typeof this.source === 'object';
  }

  /** Sweeps the old site where no run has, and a deployment to see that it still is what was audited. Never rejects. */
  readonly fingerprint = async (audited: SiteAddress): Promise<SiteFingerprint | undefined> => {
    const { source, run, stored } = this;
    const recorded = stored.past?.coverage?.print;
    if (typeof source !== 'object') return recorded;
    this.opened = new OpenedSite(source, audited, run, this.shared);
    if (source.kind === 'deployment') {
      const { change } = (recorded?.swept && (await this.opened.sweep(recorded))) ?? {};
      const isAsItWas =
        change?.assets.length === 0 && [...change.pages.values()].every(({ kind }) => /same|unknown/.test(kind));
      if (!isAsItWas)
        this.giveUp(
          recorded?.swept ? 'It no longer serves what was audited.' : 'The baseline has no sweep to know it again by.',
        );
    } else if (run.options.sweep > 0 && !recorded?.swept) {
      this.past = withSweep(stored.past, (await this.opened.sweep())?.past);
    }
    return this.past?.coverage?.print;
  };

  /** Nothing, where no baseline was asked for. Without `coverage`, the run has ended before it reached the site. */
  async consult(
    coverage: RunCoverage | undefined,
    findings: (coverage: RunCoverage) => NewFindings,
    mayOpen: boolean,
  ): Promise<OldSide | undefined> {
    const { stored, run } = this;
    const { baselineUrl, baselineDir } = run.options;
    const source =
      stored.source ?? baselineDir ?? (baselineUrl && run.collector.redactor.text(withoutCredentials(baselineUrl)));
    if (!source) return undefined;
    const unusable = (why: string): OldSide => {
      const use = { source, unusable: why };
      return { use, record: () => ({ use }) };
    };
    if (stored.unusable !== undefined) return unusable(stored.unusable);
    if (!coverage || (!mayOpen && !stored.past)) return { use: { source } };
    if (run.options.maxPages === 0 && !this.past) return unusable(`${source} could not be swept.`);

    const facts = (): StoredFacts =>
      new StoredFacts({ ...stored, past: this.past }, coverage, this.opened !== undefined);
    let observed = await facts().observe();
    if (this.opened && mayOpen && run.options.maxPages > 0) {
      const answer = await this.ask(this.opened, observed, coverage, findings(coverage));
      if ('unavailable' in answer && !stored.past) return unusable(answer.unavailable);
      if ('unavailable' in answer) this.giveUp(answer.unavailable);
      observed = 'unavailable' in answer ? await facts().observe() : answer;
    }
    const { opened, past } = this;
    const use: BaselineUse = opened
      ? { source, oldSide: opened.source.kind }
      : { source, oldSide: 'stored-facts', advice: typeof this.source === 'string' ? this.source : undefined };
    const answers = (): OldSideRecord['coverage'] =>
      findings(coverage).all.flatMap((finding) => {
        const answer = observed.coverage(finding);
        return answer ? [[wayOf(finding), answer]] : [];
      });
    return {
      use,
      observed,
      extent: past?.coverage,
      photograph: opened?.photograph.bind(opened),
      record: () => ({
        use,
        past,
        isStored: Boolean(stored.past),
        log: opened?.log,
        coverage: [...new Map(answers())],
      }),
    };
  }

  async close(): Promise<void> {
    await this.opened?.close();
    if (typeof this.stored.kept === 'object') this.stored.kept.close();
  }

  private async ask(
    opened: OpenedSite,
    facts: Observed,
    coverage: RunCoverage,
    now: NewFindings,
  ): Promise<Observed | Unavailable> {
    const { run, stored } = this;
    const { problemSet } = run.collector;
    const targets = new Targets(run, coverage);
    const questions = (old: Observed): PlacedFinding[] =>
      openQuestions(problemSet.problems(), problemSet.causesByProblem(), new Comparison(now, old), targets.isChanged);
    // The merge finds what only all the shards together show, and can no longer ask.
    const asksAll = !stored.past || run.options.shard !== undefined;
    const wasVisited = (path: string, check: string): boolean =>
      opened.log?.visits.some((visit) => visit.path === path && visit.checks.includes(check)) === true;
    let observed = facts;
    for (const round of [
      () => (asksAll ? targets.everything(now.at(SEED_PAGE)) : targets.forQuestions(questions(observed))),
      () => targets.lookalikes(questions(observed), this.past?.coverage?.print, wasVisited),
    ]) {
      const chosen = round();
      const answer = chosen.length > 0 ? await opened.observe(chosen) : undefined;
      if (answer && 'unavailable' in answer) return answer;
      if (answer) observed = layered(answer, facts, Boolean(stored.past));
    }
    return observed;
  }

  private giveUp(why: string): void {
    const { opened } = this;
    if (opened) this.source = cannotOpen(opened.source.kind, why);
    this.opened = undefined;
    void opened?.close();
  }
}
