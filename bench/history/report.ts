import { describeMachine, printTable } from '../harness.js';
import { KINDS } from './list.js';
import { countsAsFalse, type Judged, type Outcome, type Verdict } from './score.js';

type Group = [name: string, outcomes: Outcome[]];

const countOf = (outcomes: Outcome[], ...verdicts: Verdict[]): number =>
  outcomes.filter(({ verdict }) => verdicts.includes(verdict)).length;

const having = (outcomes: Outcome[], test: (judged: Judged) => boolean): Outcome[] =>
  outcomes.filter(({ problems }) => problems.some(test));

/** Prints a pair with the ids that a label needs. A silent innocent pair is not worth a line. */
export function printOutcome({ pair, result, verdict, problems }: Outcome): void {
  if (verdict === 'passed' && problems.length === 0) return;
  const { guilt } = pair;
  const about = guilt ? `${guilt.kind}${guilt.interactive ? ', interactive' : ''} | ${guilt.bug}` : 'innocent';
  console.log([verdict, pair.id, about, result.error].filter(Boolean).join(' | '));
  for (const { problem, standing } of problems) {
    const weight = problem.blocking ? 'blocks' : problem.severity;
    console.log(`    ${standing} | ${problem.id} | ${weight} | ${problem.rule} | ${problem.title}`);
  }
}

function printGuilty(title: string, outcomes: Outcome[]): void {
  if (outcomes.length === 0) return;
  const kinds = KINDS.map((kind): Group => [kind, outcomes.filter(({ pair }) => pair.guilt?.kind === kind)]);
  const groups: Group[] = [...kinds.filter(([, group]) => group.length > 0), ['All', outcomes]];
  printTable(title, [
    ['Kind', 'Pairs', 'Blocked', 'Told only', 'Missed', 'Errors', 'Blocked or told'],
    ...groups.map(([name, group]) => [
      name,
      group.length,
      ...(['blocked', 'told', 'missed', 'error'] as const).map((verdict) => countOf(group, verdict)),
      `${Math.round((100 * countOf(group, 'blocked', 'told')) / group.length)}%`,
    ]),
  ]);
}

function printInnocent(outcomes: Outcome[]): void {
  if (outcomes.length === 0) return;
  const names = [...new Set(outcomes.map(({ pair }) => pair.repository))];
  const sites = names.map((name): Group => [name, outcomes.filter(({ pair }) => pair.repository === name)]);
  const groups: Group[] = [...sites, ['All', outcomes]];
  printTable('Innocent commits', [
    ['Repository', 'Pairs', 'Falsely blocked', 'False remark only', 'With a find', 'Errors'],
    ...groups.map(([name, group]) => [
      name,
      group.length,
      countOf(group, 'falsely blocked'),
      countOf(group, 'false remark'),
      having(group, ({ standing }) => standing === 'real').length,
      countOf(group, 'error'),
    ]),
  ]);

  const rules = new Set(outcomes.flatMap(({ problems }) => problems.map(({ problem }) => problem.rule)));
  if (rules.size === 0) return;
  const columns: ((judged: Judged) => boolean)[] = [
    (judged) => countsAsFalse(judged) && judged.problem.blocking,
    (judged) => countsAsFalse(judged) && !judged.problem.blocking,
    ({ standing }) => standing === 'real',
  ];
  printTable('Innocent commits, by what was said of them', [
    ['Rule', 'Falsely blocked', 'False remark', 'Find'],
    ...[...rules]
      .sort()
      .map((rule) => [
        rule,
        ...columns.map((test) => having(outcomes, (judged) => judged.problem.rule === rule && test(judged)).length),
      ]),
  ]);
}

/** What a reader must know before quoting the tables. */
function printCaveats(outcomes: Outcome[], innocent: Outcome[], chosen: number): void {
  const settings = new Set(
    outcomes.map(
      ({ result: { settings } }) => `build ${settings.build}, ${settings.maxPages} pages, ${settings.oldSide}`,
    ),
  );
  const minutes = outcomes.reduce((sum, { result }) => sum + result.seconds, 0) / 60;
  const unlabelled = having(innocent, ({ standing }) => standing === 'unlabelled').length;
  const overruled = having(outcomes, ({ isOverruled }) => isOverruled).length;
  console.log(`\n${outcomes.length} of ${chosen} chosen pairs, whose runs add up to ${minutes.toFixed(1)} minutes.`);
  console.log(`Run with ${[...settings].join('; ')}. Scored on ${describeMachine()}.`);
  if (settings.size > 1) console.log('These results mix builds or settings. Pass --again, or a new --results folder.');
  if (unlabelled > 0) console.log(`Innocent pairs with unlabelled problems, which count as false: ${unlabelled}.`);
  if (overruled > 0) console.log(`Guilty pairs in which a label overrules the expectation: ${overruled}.`);
}

export function printReport(outcomes: Outcome[], chosen: number): void {
  const guilty = (interactive: boolean): Outcome[] =>
    outcomes.filter(({ pair }) => pair.guilt?.interactive === interactive);
  const innocent = outcomes.filter(({ pair }) => !pair.guilt);
  printGuilty('Bugs that need no interaction', guilty(false));
  printGuilty('Bugs that need interaction', guilty(true));
  printInnocent(innocent);
  printCaveats(outcomes, innocent, chosen);
}
