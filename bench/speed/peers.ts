import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { type Measured, measure, scratch } from '../harness.js';
import { CACHE } from '../packages.js';
import type { Race } from './race.js';

const PEERS = ['pa11y-ci@4.1.1', 'linkinator@7.6.1'];
const PEER_FOLDER = path.join(CACHE, 'peers');

export function peerCommand(name: string): string {
  const command = path.join(PEER_FOLDER, 'node_modules/.bin', name);
  // Without its install script, Puppeteer does not download a browser of its own.
  if (!existsSync(command))
    execFileSync('npm', ['install', '--prefix', PEER_FOLDER, '--ignore-scripts', ...PEERS], { stdio: 'ignore' });
  return command;
}

function requireAll(tool: string, done: number, { pages }: Race, run: Measured): Measured {
  if (done !== pages.length)
    throw new Error(`${tool} did ${done} of ${pages.length} pages. ${run.stderr.slice(0, 500)}`);
  return run;
}

const urlsOf = ({ origin, pages }: Race): string[] => pages.map((page) => origin + page);

export async function runPa11y(race: Race): Promise<Measured> {
  const config = path.join(scratch(), 'pa11y.json');
  const defaults = {
    runners: ['axe'],
    concurrency: race.concurrency,
    timeout: 120_000,
    viewport: { width: 1280, height: 720 },
    // With its default, a new incognito context for each page, some pages time out.
    useIncognitoBrowserContext: false,
    chromeLaunchConfig: {
      executablePath: race.browser,
      headless: race.browser.includes('headless-shell') ? 'shell' : true,
      args: ['--no-sandbox', '--host-resolver-rules=MAP * ~NOTFOUND,EXCLUDE 127.0.0.1'],
    },
  };
  writeFileSync(config, JSON.stringify({ defaults, urls: urlsOf(race) }));
  const run = await measure([peerCommand('pa11y-ci'), '--config', config, '--json']);
  const results: { code?: string }[][] = Object.values(JSON.parse(run.stdout).results);
  // A page that failed to load has an error, with no rule code, in place of its issues.
  return requireAll('pa11y-ci', results.filter((issues) => issues.every(({ code }) => code)).length, race, run);
}

export async function runFloor(race: Race): Promise<Measured> {
  const run = await measure([
    path.resolve('bench/speed/floor.mjs'),
    race.browser,
    String(race.concurrency),
    ...urlsOf(race),
  ]);
  return requireAll('The floor', Number(run.stdout), race, run);
}
