import { allElements, documentsOf } from '../../../browser/in-page/dom.js';
import type { Harvest } from '../../../browser/in-page/harvest.js';
import { Harvester } from '../../../browser/in-page/harvest.js';
import { LIMITS } from '../../../model/limits.js';
import type { Passage } from './passages.js';
import { readPassages } from './passages.js';

type Text = Omit<Passage, 'selector'>;

const harvester = new Harvester<Text>(
  LIMITS.textPerPage,
  ({ origin, lang, text }) => `${origin} ${lang} ${text}`,
  ({ text }) => text.length,
);

export function prose(): Harvest<Text> & { codeWords: string[] } {
  const documents = documentsOf(allElements()).map(readPassages);
  const found = documents.flatMap(({ passages }) => passages);
  return {
    ...harvester.take(found.map(({ element, ...passage }) => [passage, element])),
    codeWords: documents.flatMap(({ codeWords }) => codeWords),
  };
}
