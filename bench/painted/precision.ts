import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { printTable, runCommand } from '../harness.js';
import { CACHE } from '../packages.js';
import { FORMS } from './forms.js';
import { DEVELOPMENT, HELD_OUT, spread } from './sites.js';

/** Model-labelled verdicts on the screenshots, by `site id`. */
type Labels = Record<string, { real: boolean; title: string; why: string }>;

const PAGES_PER_SITE = 20;
const REAL_SHARE = 0.95;
const RULES = Object.keys(FORMS);

/** Audits unchanged sites, keeps each report in the cache for labelling, and says whether enough problems are real. */
export async function measurePrecision(names: string[]): Promise<boolean> {
  const labels: Labels = JSON.parse(readFileSync('bench/painted/labels.json', 'utf8'));
  const judged: { rule: string; isHeldOut: boolean; real?: boolean }[] = [];
  let audited = 0;
  for (const [name, open] of Object.entries({ ...DEVELOPMENT, ...HELD_OUT })) {
    if (names.length > 0 && !names.includes(name)) continue;
    const { folder, pages: all } = open();
    const pages = spread(all, PAGES_PER_SITE);
    const run = await runCommand([
      ...[folder, '--offline', '--checks', 'content,layout', '--concurrency', '2', '--screenshots', '100'],
      ...pages.flatMap((page) => ['--page', page]),
      ...['--rules', ['content/*=off', 'layout/*=off', ...RULES.map((rule) => `${rule}=minor`)].join()],
    ]);
    if (run.summary.status === 'error') throw new Error(`${name}: ${run.summary.error}`);
    audited += run.pages.length;
    cpSync(run.out, path.join(CACHE, 'painted', name), { recursive: true });
    for (const { id, rule, title } of run.summary.problems) {
      const real = labels[`${name} ${id}`]?.real;
      judged.push({ rule, isHeldOut: name in HELD_OUT, real });
      if (!real) console.log(`${real === false ? 'False' : 'Unlabelled'}: ${name} ${id} ${title}`);
    }
  }
  const rows = RULES.flatMap((rule) =>
    [false, true].map((isHeldOut) => {
      const own = judged.filter((problem) => problem.rule === rule && problem.isHeldOut === isHeldOut);
      const count = (real?: boolean): number => own.filter((problem) => problem.real === real).length;
      return [rule, isHeldOut ? 'held out' : 'development', own.length, count(true), count(false), count(undefined)];
    }),
  );
  printTable(`Problems on ${audited} unchanged pages (model-labelled)`, [
    ['Rule', 'Sites', 'Problems', 'Real', 'False', 'Unlabelled'],
    ...rows,
  ]);
  return RULES.every((rule) => {
    const own = judged.filter((problem) => problem.rule === rule);
    return own.filter(({ real }) => real).length >= own.length * REAL_SHARE;
  });
}
