import type { Observation } from '../../../model/finding.js';
import { MARKS, type Memory, type TemplateSignature } from '../../../model/views.js';

/** Where the baseline skipped the pass that found it, only a kind of element that the change has brought makes a fault new. */
export function attributed(
  observation: Observation,
  { kinds }: TemplateSignature,
  place: string,
  baseline: Memory,
): Observation {
  const { look } = observation;
  // It knows the kinds of those pages alone that it has opened.
  if (!look || !baseline(MARKS.opened(place)) || baseline(MARKS.looked(look, place))) return observation;
  const isBrought = kinds[look].some((kind) => !baseline(MARKS.kind(kind)) && isTiedTo(observation, kind));
  return isBrought ? { ...observation, attribution: 'change' } : observation;
}

/** Whether a kind of `TemplateSignature` could be the cause of what was observed. */
export function isTiedTo({ selector = '', html = '', look }: Observation, kind: string): boolean {
  const [tag, ...names] = (kind.split(' ')[0] ?? '').split(/[.#]/).filter(Boolean);
  // A script may draw anything, but has little say in how old content fits a width.
  if (tag === 'script') return look === 'phone' || look === 'dark';
  const opening = /^<[^>]*/.exec(html)?.[0] ?? '';
  if (names.length === 0) return new RegExp(`^<${tag?.replace(/[^\w-]/g, '.')}(?![\\w-])`).test(opening);
  const words = new Set(`${selector.replaceAll('\\', '')} ${opening}`.replace(/:nth-of-type/g, ' ').split(/[\s.#">]/));
  const isNamed = (name: string): boolean =>
    words.has(name) || [...words].some((word) => word.replace(/\d+/g, '0') === name);
  // A selector gives no more than three of an element's classes.
  return names.filter(isNamed).length >= Math.min(3, names.filter((name) => !kind.includes(`#${name}`)).length || 1);
}
