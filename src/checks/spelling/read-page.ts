import type { Gap } from '../../model/finding.js';
import { ignoredRulesIn } from '../../model/ignore-mark.js';
import { distinctBy } from '../../model/lists.js';
import type { Passage } from './in-page/passages.js';
import { FILLER, languageName, type Settled, settleLanguages, UNNAMED } from './language.js';
import type { Prose } from './setting.js';
import type { Speller } from './speller.js';
import { tokenise } from './tokens.js';

export interface PageText {
  passages: Passage[];
  /** The distinct words of its code samples, lower-cased. */
  codeWords: string[];
}

export interface Reading {
  /** The passages in a language that has a dictionary. What a visitor sees comes first. */
  prose: Prose[];
  codeWords: Set<string>;
  /** The words in any language that are not plain English. */
  unusual: string[];
  gaps: Gap[];
}

/** Less than this, like "Deutsch" in a language menu, is not worth a line in the report. */
const NOTABLE_LETTERS = 12;

export function readPage(url: string, page: PageText, speller: Speller): Reading {
  const passages = distinct(page.passages);
  const texts = speller.user.patterns.blank(passages.map((passage) => passage.text));
  const worded = passages.map((passage, index) => {
    const text = texts[index] ?? '';
    return { passage, text, ...tokenise(text) };
  });
  const languages = settleLanguages(worded, (word) => speller.leaning(word));
  const all = worded.map(({ passage, text, tokens }, index): Prose => {
    return { passage, text, tokens, ...(languages[index] as Settled) };
  });
  const skipped = all.filter(({ language }) => !speller.knows(language) && language !== FILLER);
  return {
    prose: all.filter(({ language }) => speller.knows(language)),
    codeWords: new Set([...page.codeWords, ...worded.flatMap((own) => own.codeWords)]),
    unusual: [...new Set(all.flatMap(({ tokens }) => tokens.map(({ word }) => word)))].filter(
      (word) => !speller.lexicon.isEnglish(word),
    ),
    gaps: gapsFor(url, skipped),
  };
}

/** One passage for each text, and of those the one that is easiest to find on the page. */
function distinct(passages: Passage[]): Passage[] {
  const rank = ({ hidden, control, selector }: Passage): number => (hidden ? 3 : !selector ? 2 : control ? 1 : 0);
  return distinctBy(
    passages.toSorted((a, b) => rank(a) - rank(b)),
    ({ lang, text, selector }) => `${lang} ${text} ${ignoredRulesIn(selector)}`,
  );
}

function gapsFor(page: string, skipped: Prose[]): Gap[] {
  const byLanguage = new Map<string, number>();
  for (const { language, passage, tokens } of skipped) {
    const letters = tokens.reduce((sum, token) => sum + token.word.length, 0);
    // A few unknown words with no mark and no grammar of their own are jargon, and nothing was lost by skipping them.
    if (language === UNNAMED && letters < 40 && /^[ -~\uFFFC]*$/.test(passage.text)) continue;
    byLanguage.set(language, (byLanguage.get(language) ?? 0) + letters);
  }
  return (
    [...byLanguage]
      .filter(([, letters]) => letters >= NOTABLE_LETTERS)
      // No rule is named, since the text that was read still shows whether its typos are mended.
      .map(([language]) => ({ page, check: 'spelling', rules: [], reason: reasonFor(language) }))
  );
}

function reasonFor(language: string): string {
  if (language === UNNAMED) return 'Text that does not read as English was skipped. Mark its language with "lang".';
  return `Text in ${languageName(language)} (${language}) was skipped. Add a dictionary for it with "dictionaries".`;
}
