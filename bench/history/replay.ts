import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { messageOf } from '../../src/model/errors.js';
import { type Audited, CLI, runCommand, scratch } from '../harness.js';
import { exportFolder } from './export.js';
import type { Pair } from './list.js';
import type { Result, Settings } from './results.js';

/** A page cap turns the sweep off unless it is asked for, and the sweep is what finds the changed pages. */
const BOUNDS = ['--offline', '--sweep', '200', '--screenshots', '0'];

/** Checks that the built command can do what is asked, and returns a digest of it. */
export function describeBuild(oldSide: Settings['oldSide']): string {
  if (!existsSync(CLI)) throw new Error(`${CLI} does not exist. Run "npm run bundle", or set SITE_AUDIT_DIST.`);
  if (oldSide === 'folder' && !execFileSync(process.execPath, [CLI, '--help']).includes('--baseline-dir'))
    throw new Error(`${CLI} has no --baseline-dir. Pass "--old-side stored" to measure it.`);
  const dist = path.dirname(CLI);
  const scripts = readdirSync(dist).filter((name) => name.endsWith('.js'));
  const hash = createHash('sha256');
  for (const name of scripts.sort()) hash.update(readFileSync(path.join(dist, name)));
  return hash.digest('hex').slice(0, 8);
}

/** Audits the new commit against the old one. The command is told nothing of what changed, or of where to look. */
export async function replay(pair: Pair, gitDir: string, settings: Settings): Promise<Result> {
  const started = performance.now();
  const seconds = (): number => Math.round((performance.now() - started) / 100) / 10;
  const [before, after] = [scratch(), scratch()];
  const leftovers = [before, after];

  const audit = async (folder: string, ...args: string[]): Promise<Audited> => {
    // Only the path of this address matters: it is where the folder is served.
    const base = pair.base === '/' ? [] : ['--site-url', `https://site.invalid${pair.base}`];
    const run = await runCommand([folder, ...BOUNDS, '--max-pages', String(settings.maxPages), ...base, ...args]);
    leftovers.push(run.out);
    // Without its baseline a run calls everything new, which would pass for a catch.
    const failure = run.summary.error ?? run.summary.baseline?.unusable;
    if (failure) throw new Error(failure);
    return run;
  };

  try {
    const absent = [
      ...exportFolder(gitDir, pair.old, pair.folder, before),
      ...exportFolder(gitDir, pair.new, pair.folder, after),
    ];
    const oldSide =
      settings.oldSide === 'folder' ? ['--baseline-dir', before] : ['--baseline', (await audit(before)).out];
    const { summary, pages } = await audit(after, ...oldSide);
    const { changes, notChecked, notes } = summary;
    return {
      settings,
      seconds: seconds(),
      problems: summary.problems.filter(({ state }) => state === 'new'),
      context: { pages: pages.map(({ url }) => url), changes, notChecked, notes, absentFiles: [...new Set(absent)] },
    };
  } catch (error) {
    return { settings, seconds: seconds(), error: messageOf(error) };
  } finally {
    // Hundreds of checkouts would fill the disk before the harness clears them on exit.
    for (const folder of leftovers) rmSync(folder, { recursive: true, force: true });
  }
}
