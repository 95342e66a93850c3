import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync } from 'node:fs';
import path from 'node:path';

export const CACHE = path.resolve('.cache');

/** The folder of a Debian or npm package, which is fetched into the cache on first use. */
export function unpacked(name: string, source: { deb: string } | { npm: string }): string {
  const folder = path.join(CACHE, 'packages', name);
  if (existsSync(folder)) return folder;
  mkdirSync(path.dirname(folder), { recursive: true });
  const cwd = mkdtempSync(`${folder}-`);
  const run = (command: string, ...args: string[]): unknown =>
    execFileSync(command, args, { cwd, stdio: ['ignore', 'ignore', 'pipe'] });
  if ('deb' in source) run('apt-get', 'download', source.deb);
  else run('npm', 'pack', source.npm);
  const [archive = ''] = readdirSync(cwd);
  if ('deb' in source) run('dpkg-deb', '--extract', archive, '.');
  else run('tar', 'xzf', archive);
  renameSync(cwd, folder);
  return folder;
}
