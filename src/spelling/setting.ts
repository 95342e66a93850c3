import type { Passage } from '../model/snapshot.js';
import { ENGLISH } from './language.js';
import { Source } from './lexicon.js';
import type { Speller, Verdict } from './speller.js';
import type { Token } from './tokens.js';

/** A passage whose language is settled. */
export interface Prose {
  passage: Passage;
  /** Its text, less what the user's patterns exclude. */
  text: string;
  tokens: Token[];
  language: string;
}

/** What its place in a sentence takes off the odds that a word is a typo, in powers of ten. */
const DOUBT = {
  opener: 1.2,
  titleCase: 1.8,
  name: 4,
  shouted: 2,
  acronym: 5,
  joined: 0.7,
  quoted: 1.5,
  emphasised: 1,
  foreignNeighbour: 1,
};
const DOUBT_BY_LENGTH = [99, 99, 99, 1.5, 0.7];
const CERTAINLY_NOT = 99;
/** Languages in which every noun takes a capital. */
const CAPITALISED_NOUNS = ['de', 'lb'];

export function doubtInPlace(prose: Prose, at: number, verdict: Verdict, speller: Speller): number {
  const token = prose.tokens[at] as Token;
  if (
    mayBeCutShort(prose, at) &&
    !(verdict.listed && verdict.readings.every(({ meant }) => !meant.startsWith(token.word)))
  ) {
    return CERTAINLY_NOT;
  }
  return (
    (DOUBT_BY_LENGTH[token.word.length] ?? 0) +
    doubtOfCapitals(prose, at, verdict, speller) +
    (token.joined ? DOUBT.joined : 0) +
    (token.quoted ? DOUBT.quoted : 0) +
    (prose.passage.emphasised?.includes(token.text) ? DOUBT.emphasised : 0) +
    (prose.language === ENGLISH ? foreignNeighbours(prose.tokens, at, speller) * DOUBT.foreignNeighbour : 0)
  );
}

/** Excerpts and descriptions are cut to a length, often through a word. */
function mayBeCutShort({ passage, text, tokens }: Prose, at: number): boolean {
  const token = tokens[at] as Token;
  const isLast = token.start + token.text.length === text.length;
  return token.clipped || (isLast && passage.origin === 'description' && text.length >= 100);
}

function doubtOfCapitals(prose: Prose, at: number, verdict: Verdict, speller: Speller): number {
  const token = prose.tokens[at] as Token;
  if (token.shape === 'lower') return 0;
  if (token.shape === 'upper') {
    const isShouted = token.word.length >= 6 && (verdict.listed || !/\p{Ll}/u.test(prose.text.slice(0, 200)));
    return isShouted ? DOUBT.shouted : DOUBT.acronym;
  }
  if (verdict.sources & (Source.name | Source.term) && !(verdict.listed && token.word.length >= 8))
    return CERTAINLY_NOT;
  if (readsAsName(prose, at, speller)) return DOUBT.name;
  return token.opens && !besideCapital(prose.tokens, at) ? DOUBT.opener : DOUBT.titleCase;
}

/** Whether a word has a capital that neither the start of a sentence nor the style of a heading explains. */
export function readsAsName({ tokens, language }: Prose, at: number, speller: Speller): boolean {
  const token = tokens[at] as Token;
  if (token.shape !== 'capitalised') return false;
  if (/['’]s$/.test(token.text) || neighbours(tokens, at).some((other) => isPersonal(other, language, speller)))
    return true;
  return !token.opens && !CAPITALISED_NOUNS.includes(language) && !isTitleCase(tokens, at);
}

function neighbours(tokens: Token[], at: number): Token[] {
  const [before, after] = [tokens[at]?.follows ? tokens[at - 1] : undefined, tokens[at + 1]];
  return [...(before ? [before] : []), ...(after?.follows ? [after] : [])];
}

function besideCapital(tokens: Token[], at: number): boolean {
  return neighbours(tokens, at).some((other) => other.shape === 'capitalised');
}

/** A capitalised word that is no everyday one, such as the other half of a person's name. */
function isPersonal(token: Token, language: string, speller: Speller): boolean {
  if (token.shape !== 'capitalised' || token.word.length === 1) return false;
  const { sources, rarity } = speller.lexicon.entry(token.word);
  if (sources & Source.english) return (sources & Source.name) !== 0 && rarity > 7;
  const verdict = speller.judge(token.word, language);
  return verdict !== null && !verdict.listed;
}

function isTitleCase(tokens: Token[], at: number): boolean {
  const nearby = tokens.slice(Math.max(0, at - 6), at + 7);
  return (
    nearby.every((token) => token.shape !== 'lower' || token.word.length <= 4 || token.joined) &&
    nearby.filter((token) => token.shape === 'lower').length <= nearby.length / 2
  );
}

function foreignNeighbours(tokens: Token[], at: number, speller: Speller): number {
  const nearby = [at - 2, at - 1, at + 1, at + 2].flatMap((index) => tokens[index] ?? []);
  return nearby.filter((token) => token.shape === 'lower' && speller.leaning(token.word).foreign >= 0.8).length;
}
