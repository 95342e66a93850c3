import { type Card, fromRanges, type ReportData } from './model.js';

/** Empty values let everything through. */
export interface Filter {
  search: string;
  severities: string[];
  /** A check, or one rule. */
  check: string;
  /** A problem's state, or `blocking`. */
  state: string;
  /** An index into `Site.paths`. */
  page?: number;
}

export function isActive({ search, severities, check, state, page }: Filter): boolean {
  return search.trim() !== '' || severities.length > 0 || check !== '' || state !== '' || page !== undefined;
}

function searchableText(card: Card): string {
  const { id, rule, title, observed, fix, source, control, ignored, examples = [] } = card;
  const evidence = examples.flat().map(([, value]) => value);
  return [id, rule, title, observed, fix, source, control, ignored, ...evidence].join(' ').toLowerCase();
}

/** A search finds the problems that have each of its words, in their text or in the path of one of their pages. */
export function createMatcher({ cards, paths }: ReportData): (filter: Filter) => Card[] {
  const entries = cards.map((card) => ({ card, text: searchableText(card), pages: fromRanges(card.pages) }));
  const lowerPaths = paths.map((path) => path.toLowerCase());
  return ({ search, severities, check, state, page }) => {
    const words = (search.toLowerCase().match(/\S+/g) ?? []).map((word) => ({
      word,
      inPath: lowerPaths.map((path) => path.includes(word)),
    }));
    return entries
      .filter(
        ({ card, text, pages }) =>
          (severities.length === 0 || severities.includes(card.severity)) &&
          (check === '' || card.check === check || card.rule === check) &&
          (state === '' || (state === 'blocking' ? card.blocking : card.state === state)) &&
          (page === undefined || pages.includes(page)) &&
          words.every(({ word, inPath }) => text.includes(word) || pages.some((index) => inPath[index])),
      )
      .map(({ card }) => card);
  };
}
