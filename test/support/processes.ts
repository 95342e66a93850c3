import { readdirSync, readFileSync } from 'node:fs';

/** Process trees, from Linux's /proc. */

function read(pid: number | string, file: string) {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

const statusField = (pid: number | string, name: string) =>
  new RegExp(`^${name}:\\s+(\\S+)`, 'm').exec(read(pid, 'status'))?.[1];

export function descendantsOf(root: number) {
  const all = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((pid) => ({ pid: Number(pid), parent: Number(statusField(pid, 'PPid')) }));
  const found = [root];
  for (const ancestor of found) found.push(...all.filter(({ parent }) => parent === ancestor).map(({ pid }) => pid));
  return found.slice(1).map((pid) => ({ pid, command: read(pid, 'cmdline').replaceAll('\0', ' ') }));
}

/** A zombie has ended, though nobody has collected it yet. */
export const isRunning = (pid: number) => !['Z', 'X', undefined].includes(statusField(pid, 'State'));

/** Shared pages are divided among the processes that share them, so a tree's sum is true. */
export const memoryKb = (pid: number) => Number(/^Pss:\s+(\d+)/m.exec(read(pid, 'smaps_rollup'))?.[1] ?? 0);
