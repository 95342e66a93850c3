import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { CACHE } from '../packages.js';
import { ENVIRONMENT } from './environment.js';

const SOURCES = path.resolve('bench/stacks');

function digestOf(folder: string): string {
  const hash = createHash('sha256');
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    const file = path.join(folder, name);
    if (statSync(file).isFile()) hash.update(`${name}\0`).update(readFileSync(file));
  }
  return hash.digest('hex');
}

/** Runs npm, and returns the seconds that it took. */
function npm(cwd: string, ...args: string[]): string {
  const started = performance.now();
  const { status, error, stdout, stderr } = spawnSync('npm', args, { cwd, env: ENVIRONMENT, encoding: 'utf8' });
  if (status !== 0) throw new Error(`npm ${args.join(' ')} failed in ${cwd}\n${error?.message ?? stdout + stderr}`);
  return ((performance.now() - started) / 1000).toFixed(0);
}

/** A built copy of a site's sources in the cache. It is built again when the sources change. */
export function builtProject(name: string): string {
  const sources = path.join(SOURCES, name);
  const project = path.join(CACHE, 'stacks', name);
  const stamp = path.join(project, '.built-from');
  const digest = digestOf(sources);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return project;

  rmSync(project, { recursive: true, force: true });
  cpSync(sources, project, { recursive: true });
  // Install scripts are the one way in which a package could fetch from outside the registry.
  const install = npm(project, 'ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund');
  const build = npm(project, 'run', 'build');
  // Written last, so that an interrupted build is never taken for a finished one.
  writeFileSync(stamp, digest);
  console.error(`${name}: installed in ${install} s, built in ${build} s`);
  return project;
}
