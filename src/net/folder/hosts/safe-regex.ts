import { type AST, RegExpParser } from '@eslint-community/regexpp';
import { LIMITS } from '../../../model/limits.js';
import type { Captures } from '../host.js';

/**
 * A pull request can write the patterns, and the built-in engine takes exponential time on some. RE2 does not, but it
 * lacks the lookahead of Vercel's usual `/((?!api/).*)`. This one never tries a state twice at the same place in the text.
 */
type State =
  | { kind: 'character'; test: RegExp; next: number }
  | { kind: 'either'; options: number[] }
  | { kind: 'mark'; slot: number; next: number }
  | { kind: 'start' | 'end'; next: number }
  | { kind: 'ahead'; inner: number; negate: boolean; next: number }
  | { kind: 'done' };

/** Where groups began and ended, the latest first. */
type Marks = { slot: number; at: number; earlier: Marks } | undefined;

/** Takes steps from the allowance, and says whether any are left. */
export type Spend = (steps: number) => boolean;

const DONE = 0;
/** A part stays in memory for the whole run, so it costs more than a step that passes. */
const STEPS_PER_PART = 50;

/** Matches the whole text. Throws for a pattern that is invalid, too large, or looks back. */
export function compileRegex(source: string, spend: Spend): (text: string) => Captures | undefined {
  const { alternatives } = new RegExpParser().parsePattern(source);
  const states: State[] = [{ kind: 'done' }];
  const groups = new Set<AST.CapturingGroup>();
  let parts = 0;
  const add = (state: State): number => states.push(state) - 1;

  function anyOf(options: AST.Alternative[], next: number): number {
    const starts = options.map(({ elements }) => elements.reduceRight((after, part) => element(part, after), next));
    return starts.length === 1 ? (starts[0] as number) : add({ kind: 'either', options: starts });
  }

  function repeat({ element: body, min, max, greedy }: AST.Quantifier, next: number): number {
    const choice = (again: number): number[] => (greedy ? [again, next] : [next, again]);
    let start = next;
    if (max === Number.POSITIVE_INFINITY) {
      const options: number[] = [];
      start = add({ kind: 'either', options });
      options.push(...choice(element(body, start)));
    } else {
      for (let turn = min; turn < max; turn++) start = add({ kind: 'either', options: choice(element(body, start)) });
    }
    for (let turn = 0; turn < min; turn++) start = element(body, start);
    return start;
  }

  function element(node: AST.Element, next: number): number {
    if (++parts > LIMITS.hostPatternSize || !spend(STEPS_PER_PART)) throw new RangeError('The pattern is too large.');
    if (node.type === 'Quantifier') return repeat(node, next);
    if (node.type === 'Group' && !node.modifiers) return anyOf(node.alternatives, next);
    if (node.type === 'CapturingGroup') {
      groups.add(node);
      const inner = anyOf(node.alternatives, add({ kind: 'mark', slot: node.end - 1, next }));
      return add({ kind: 'mark', slot: node.start, next: inner });
    }
    if (node.type === 'Character' || node.type === 'CharacterClass' || node.type === 'CharacterSet')
      return add({ kind: 'character', test: characterTest(node.raw), next });
    if (node.type === 'Assertion' && (node.kind === 'start' || node.kind === 'end'))
      return add({ kind: node.kind, next });
    if (node.type === 'Assertion' && node.kind === 'lookahead')
      return add({ kind: 'ahead', inner: anyOf(node.alternatives, DONE), negate: node.negate, next });
    throw new SyntaxError(`${node.raw} is not supported.`);
  }

  const first = anyOf(alternatives, add({ kind: 'end', next: DONE }));
  const needed = neededText(alternatives);
  const ordered = [...groups].sort((a, b) => a.start - b.start);
  return (text) => {
    if (text.length > LIMITS.hostPathLength || !text.includes(needed)) return undefined;
    const result = run(states, first, text, spend);
    return result && capturesOf(ordered, result.marks, text);
  };
}

/** The longest plain text that every match holds. Looking for it first spares most paths the search. */
function neededText([only, ...others]: AST.Alternative[]): string {
  if (!only || others.length > 0) return '';
  const plain = only.elements.map((part) => (part.type === 'Character' ? String.fromCharCode(part.value) : '\n'));
  return plain
    .join('')
    .split('\n')
    .reduce((longest, text) => (text.length > longest.length ? text : longest));
}

/** Thousands of rules are made of the same few dozen characters. */
const characterTests = new Map<string, RegExp>();

function characterTest(source: string): RegExp {
  const test = characterTests.get(source) ?? new RegExp(source);
  if (source.length <= 2) characterTests.set(source, test);
  return test;
}

function run(states: State[], first: number, text: string, spend: Spend): { marks: Marks } | undefined {
  const lookaheads = new Map<number, boolean>();
  let isSpent = false;

  function search(from: number, start: number): { marks: Marks } | undefined {
    const tried = new Set<number>();
    const pending: [index: number, at: number, marks: Marks][] = [[from, start, undefined]];
    for (let task = pending.pop(); task; task = pending.pop()) {
      isSpent ||= !spend(1);
      if (isSpent) break;
      const [index, at, marks] = task;
      const state = states[index] as State;
      const key = at * states.length + index;
      if (state.kind === 'done') return { marks };
      if (state.kind === 'either') {
        if (tried.has(key)) continue;
        tried.add(key);
        for (const option of state.options.toReversed()) pending.push([option, at, marks]);
      } else if (state.kind === 'character') {
        if (state.test.test(text.charAt(at))) pending.push([state.next, at + 1, marks]);
      } else if (state.kind === 'mark') {
        pending.push([state.next, at, { slot: state.slot, at, earlier: marks }]);
      } else if (state.kind === 'ahead') {
        if (!lookaheads.has(key)) lookaheads.set(key, search(state.inner, at) !== undefined);
        if (lookaheads.get(key) !== state.negate) pending.push([state.next, at, marks]);
      } else if (at === (state.kind === 'start' ? 0 : text.length)) pending.push([state.next, at, marks]);
    }
    return undefined;
  }
  return search(first, 0);
}

function capturesOf(groups: AST.CapturingGroup[], marks: Marks, text: string): Captures {
  const places = new Map<number, number>();
  for (let mark = marks; mark; mark = mark.earlier) if (!places.has(mark.slot)) places.set(mark.slot, mark.at);
  const captures: Captures = new Map();
  groups.forEach(({ start, end, name }, index) => {
    const value = text.slice(places.get(start) ?? 0, places.get(end - 1) ?? 0);
    captures.set(String(index + 1), value);
    if (name) captures.set(name, value);
  });
  return captures;
}
