// npm run bench:changes -- [--site postgresql]... [--mode stored|baseline-url|rebuilt|in-turn|innocent|no-baseline]... [--from 1] [--to 20]
import { cpSync } from 'node:fs';
import { parseArgs } from 'node:util';
import {
  addToMenu,
  Checkout,
  editText,
  type Planted,
  pick,
  plantFaults,
  rebuild,
  reorderLinks,
} from './changes/pull-requests.js';
import {
  type Audited,
  describeMachine,
  median,
  printTable,
  runCommand,
  scratch,
  seeded,
  serveSite,
} from './harness.js';
import { pagesIn, type SiteName, siteFolder } from './sites.js';
import { isStackName, stack } from './stacks/index.js';

const { values: flags } = parseArgs({
  options: {
    site: { type: 'string', multiple: true, default: ['postgresql', 'django', 'large'] },
    mode: { type: 'string', multiple: true, default: ['in-turn', 'innocent'] },
    from: { type: 'string', default: '1' },
    to: { type: 'string', default: '20' },
  },
});

const GUILTY_MODES = ['stored', 'baseline-url', 'rebuilt'];

const fileOf = (url: string): string => decodeURIComponent(new URL(url).pathname).replace(/\/$/, '/index.html');
const rows: (string | number)[][] = [];

/** The planted faults that are new, and the other problems that are. */
function score(
  label: string,
  { summary, findings }: Audited,
  planted: Planted[],
  mode: string,
): { found: number; others: number } {
  if (summary.error) throw new Error(`${label}: ${summary.error}`);
  const fresh = summary.problems.filter(({ state }) => state === 'new');
  const groupsOf = ({ page, isFoundBy }: Planted): string[] =>
    findings.filter((finding) => isFoundBy(finding) && fileOf(finding.page) === page).map(({ group }) => group);
  const missed = planted.filter((fault) => !fresh.some(({ id }) => groupsOf(fault).includes(id)));
  const explained = new Set(planted.flatMap(groupsOf));
  const others =
    mode === 'no-baseline'
      ? []
      : fresh.filter(({ id, blocking }) => !explained.has(id) && (blocking || mode !== 'innocent'));
  for (const fault of missed)
    console.log(`${label}: ${groupsOf(fault).length > 0 ? 'not new' : 'not found'}: ${fault.kind} on ${fault.page}`);
  for (const { id, severity, title, pages } of mode === 'no-baseline' ? [] : fresh)
    if (!explained.has(id)) console.log(`${label}: also new: ${severity} ${title} (${pages[0]})`);
  return { found: planted.length - missed.length, others: others.length };
}

for (const site of flags.site) {
  const source = (isStackName(site) ? stack(site).folder : siteFolder(site as SiteName)) ?? '';
  const root = scratch();
  cpSync(source, root, { recursive: true, verbatimSymlinks: true });
  const checkout = new Checkout(
    root,
    pagesIn(root).filter((page) => !page.endsWith('/404.html')),
  );
  const production = await serveSite(source);
  const audit = (...args: string[]): Promise<Audited> => runCommand([root, '--offline', ...args]);
  const baseline = await audit();
  const oldWords = baseline.findings.flatMap(({ word }) => word?.toLowerCase() ?? []);
  const faultyPages = [
    ...new Set(
      baseline.summary.problems.flatMap(({ pages }) => pages.filter((page) => page.startsWith('http')).map(fileOf)),
    ),
  ];
  console.log(
    `${site}: ${baseline.summary.pagesSwept} pages swept and ${baseline.summary.pagesAudited} opened in ${baseline.seconds.toFixed(1)} s`,
  );

  const innocents = [
    // Two of the edited pages are known to have faults, and the others are drawn from the whole site.
    (random: () => number) => {
      for (const pages of [faultyPages, faultyPages, checkout.pages, checkout.pages, checkout.pages])
        editText(checkout, pick(pages.length > 0 ? pages : checkout.pages, random));
    },
    (random: () => number) => addToMenu(checkout, random),
    (random: () => number) => reorderLinks(checkout, random),
    (random: () => number) => rebuild(checkout, random),
  ];
  for (const choice of flags.mode) {
    const total = { runs: 0, planted: 0, found: 0, others: 0 };
    const seconds: number[] = [];
    for (let seed = Number(flags.from); seed <= Number(flags.to); seed++) {
      const mode = choice === 'in-turn' ? (GUILTY_MODES[seed % GUILTY_MODES.length] ?? '') : choice;
      const random = seeded(seed);
      let planted = mode === 'innocent' ? [] : plantFaults(checkout, random, oldWords);
      if (mode === 'innocent') innocents[seed % innocents.length]?.(random);
      if (mode === 'rebuilt') for (const change of [addToMenu, rebuild]) change(checkout, random);
      if (mode === 'no-baseline') planted = planted.filter(({ kind }) => kind === 'dead link');
      const against = mode === 'baseline-url' ? ['--baseline-url', production.origin] : ['--baseline', baseline.out];
      const run = await audit(...(mode === 'no-baseline' ? [] : against));
      checkout.revert();
      const { found, others } = score(`${site} ${mode} ${seed}`, run, planted, mode);
      Object.assign(total, {
        runs: total.runs + 1,
        planted: total.planted + planted.length,
        found: total.found + found,
        others: total.others + others,
      });
      seconds.push(run.seconds);
    }
    rows.push([site, choice, ...Object.values(total), median(seconds).toFixed(1)]);
    console.log(rows.at(-1)?.join(' '));
  }
  production.close();
}
printTable(`Pull requests, on ${describeMachine()}`, [
  ['Site', 'Mode', 'Runs', 'Planted', 'Found and new', 'Others new, or blocking if innocent', 'Seconds'],
  ...rows,
]);
