import type { Passage } from './in-page/passages.js';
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
  /** Too short to show its language, on a page that has unmarked text in another. */
  uncertain: boolean;
}

/** What its place in a sentence takes off the odds that a word is a typo, in powers of ten. */
const DOUBT = {
  opener: 1.2,
  titleCase: 1.8,
  name: 6,
  misspelledName: 3.2,
  shouted: 2,
  acronym: 5,
  threeLetters: 2.7,
  threeLettersListed: 1.4,
  fourLetters: 0.4,
  joined: 0.7,
  joinedToJargon: 3,
  // A lower-case word by itself is mostly a tag, a user name or a term being defined.
  loneWord: 1.5,
  quoted: 1.5,
  emphasised: 1,
  foreignSign: 1,
  // A word that is common on the web, though not English, is likely to belong to the other language.
  foreignSignOnWeb: 3,
};
const CERTAINLY_NOT = 99;
const CLEAR_SLIP = 4;
const LONGEST_HEADING = 20;
const HONORIFIC = /^(?:Mrs?|Ms|Dr|Prof|Professor|Sir|Saint|St)$/;
/** Title case leaves these in lower case. */
const MINOR_WORD = /^(?:an?|the|and|or|but|as|at|by|for|from|in|into|of|on|to|vs|with|is|your)$/;
/** Brands drop a last vowel on purpose. */
const BRAND_ENDING = /[^aeiouy]r$|[bdgkptz]l$/;
/** Languages in which every noun takes a capital. */
const CAPITALISED_NOUNS = ['de', 'lb'];

export function doubtInPlace(prose: Prose, at: number, verdict: Verdict, speller: Speller): number {
  const token = prose.tokens[at] as Token;
  if (mayBeCutShort(prose, at, verdict)) return CERTAINLY_NOT;
  return (
    doubtOfLength(token, verdict) +
    doubtOfCapitals(prose, at, verdict, speller) +
    doubtOfJoin(prose, at, speller) +
    (prose.tokens.length === 1 && token.shape === 'lower' ? DOUBT.loneWord : 0) +
    (token.quoted ? DOUBT.quoted : 0) +
    (prose.passage.emphasised?.includes(token.text) ? DOUBT.emphasised : 0) +
    (prose.language === ENGLISH ? doubtOfLanguage(prose, at, verdict, speller) : 0)
  );
}

function doubtOfLength({ word }: Token, { listed }: Verdict): number {
  if (word.length > 3) return word.length === 4 ? DOUBT.fourLetters : 0;
  return listed ? DOUBT.threeLettersListed : DOUBT.threeLetters;
}

/** "well-knwon" is prose. "systemd-networkd" is the name of a program, and "mis-" a prefix. */
function doubtOfJoin({ tokens, language }: Prose, at: number, speller: Speller): number {
  const { joined, word } = tokens[at] as Token;
  if (!joined) return 0;
  const partners = [tokens[at - 1], tokens[at + 1]].flatMap((other) => (other?.joined ? other.word : []));
  const isJargon = (other: string): boolean =>
    language === ENGLISH ? !speller.lexicon.isEnglish(other) : speller.judge(other, language) !== null;
  return word.length <= 3 || partners.some(isJargon) ? DOUBT.joinedToJargon : DOUBT.joined;
}

/** Excerpts and descriptions are cut to a length, often through a word. */
function mayBeCutShort({ passage, text, tokens }: Prose, at: number, { listed, readings }: Verdict): boolean {
  const token = tokens[at] as Token;
  const isLast = token.start + token.text.length === text.length;
  if (!token.clipped && !(isLast && passage.origin === 'description' && text.length >= 100)) return false;
  // The dots of "Search products…" stand for nothing left out.
  const isLabel = tokens.length <= 4;
  return !(listed || isLabel) || readings.some(({ meant }) => meant.startsWith(token.word));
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
  if (!verdict.listed && BRAND_ENDING.test(token.word)) return DOUBT.name;
  if (isInsideName(prose, at)) return CERTAINLY_NOT;
  if (readsAsName(prose, at, speller))
    return isSurelyMisspelled(token, verdict) && !besideCapital(prose.tokens, at) ? DOUBT.misspelledName : DOUBT.name;
  return token.opens && !besideCapital(prose.tokens, at) ? DOUBT.opener : DOUBT.titleCase;
}

/** Short known misspellings are often somebody's name; long ones hardly ever are. */
export function isSurelyMisspelled({ word }: Token, { listed }: Verdict): boolean {
  return listed && word.length >= 7;
}

/** Whether a word has a capital that neither the start of a sentence nor the style of a heading explains. */
export function readsAsName({ tokens, language }: Prose, at: number, speller: Speller): boolean {
  const token = tokens[at] as Token;
  if (token.shape !== 'capitalised') return false;
  if (/['’]s$/.test(token.text) || HONORIFIC.test(tokens[at - 1]?.text ?? '')) return true;
  const company = [-1, 1].flatMap((step) => tokens[at + step * (tokens[at + step]?.word === 'and' ? 2 : 1)] ?? []);
  if (company.some((other) => isProperName(other, language, speller))) return true;
  return !token.opens && !CAPITALISED_NOUNS.includes(language) && !isTitleCase(tokens);
}

/** The middle word of a name such as "Banco Nacional Ultramarino" is spelled as its owner spells it. */
function isInsideName({ tokens, language }: Prose, at: number): boolean {
  const before = tokens[at - 1];
  const followsCapital = before?.shape === 'capitalised' && !before.opens && tokens[at]?.follows === true;
  return followsCapital && besideCapital(tokens, at) && !CAPITALISED_NOUNS.includes(language) && !isTitleCase(tokens);
}

function besideCapital(tokens: Token[], at: number): boolean {
  const after = tokens[at + 1];
  return after?.follows === true && after.shape === 'capitalised';
}

/** A capitalised word that is no everyday one, such as the other half of a person's name. */
function isProperName(token: Token, language: string, speller: Speller): boolean {
  if (token.shape !== 'capitalised' || token.word.length === 1) return false;
  const { sources, rarity } = speller.lexicon.entry(token.word);
  if (sources & Source.english) return (sources & Source.name) !== 0 && rarity > 7;
  const verdict = speller.judge(token.word, language);
  return verdict !== null && (verdict.readings[0]?.odds ?? 0) < CLEAR_SLIP;
}

function isTitleCase(tokens: Token[]): boolean {
  return (
    tokens.length <= LONGEST_HEADING &&
    tokens.every((token) => token.shape !== 'lower' || token.joined || MINOR_WORD.test(token.word))
  );
}

function doubtOfLanguage({ tokens, uncertain }: Prose, at: number, verdict: Verdict, speller: Speller): number {
  let signs = Number(uncertain);
  for (const step of [-4, -3, -2, -1, 1, 2, 3, 4]) {
    const token = tokens[at + step];
    if (!token || token.shape === 'upper') continue;
    const { foreign, languages } = speller.leaning(token.word);
    // Jargon looks foreign too, so only another language's small words count from further off.
    if (languages.length > 0 || (Math.abs(step) <= 2 && foreign >= 0.8)) signs += Math.min(foreign, 1);
  }
  return signs * (verdict.sources & Source.web ? DOUBT.foreignSignOnWeb : DOUBT.foreignSign);
}
