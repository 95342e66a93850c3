import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { printTable, runCommand } from '../harness.js';
import { CACHE } from '../packages.js';
import { DEVELOPMENT, HELD_OUT, spread } from './sites.js';
import { rulesOf, type Subject } from './subject.js';

/** Model-labelled verdicts on the screenshots, by `site id`. */
type Labels = Record<string, { real: boolean; title: string; why: string }>;

const REAL_SHARE = 0.95;

/** Audits unchanged sites, keeps each report in the cache for labelling, and says whether enough problems are real. */
export async function measurePrecision(subject: Subject, names: string[]): Promise<boolean> {
  const rules = [...Object.keys(subject.forms), ...(subject.others ?? [])];
  const labels: Labels = JSON.parse(readFileSync(`bench/${subject.name}/labels.json`, 'utf8'));
  const judged: { rule: string; isHeldOut: boolean; real?: boolean }[] = [];
  let audited = 0;
  for (const [name, open] of Object.entries({ ...DEVELOPMENT, ...HELD_OUT })) {
    if (names.length > 0 && !names.includes(name)) continue;
    const { folder, pages: all } = open();
    const pages = spread(all, subject.pagesPerSite);
    const run = await runCommand([
      ...[folder, '--offline', '--checks', subject.checks.join(), '--concurrency', '2', '--screenshots', '100'],
      ...pages.flatMap((page) => ['--page', page]),
      ...rulesOf(subject),
    ]);
    if (run.summary.status === 'error') throw new Error(`${name}: ${run.summary.error}`);
    audited += run.pages.length;
    cpSync(run.out, path.join(CACHE, subject.name, name), { recursive: true });
    for (const { id, rule, title } of run.summary.problems) {
      const real = labels[`${name} ${id}`]?.real;
      judged.push({ rule, isHeldOut: name in HELD_OUT, real });
      if (!real) console.log(`${real === false ? 'False' : 'Unlabelled'}: ${name} ${id} ${title}`);
    }
  }
  const rows = rules.flatMap((rule) =>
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
  return rules.every((rule) => {
    const own = judged.filter((problem) => problem.rule === rule);
    return own.filter(({ real }) => real).length >= own.length * REAL_SHARE;
  });
}
