import { merged } from '../../browser/reader.js';
import { type Gap, type Observation, WHOLE_SITE } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import type { Check, Rule } from '../check.js';
import { findGrammarFaults } from './grammar.js';
import type * as InPage from './in-page/index.js';
import type { Passage } from './in-page/passages.js';
import { ENGLISH } from './language.js';
import { loadLexicon } from './lexicon.js';
import {
  GRAMMAR,
  grammarObservation,
  TYPO,
  typoObservation,
  UNKNOWN_WORD,
  unknownWordObservation,
} from './observations.js';
import type { PageText } from './read-page.js';
import { readPage } from './read-page.js';
import { readRepositoryNames } from './repository-names.js';
import type { Prose } from './setting.js';
import { Speller } from './speller.js';
import { findTypos, type Suspect } from './typos.js';
import { REPORT_FROM, type Usage, UsageIndex } from './usage.js';
import { loadUserWords } from './user-words.js';

interface Facts {
  suspects: Suspect[];
  usage: Usage;
}

const typo: Rule = {
  id: TYPO,
  severity: 'minor',
  meaning: 'A known misspelling, a word one slip of the finger from a likelier one, or a word that you forbid.',
  fix: 'Correct the word. If it is meant, add it to the "words" option.',
  grouping: 'They are the same misspelled word.',
};
const grammar: Rule = {
  id: GRAMMAR,
  severity: 'minor',
  meaning: 'A fault of English grammar that no context excuses, such as "the the", "a error" or "could of".',
  fix: 'Correct the phrase.',
  grouping: 'They are the same phrase between the same words.',
};
const unknownWord: Rule = {
  id: UNKNOWN_WORD,
  severity: 'off',
  meaning: 'A word that is in no dictionary and is not reported as a typo. Most are names and jargon.',
  fix: 'Correct the word, or add it to the "words" option or to a word list in "dictionaries".',
  grouping: 'They are the same word.',
};

/** Raise it when the built-in lists come to report words that they did not. Lists that only accept more need not. */
const BUILT_IN_EDITION = '1';

let prepared: Speller | undefined;

export const spellingCheck: Check<PageText, Facts> = {
  name: 'spelling',
  output: { file: 'findings-spelling.jsonl', type: 'spelling' },
  rules: [typo, grammar, unknownWord],

  editions: (rule, { dictionaries }) =>
    rule === GRAMMAR ? [] : [BUILT_IN_EDITION, dictionaries.join(), prepared?.user.fingerprint ?? ''],

  reader: () => ({
    at: ['rest', 'each-click'],
    async read({ tab, snapshot, control, earlier }) {
      const { items, isCut, codeWords } = await tab.script<typeof InPage>('spelling').prose();
      const reason = `The page has over ${LIMITS.textPerPage} characters of text; the rest was not checked.`;
      if (isCut) snapshot.gaps.push({ check: 'spelling', reason });
      return {
        passages: merged<Passage>(
          earlier?.passages,
          items,
          ({ origin, lang, text }) => `${origin} ${lang} ${text}`,
          control,
        ),
        codeWords: [...new Set(codeWords.concat(earlier?.codeWords ?? []))],
      };
    },
  }),

  async prepare(options) {
    const cwd = process.cwd();
    prepared = new Speller(loadLexicon(), await loadUserWords(options, cwd), readRepositoryNames(cwd));
  },

  judge(page, { isOn, redactor }) {
    const speller = prepared;
    if (!speller) throw new Error('The dictionaries are not loaded.');
    const { passages = [], codeWords = [] } = page.reading ?? {};
    // Text is taken apart here, and the pieces of a secret would no longer be known for one.
    const reading = readPage(page.url, { passages: redactor.deep(passages), codeWords }, speller);
    const { certain, suspects, unknown, usage } = findTypos(page, reading, speller, isOn(UNKNOWN_WORD));
    const observations = [
      ...certain.map((sighting) => (isOn(TYPO) ? typoObservation : unknownWordObservation)(page.url, sighting)),
      ...(isOn(GRAMMAR) ? reading.prose.flatMap((prose) => grammarOf(page.url, prose, speller)) : []),
      ...unknown.map((sighting) => unknownWordObservation(page.url, sighting)),
    ];
    return {
      observations: observations.filter(({ rule }) => isOn(rule)),
      gaps: [...reading.gaps, ...configGaps(speller)],
      facts: { suspects, usage },
      seen: reading.unusual,
    };
  },

  conclude(pages, { isOn }) {
    const words = new Set(pages.flatMap(({ facts }) => facts.suspects.map(({ word }) => word)));
    const usage = new UsageIndex(
      pages.map(({ facts }) => facts.usage),
      words,
    );
    const judge = (page: string, suspect: Suspect): Observation[] => {
      if (usage.isEstablishedTerm(suspect.word)) return [];
      const isTypo = suspect.isKnown || suspect.odds - usage.doubt(suspect.word) >= REPORT_FROM;
      return [(isOn(TYPO) && isTypo ? typoObservation : unknownWordObservation)(page, suspect)];
    };
    return pages
      .flatMap(({ page, facts }) => facts.suspects.flatMap((suspect) => judge(page, suspect)))
      .filter(({ rule }) => isOn(rule));
  },
};

function grammarOf(page: string, prose: Prose, { lexicon }: Speller): Observation[] {
  if (prose.language !== ENGLISH) return [];
  return findGrammarFaults(prose.text, prose.tokens, lexicon).map((fault) => grammarObservation(page, prose, fault));
}

function configGaps({ user }: Speller): Gap[] {
  return [...user.unread, ...user.patterns.dropped].map((reason) => ({ page: WHOLE_SITE, check: 'spelling', reason }));
}
