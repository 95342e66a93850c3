// npm run bench:views -- [--site django]... [--only planted|unchanged] [--trials 3] [--pictures folder]
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { digest } from '../src/model/identity/problem-id.js';
import type { Screenshot } from '../src/model/result.js';
import { describeRanges } from '../src/model/width-ranges.js';
import { FILES } from '../src/output/files.js';
import { readOptionalRecords } from '../src/output/stored-run.js';
import { type Checkout, pick } from './changes/pull-requests.js';
import { auditPages, describeMachine, printTable, runCommand, seeded } from './harness.js';
import { FORMS, RANGE_PX } from './views/forms.js';
import { copyOf } from './wrecks/copy.js';
import { WRECK_SITES, type WreckSite } from './wrecks/sites.js';

const { values: flags } = parseArgs({
  options: {
    site: { type: 'string', multiple: true, default: Object.keys(WRECK_SITES) },
    only: { type: 'string' },
    trials: { type: 'string', default: '3' },
    pictures: { type: 'string' },
  },
});
const [NARROWEST, WIDEST] = [320, 1_500];
const UNCHANGED_PAGES = '8';

type Row = (string | number)[];

/** Another page of the site goes first, so that the planted one has to earn its look. */
async function plant(name: string, site: WreckSite, checkout: Checkout, trial: number): Promise<Row> {
  const random = seeded(Number.parseInt(digest(`${name} ${trial}`).slice(0, 7), 16));
  const forms = Object.entries(FORMS);
  const [form, apply] = forms[(Object.keys(WRECK_SITES).indexOf(name) * 3 + trial) % forms.length] ?? [];
  const pages = checkout.pages.filter((file) => !/^\/(?:docs|plugins|_not-found|404)\b|genindex|changelog/.test(file));
  const page = pick(pages, random);
  const from = NARROWEST + Math.floor(random() * (WIDEST - NARROWEST));
  const to = from + RANGE_PX - 1;
  apply?.({ site, checkout, page, pages: [page], random }, from, to);
  const routes = [...new Set([pick(pages, random), page])].map((file) =>
    site.hydrates ? file.replace(/index\.html$/, '') : file,
  );
  const { findings } = await auditPages(checkout.root, routes, '--checks', 'layout', '--screenshots', '0');
  checkout.revert();
  // A fault of the site's own may show at the same widths, but does not begin there.
  const found = findings.find(
    ({ rule, widths }) => rule === 'layout/overflow' && widths?.some(([start]) => Math.abs(start - from) <= 2),
  );
  return [name, page, form ?? '', `${from} to ${to}`, found?.widths ? describeRanges(found.widths) : 'missed'];
}

/** The problems that only a deeper look shows. Their screenshots are for judging whether they are real. */
async function survey(name: string, { root }: Checkout): Promise<Row[]> {
  const args = [root, '--offline', '--checks', 'layout,accessibility,console,resources,links', '--sweep', '0'];
  const { summary, out } = await runCommand([...args, '--max-pages', UNCHANGED_PAGES, '--screenshots', '100']);
  const problems = summary.problems.filter(({ examples }) => examples.every(({ look }) => look));
  for (const { problem, dataUrl } of readOptionalRecords<Screenshot>(out, FILES.screenshots)) {
    if (!flags.pictures || !problems.some(({ id }) => id === problem)) continue;
    mkdirSync(flags.pictures, { recursive: true });
    writeFileSync(path.join(flags.pictures, `${name}-${problem}.jpg`), dataUrl.split(',')[1] ?? '', 'base64');
  }
  return problems.map(({ id, rule, title, examples: [first] }) => [
    name,
    id,
    first?.look ?? '',
    rule,
    title,
    new URL(first?.page ?? '').pathname,
  ]);
}

const planted: Row[] = [];
const reported: Row[] = [];
for (const [name, site] of Object.entries(WRECK_SITES).filter(([key]) => flags.site.includes(key))) {
  const checkout = copyOf(site);
  if (flags.only !== 'planted') reported.push(...(await survey(name, checkout)));
  for (let trial = 0; trial < Number(flags.trials) && flags.only !== 'unchanged'; trial++)
    planted.push(await plant(name, site, checkout, trial));
}

console.log(describeMachine());
if (flags.only !== 'unchanged') {
  const found = planted.filter((row) => row.at(-1) !== 'missed').length;
  printTable(`Overflows planted in ${RANGE_PX} px of width: ${found} of ${planted.length} found`, [
    ['Site', 'Page', 'Form', 'Planted', 'Reported'],
    ...planted,
  ]);
}
if (flags.only !== 'planted')
  printTable('What only a deeper look reports on the unchanged sites', [
    ['Site', 'Problem', 'Look', 'Rule', 'Title', 'Page'],
    ...reported,
  ]);
