import { closest, distance } from 'fastest-levenshtein';

/** The known name that a mistyped one is close to, if there is one. */
export function nearest(typed: string, known: readonly string[]): string | undefined {
  if (known.length === 0) return undefined;
  const name = typed.slice(0, 100).toLowerCase();
  const lowered = known.map((candidate) => candidate.toLowerCase());
  const best = closest(name, lowered);
  return distance(name, best) <= Math.max(2, name.length / 3) ? known[lowered.indexOf(best)] : undefined;
}

/** ` Did you mean "x"?` where a known name is close to the mistyped one, else nothing. */
export function didYouMean(typed: string, known: readonly string[]): string {
  const name = nearest(typed, known);
  return name ? ` Did you mean "${name}"?` : '';
}
