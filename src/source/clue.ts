/** A place in a file that fits a problem. */
export interface SourceMatch {
  index: number;
  /** How well it fits. Only the best sightings in the checkout are considered. */
  fit: number;
  /** It fits only if this file is the page's own, or the only one that fits at all. */
  pageBound?: boolean;
  /** So short that any project could hold it. */
  common?: boolean;
}

export interface SourceText {
  text: string;
  /** The URL path of this file, where the audit served it. */
  servedAt?: string;
}

/** What to look for in the checkout. */
export interface Clue {
  /** A file without these characters is not worth decoding. */
  needle: string;
  sight(source: SourceText): SourceMatch[];
}

export const MAX_OCCURRENCES = 200;

export function occurrences(text: string, needle: string): number[] {
  const found: number[] = [];
  for (let at = text.indexOf(needle); at >= 0 && found.length < MAX_OCCURRENCES; at = text.indexOf(needle, at + 1)) {
    found.push(at);
  }
  return found;
}

export function escapeRegExp(text: string): string {
  return text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&');
}
