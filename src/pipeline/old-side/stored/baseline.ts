import { existsSync } from 'node:fs';
import path from 'node:path';
import type { Options } from '../../../config/options.js';
import { messageOf } from '../../../model/errors.js';
import type { Finding } from '../../../model/finding.js';
import { JPEG_URL, type Portrait } from '../../../model/pictures.js';
import type { Screenshot, Summary } from '../../../model/result.js';
import type { PageTraits } from '../../../model/traits.js';
import { originOf } from '../../../model/urls.js';
import { EMPTYING_RULES } from '../../../model/wrecks.js';
import { readCoverage } from '../../../output/coverage-file.js';
import { FILES, PREVIOUS_FOLDER } from '../../../output/files.js';
import { KeptSite } from '../../../output/kept-site.js';
import { readPortraits } from '../../../output/pictures-file.js';
import { readFindings, readFinishedSummary, readOptionalRecords, readSummary } from '../../../output/stored-run.js';
import { readTraits } from '../../../output/traits-file.js';
import { isBlindSpot, joinPast, type Past, pastProblems } from '../../../triage/compare/past.js';
import { gapsOfWrecks } from '../../../triage/wrecks.js';
import { takesPictures } from '../../publish/pictures.js';
import type { RunHooks } from '../../run.js';
import { fingerprintOfPages, scopeIn } from './first-release.js';

/** An earlier run's output folder. Its lists are empty where none was asked for, or it is unusable. */
export interface StoredBaseline {
  source?: string;
  unusable?: string;
  /** A sentence on what was wrong with a baseline that still serves. */
  damage?: string;
  summary?: Summary;
  past?: Past;
  /** As text, why the site that it keeps cannot be opened. */
  kept?: KeptSite | string;
  /** The addresses of the repository's own deployments of its commit. */
  vouched?: string[];
  findings: Finding[];
  reuse: unknown[];
  screenshots: Screenshot[];
  traits: PageTraits[];
  portraits: Portrait[];
}

const NOTHING = { findings: [], reuse: [], screenshots: [], traits: [], portraits: [] };

/** Reads it whole, since it may be the folder that this run is about to write. */
export function loadBaseline(options: Options, given: RunHooks['baseline']): StoredBaseline {
  const chosen = given ?? (options.baseline ? { source: options.baseline, folder: options.baseline } : undefined);
  if (!chosen || 'unusable' in chosen) return { ...chosen, ...NOTHING };
  const { source } = chosen;
  const folder = lastFinished(chosen.folder);
  try {
    const summary = readFinishedSummary(folder);
    const origin = originOf(summary.url);
    const lookedAt = scopeIn(summary);
    const state = readCoverage(folder);
    const { print = fingerprintOfPages(folder, summary, lookedAt?.base), carried = [] } = state ?? {};
    const gaps = [...summary.notChecked.filter(isBlindSpot), ...gapsOfWrecks(summary.problems, EMPTYING_RULES)];
    const problems = [
      ...pastProblems(summary.problems, origin),
      ...carried.map((problem) => ({ ...problem, isCarried: true })),
    ];
    const damage = [
      folder !== chosen.folder && "The baseline's last run did not finish, so the one before it served.",
      !state &&
        summary.pagesSwept !== undefined &&
        `The baseline's ${FILES.coverage} is damaged, so it does not say what its pages held. Audit the base branch again.`,
    ];
    return {
      source,
      summary,
      damage: damage.filter(Boolean).join(' ') || undefined,
      past: { problems: joinPast(problems), coverage: lookedAt && { origin, lookedAt, print, gaps } },
      vouched: given && 'vouched' in given ? given.vouched : undefined,
      findings: readFindings(folder),
      traits: readTraits(folder),
      portraits: takesPictures(options) ? readPortraits(folder) : [],
      reuse: options.reuse ? readOptionalRecords(folder, FILES.reuse) : [],
      screenshots: options.reuse ? readOptionalRecords<Screenshot>(folder, FILES.screenshots).filter(isPicture) : [],
      kept: openKept(folder),
    };
  } catch (error) {
    const hint = source === 'artifact' && !given ? ' Only the action can fetch an artifact.' : '';
    return { source, unusable: messageOf(error) + hint, ...NOTHING };
  }
}

function openKept(folder: string): StoredBaseline['kept'] {
  try {
    return KeptSite.open(folder);
  } catch (error) {
    return messageOf(error);
  }
}

function isPicture(shot: Screenshot | null): boolean {
  return JPEG_URL.test(shot?.dataUrl ?? '');
}

/** A run that ended in an error has not replaced the one before it. */
export function lastFinished(folder: string): string {
  const previous = path.join(folder, PREVIOUS_FOLDER);
  return (readSummary(folder)?.status ?? 'error') === 'error' && existsSync(previous) ? previous : folder;
}
