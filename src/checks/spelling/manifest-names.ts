import path from 'node:path';
import { parse as parseToml } from 'smol-toml';
import { readTextFile } from '../../config/text-file.js';

type Reader = (text: string) => string[];

const LARGEST_BYTES = 200_000;

const READERS = new Map<string, Reader>([
  ['package.json', (text) => npmNames(JSON.parse(text))],
  ['Cargo.toml', (text) => cargoNames(parseToml(text))],
  ['pyproject.toml', (text) => pythonNames(parseToml(text))],
]);

export const isManifest = (name: string): boolean => READERS.has(name);

/** The names of a package, its commands and its dependencies. Its description is prose, which can have typos. */
export function manifestNames(file: string): string[] {
  try {
    return READERS.get(path.basename(file))?.(readTextFile(file, 'manifest', LARGEST_BYTES)) ?? [];
  } catch {
    // A broken manifest is no concern of an audit.
    return [];
  }
}

function npmNames(manifest: unknown): string[] {
  const tables = ['bin', 'dependencies', 'devDependencies', 'peerDependencies', 'optionalDependencies'];
  const addresses = [...textsAt(manifest, 'repository'), ...textsAt(manifest, 'repository.url')];
  return [
    ...textsAt(manifest, 'name'),
    ...addresses.map((address) => path.posix.basename(address, '.git')),
    ...tables.flatMap((table) => keysAt(manifest, table)),
  ];
}

function cargoNames(manifest: unknown): string[] {
  const tables = ['dependencies', 'dev-dependencies', 'build-dependencies', 'workspace.dependencies'];
  return [
    ...textsAt(manifest, 'package.name'),
    ...textsAt(manifest, 'bin.name'),
    ...tables.flatMap((table) => keysAt(manifest, table)),
  ];
}

function pythonNames(manifest: unknown): string[] {
  return [
    ...textsAt(manifest, 'project.name'),
    ...keysAt(manifest, 'project.scripts'),
    ...textsAt(manifest, 'project.dependencies').map((requirement) => requirement.replace(/[^\w.-].*/s, '')),
  ];
}

/** What a dotted path leads to, through arrays too. */
function valuesAt(data: unknown, dotted: string): unknown[] {
  const step = (values: unknown[], key: string): unknown[] =>
    values.flatMap((value) => (isTable(value) ? (value[key] ?? []) : []));
  return dotted.split('.').reduce(step, [data]);
}

function textsAt(data: unknown, dotted: string): string[] {
  return valuesAt(data, dotted).filter((value) => typeof value === 'string');
}

function keysAt(data: unknown, dotted: string): string[] {
  return valuesAt(data, dotted).filter(isTable).flatMap(Object.keys);
}

function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}
