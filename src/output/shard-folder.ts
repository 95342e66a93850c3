import { checksNamed } from '../checks/index.js';
import { AuditError } from '../model/errors.js';
import type { Finding } from '../model/finding.js';
import type { BeforeAndAfter, Portrait } from '../model/pictures.js';
import type { AuditedPage, BaselineUse, RunSettings, Screenshot, Summary } from '../model/result.js';
import { originOf } from '../model/urls.js';
import type { PageFacts } from '../triage/collect/collector.js';
import type { Again, Coverage } from '../triage/compare/classify.js';
import type { Past } from '../triage/compare/past.js';
import type { VisitLog } from '../triage/compare/visit-log.js';
import type { BaselineState } from './coverage-file.js';
import { readCoverage } from './coverage-file.js';
import { FILES } from './files.js';
import { readPortraits } from './pictures-file.js';
import { readFinishedSummary, readLines, readOptionalRecords } from './stored-run.js';

/** What a shard has learnt of the old side. */
export interface OldSideRecord {
  use: BaselineUse;
  past?: Past;
  /** Whether `past` is a baseline's, and not only the sweep of a site that was opened. */
  isStored?: boolean;
  log?: VisitLog;
  /** What the stored facts said of each way in which a finding showed. The merge has less to go by. */
  coverage?: [way: string, Coverage][];
}

/** A line of shard.jsonl. */
export type ShardRecord =
  | { facts: PageFacts }
  | { oldSide: OldSideRecord }
  | { again: [id: string, Again][] }
  | { beforeAndAfter: BeforeAndAfter };

export interface Shard {
  folder: string;
  summary: Summary;
  settings: RunSettings;
  pages: AuditedPage[];
  findings: Finding[];
  records: ShardRecord[];
  screenshots: Screenshot[];
  portraits: Portrait[];
  reuse: unknown[];
  legacy?: BaselineState;
}

interface Header {
  folder: string;
  summary: Summary;
  settings: RunSettings;
  index: number;
  total: number;
}

/** Reads all the shards of one run, in order. A missing, repeated or mismatched one is an error. */
export function readShards(folders: string[]): [Shard, ...Shard[]] {
  const headers = folders.map(readHeader).sort((a, b) => a.index - b.index);
  const [first, ...others] = headers;
  if (!first) throw new AuditError('merge needs the output folders of the shards: site-audit merge <out-folder>...');
  for (const other of others) checkMatch(first, other);
  for (let index = 1; index <= first.total; index++) {
    const copies = headers.filter((header) => header.index === index);
    if (copies.length === 0)
      throw new AuditError(`Shard ${index}/${first.total} is missing. Run it, and give its folder too.`);
    if (copies.length > 1)
      throw new AuditError(
        `Shard ${index}/${first.total} is given twice: ${copies.map(({ folder }) => folder).join(', ')}. Give it once.`,
      );
  }
  const origin = originOf(first.summary.url);
  return [readShard(first, origin), ...others.map((header) => readShard(header, origin))];
}

function readHeader(folder: string): Header {
  let summary: Summary;
  try {
    summary = readFinishedSummary(folder);
  } catch (error) {
    throw error instanceof AuditError ? new AuditError(`A shard cannot be merged. ${error.message}`) : error;
  }
  const { settings } = summary;
  const [index, total] = settings?.shard?.split('/').map(Number) ?? [];
  if (!settings || !index || !total)
    throw new AuditError(`${folder} is not the output of a shard. Run each audit with shard: i/n.`);
  return { folder, summary, settings, index, total };
}

function checkMatch(first: Header, other: Header): void {
  const mismatch = (how: string): AuditError =>
    new AuditError(`The shards in ${first.folder} and ${other.folder} do not match: ${how}`);
  if (first.total !== other.total)
    throw mismatch(`one is of ${first.total} shards, and one of ${other.total}. Run them with the same n.`);
  const areBothServed = first.settings.dir !== undefined && other.settings.dir !== undefined;
  if (!areBothServed && first.summary.url !== other.summary.url)
    throw mismatch('they audited different addresses. Give each the same url.');
  if (first.summary.shardPlan === other.summary.shardPlan) return;
  const wasCut = [first, other].some(({ summary }) => summary.stopReason === 'time-limit');
  throw mismatch(
    wasCut
      ? 'max-duration stopped one before it knew all the pages. Raise it.'
      : 'their options, versions or pages differ. Give each the same options, and list the pages with routes if the links change from load to load.',
  );
}

/** Each shard served a folder on a port of its own, so its addresses are moved to the first shard's. */
function readShard({ folder, summary, settings }: Header, origin: string): Shard {
  const own = `${originOf(summary.url)}/`;
  const parse = <Record>(text: string): Record => JSON.parse(text.replaceAll(own, `${origin}/`));
  const read = <Record>(name: string): Record[] =>
    readLines(folder, name).map((line, index) => {
      try {
        return parse<Record>(line);
      } catch {
        throw new AuditError(`${folder}/${name}:${index + 1} is damaged. Run that shard again.`);
      }
    });
  const pages = read<AuditedPage>(FILES.pages);
  const findings = checksNamed(settings.checks).flatMap(({ output }) => read<Finding>(output.file));
  const claimed = summary.problems.reduce((sum, problem) => sum + problem.findings, 0);
  if (pages.length !== summary.pagesAudited || findings.length < claimed) {
    throw new AuditError(`${folder} has lost some of its pages or findings. Run that shard again.`);
  }
  return {
    folder,
    settings,
    pages,
    findings,
    summary: parse(JSON.stringify(summary)),
    records: read(FILES.shard),
    screenshots: read(FILES.screenshots),
    portraits: readPortraits(folder),
    legacy: readCoverage(folder),
    reuse: readOptionalRecords(folder, FILES.reuse),
  };
}
