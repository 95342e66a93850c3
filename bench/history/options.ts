import { parseArgs } from 'node:util';
import type { Pair } from './list.js';
import type { Settings } from './results.js';

export interface Options {
  /** Absent where the kept results are only scored. */
  clones?: string;
  set: 'seen' | 'unseen' | 'all';
  repositories: string[];
  only: 'guilty' | 'innocent' | 'both';
  /** Parts of ids. */
  pairs: string[];
  maxPages: number;
  jobs: number;
  oldSide: Settings['oldSide'];
  results: string;
  /** Whether to replay pairs that have a result. */
  again: boolean;
}

function oneOf<const Choice extends string>(flag: string, value: string, choices: Choice[]): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (!choice) throw new Error(`--${flag} is one of ${choices.join(', ')}, not "${value}".`);
  return choice;
}

function count(flag: string, value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new Error(`--${flag} is a whole number above 0, not "${value}".`);
  return Number(value);
}

export function readOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      set: { type: 'string', default: 'seen' },
      repo: { type: 'string', multiple: true, default: [] },
      only: { type: 'string', default: 'both' },
      pair: { type: 'string', multiple: true, default: [] },
      'max-pages': { type: 'string', default: '6' },
      jobs: { type: 'string', default: '1' },
      'old-side': { type: 'string', default: 'folder' },
      results: { type: 'string', default: '.cache/history' },
      again: { type: 'boolean', default: false },
      score: { type: 'boolean', default: false },
    },
  });
  if (values.score && values.again) throw new Error('--score runs nothing, so it cannot go with --again.');
  if (positionals.length > 1 || (positionals.length === 0 && !values.score))
    throw new Error('Name one folder that holds the clones, or pass --score to score the kept results.');
  return {
    clones: values.score ? undefined : positionals[0],
    set: oneOf('set', values.set, ['seen', 'unseen', 'all']),
    repositories: values.repo,
    only: oneOf('only', values.only, ['guilty', 'innocent', 'both']),
    pairs: values.pair,
    maxPages: count('max-pages', values['max-pages']),
    jobs: count('jobs', values.jobs),
    oldSide: oneOf('old-side', values['old-side'], ['folder', 'stored']),
    results: values.results,
    again: values.again,
  };
}

/** Naming an unseen repository or pair does not choose it: only `--set` does, so that none is seen by accident. */
export function choosePairs(all: Pair[], { set, repositories, only, pairs }: Options): Pair[] {
  const inSet = all.filter(({ unseen }) => set === 'all' || unseen === (set === 'unseen'));
  const names = [...new Set(inSet.map(({ repository }) => repository))];
  const unknown = repositories.find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new Error(`--set ${set} has no repository "${unknown}". It has ${names.join(', ')}.`);
  const chosen = inSet
    .filter(({ repository }) => repositories.length === 0 || repositories.includes(repository))
    .filter(({ guilt }) => only === 'both' || Boolean(guilt) === (only === 'guilty'));
  const unmatched = pairs.find((part) => !chosen.some(({ id }) => id.includes(part)));
  if (unmatched !== undefined) throw new Error(`No chosen pair of --set ${set} has "${unmatched}" in its id.`);
  return chosen.filter(({ id }) => pairs.length === 0 || pairs.some((part) => id.includes(part)));
}
