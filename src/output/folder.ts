import {
  closeSync,
  existsSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { CHECKS, checksNamed } from '../checks/index.js';
import { AuditError, codeOf, messageOf } from '../model/errors.js';
import { checkOf, type Finding } from '../model/finding.js';
import type { AuditedPage, Problem, Summary } from '../model/result.js';
import type { Sink } from '../triage/collect/collector.js';
import { regrouped } from '../triage/collect/problems.js';
import { FILES, FINDINGS_FILES, OUTPUT_FILES, PREVIOUS_FOLDER } from './files.js';
import { readFindings, readOptionalRecords, readSummary } from './stored-run.js';

/** A write this small is not cut short by a kill, so the files always end in a whole line. */
const WRITE_BYTES = 32_000;

/** The output folder of a run in progress. */
export class OutputFolder implements Sink {
  private readonly open = new Map<string, { descriptor: number; size: number }>();

  private constructor(readonly path: string) {}

  /** Clears an earlier run away. `unfinished` is the summary that stands until the run writes its own. */
  static start(folder: string, unfinished: Summary): OutputFolder {
    const output = new OutputFolder(folder);
    writing(folder, () => {
      mkdirSync(folder, { recursive: true });
      output.refuseForeignFiles();
      output.setAsideFinishedRun();
      output.write(FILES.summary, JSON.stringify(unfinished, null, 2));
      for (const name of OUTPUT_FILES.filter((file) => file !== FILES.summary)) {
        // A new file, and not an emptied one: the old name may be a link to somewhere else.
        rmSync(output.file(name), { force: true });
        const descriptor = openSync(output.file(name), 'ax');
        if (/\.(?:jsonl|bin)$/.test(name)) output.open.set(name, { descriptor, size: 0 });
        else closeSync(descriptor);
      }
    });
    return output;
  }

  writeFindings(findings: Finding[]): void {
    for (const { name, output } of CHECKS)
      this.append(
        output.file,
        findings.filter(({ rule }) => checkOf(rule) === name),
      );
  }

  writePage(line: AuditedPage): void {
    this.append(FILES.pages, [line]);
  }

  readFindings(): Finding[] {
    return readFindings(this.path);
  }

  append(name: string, records: unknown[]): void {
    let batch = '';
    for (const record of records) {
      batch += `${JSON.stringify(record)}\n`;
      if (batch.length < WRITE_BYTES) continue;
      this.appendText(name, batch);
      batch = '';
    }
    if (batch) this.appendText(name, batch);
  }

  /** Adds to a file that is not JSONL. */
  appendBytes(name: string, bytes: Buffer): void {
    this.appendText(name, bytes);
  }

  write(name: string, text: string): void {
    writeWhole(this.file(name), text);
  }

  /** Work that is still winding down may call `append` afterwards, to no effect. */
  close(): void {
    for (const { descriptor } of this.open.values()) closeSync(descriptor);
    this.open.clear();
  }

  /** Findings are written before it is known which of them make one problem. Call it after `close`. */
  regroup(problems: Problem[]): void {
    const joined = problems.filter(({ examples: [lead], id }) => lead?.family === id);
    const followers = problems.flatMap(({ id: wreck, consequences = [] }) =>
      consequences.map((follower) => ({ ...follower, wreck })),
    );
    const ids = new Map(joined.flatMap(({ id, aliases = [] }) => aliases.map((alias) => [alias, id])));
    const wrecks = new Map(
      followers.flatMap(({ id, aliases = [], wreck }) => [id, ...aliases].map((name) => [name, wreck])),
    );
    const final = (finding: Finding): Finding => {
      const wreck = wrecks.get(finding.group);
      return wreck
        ? { ...regrouped(finding, wreck), consequence: true }
        : regrouped(finding, ids.get(finding.group) ?? finding.group);
    };
    for (const { output } of checksNamed([...joined, ...followers].map(({ rule }) => checkOf(rule)))) {
      const findings = readOptionalRecords<Finding>(this.path, output.file);
      this.write(output.file, findings.map((finding) => `${JSON.stringify(final(finding))}\n`).join(''));
    }
  }

  discardPreviousRun(): void {
    const previous = this.file(PREVIOUS_FOLDER);
    if (!isRealFolder(previous) || !readSummary(previous)) return;
    for (const name of OUTPUT_FILES) rmSync(path.join(previous, name), { force: true });
    if (readdirSync(previous).length === 0) rmdirSync(previous);
  }

  private file(name: string): string {
    return path.join(this.path, name);
  }

  private appendText(name: string, text: string | Buffer): void {
    const file = this.open.get(name);
    if (!file) return;
    writing(this.file(name), () => {
      try {
        writeFileSync(file.descriptor, text);
        file.size += Buffer.byteLength(text);
      } catch (error) {
        // A disk that fills up takes part of a line.
        ftruncateSync(file.descriptor, file.size);
        throw error;
      }
    });
  }

  /** Names such as junit.xml are common, so in a folder that no audit has used they belong to someone else. */
  private refuseForeignFiles(): void {
    const isOurs = readSummary(this.path) !== undefined || FINDINGS_FILES.some((name) => existsSync(this.file(name)));
    const taken = isOurs ? undefined : OUTPUT_FILES.find((name) => existsSync(this.file(name)));
    if (taken)
      throw new AuditError(
        `${this.file(taken)} was not written by an audit, and would be lost. Choose another out folder.`,
      );
  }

  /** If this run ends in an error, the last good results are still there, and still serve as its baseline. */
  private setAsideFinishedRun(): void {
    if ((readSummary(this.path)?.status ?? 'error') === 'error') return;
    this.discardPreviousRun();
    const previous = this.file(PREVIOUS_FOLDER);
    const isFree =
      !lstatSync(previous, { throwIfNoEntry: false }) ||
      (isRealFolder(previous) && !OUTPUT_FILES.some((name) => existsSync(path.join(previous, name))));
    if (!isFree) return;
    mkdirSync(previous, { recursive: true });
    // The summary goes first, so that a kill in between leaves no folder that claims files it has lost.
    for (const name of new Set([FILES.summary, ...OUTPUT_FILES])) {
      if (existsSync(this.file(name))) renameSync(this.file(name), path.join(previous, name));
    }
  }
}

function isRealFolder(folder: string): boolean {
  return lstatSync(folder, { throwIfNoEntry: false })?.isDirectory() === true;
}

/** A reader sees the old file or the new one, never a part. */
export function writeWhole(file: string, text: string): void {
  writing(file, () => {
    // /dev/stdout and its kin cannot be replaced.
    if (statSync(file, { throwIfNoEntry: false })?.isFile() === false || file.startsWith('/dev/'))
      return writeFileSync(file, text);
    const draft = `${file}.${process.pid}.tmp`;
    mkdirSync(path.dirname(file), { recursive: true });
    try {
      writeFileSync(draft, text, { flag: 'wx' });
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

const DISK_FAULTS: [RegExp, string][] = [
  [/ENOSPC|EDQUOT|EFBIG/, 'the disk is full. Free some space'],
  [/EACCES|EPERM|EROFS/, 'it is not writable. Change its permissions'],
  [/EEXIST|ENOTDIR/, 'a file stands where a folder is needed. Move that file'],
  [/EISDIR/, 'a folder has that name. Move that folder'],
];

function writing(file: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    if (error instanceof AuditError) throw error;
    const fault =
      DISK_FAULTS.find(([codes]) => codes.test(codeOf(error) ?? ''))?.[1] ?? `${messageOf(error)}. Mend that`;
    throw new AuditError(`Cannot write ${file}: ${fault}, or choose another place with out or report.`);
  }
}
