import { closeSync, copyFileSync, lstatSync, mkdirSync, openSync, readSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import * as z from 'zod';
import { isInside } from '../config/trust.js';
import { AuditError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { count } from '../model/text.js';
import type { Files } from '../net/folder/files.js';
import { hashOfBytes, hashOfFile } from '../net/folder/inventory.js';
import { FILES } from './files.js';
import { readOptionalRecords } from './stored-run.js';

/**
 * The copy of an audited folder: an index, and the files' bytes one after another. Having no archive format, it has no links,
 * modes or compression to defend against, and no tool takes it for a part of the project.
 */

const header = z.object({
  /** The served folder. Like the entries' names, it counts from the place of the host's config. */
  folder: z.string(),
  base: z.string(),
  spa: z.boolean().optional(),
  files: z.number(),
});
const entry = z.object({
  name: z.string(),
  hash: z.string(),
  /** Absent where its bytes were not kept. */
  size: z.number().int().nonnegative().optional(),
});

export type KeptHeader = z.infer<typeof header>;
export type KeptEntry = z.infer<typeof entry>;

const INDEX_BYTES_PER_FILE = 1_000;

/** It may come from a fork, so nothing in it is believed. */
export class KeptSite {
  private constructor(
    readonly header: KeptHeader,
    private readonly entries: KeptEntry[],
    /** Open from the start, since this run may write over the folder. */
    private readonly descriptor: number,
  ) {}

  /** Nothing, where the output folder keeps no site. Throws where it is damaged or beyond the bounds. */
  static open(folder: string): KeptSite | undefined {
    const [index, bytes] = [FILES.keptIndex, FILES.keptBytes].map((name) =>
      lstatSync(path.join(folder, name), { throwIfNoEntry: false }),
    );
    if (!index?.size) return undefined;
    const tooLarge = new AuditError(
      `It has over ${count(LIMITS.keptSiteFiles, 'file')} or ${count(LIMITS.keptSiteBytes, 'byte')}.`,
    );
    if (index.size > LIMITS.keptSiteFiles * INDEX_BYTES_PER_FILE || (bytes?.size ?? 0) > LIMITS.keptSiteBytes)
      throw tooLarge;
    const [first, ...lines] = index.isFile() ? readOptionalRecords<unknown>(folder, FILES.keptIndex) : [];
    if (lines.length > LIMITS.keptSiteFiles) throw tooLarge;
    const [head, entries] = [header.safeParse(first).data, z.array(entry).safeParse(lines).data];
    const size = entries?.reduce((sum, file) => sum + (file.size ?? 0), 0);
    if (!head || !bytes?.isFile() || entries?.length !== head.files || size !== bytes.size)
      throw new AuditError('It is damaged.');
    if (![head.folder, ...entries.map(({ name }) => name)].every(isPlainPath))
      throw new AuditError('It names a file outside its folder.');
    return new KeptSite(head, entries, openSync(path.join(folder, FILES.keptBytes), 'r'));
  }

  /** By the names that the site serves them under. */
  get hashes(): Map<string, string> {
    return new Map(
      this.entries.flatMap(({ name, hash }) => (this.servedName(name) ? [[this.servedName(name), hash]] : [])),
    );
  }

  /**
   * Writes it into an empty folder. A file whose bytes were not kept comes from `newBuild` if it is the same there. Gives the
   * names of those that are not, for which an empty file stands.
   */
  unpack(top: string, newBuild: Files | undefined): Set<string> {
    const lacking = new Set<string>();
    const made = new Set<string>();
    let position = 0;
    for (const { name, hash, size } of this.entries) {
      const file = path.join(top, name);
      if (!isInside(top, file)) throw new AuditError('It names a file outside its folder.');
      const parent = path.dirname(file);
      if (!made.has(parent)) mkdirSync(parent, { recursive: true });
      made.add(parent);
      const bytes = Buffer.allocUnsafe(size ?? 0);
      const read = readSync(this.descriptor, bytes, 0, bytes.length, position);
      position += read;
      if (size !== undefined && (read !== size || hashOfBytes(bytes) !== hash)) throw new AuditError('It is damaged.');
      const twin = size === undefined ? newBuild?.find(this.servedName(name)) : undefined;
      if (twin && hashOfFile(twin) === hash) copyFileSync(twin, file);
      else {
        writeFileSync(file, bytes);
        if (size === undefined) lacking.add(this.servedName(name));
      }
    }
    return lacking;
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Empty for a config above the folder. */
  private servedName(name: string): string {
    return name.startsWith(`${this.header.folder}/`) ? name.slice(this.header.folder.length) : '';
  }
}

export function isPlainPath(name: string): boolean {
  return !/[\0\\]|^[a-z]:/i.test(name) && name.split('/').every((part) => part !== '' && part !== '.' && part !== '..');
}
