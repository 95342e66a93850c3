// npm run bench:speed -- [--rounds 3] [--concurrency 2] [--browser-path file] [--only name]

import { existsSync } from 'node:fs';
import { isDeepStrictEqual, parseArgs } from 'node:util';
import { browserCandidates } from '../src/browser/install/find.js';
import { type Audited, auditPages, describeMachine, type Measured, runCommand } from './harness.js';
import { pagesOf, type SiteName } from './sites.js';
import { type EditedSite, serveEditable } from './speed/edited-site.js';
import { linkSides } from './speed/link-checkers.js';
import { runFloor, runPa11y } from './speed/peers.js';
import { type Race, runRounds, type Sides } from './speed/race.js';

const { values: flags } = parseArgs({
  options: {
    rounds: { type: 'string', default: '3' },
    concurrency: { type: 'string', default: '2' },
    'browser-path': { type: 'string' },
    only: { type: 'string', default: '' },
  },
});

// Hosted runners have the full browser, which is much slower than its headless shell.
const browser =
  flags['browser-path'] ??
  browserCandidates(process.platform, process.env).find((file) => existsSync(file) && !file.includes('headless'));
if (!browser) throw new Error('No full Chromium or Chrome was found. Install one, or name it with --browser-path.');
const BROWSER_FLAGS = ['--browser-path', browser, '--concurrency', flags.concurrency];

const everyNth = (pages: string[], nth: number): string[] => pages.filter((_, index) => index % nth === nth - 1);
const manual = pagesOf('postgresql');
const sample = manual.filter((_, index) => index % 23 === 0).slice(0, 50);
const paragraph = (): string => '<p>A new paragraph.</p>';

const ours = ({ origin, pages }: Race, ...args: string[]): Promise<Audited> =>
  auditPages(origin, pages, ...BROWSER_FLAGS, ...args);

const comparable = ({ findings }: Audited): string[] =>
  findings.map((finding) => JSON.stringify({ ...finding, timestamp: '' })).sort();

/** The listed pages against a stored baseline, with one in twenty changed. It fails unless reuse leaves the findings as they are. */
async function withBaseline(race: Race, site: EditedSite): Promise<() => Promise<Measured>> {
  // As the first run on a base branch, which asks for a baseline and finds none.
  const { out } = await ours(race, '--baseline', 'none');
  const changed = race.pages.filter((_, index) => index % 20 === 0);
  const edited = (...args: string[]): Promise<Audited> =>
    site.withAdded(changed, paragraph, () => ours(race, '--baseline', out, ...args));
  const fresh = comparable(await edited('--no-reuse'));
  return async () => {
    const run = await edited();
    if (!isDeepStrictEqual(comparable(run), fresh)) throw new Error('Reuse changed the findings.');
    return run;
  };
}

/** The whole site with default options against a stored baseline, with five pages changed. */
async function pullRequest(site: EditedSite): Promise<() => Promise<Measured>> {
  const audit = (...args: string[]): Promise<Audited> =>
    runCommand([`${site.origin}/`, '--offline', ...BROWSER_FLAGS, ...args]);
  const { out } = await audit('--baseline', 'none');
  return async () => {
    const run = await site.withAdded(everyNth(manual, 200), paragraph, () => audit('--baseline', out));
    const { changed = [], notRendered = [] } = run.summary.changes ?? {};
    if (changed.length !== 5 || notRendered.length > 0) throw new Error('The five changed pages were not all opened.');
    return run;
  };
}

const cold = (race: Race): Sides => ({ 'pa11y-ci': () => runPa11y(race), 'site-audit': () => ours(race) });

interface Course {
  site: SiteName;
  pages: string[];
  latencyMs?: number;
  sides(race: Race, site: EditedSite): Sides | Promise<Sides>;
}

const COURSES: Record<string, Course> = {
  postgresql: {
    site: 'postgresql',
    pages: sample,
    sides: async (race, site) => ({
      ...cold(race),
      'The floor': () => runFloor(race),
      'site-audit, baseline, 5% changed': await withBaseline(race, site),
      'site-audit, five-page pull request': await pullRequest(site),
    }),
  },
  latency: {
    site: 'postgresql',
    pages: sample,
    latencyMs: 100,
    sides: async (race, site) => ({ ...cold(race), 'site-audit, five-page pull request': await pullRequest(site) }),
  },
  django: { site: 'django', pages: pagesOf('django', 'topics').slice(0, 20), sides: cold },
  links: { site: 'postgresql', pages: manual, sides: (_race, site) => linkSides(site, manual, everyNth(manual, 100)) },
};

console.log(`${describeMachine()}, ${browser}, ${flags.concurrency} pages at a time, medians of ${flags.rounds}`);
for (const [name, { site, pages, latencyMs = 0, sides }] of Object.entries(COURSES)) {
  if (!new RegExp(flags.only).test(name)) continue;
  const server = await serveEditable(site, latencyMs);
  const race: Race = { origin: server.origin, pages, browser, concurrency: Number(flags.concurrency) };
  const title = `${name}: ${pages.length} ${site} pages, ${latencyMs} ms of latency`;
  await runRounds(title, await sides(race, server), Number(flags.rounds));
  server.close();
}
