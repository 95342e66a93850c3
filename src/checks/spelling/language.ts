import type { Passage } from './in-page/passages.js';
import type { Token } from './tokens.js';

export const ENGLISH = 'en';
/** Lorem ipsum, and text marked as having no language. */
export const FILLER = 'zxx';
/** Not English, but the language has no name here. */
export const UNNAMED = 'und';

/** What one word says about the language around it. */
export interface Leaning {
  english: number;
  foreign: number;
  /** The languages that it is a small word of. */
  languages: string[];
}

export interface Worded {
  passage: Passage;
  tokens: Token[];
}

export interface Settled {
  language: string;
  uncertain: boolean;
}

interface Tally {
  english: number;
  foreign: number;
  votes: Map<string, number>;
}

const CLEAR_LEAD = 2;

/** The language of the markup, where it names one other than English. */
export function markedLanguage(lang: string): string | undefined {
  const [primary = ''] = lang.split(/[-_]/);
  const saysNothing = !/^[a-z]{2,3}$/.test(primary) || ['und', 'mul', 'eng', ENGLISH].includes(primary);
  return saysNothing ? undefined : primary;
}

/**
 * The language of each passage. Markup that names another language is believed. English markup is not, as templates
 * carry it whatever the text: there the words decide, and a passage too short to tell goes with the rest of the page.
 */
export function settleLanguages(passages: Worded[], leaningOf: (word: string) => Leaning): Settled[] {
  const page = emptyTally();
  const tallies = passages.map(({ passage, tokens }) =>
    markedLanguage(passage.lang) ? undefined : tally(tokens, leaningOf),
  );
  // Filler stands in for the page's own language, so it does not count against it.
  for (const own of tallies) if (own && !(isForeign(own) && nameOf(own) === FILLER)) absorb(page, own);
  const judged = tallies.filter((own) => own !== undefined);
  const foreign = judged.filter((own) => isForeign(own) && nameOf(own) !== FILLER);
  const isMostlyForeign = isForeign(page) && foreign.length > judged.filter(isEnglish).length / 2;
  const pageLanguage = isMostlyForeign ? nameOf(page) : ENGLISH;
  const isMixed = foreign.some((own) => own.foreign >= 3);
  return passages.map(({ passage }, index) => {
    const own = tallies[index];
    if (!own) return { language: markedLanguage(passage.lang) ?? ENGLISH, uncertain: false };
    if (isForeign(own)) {
      const name = nameOf(own);
      return { language: name === FILLER || pageLanguage === ENGLISH ? name : pageLanguage, uncertain: false };
    }
    return { language: isEnglish(own) ? ENGLISH : pageLanguage, uncertain: isMixed && own.english < CLEAR_LEAD };
  });
}

function emptyTally(): Tally {
  return { english: 0, foreign: 0, votes: new Map() };
}

function tally(tokens: Token[], leaningOf: (word: string) => Leaning): Tally {
  const sum = emptyTally();
  for (const token of tokens) {
    if (token.shape === 'mixed') continue;
    const { english, foreign, languages } = leaningOf(token.word);
    sum.english += english;
    if (foreign === 0 && languages.length === 0) continue;
    // Names and acronyms look foreign in any language.
    const mayBeName = token.shape !== 'lower' && /^[\p{Script=Latin}']+$/u.test(token.word);
    sum.foreign += mayBeName ? foreign * (token.opens ? 0.5 : 0.2) : foreign;
    for (const language of languages) sum.votes.set(language, (sum.votes.get(language) ?? 0) + 1);
  }
  return sum;
}

function absorb(whole: Tally, part: Tally): void {
  whole.english += part.english;
  whole.foreign += part.foreign;
  for (const [language, votes] of part.votes) whole.votes.set(language, (whole.votes.get(language) ?? 0) + votes);
}

/** Clearly enough to stand against a page in another language. */
function isEnglish({ english, foreign }: Tally): boolean {
  return english - foreign >= CLEAR_LEAD || (english >= 1 && foreign <= 0.2);
}

function isForeign({ english, foreign }: Tally): boolean {
  return foreign >= 1 && foreign > english;
}

function nameOf({ votes, foreign }: Tally): string {
  const [first, second] = [...votes].sort((a, b) => b[1] - a[1]);
  if (!first) return UNNAMED;
  if ((votes.get(FILLER) ?? 0) >= Math.max(2, first[1], foreign / 2)) return FILLER;
  return first[1] >= Math.max(2, foreign / 10) && first[1] > (second?.[1] ?? 0) && first[0] !== FILLER
    ? first[0]
    : UNNAMED;
}

export function languageName(code: string): string {
  return new Intl.DisplayNames('en', { type: 'language' }).of(code) ?? code;
}
