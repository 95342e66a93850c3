import type { Control, Observation } from '../../model/finding.js';
import { detached } from '../../model/text.js';
import type { GrammarFault } from './grammar.js';
import type { Passage } from './in-page/passages.js';
import type { Prose } from './setting.js';
import type { Token } from './tokens.js';

export const TYPO = 'spelling/typo';
export const GRAMMAR = 'spelling/grammar';
export const UNKNOWN_WORD = 'spelling/unknown-word';

/** A word at one place on a page. */
export interface WordOccurrence {
  /** In lower case. */
  word: string;
  written: string;
  suggestion: string;
  context: string;
  origin: Passage['origin'];
  selector: string;
  control?: Control;
}

const CONTEXT_REACH = 50;
const PLACES: Record<Passage['origin'], string> = {
  text: 'The text',
  title: 'The page title',
  description: 'The description in the head',
  alt: 'The alternative text',
  placeholder: 'The placeholder',
  label: 'The label',
};

export function sightingOf(prose: Prose, token: Token, meant: string): WordOccurrence {
  const written = token.text.replace(/['’]s$/i, '');
  return { word: detached(token.word), ...placeOf(prose, token.start, written), suggestion: casedLike(token, meant) };
}

function placeOf(
  { passage, text }: Prose,
  start: number,
  written: string,
): Omit<WordOccurrence, 'word' | 'suggestion'> {
  const { origin, selector, control } = passage;
  const context = detached(contextOf(text, start, start + written.length));
  return { written: detached(written), context, origin, selector, ...(control && { control }) };
}

function contextOf(text: string, start: number, end: number): string {
  const before = text.slice(Math.max(0, start - CONTEXT_REACH), start);
  const after = text.slice(end, end + CONTEXT_REACH);
  const head = start > CONTEXT_REACH ? `…${before.replace(/^\S*\s?/, '')}` : before;
  const tail = end + CONTEXT_REACH < text.length ? `${after.replace(/\s?\S*$/, '')}…` : after;
  return (head + text.slice(start, end) + tail)
    .replace(/^[\uFFFC ]+|[\uFFFC ]+$/g, '')
    .replace(/…?\uFFFC(?: ?\uFFFC)*…?/g, '…');
}

function casedLike({ shape }: Token, word: string): string {
  if (shape === 'upper') return word.toUpperCase();
  return shape === 'capitalised' ? word.charAt(0).toUpperCase() + word.slice(1) : word;
}

function evidence(page: string, sighting: WordOccurrence): Omit<Observation, 'rule' | 'title'> {
  const { word, written, suggestion, context, origin, selector, control } = sighting;
  return {
    page,
    cause: word,
    observed: `${PLACES[origin]} reads "${context}"`,
    word: written,
    suggestion,
    context,
    ...(selector && { selector }),
    ...(control && { control }),
  };
}

export function typoObservation(page: string, sighting: WordOccurrence): Observation {
  const { written, suggestion } = sighting;
  const title = suggestion ? `"${written}" should be "${suggestion}"` : `"${written}" is a forbidden word`;
  const fix = suggestion
    ? `Replace "${written}" with "${suggestion}". If it is meant, add it to the "words" option.`
    : `Use another word, or take "${written}" off the forbidden words of the cspell config or word list.`;
  return { ...evidence(page, sighting), rule: TYPO, title, fix };
}

export function unknownWordObservation(page: string, sighting: WordOccurrence): Observation {
  return { ...evidence(page, sighting), rule: UNKNOWN_WORD, title: `"${sighting.written}" is in no dictionary` };
}

export function grammarObservation(page: string, prose: Prose, fault: GrammarFault): Observation {
  const { text, start, suggestion, why, setting } = fault;
  return {
    ...evidence(page, { word: setting, suggestion, ...placeOf(prose, start, text) }),
    rule: GRAMMAR,
    title: `"${text}" should be "${suggestion}"`,
    fix: `Replace "${text}" with "${suggestion}". ${why}`,
  };
}
