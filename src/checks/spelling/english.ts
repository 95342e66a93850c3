import { coinageRarity } from './coinage.js';
import { type Lexicon, Source } from './lexicon.js';
import { ENGLISH_LETTERS, fingerSlips, letterSlips, type Slip, type SlipKind } from './slips.js';

/** What a word looks like by itself, before its surroundings are weighed. */
export interface Suspicion {
  /** What may have been meant, likeliest first, each with log10 of the odds that the word is a slip for it. */
  readings: { meant: string; odds: number }[];
  /** On the list of known misspellings. */
  listed: boolean;
}

/** Minus log10 of the chance of each slip at one place in a word, against that of a swap. */
const SLIP_COST: Record<SlipKind, number> = {
  swapped: 0,
  doubled: 0,
  undoubled: 0,
  dropped: 0.3,
  vowel: 2.2,
  replaced: 2.8,
  inserted: 3.2,
};
/** Words that differ at an end are mostly clippings or relatives of each other: "config", "pprint", "networkd". */
const CLIPPED_COST = 0.8;
const EDGE_COST = 2;
/** Minus log10 of the share of running text that no list holds. */
const NOVELTY = 1.5;
/** An abbreviation can be any letters at all. */
const ABBREVIATION = 2.4;
const EACH_LETTER = Math.log10(26);
/** The rarity, in English text, of another language's article or preposition. */
const SMALL_WORD = 6;
const LISTED_BONUS = 2.5;
const LONGEST = 30;
const ROMAN_NUMERAL = /^(?:xc|xl|l?x{0,3})(?:ix|iv|v?i{0,3})$/;

/** The most that the rarity of a word can be, where a list of this kind vouches for it. */
const VOUCHED = [
  [Source.term, 6],
  [Source.obscure, 7.6],
  [Source.name, 8],
  [Source.filler, 7.6],
] as const;

/**
 * Weighs two accounts of a lower-case word that is not in the English dictionaries: a slip for a word nearby, or a
 * word in its own right. The odds are the rarity of the second account less that of the first.
 */
export function suspectEnglish(word: string, lexicon: Lexicon): Suspicion {
  const corrections = lexicon.corrections(word);
  if (corrections.length > 0 && isFreeForm(word, lexicon)) return { readings: [], listed: false };
  const listed = corrections.length > 0;
  const letters = word.replaceAll("'", '');
  if (!/^[a-z]+$/.test(letters) || word.length > LONGEST) return { readings: [], listed };
  const costs = new Map<string, number>();
  const consider = (meant: string, cost: number): void =>
    void costs.set(meant, Math.min(cost, costs.get(meant) ?? cost));
  for (const slip of letters === word ? slipsOf(word) : []) {
    const rarity = targetRarity(slip.meant, lexicon);
    if (rarity !== undefined) consider(slip.meant, rarity + slipCost(slip, word));
  }
  const isElsewhere = lexicon.entry(word).sources !== 0;
  for (const meant of corrections) {
    const unseen = Math.min(lexicon.entry(meant.toLowerCase()).rarity, 6) + 1;
    const cost = costs.get(meant) ?? unseen;
    // The list of misspellings holds some words of other languages and trades, which only a likely slip outweighs.
    costs.set(meant, (isElsewhere ? cost : Math.min(cost, unseen)) - LISTED_BONUS);
  }
  if (costs.size === 0 || ROMAN_NUMERAL.test(word)) return { readings: [], listed };
  const own = ownRarity(word, letters, lexicon);
  const readings = [...costs].map(([meant, cost]) => ({ meant, odds: own - cost }));
  return { readings: readings.sort((a, b) => b.odds - a.odds).slice(0, 4), listed };
}

/** The list of misspellings objects to some forms that a trade is free to make: "enumerables", "unparseable". */
function isFreeForm(word: string, lexicon: Lexicon): boolean {
  if (/[^aeiou]eable$/.test(word)) return lexicon.isEnglish(word.replace(/^un|able$/g, ''));
  const { sources } = lexicon.entry(word.slice(0, -1));
  return /(?:able|ible|er|or|al|ive|ing)s$/.test(word) && (sources & (Source.english | Source.term)) !== 0;
}

function slipsOf(word: string): Slip[] {
  return [...fingerSlips(word, ENGLISH_LETTERS), ...(word.length >= 6 ? letterSlips(word) : [])];
}

function slipCost({ kind, at }: Slip, word: string): number {
  const atEdge = at === 0 || at >= word.length - (kind === 'dropped' ? 0 : 1);
  if (!atEdge || kind === 'swapped' || (at > 0 && (kind === 'doubled' || kind === 'undoubled'))) return SLIP_COST[kind];
  return SLIP_COST[kind] + (kind === 'dropped' ? CLIPPED_COST : EDGE_COST);
}

/** Undefined for a string that nobody means to write. */
function targetRarity(word: string, lexicon: Lexicon): number | undefined {
  const { sources, rarity } = lexicon.entry(word);
  if (sources & Source.english) return rarity;
  const isEstablished = sources & (Source.term | Source.name) && sources & Source.web;
  if (!isEstablished && !(sources & Source.term && word.length >= 7)) return undefined;
  return lexicon.corrections(word).length > 0 ? undefined : rarity + 0.5;
}

function ownRarity(word: string, letters: string, lexicon: Lexicon): number {
  const { sources, rarity } = lexicon.entry(word);
  const asAbbreviation = ABBREVIATION + EACH_LETTER * letters.length;
  const accounts = [NOVELTY + lexicon.strangeness(letters), asAbbreviation, coinageRarity(word, lexicon)];
  for (const [source, most] of VOUCHED) if (sources & source) accounts.push(most);
  if (lexicon.languagesOf(word).length > 0 && !lexicon.corrections(word).length) accounts.push(SMALL_WORD);
  // The web's vocabulary holds the beginnings of longer words too, so its ranks overstate these.
  if (sources & Source.web) accounts.push(Math.max(rarity, 6.5) + 0.5);
  return Math.min(...accounts);
}
