import { closest, distance } from 'fastest-levenshtein';

/** ` Did you mean "x"?` where a known name is close to the mistyped one, else nothing. */
export function didYouMean(typed: string, known: readonly string[]): string {
  if (known.length === 0) return '';
  const name = typed.slice(0, 100).toLowerCase();
  const nearest = closest(name, known);
  return distance(name, nearest) <= Math.max(2, name.length / 3) ? ` Did you mean "${nearest}"?` : '';
}
