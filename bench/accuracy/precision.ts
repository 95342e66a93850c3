import { readFileSync } from 'node:fs';
import type { Problem } from '../../src/model/result.js';
import { printTable, seeded } from '../harness.js';

export interface SiteProblem extends Problem {
  site: string;
}

/** Model-labelled verdicts, by `site id`. Each says why the problem is real or false. */
type Labels = Record<string, { real: boolean; title: string; why: string }>;

export const readLabels = (): Labels => JSON.parse(readFileSync('bench/accuracy/labels.json', 'utf8'));

const CHECKS = ['links', 'spelling', 'console', 'resources', 'layout'];
const SAMPLE = 50;

/** A problem's draw depends on its id alone, so that one more problem does not reshuffle the sample. */
function sampleOf(problems: SiteProblem[]): SiteProblem[] {
  const draw = ({ id }: SiteProblem): number => seeded(Number.parseInt(id.slice(0, 7), 16))();
  return problems.toSorted((a, b) => draw(a) - draw(b)).slice(0, SAMPLE);
}

/** Prints how many of the problems on the untouched sites are real, and returns the false spelling alarms. */
export function printPrecision(problems: SiteProblem[]): number {
  const labels = readLabels();
  const labelOf = ({ site, id }: SiteProblem): Labels[string] | undefined => labels[`${site} ${id}`];
  const samples = CHECKS.map((check) => {
    const all = problems.filter((problem) => problem.check === check);
    const judged = sampleOf(all);
    return { check, all, judged, wrong: judged.filter((problem) => labelOf(problem)?.real === false) };
  });
  printTable('Problems on the untouched sites (model-labelled)', [
    ['Check', 'Problems', 'Judged', 'Real', 'False', 'False at major or above', 'Unlabelled'],
    ...samples.map(({ check, all, judged, wrong }) => [
      check,
      all.length,
      judged.length,
      judged.filter((problem) => labelOf(problem)?.real).length,
      wrong.length,
      wrong.filter(({ severity }) => severity === 'major' || severity === 'critical').length,
      judged.filter((problem) => !labelOf(problem)).length,
    ]),
  ]);
  for (const problem of samples.flatMap(({ judged }) => judged)) {
    const label = labelOf(problem);
    if (!label?.real) console.log(`${label ? 'False' : 'Unlabelled'}: ${problem.site} ${problem.id} ${problem.title}`);
  }
  return samples.find(({ check }) => check === 'spelling')?.wrong.length ?? 0;
}
