import { execFileSync } from 'node:child_process';

/** Enough for all the files of a site at once. */
const MAX_OUTPUT = 2 ** 30;

export function git(gitDir: string, args: string[], lines: string[] = []): Buffer {
  const input = lines.map((line) => `${line}\n`).join('');
  return execFileSync('git', ['--git-dir', gitDir, ...args], { input, maxBuffer: MAX_OUTPUT, stdio: 'pipe' });
}
