import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync } from 'node:fs';
import path from 'node:path';
import { isInside } from '../../config/trust.js';
import { entriesOf } from './documents.js';
import { type Files, statOf } from './files.js';
import { readHostData } from './hosts/config-file.js';
import { configsFor } from './hosts/find.js';

/** What a folder's site consists of. */

const HASHED_BYTES = 2_000_000;
/** A host's config may hold values that are meant for its build and functions alone. */
const NOT_ROUTING = /^(?:env|environment|vars|secrets|context|plugins|signed|command|auth|.*_id|.*Id)$/;

export const isPrivateName = (name: string): boolean => /\/\.|\.map(?:\.gz|\.br)?$/i.test(name);

/** The names of its files, but for dot files, source maps, packages and what lies in `skipped`. Links to folders are not followed. */
export function* namesIn(files: Files, skipped: string[] = []): Generator<string> {
  const folders = [''];
  for (const folder of folders) {
    for (const entry of entriesOf(path.join(files.root, folder))) {
      const name = `${folder}/${entry.name}`;
      const isSkipped = skipped.some((place) => isInside(place, files.root + name));
      if (isSkipped || isPrivateName(name) || entry.name === 'node_modules') continue;
      if (entry.isDirectory()) folders.push(name);
      else if (entry.isFile() || files.find(name)) yield name;
    }
  }
}

/** Of its size and its first bytes, which tell a film from its next cut without reading all of it. */
export function hashOfFile(file: string): string {
  const size = statOf(file)?.size ?? 0;
  const start = Buffer.allocUnsafe(Math.min(size, HASHED_BYTES));
  const descriptor = openSync(file, 'r');
  try {
    return hashOfBytes(start.subarray(0, readSync(descriptor, start)), size);
  } finally {
    closeSync(descriptor);
  }
}

export function hashOfBytes(bytes: Buffer, size = bytes.length): string {
  return createHash('sha1').update(`${size} `).update(bytes.subarray(0, HASHED_BYTES)).digest('base64url');
}

/** The hosts' configs in and above a folder with their routing alone, and the folder's own path, all from the same top. */
export async function routingOf(root: string, project: string): Promise<{ folder: string; files: [string, string][] }> {
  const { top, names } = configsFor(root, project);
  const files: [string, string][] = [];
  for (const name of names) {
    const data = await readHostData({ path: path.join(top, name), name, within: top }, () => {});
    if (!data) continue;
    const json = JSON.stringify(data, (key, value: unknown) => (NOT_ROUTING.test(key) ? undefined : value));
    files.push([name, name.endsWith('.toml') ? (await import('smol-toml')).stringify(JSON.parse(json)) : json]);
    // Vercel leaves /api/ to its functions where the project has such a folder.
    const api = path.join(path.dirname(name), 'api');
    if (name.endsWith('vercel.json') && statOf(path.join(top, api))?.isDirectory())
      files.push([path.join(api, 'functions'), '']);
  }
  const slashed = (name: string): string => name.replaceAll(path.sep, '/');
  return { folder: slashed(path.relative(top, root)), files: files.map(([name, text]) => [slashed(name), text]) };
}
