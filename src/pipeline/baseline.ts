import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Options } from '../config/options.js';
import { messageOf } from '../model/errors.js';
import type { Portrait } from '../model/pictures.js';
import { JPEG_URL } from '../model/pictures.js';
import type { AuditedPage, Screenshot, Summary } from '../model/result.js';
import { SiteAddress } from '../model/site-address.js';
import type { SiteFingerprint } from '../model/sweep.js';
import type { PageTraits } from '../model/traits.js';
import { originOf } from '../model/urls.js';
import { EMPTYING_RULES } from '../model/wrecks.js';
import { readCoverage } from '../output/coverage-file.js';
import { FILES, PREVIOUS_FOLDER } from '../output/files.js';
import { readPortraits } from '../output/pictures-file.js';
import { readFinishedSummary, readOptionalRecords, readSummary } from '../output/stored-run.js';
import { readTraits } from '../output/traits-file.js';
import { scopeIn } from '../triage/compare/audit-scope.js';
import { type Baseline, isBlindSpot, joinPast, pastProblems } from '../triage/compare.js';
import { gapsOfWrecks } from '../triage/wrecks.js';
import { takesPictures } from './publish/pictures.js';
import type { RunHooks } from './run.js';

export interface StoredBaseline {
  baseline?: Baseline;
  reuse: unknown[];
  screenshots: Screenshot[];
  traits: PageTraits[];
  portraits: Portrait[];
}

const NOTHING = { reuse: [], screenshots: [], traits: [], portraits: [] };

/** Reads an earlier output folder whole, since it may be the folder that this run is about to write. */
export function loadBaseline(options: Options, given: RunHooks['baseline']): StoredBaseline {
  const chosen = given ?? (options.baseline ? { source: options.baseline, folder: options.baseline } : undefined);
  if (!chosen || 'unusable' in chosen) return { baseline: chosen, ...NOTHING };
  const { source } = chosen;
  const folder = lastFinished(chosen.folder, options.out);
  try {
    const summary = readFinishedSummary(folder);
    const origin = originOf(summary.url);
    const lookedAt = scopeIn(summary);
    const { print = printOfPages(folder, summary, lookedAt?.base), carried = [] } = readCoverage(folder) ?? {};
    const coverage = lookedAt && {
      origin,
      lookedAt,
      print,
      gaps: [...summary.notChecked.filter(isBlindSpot), ...gapsOfWrecks(summary.problems, EMPTYING_RULES)],
    };
    return {
      baseline: {
        source,
        coverage,
        problems: joinPast([...pastProblems(summary.problems, origin), ...carried]),
      },
      traits: readTraits(folder),
      portraits: takesPictures(options) ? readPortraits(folder) : [],
      reuse: options.reuse ? readOptionalRecords(folder, FILES.reuse) : [],
      screenshots: options.reuse ? readOptionalRecords<Screenshot>(folder, FILES.screenshots).filter(isPicture) : [],
    };
  } catch (error) {
    const hint = source === 'artifact' && !given ? ' Only the action can fetch an artifact.' : '';
    return { baseline: { source, unusable: messageOf(error) + hint }, ...NOTHING };
  }
}

/** The first release kept no fingerprints, but says which pages it opened. */
function printOfPages(folder: string, { url, stopReason }: Summary, base: string | undefined): SiteFingerprint {
  const site = new SiteAddress(url, undefined, base);
  const opened = readOptionalRecords<AuditedPage | null>(folder, FILES.pages).flatMap((page) => page?.url ?? []);
  return {
    pages: opened.map((page) => ({ path: site.placeOf(page), isCovered: true })),
    isComplete: stopReason === 'exhausted',
  };
}

function isPicture(shot: Screenshot | null): boolean {
  return JPEG_URL.test(shot?.dataUrl ?? '');
}

/** Where a folder is its own baseline, a run that ended in an error has not replaced the one before it. */
function lastFinished(folder: string, out: string): string {
  const previous = path.join(folder, PREVIOUS_FOLDER);
  const hasFailed = path.resolve(folder) === path.resolve(out) && (readSummary(folder)?.status ?? 'error') === 'error';
  return hasFailed && existsSync(previous) ? previous : folder;
}
