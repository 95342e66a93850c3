import { eachTime, type Measured, peakOf, printTable, secondsOf } from '../harness.js';

export interface Race {
  origin: string;
  pages: string[];
  browser: string;
  concurrency: number;
}

export type Sides = Record<string, () => Promise<Measured>>;

/** Runs the sides in turn, so that a drift of the machine's speed falls on all. Ratios are to the first. */
export async function runRounds(title: string, sides: Sides, rounds: number): Promise<void> {
  const runs = Object.entries(sides).map(([name, run]) => ({ name, run, measured: [] as Measured[] }));
  for (let round = 0; round < rounds; round++) for (const { run, measured } of runs) measured.push(await run());
  const [first] = runs;
  printTable(title, [
    ['Tool', 'Seconds', 'Each run', `${first?.name} ÷ this`, 'Peak MB'],
    ...runs.map(({ name, measured }) => [
      name,
      secondsOf(measured).toFixed(1),
      eachTime(measured),
      (secondsOf(first?.measured ?? []) / secondsOf(measured)).toFixed(2),
      peakOf(measured),
    ]),
  ]);
}
