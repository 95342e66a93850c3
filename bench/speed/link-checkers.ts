import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import path from 'node:path';
import { type Measured, measure, runCommand, scratch } from '../harness.js';
import { CACHE } from '../packages.js';
import type { EditedSite } from './edited-site.js';
import { peerCommand } from './peers.js';
import type { Sides } from './race.js';

const LYCHEE_FOLDER = path.join(CACHE, 'lychee');

/** Nothing, where there is no micromamba to install it with. */
function lycheeCommand(): string | undefined {
  const command = path.join(LYCHEE_FOLDER, 'bin/lychee');
  try {
    if (!existsSync(command))
      execFileSync('micromamba', ['create', '-y', '-p', LYCHEE_FOLDER, '-c', 'conda-forge', 'lychee=0.23.0']);
    return command;
  } catch {
    console.log('lychee is left out: micromamba could not install it.');
    return undefined;
  }
}

interface Checked extends Measured {
  broken: string[];
}

async function withLinkinator(origin: string): Promise<Checked> {
  const flags = ['--recurse', '--format', 'json', '--check-fragments', '--skip', `^(?!${origin}/)`];
  const run = await measure([peerCommand('linkinator'), `${origin}/`, ...flags]);
  const links: { url: string; state: string }[] = JSON.parse(run.stdout).links;
  return { ...run, broken: links.filter(({ state }) => state === 'BROKEN').map(({ url }) => url) };
}

/** It does not crawl, so it is handed every page. Its pause between requests is turned off. */
async function withLychee(command: string, origin: string, pages: string[]): Promise<Checked> {
  const flags = ['--format', 'json', '--include-fragments', '--host-request-interval', '0ms', '--no-progress'];
  const ownLinks = ['--exclude', '.*', '--include', `^${origin}/`];
  const args = [...flags, ...ownLinks, '--', ...pages.map((page) => origin + page)];
  const run = await measure(args, scratch(), undefined, process.env, command);
  const errors: Record<string, { url: string }[]> = JSON.parse(run.stdout).error_map;
  return { ...run, broken: Object.values(errors).flatMap((list) => list.map(({ url }) => url)) };
}

async function withSweep(origin: string): Promise<Checked> {
  const run = await runCommand([`${origin}/`, '--offline', '--max-pages', '0']);
  return { ...run, broken: run.findings.flatMap(({ target, resource_url }) => target ?? resource_url ?? []) };
}

/** The whole site, with dead links and dead fragments planted on `faulty`. Prints what each tool calls broken. */
export function linkSides(site: EditedSite, pages: string[], faulty: string[]): Sides {
  const { origin } = site;
  const lychee = lycheeCommand();
  const tools: Record<string, () => Promise<Checked>> = {
    linkinator: () => withLinkinator(origin),
    ...(lychee && { lychee: () => withLychee(lychee, origin, pages) }),
    'site-audit --max-pages 0': () => withSweep(origin),
  };
  const planted = (index: number): string =>
    `<a href="planted-${index}.html">Page</a> <a href="index.html#planted-${index}">Place</a>`;
  const side = async (name: string, check: () => Promise<Checked>): Promise<Measured> => {
    const run = await site.withAdded(faulty, planted, check);
    const broken = [...new Set(run.broken)].map((url) => url.replace(origin, ''));
    const others = broken.filter((url) => !url.includes('planted-'));
    const found = `${broken.length - others.length} of ${2 * faulty.length} planted`;
    console.log(`${name}: ${found}, and ${others.length} more ${others.slice(0, 5).join(' ')}`);
    return run;
  };
  return Object.fromEntries(Object.entries(tools).map(([name, check]) => [name, () => side(name, check)]));
}
