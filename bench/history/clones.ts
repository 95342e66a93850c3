import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { git } from './git.js';
import { folderNameOf, type Pair } from './list.js';

const SEARCH_DEPTH = 3;

const isFolder = (place: string): boolean => statSync(place, { throwIfNoEntry: false })?.isDirectory() ?? false;

function gitDirBelow(folder: string, depth: number): string | undefined {
  if (!isFolder(folder)) return undefined;
  if (existsSync(path.join(folder, '.git'))) return path.join(folder, '.git');
  if (existsSync(path.join(folder, 'HEAD')) && isFolder(path.join(folder, 'objects'))) return folder;
  if (depth === 0) return undefined;
  return readdirSync(folder)
    .map((name) => gitDirBelow(path.join(folder, name), depth - 1))
    .find(Boolean);
}

/** The git directory of a repository's clone, bare or not, which must hold both commits of each pair. */
export function findClone(clones: string, repository: string, pairs: Pair[]): string {
  if (!isFolder(clones)) throw new Error(`${clones} is not a folder.`);
  const gitDir = [folderNameOf(repository), repository, path.basename(repository)]
    .flatMap((name) => [name, `${name}.git`])
    .map((name) => gitDirBelow(path.join(clones, name), SEARCH_DEPTH))
    .find(Boolean);
  if (!gitDir) throw new Error(`${clones} has no clone of ${repository}. Put one in "${folderNameOf(repository)}".`);
  const commits = pairs.flatMap((pair) => [pair.old, pair.new]);
  const missing = /^(\w+) missing$/m.exec(git(gitDir, ['cat-file', '--batch-check'], commits).toString());
  if (missing) throw new Error(`${gitDir} lacks commit ${missing[1]} of ${repository}. It needs the whole history.`);
  return gitDir;
}
