import { isBorrowed } from './borrowed.js';
import { ENGLISH } from './language.js';
import { type Lexicon, Source } from './lexicon.js';
import type { RepositoryNames } from './repository-names.js';
import { isSurelyMisspelled, type Prose } from './setting.js';
import type { Speller, Verdict } from './speller.js';
import { termSign } from './term-signs.js';
import type { Token } from './tokens.js';
import type { UsageIndex } from './usage.js';

/** A word that the dictionaries of its language lack, at one place. */
export interface Occurrence {
  prose: Prose;
  at: number;
  token: Token;
  verdict: Verdict;
}

export interface PageEvidence {
  url: string;
  /** Every word of its prose. */
  written: ReadonlySet<string>;
  usage: UsageIndex;
}

/** From this length, a name hardly ever lies one slip from a word by chance. */
const LONG = 8;
const CLEAR_SLIP = 4;
/** Rarer than this, a word that is also a person's name is taken for the name. */
const EVERYDAY = 5;

/**
 * Whether a word that the odds call a typo is meant after all. These vetoes come after the weighing and have no part
 * in it, so they can only take a report away.
 */
export function isMeant(occurrence: Occurrence, page: PageEvidence, { lexicon, repository }: Speller): boolean {
  const { prose, at, token, verdict } = occurrence;
  if (!verdict.listed && isInRepository(token.word, page.url, repository)) return true;
  if (prose.language !== ENGLISH) return false;
  if (!verdict.listed && lexicon.isRareWord(token.word)) return true;
  if (page.usage.isEstablishedTerm(token.word) || isBorrowed(prose, at, verdict, lexicon)) return true;
  const mayBeName = token.word.length < LONG || !isUnmistakable(occurrence);
  if (mayBeName && termSign(prose, at, lexicon) === 'strong') return true;
  // The rest is too slight to outweigh the intended word on the same page.
  if (verdict.readings.some(({ meant }) => page.written.has(meant))) return false;
  if (isAcronym(prose, at, lexicon)) return true;
  return isPartOfPersonsName(prose, at, lexicon) && !isSurelyMisspelled(token, verdict);
}

/** Nobody chooses such a name: a long word with a plain slip, or a known misspelling that only jumbles its letters. */
export function isUnmistakable({ token: { word }, verdict }: Occurrence): boolean {
  if (word.length >= LONG) return verdict.listed || oddsOf(verdict) >= CLEAR_SLIP;
  return verdict.listed && sorted(word) === sorted(verdict.readings[0]?.meant ?? '');
}

const oddsOf = ({ readings }: Verdict): number => readings[0]?.odds ?? 0;
const sorted = (word: string): string => [...word].sort().join('');

/** A file that gave the page its address took its name from the page, so it is no second witness. */
function isInRepository(word: string, url: string, { declared, files }: RepositoryNames): boolean {
  if (declared.has(word)) return true;
  return files.has(word) && !new URL(url).pathname.toLowerCase().includes(encodeURIComponent(word).toLowerCase());
}

/** In capitals, among lower-case words and beside no English word in capitals, so that nothing is being shouted. */
function isAcronym({ tokens }: Prose, at: number, lexicon: Lexicon): boolean {
  if (tokens[at]?.shape !== 'upper') return false;
  const beside = [tokens[at - 1], tokens[at + 1]].filter((other) => other !== undefined);
  const isShouted = beside.some(({ shape, word }) => shape === 'upper' && lexicon.isEnglish(word));
  return !isShouted && beside.some(({ shape }) => shape === 'lower');
}

/** A first name and a surname by themselves have the capitals of a heading, and not its tag. */
function isPartOfPersonsName({ passage, tokens }: Prose, at: number, lexicon: Lexicon): boolean {
  if (passage.origin !== 'text' || /^(?:h\d|button)$/.test(passage.tag)) return false;
  const other = tokens[1 - at];
  if (!other || !/^\p{Lu}\p{Ll}+ \p{Lu}\p{Ll}+$/u.test(passage.text)) return false;
  const { sources, rarity } = lexicon.entry(other.word);
  return (sources & Source.name) !== 0 && (rarity > EVERYDAY || !(sources & Source.english));
}
