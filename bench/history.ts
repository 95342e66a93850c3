// npm run bench:history -- <folder of clones> [--set seen|unseen|all] [--repo owner/name]... [--only guilty|innocent]
//   [--pair id]... [--max-pages 6] [--jobs 1] [--old-side folder|stored] [--results folder] [--again] [--score]
import pLimit from 'p-limit';
import { messageOf } from '../src/model/errors.js';
import { findClone } from './history/clones.js';
import { readLabels } from './history/labels.js';
import { type Pair, readPairs } from './history/list.js';
import { choosePairs, type Options, readOptions } from './history/options.js';
import { describeBuild, replay } from './history/replay.js';
import { printOutcome, printReport } from './history/report.js';
import { readResult, writeResult } from './history/results.js';
import { score } from './history/score.js';

/** Replays the pairs that have no result yet, or whose last run ended in an error. */
async function replayPending(pairs: Pair[], clones: string, options: Options): Promise<void> {
  const pending = pairs.filter((pair) => options.again || !readResult(options.results, pair)?.problems);
  if (pending.length === 0) return;
  const settings = { build: describeBuild(options.oldSide), maxPages: options.maxPages, oldSide: options.oldSide };
  // Every clone is found first, so that a missing one does not end a run half an hour in.
  const located = [...new Set(pending.map((pair) => pair.repository))].map((repository) => {
    const own = pending.filter((pair) => pair.repository === repository);
    return { own, gitDir: findClone(clones, repository, own) };
  });
  const limit = pLimit(options.jobs);
  let done = 0;
  const run = async (pair: Pair, gitDir: string): Promise<void> => {
    const result = await replay(pair, gitDir, settings);
    writeResult(options.results, pair, result);
    console.error(`${++done}/${pending.length} ${pair.id} ${result.seconds} s ${result.error ?? ''}`.trimEnd());
  };
  await Promise.all(located.flatMap(({ own, gitDir }) => own.map((pair) => limit(run, pair, gitDir))));
}

async function main(): Promise<void> {
  const options = readOptions(process.argv.slice(2));
  const all = readPairs();
  const labels = readLabels(all);
  const chosen = choosePairs(all, options);
  const pairs = chosen.filter(({ id }) => !labels[id]?.withdrawn);
  if (options.clones !== undefined) await replayPending(pairs, options.clones, options);

  const outcomes = pairs.flatMap((pair) => {
    const result = readResult(options.results, pair);
    return result ? [score(pair, result, labels[pair.id]?.problems ?? {})] : [];
  });
  if (outcomes.length === 0) throw new Error(`${options.results} holds no result for the chosen pairs.`);
  outcomes.forEach(printOutcome);
  printReport(outcomes, pairs.length);
  if (pairs.length < chosen.length) console.log(`Pairs that a label withdraws: ${chosen.length - pairs.length}.`);
  if (outcomes.some(({ verdict }) => verdict === 'error')) process.exitCode = 1;
}

await main().catch((error: unknown) => {
  console.error(`bench:history: ${messageOf(error)}`);
  process.exit(2);
});
