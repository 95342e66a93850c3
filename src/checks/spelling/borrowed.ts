import { type Lexicon, Source } from './lexicon.js';
import type { Prose } from './setting.js';
import type { Verdict } from './speller.js';
import type { Token } from './tokens.js';

/** The endings of the Romance languages and Latin, whose words often lie a letter from their English cousins. */
const FOREIGN_ENDING = /(?:[aeio]s?|us|um|ion|ain)$/;
const LONGEST_ITALIC_TERM = 3;

/** Whether a word belongs to a phrase of another language that is too short to be read as a passage of its own. */
export function isBorrowed({ passage, tokens }: Prose, at: number, { readings }: Verdict, lexicon: Lexicon): boolean {
  const token = tokens[at] as Token;
  if (!FOREIGN_ENDING.test(token.word)) return false;
  const beside = [token.follows && tokens[at - 1], tokens[at + 1]?.follows && tokens[at + 1]];
  if (beside.some((other) => other && isForeignSmallWord(other, lexicon))) return true;
  // Swapped or doubled letters are a typist's, wherever they stand.
  if (readings.some(({ meant }) => lettersOf(meant) === lettersOf(token.word))) return false;
  return (passage.emphasised ?? []).some((run) => isItalicTerm(run, token, lexicon));
}

const lettersOf = (word: string): string => [...word.replace(/(.)\1+/g, '$1')].sort().join('');

/** Such as "des" or "sur". The web must know it well, as a mistyped English word can be a small word somewhere. */
function isForeignSmallWord({ word, shape }: Token, lexicon: Lexicon): boolean {
  const { sources, rarity } = lexicon.entry(word);
  const isRomance = lexicon.languagesOf(word).some((code) => /^(?:fr|es|it|pt)$/.test(code));
  return shape === 'lower' && isRomance && !(sources & Source.english) && rarity <= 4;
}

/** A few words in italics, of which no other is plainly English. */
function isItalicTerm(run: string, token: Token, lexicon: Lexicon): boolean {
  const words: string[] = run.toLowerCase().match(/\p{L}+/gu) ?? [];
  const isForeign = (word: string): boolean => !lexicon.isEnglish(word) || lexicon.languagesOf(word).includes('la');
  return words.includes(token.word) && words.length <= LONGEST_ITALIC_TERM && words.every(isForeign);
}
