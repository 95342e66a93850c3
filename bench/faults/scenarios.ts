import { cpSync, readdirSync, statSync, truncateSync } from 'node:fs';
import path from 'node:path';
import { listen, runCommand, scratch } from '../harness.js';
import { answer, FAULTS, PAGES, PASSWORD, SWEPT_FAULTS, siteWith } from './site.js';

export interface Scenario {
  name: string;
  faults: string[];
  hasLogin?: true;
  args(random: () => number): Promise<string[]> | string[];
}

const baselines = new Map<string[], Promise<string>>();

/** The output of an audit of a sound site with these pages. */
function baselineOf(pages: string[]): Promise<string> {
  const make = async (): Promise<string> => {
    const files = siteWith('', '', pages);
    const server = await listen((request, response) => answer(files, request.url ?? '', response));
    return (await runCommand([server.origin, '--offline', '--screenshots', '0']).finally(server.close)).out;
  };
  const made = baselines.get(pages) ?? make();
  baselines.set(pages, made);
  return made;
}

/** A copy with some of its files cut off anywhere. */
function cutShort(folder: string, random: () => number): string {
  const copy = scratch();
  cpSync(folder, copy, { recursive: true });
  for (const file of readdirSync(copy).map((name) => path.join(copy, name)))
    if (random() < 0.4) truncateSync(file, Math.floor(random() * statSync(file).size));
  return copy;
}

const OTHER_PAGES = ['/one', '/elsewhere'];

export const SCENARIOS: Scenario[] = [
  { name: 'A crawl with no sweep', faults: FAULTS, args: () => ['--sweep', '0'] },
  { name: 'The sweep and the browser', faults: FAULTS, args: () => [] },
  { name: 'The sweep alone', faults: SWEPT_FAULTS, args: () => ['--max-pages', '0'] },
  {
    name: 'A login',
    faults: FAULTS,
    hasLogin: true,
    args: () => ['--login-url', '/login', '--username', 'auditor', '--password', PASSWORD],
  },
  { name: 'A baseline and the second look', faults: FAULTS, args: async () => ['--baseline', await baselineOf(PAGES)] },
  {
    name: 'A baseline that is cut short',
    faults: FAULTS,
    args: async (random) => ['--baseline', cutShort(await baselineOf(PAGES), random)],
  },
  { name: "Another site's baseline", faults: FAULTS, args: async () => ['--baseline', await baselineOf(OTHER_PAGES)] },
];
