import { type Lexicon, Source } from './lexicon.js';

const PREFIXES = (
  'un re de pre non sub super over under inter intra multi mis co anti auto bi tri semi micro macro mini mega meta ' +
  'hyper ultra post pro pseudo cross eco bio geo neo out up'
).split(' ');
const SUFFIXES = (
  's es ed ing ings er ers or ors able ables ability ably ly ness less ful ish ism isms ist ists ize izes ized izing ' +
  'izer izable ization ise ised ising isation ify ifies ified ifying ification ation ations al ally ity y ee ees wise like'
).split(' ');

/** Building a word from parts is this much rarer than writing the part alone, in powers of ten. */
const PREFIX_COST = 3.6;
const SUFFIX_COST = 3.4;
const COMPOUND_COST = 1.6;
const NO_WAY = 99;

/**
 * The rarity of a word that no list holds, read as one that a writer built on purpose: "unmergeable", "subcommands",
 * "hostpath". Only well-formed joins count, so "stoping" and "easyly" are not excused.
 */
export function coinageRarity(word: string, lexicon: Lexicon): number {
  const rarityOf = (part: string): number => {
    const { sources, rarity } = lexicon.entry(part);
    const isWord = sources & Source.english || (sources & Source.term && lexicon.corrections(part).length === 0);
    return isWord && part.length >= 3 ? Math.min(Math.max(rarity, 4), 7) : NO_WAY;
  };
  const suffixed = (whole: string): number =>
    Math.min(NO_WAY, ...stemsOf(whole, lexicon).map((stem) => rarityOf(stem) + SUFFIX_COST));
  let best = suffixed(word);
  for (const prefix of PREFIXES.filter((start) => word.startsWith(start))) {
    const rest = word.slice(prefix.length);
    if (rest.length >= 4) best = Math.min(best, Math.min(rarityOf(rest), suffixed(rest)) + PREFIX_COST);
  }
  for (let at = 3; at <= word.length - 3; at++) {
    best = Math.min(best, rarityOf(word.slice(0, at)) + rarityOf(word.slice(at)) + COMPOUND_COST);
  }
  return best;
}

function stemsOf(word: string, lexicon: Lexicon): string[] {
  return SUFFIXES.filter((suffix) => word.endsWith(suffix)).flatMap((suffix) => {
    const base = word.slice(0, -suffix.length);
    return base.length < 3 ? [] : joinedStems(base, suffix).filter((stem) => takes(stem, suffix, lexicon));
  });
}

/** The stems that the rules of spelling turn into `base` before this suffix. */
function joinedStems(base: string, suffix: string): string[] {
  const hisses = /(?:[sxz]|[cs]h)$/.test(base);
  const endsInY = /[^aeiou]y$/.test(base);
  const withY = base.endsWith('i') && !/^(?:i|s$)/.test(suffix) ? [`${base.slice(0, -1)}y`] : [];
  if (suffix === 's') return hisses || endsInY ? [] : [base];
  if (suffix === 'es') return hisses ? [base] : withY;
  if (!/^[aeiouy]/.test(suffix))
    return endsInY || (suffix === 'ly' && /(?:ic|le|ll)$/.test(base)) ? withY : [base, ...withY];
  const keepsE = base.endsWith('e') && !suffix.startsWith('ab');
  const mustDouble = /^[^aeiou]*[aeiou][^aeiouwxy]$/.test(base);
  const stems = keepsE || mustDouble || (endsInY && suffix.startsWith('e')) ? [] : [base];
  if (/[^aeiou][aeiou]([bdglmnpt])\1$/.test(base)) stems.push(base.slice(0, -1));
  return [...stems, ...withY, ...(base.endsWith('e') ? [] : [`${base}e`])];
}

/** Whether the stem is free to take the suffix: it is not inflected, and has no other spelling of that form. */
function takes(stem: string, suffix: string, lexicon: Lexicon): boolean {
  if (/[^s]s$/.test(stem) && lexicon.isEnglish(stem.slice(0, -1))) return false;
  if (/(?:ed|ly)$/.test(stem) && stem.length > 5 && suffix !== 'ness' && suffix !== 'ly') return false;
  const others = [stem + suffix, stem + stem.slice(-1) + suffix, stem.replace(/e$/, '') + suffix];
  return !others.some((form) => lexicon.isEnglish(form));
}
