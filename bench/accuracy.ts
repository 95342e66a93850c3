// npm run bench:accuracy -- [--site name]... [--stack name]... [--seed 1] [--repeat 5] [--skip axe] [--skip planting] [--skip sites] [--skip stacks]
import { cpSync, rmSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import type { Finding } from '../src/model/finding.js';
import type { Problem } from '../src/model/result.js';
import { plantedCopy } from './accuracy/planting.js';
import { printPrecision, type SiteProblem } from './accuracy/precision.js';
import { auditStacks } from './accuracy/stacks.js';
import { compareWithStockAxe } from './accuracy/stock-axe.js';
import { type Audited, auditPages, printTable, runCommand, seeded } from './harness.js';
import { CACHE } from './packages.js';
import { SITE_NAMES, type SiteName, siteFolder } from './sites.js';
import type { StackName } from './stacks/index.js';

const { values: flags } = parseArgs({
  options: {
    site: { type: 'string', multiple: true, default: SITE_NAMES },
    // The held-out build is audited only when it is named.
    stack: { type: 'string', multiple: true, default: ['docs', 'dashboard', 'shop', 'islands'] },
    seed: { type: 'string', default: '1' },
    repeat: { type: 'string', default: '1' },
    skip: { type: 'string', multiple: true, default: [] },
  },
});

const PLANTED_CHECKS = 'links,spelling,console,resources,layout';
const pathOf = (url: string): string => url.replace(/^http:\/\/[^/]+/, '');
const findingsOn = ({ findings }: Audited, page: string): Finding[] =>
  findings.filter((finding) => pathOf(finding.page) === page);
const lackingFrom = (run: Audited, other: Audited): Problem[] =>
  other.summary.problems.filter(({ id }) => !run.summary.problems.some((problem) => problem.id === id));

const problems: SiteProblem[] = [];
const recall = new Map<string, { planted: number; found: number }>();
const siteRows: (string | number)[][] = [];
let words = 0;

async function plantAndAudit(site: SiteName, pages: string[], untouched: Audited): Promise<void> {
  const { folder, planted } = plantedCopy(siteFolder(site), pages, seeded(Number(flags.seed)));
  const run = await auditPages(
    folder,
    pages,
    '--checks',
    PLANTED_CHECKS,
    '--baseline',
    untouched.out,
    '--screenshots',
    '0',
  );
  const explained = new Set<string>();
  for (const { kind, page, isFoundBy } of planted) {
    const matches = findingsOn(run, page).filter(isFoundBy);
    for (const { group } of matches) explained.add(group);
    const tally = recall.get(kind) ?? { planted: 0, found: 0 };
    recall.set(kind, { planted: tally.planted + 1, found: tally.found + Math.sign(matches.length) });
    if (matches.length === 0 && !kind.startsWith('typo')) console.log(`Missed: ${site} ${page} ${kind}`);
  }
  for (const { id, state, title } of run.summary.problems) {
    if (state === 'new' && !explained.has(id)) console.log(`Also flagged after planting: ${site} ${title}`);
  }
}

if (!flags.skip.includes('stacks')) await auditStacks(flags.stack as StackName[]);
if (flags.skip.includes('sites')) process.exit();

for (const site of flags.site as SiteName[]) {
  const crawl = (): Promise<Audited> => runCommand([siteFolder(site), '--offline', '--max-pages', '50']);
  const untouched = await crawl();
  if (untouched.summary.error) throw new Error(`${site}: ${untouched.summary.error}`);
  // Kept for reading and labelling.
  const kept = path.join(CACHE, 'accuracy', site);
  rmSync(kept, { recursive: true, force: true });
  cpSync(untouched.out, kept, { recursive: true });
  problems.push(...untouched.summary.problems.map((problem) => ({ ...problem, site })));

  let alike = 1;
  for (let again = 1; again < Number(flags.repeat); again++) {
    const run = await crawl();
    const differing = [...lackingFrom(run, untouched), ...lackingFrom(untouched, run)];
    for (const { id, title } of differing) console.log(`Not in every run: ${site} ${id} ${title}`);
    if (differing.length === 0) alike++;
  }

  const pages = untouched.pages.map(({ url }) => pathOf(url));
  const ours = new Map(
    pages.map((page) => [page, findingsOn(untouched, page).filter(({ type }) => type === 'accessibility')]),
  );
  const stock = flags.skip.includes('axe') ? undefined : await compareWithStockAxe(siteFolder(site), ours);
  for (const violation of stock?.lacking.slice(0, 20) ?? []) console.log(`Only stock axe: ${site} ${violation}`);
  words += stock?.words ?? 0;
  if (!flags.skip.includes('planting')) await plantAndAudit(site, pages, untouched);
  const { findings, summary, seconds } = untouched;
  siteRows.push([
    site,
    pages.length,
    seconds.toFixed(0),
    findings.length,
    summary.problems.length,
    stock?.violations ?? '',
    stock?.lacking.length ?? '',
    `${alike} of ${flags.repeat}`,
  ]);
}

printTable('Sites', [
  ['Site', 'Pages', 'Seconds', 'Findings', 'Problems', 'Stock axe', 'Not in ours', 'Runs alike'],
  ...siteRows,
]);
const falseAlarms = printPrecision(problems);
if (words > 0) console.log(`\n${falseAlarms} false spelling alarms in ${words} visible words`);
printTable('Planted faults', [
  ['Kind', 'Planted', 'Found', 'Share'],
  ...[...recall]
    .sort()
    .map(([kind, { planted, found }]) => [kind, planted, found, `${((100 * found) / planted).toFixed(1)}%`]),
]);
