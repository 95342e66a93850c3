import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { git } from './git.js';

/** Plain files alone: a symbolic link in someone else's repository could lead anywhere. */
const FILE_ENTRY = /^100\d+ blob (\w+)\t(.+)$/s;

/**
 * Writes a folder of a commit, and returns the files whose content the clone lacks, as one that leaves out large files
 * does. `git archive` would fail on those, and would drop what `export-ignore` names, which a host serves.
 */
export function exportFolder(gitDir: string, commit: string, folder: string, target: string): string[] {
  const files = git(gitDir, ['ls-tree', '-r', '-z', `${commit}:${folder === '.' ? '' : folder}`])
    .toString()
    .split('\0')
    .flatMap((entry) => {
      const [, blob, name] = FILE_ENTRY.exec(entry) ?? [];
      return blob && name && !name.split(/[/\\]/).includes('..') ? [{ blob, name }] : [];
    });
  const blobs = files.map(({ blob }) => blob);
  const contents = git(gitDir, ['cat-file', '--batch'], blobs);
  const absent: string[] = [];
  let offset = 0;
  for (const { name } of files) {
    // Each answer is "<id> blob <size>" and the content, or "<id> missing", with a line break after each part.
    const start = contents.indexOf('\n', offset) + 1;
    const [, type, size] = contents.toString('utf8', offset, start - 1).split(' ');
    if (type !== 'blob') {
      absent.push(name);
      offset = start;
      continue;
    }
    const end = start + Number(size);
    const file = path.join(target, name);
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, contents.subarray(start, end));
    offset = end + 1;
  }
  return absent;
}
