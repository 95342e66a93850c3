import type { BeforeAndAfter } from '../model/pictures.js';
import type { Summary } from '../model/result.js';
import type { SiteAddress } from '../model/site-address.js';
import type { SiteFingerprint } from '../model/sweep.js';
import type { PageTraits } from '../model/traits.js';
import { coverageRecords } from '../output/coverage-file.js';
import { FILES } from '../output/files.js';
import type { OutputFolder } from '../output/folder.js';
import { readOptionalRecords } from '../output/stored-run.js';
import type { Baseline } from '../triage/compare.js';
import { memoryOfBaseline, printOfBaseline } from '../triage/compare.js';
import type { RunMetadata } from '../triage/summary.js';
import type { StoredBaseline } from './baseline.js';
import type { Given, Survey } from './gather/survey.js';
import type { LiveBaseline, OldSweep } from './live-baseline.js';
import { auditBaselineUrl, sweepBaselineUrl } from './live-baseline.js';
import type { Seen } from './publish/baseline-state.js';
import { describeSweep, legacyOf, noteUnopened, printOfRun } from './publish/baseline-state.js';
import { photographChanges, takesPictures } from './publish/pictures.js';
import { completeTraits, findRegressions, traitsToKeep } from './regressions.js';
import type { RunContext } from './run.js';
import { shardRecords } from './shard.js';
import type { Site } from './site/open.js';

/** An audit's dealings with its baseline, stored or live, and with the later runs whose baseline it will be. */
export class Comparer {
  private oldSweep: Promise<OldSweep> | undefined;
  private baseline: Baseline | undefined;
  private live: LiveBaseline | undefined;
  private seen: Seen | undefined;

  constructor(
    private readonly run: RunContext,
    private readonly stored: StoredBaseline,
    private readonly output: OutputFolder,
  ) {}

  get given(): Given {
    const { run, stored, output } = this;
    const reuse = { earlier: stored.reuse, keep: (record: unknown) => output.append(FILES.reuse, [record]) };
    const sweepOldSide = async (site: SiteAddress): Promise<SiteFingerprint | undefined> => {
      this.oldSweep = sweepBaselineUrl(run, site);
      return (await this.oldSweep).print;
    };
    if (run.options.baselineUrl) return { reuse, before: run.options.sweep > 0 ? sweepOldSide : undefined };
    return { reuse, before: printOfBaseline(stored.baseline), memory: memoryOfBaseline(stored.baseline) };
  }

  /** The results of axe in this run so far. */
  readonly ownResults = (): unknown[] => readOptionalRecords(this.output.path, FILES.reuse);

  async compare({
    site,
    swept,
    error,
    stopReason,
    unvisited = [],
  }: Survey): Promise<Pick<RunMetadata, 'baseline' | 'sweep'>> {
    const { options, collector } = this.run;
    const live =
      site && options.baselineUrl && !error
        ? await auditBaselineUrl(this.run, site.address, this.ownResults(), await this.oldSweep, swept?.change)
        : undefined;
    const baseline = live?.baseline ?? this.stored.baseline;
    Object.assign(this, { baseline, live });
    if (!site) return { baseline };

    const opened = collector.pages.map(({ url }) => url);
    const isWhole =
      stopReason === 'exhausted' && !options.routes && options.page.length === 0 && options.maxDepth === undefined;
    const print = printOfRun(swept?.print, [...opened, ...unvisited], isWhole, site.address);
    this.seen = { site: site.address, print, change: swept?.change, opened };
    const sweep = describeSweep(this.seen, baseline);
    if (sweep?.changes) sweep.changes = collector.redactor.deep(sweep.changes);
    if (!options.shard) noteUnopened(sweep, site.address, options, collector);
    if (!error && stopReason !== 'interrupted') {
      const isUsable = baseline !== undefined && 'problems' in baseline;
      const old = isUsable ? { traits: this.oldTraits, print: printOfBaseline(baseline) } : undefined;
      await findRegressions(this.run, old, this.seen, site);
      if (!live && stopReason !== 'time-limit' && options.problem.length === 0) await completeTraits(this.run, site);
    }
    if (options.shard) this.output.append(FILES.shard, shardRecords(collector.facts, baseline, live));
    return { baseline, sweep };
  }

  private get oldTraits(): PageTraits[] {
    return this.live ? (this.live.opened?.traits ?? []) : this.stored.traits;
  }

  /** Photographs what has changed, and what a later run may need. */
  async showChanges(summary: Summary, site: Site | undefined): Promise<BeforeAndAfter[]> {
    const { run, seen, baseline, output } = this;
    if (!site || !seen || !takesPictures(run.options) || /interrupted|time-limit/.test(summary.stopReason)) return [];
    const isUsable = baseline !== undefined && 'problems' in baseline;
    const old = isUsable
      ? { traits: this.oldTraits, portraits: this.stored.portraits, live: this.live?.opened }
      : undefined;
    const { shown, kept } = await photographChanges(run, summary, site, seen, old);
    output.append(FILES.pictures, kept);
    if (run.options.shard)
      output.append(
        FILES.shard,
        shown.map((beforeAndAfter) => ({ beforeAndAfter })),
      );
    return shown;
  }

  async close(): Promise<void> {
    await this.live?.opened?.close();
  }

  handOn(summary: Summary): void {
    const { options, collector } = this.run;
    if (!this.seen) return;
    // The old side of baseline-url was opened for this run alone.
    const legacy = legacyOf(this.seen, summary, options.baselineUrl ? undefined : this.baseline);
    this.output.append(FILES.coverage, collector.redactor.deep(coverageRecords(legacy), PRINT_FIELDS));
    this.output.append(FILES.traits, traitsToKeep(collector, this.stored.traits, legacy));
  }
}

/** A short secret could turn up in a fingerprint by chance. */
const PRINT_FIELDS = new Set([
  'bytes',
  'tags',
  'headings',
  'template',
  'own',
  'frame',
  'order',
  'words',
  'suspects',
  'id',
  'rule',
  'check',
  'severity',
]);
