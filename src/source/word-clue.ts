import type { Finding } from '../model/finding.js';
import { type Clue, escapeRegExp, MAX_OCCURRENCES, type SourceMatch } from './clue.js';

const WORD = /[\p{L}\p{N}]+/gu;
const NEIGHBOURS_EACH_SIDE = 5;
const NEIGHBOURS_NEEDED = 3;
const WINDOW = 600;

/** Tags, link targets and entities, which the page's text does not have. */
const MARKUP = /<\/?[a-z][^<>]*>|\]\([^()\s]*\)|&#?\w+;|\\[nt]/gi;

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(WORD) ?? [];
}

function sharedRun(expected: string[], found: string[]): number {
  const firstDifference = expected.findIndex((word, place) => word !== found[place]);
  return firstDifference < 0 ? expected.length : firstDifference;
}

/** Finds a typo where the source has the same words around it as the page. */
export function wordClue({ word, context }: Finding): Clue | undefined {
  const needle = word?.match(WORD)?.sort((a, b) => b.length - a.length)[0];
  if (!word || !needle || !context) return undefined;
  const literal = escapeRegExp(word).replace(/\s+/g, '\\s+');
  const whole = `(?<![\\p{L}\\p{N}])${literal}(?![\\p{L}\\p{N}])`;
  // An ellipsis may have cut the word beside it.
  const passage = context.replace(/^(…|\.{3})\S*(?=\s)|(?<=\s)\S*(…|\.{3})$/g, (cut) =>
    cut.includes(word) ? cut : '',
  );
  const inPassage = new RegExp(whole, 'u').exec(passage);
  if (!inPassage) return undefined;
  const left = wordsOf(passage.slice(0, inPassage.index)).reverse().slice(0, NEIGHBOURS_EACH_SIDE);
  const right = wordsOf(passage.slice(inPassage.index + inPassage[0].length)).slice(0, NEIGHBOURS_EACH_SIDE);
  const available = left.length + right.length;
  const everywhere = new RegExp(whole, 'gu');

  function sightAt(text: string, { index, 0: found }: RegExpExecArray): SourceMatch | undefined {
    const end = index + found.length;
    const before = text.slice(Math.max(0, index - WINDOW), index);
    const after = text.slice(end, end + WINDOW);
    const fit =
      sharedRun(left, wordsOf(before.replace(MARKUP, ' ')).reverse()) +
      sharedRun(right, wordsOf(after.replace(MARKUP, ' ')));
    if (fit < Math.min(available, NEIGHBOURS_NEEDED)) return undefined;
    if (available === 0 && !standsAlone(before, after)) return undefined;
    return { index, fit, common: available === 0 };
  }

  const matchesIn = (text: string): RegExpExecArray[] =>
    text.includes(needle) ? [...text.matchAll(everywhere)].slice(0, MAX_OCCURRENCES) : [];
  return { needle, sight: ({ text }) => matchesIn(text).flatMap((match) => sightAt(text, match) ?? []) };
}

/** A text of one word must be all of an element, a string or a heading, and not a name in code. */
function standsAlone(before: string, after: string): boolean {
  const opens = /(>\s*|["'[]|(^|\n)(#+|[\w-]+:) +)$/.test(before) && !/\b(class|className|id|name)=["']$/.test(before);
  return opens && /^[.!?:…]*(\s*<|["'\]](?!\s*:)|[ \t]*(\r?\n|$))/.test(after);
}
