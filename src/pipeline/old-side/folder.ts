import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { isAuthorsAddress } from '../../checks/links/written.js';
import type { Options } from '../../config/options.js';
import { AuditError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { Files, statOf } from '../../net/folder/files.js';
import { hashOfFile, namesIn } from '../../net/folder/inventory.js';
import type { KeptSite } from '../../output/kept-site.js';
import { type Cleanups, serve } from '../site/open.js';
import { type Location, optionsThere, type Source } from './source.js';

const DATA_FILE = /\.(?:json|geojson|csv|tsv|xml|ya?ml|md|txt)$/i;

const filesIn = (folder: string | undefined): Files | undefined =>
  folder && statOf(folder)?.isDirectory() ? new Files(realpathSync.native(folder)) : undefined;

async function served(
  ...[there, settings, cleanups]: [Options, Parameters<typeof serve>[1], Cleanups]
): Promise<Location> {
  const folder = await serve(there, settings, cleanups);
  return { options: there, folder, base: folder.base.slice(0, -1) };
}

export function builtFolder(dir: string, options: Options): Source {
  return {
    kind: 'folder',
    hashes: () => dataFilesIn(dir),
    async locate(_audited, _samples, cleanups) {
      if (!filesIn(dir)) throw new AuditError(`${dir} is not a folder. Build the base commit there first.`);
      return served(optionsThere(options, { dir }), { otherBuild: options.dir }, cleanups);
    },
  };
}

export function keptFolder(kept: KeptSite, options: Options): Source {
  return {
    kind: 'kept-site',
    hashes: () => kept.hashes,
    async locate(audited, _samples, cleanups) {
      const project = realpathSync.native(mkdtempSync(path.join(tmpdir(), 'site-audit-')));
      cleanups.push(() => rmSync(project, { recursive: true, force: true, maxRetries: 2 }));
      const lacking = kept.unpack(project, filesIn(options.dir));
      const { folder, base, spa } = kept.header;
      // Served on loopback, its scripts could reach this machine's other servers, which those of a public site cannot.
      const offline = options.offline || !isAuthorsAddress(audited.start);
      const there = optionsThere(options, { dir: path.join(project, folder), offline });
      return { ...(await served(there, { project, base, spa }, cleanups)), lacking };
    },
  };
}

function dataFilesIn(folder: string | undefined): Map<string, string> {
  const files = filesIn(folder);
  const hashes = new Map<string, string>();
  let entries = 0;
  for (const name of files ? namesIn(files) : []) {
    if (hashes.size >= LIMITS.comparedDataFiles || ++entries > LIMITS.keptSiteFiles) break;
    if (DATA_FILE.test(name)) hashes.set(name, hashOfFile(files?.root + name));
  }
  return hashes;
}

/** The data files of the audited folder that differ from the old one's. Scripts fetch these, so no sweep sees them. */
export function changedDataFiles(source: Source | undefined, { dir }: Options): string[] {
  try {
    const before = dir && source?.hashes?.();
    return before ? [...dataFilesIn(dir)].flatMap(([name, hash]) => (before.get(name) === hash ? [] : name)) : [];
  } catch {
    // They only put pages first in line.
    return [];
  }
}
