import type { PageSnapshot } from '../../model/snapshot.js';
import { detached } from '../../model/text.js';
import { Source } from './lexicon.js';
import { isMeant, isUnmistakable, type Occurrence } from './meant.js';
import { isShownAsWrong } from './mention.js';
import { sightingOf, type WordOccurrence } from './observations.js';
import type { Reading } from './read-page.js';
import { doubtInPlace, isSurelyMisspelled, type Prose, readsAsName } from './setting.js';
import type { Speller } from './speller.js';
import { isWrittenAsBrand, termSign } from './term-signs.js';
import { MAX_SETTINGS, REPORT_FROM, type Usage, UsageIndex } from './usage.js';

/** A likely typo, which other pages may yet show to be meant. */
export interface Suspect extends WordOccurrence {
  /** Before the doubt that comes of the word's usage. */
  odds: number;
  /** A known misspelling, which stands however often the site repeats it. */
  isKnown?: true;
}

export interface PageWords {
  /** Forbidden words, and the known misspellings that no use excuses. */
  certain: WordOccurrence[];
  suspects: Suspect[];
  /** The other words that no list holds, each once. Empty unless asked for. */
  unknown: WordOccurrence[];
  usage: Usage;
}

/** A slip is likelier for a word that the page is about. */
const ON_PAGE_BONUS = 1;
/** From these odds, a known misspelling stands whatever the rest of the site does: people repeat their mistakes. */
const CERTAIN_FROM = 3;
const PLACES_FOR_EACH_WORD = 10;

export function findTypos(page: PageSnapshot, reading: Reading, speller: Speller, withUnknown: boolean): PageWords {
  const { occurrences, forbidden, written } = scan(reading.prose, speller);
  const doubtful = occurrences.filter(({ verdict }) => verdict.readings.length > 0);
  const usage = usageOf(page, reading, doubtful, speller);
  const index = new UsageIndex([usage], new Set(doubtful.map(({ token }) => token.word)));
  const certain = forbidden;
  const suspects: Suspect[] = [];
  const waiting: Suspect[] = [];
  const meant = new Set<WordOccurrence>();
  for (const occurrence of doubtful) {
    const { prose, at, token, verdict } = occurrence;
    const best = verdict.readings
      .map(({ meant, odds }) => ({ meant, odds: odds + (written.has(meant) ? ON_PAGE_BONUS : 0) }))
      .reduce((a, b) => (b.odds > a.odds ? b : a));
    if (isShownAsWrong(prose, at, best.meant.toLowerCase(), speller)) continue;
    const odds = best.odds - doubtInPlace(prose, at, verdict, speller);
    const mayBeMeant = index.isTakenAsName(token.word, token.shape !== 'lower');
    const isKnown = verdict.listed && odds >= CERTAIN_FROM && !mayBeMeant;
    if (!isKnown && odds - index.doubt(token.word) < REPORT_FROM) continue;
    const suspect: Suspect = { ...sightingOf(prose, token, best.meant), odds, ...(isKnown && { isKnown }) };
    (!isKnown ? suspects : isUnmistakable(occurrence) ? certain : waiting).push(suspect);
    if (isMeant(occurrence, { url: page.url, written, usage: index }, speller)) meant.add(suspect);
  }
  // A word that is shown to be meant stays taken, or it would come back as a new problem under the other rule.
  const taken = new Set([...certain, ...waiting, ...suspects].map(({ word }) => word));
  const unknown = withUnknown ? unknownWords(occurrences, new Set([...taken, ...reading.codeWords])) : [];
  const standing = <Found extends WordOccurrence>(all: Found[]): Found[] =>
    firstPlaces(all).filter((one) => !meant.has(one));
  return { certain: standing(certain), suspects: [...standing(waiting), ...standing(suspects)], unknown, usage };
}

function scan(
  all: Prose[],
  speller: Speller,
): { occurrences: Occurrence[]; forbidden: WordOccurrence[]; written: Set<string> } {
  const occurrences: Occurrence[] = [];
  const forbidden: WordOccurrence[] = [];
  const written = new Set<string>();
  for (const prose of all) {
    prose.tokens.forEach((token, at) => {
      written.add(token.word);
      const replacement = speller.user.forbidden.get(token.word);
      if (replacement !== undefined) forbidden.push(sightingOf(prose, token, replacement));
      if (replacement !== undefined || token.shape === 'mixed' || token.word.length < 3) return;
      const verdict = speller.judge(token.word, prose.language);
      if (verdict) occurrences.push({ prose, at, token, verdict });
    });
  }
  return { occurrences, forbidden, written };
}

function usageOf(page: PageSnapshot, reading: Reading, doubtful: Occurrence[], speller: Speller): Usage {
  const settings = new Map<string, Set<string>>();
  const names = new Set<string>();
  const terms = new Set<string>();
  for (const occurrence of doubtful) {
    const { prose, at, token, verdict } = occurrence;
    if (!isUnmistakable(occurrence) && termSign(prose, at, speller.lexicon)) terms.add(token.word);
    if (!isSurelyMisspelled(token, verdict) && readsAsName(prose, at, speller)) names.add(token.word);
    const seen = settings.get(token.word) ?? new Set();
    const [before, after] = [prose.tokens[at - 1], prose.tokens[at + 1]].map((other) => other?.word.slice(0, 4) ?? '');
    if (seen.size < MAX_SETTINGS) settings.set(token.word, seen.add(`${before} ${after}`));
  }
  const unlisted = (words: Iterable<string>): string =>
    [...words].filter((word) => !speller.lexicon.isEnglish(word)).join(' ');
  return {
    code: unlisted(reading.codeWords),
    linked: unlisted(linkedWords(page)),
    names: [...names].join(' '),
    terms: [...terms].join(' '),
    brands: unlisted(brandsOf(reading.prose, speller)),
    settings: [...settings].map(([word, seen]) => [detached(word), ...seen]),
  };
}

function brandsOf(all: Prose[], { lexicon }: Speller): Set<string> {
  const words = all.flatMap((prose) => prose.tokens.filter((token) => isWrittenAsBrand(prose, token)));
  return new Set(words.map(({ word }) => word).filter((word) => lexicon.corrections(word).length === 0));
}

/** The site's own host is left out, as it differs between a preview and its baseline; so are fragments, which copy headings. */
function linkedWords({ url, links }: PageSnapshot): Set<string> {
  const { origin } = new URL(url);
  const addresses = [url, ...links.map((link) => link.url)].map((address) =>
    address.replace(origin, '').replace(/[?#].*/, ''),
  );
  return new Set(
    [...new Set(addresses)]
      .join(' ')
      .toLowerCase()
      .match(/(?<![a-z\d])[a-z]{3,30}(?![a-z\d])/g),
  );
}

function unknownWords(occurrences: Occurrence[], taken: Set<string>): WordOccurrence[] {
  return occurrences.flatMap(({ prose, token, verdict }) => {
    const isListed = verdict.sources & ~Source.web && !verdict.listed;
    if (isListed || token.shape === 'upper' || token.word.length < 4 || taken.has(token.word)) return [];
    taken.add(token.word);
    return [sightingOf(prose, token, verdict.readings[0]?.meant ?? '')];
  });
}

function firstPlaces<Found extends WordOccurrence>(sightings: Found[]): Found[] {
  const counts = new Map<string, number>();
  return sightings.filter(({ word }) => {
    const earlier = counts.get(word) ?? 0;
    counts.set(word, earlier + 1);
    return earlier < PLACES_FOR_EACH_WORD;
  });
}
