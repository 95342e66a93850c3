import type { SourceTraits } from './traits.js';

/** What a run remembers of a site, for a later one to tell what has changed. It holds fingerprints, and no content. */

export interface PageFingerprint {
  /** Below the site's base. */
  path: string;
  /** These five are absent for a page that was known of, but not read. */
  bytes?: string;
  template?: string;
  /** Its blocks outside and inside menus, headers and footers, as a set of `Prints`. */
  own?: string;
  frame?: string;
  /** Of its own blocks in their order. */
  order?: string;
  traits?: SourceTraits;
  /** Whether the problems of the page as it is now are known, from this run's browser or an earlier one's. */
  isCovered?: boolean;
}

export interface SiteFingerprint {
  pages: PageFingerprint[];
  /** Whether every page that could be found was read or, with no sweep, opened. */
  isComplete: boolean;
  /** Absent where there was no sweep. */
  swept?: {
    /** For each stylesheet and script, fingerprints of its bytes, and of its bytes less hashed names. */
    assets: [exact: string, plain: string][];
    /** `Prints` of every word. Absent where there were too many. */
    words?: string;
    /** `Prints` of the link and file addresses that were dead or in doubt. */
    suspects: string;
  };
}

const DIGITS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_';

/** FNV-1a. */
export const HASH_START = 0x811c9dc5;
export const hashOn = (hash: number, code: number): number => Math.imul(hash ^ code, 0x01000193);

/** Short fingerprints of one width. A set of them is stored as one string. */
export class Prints {
  constructor(private readonly width: number) {}

  of(text: string): string {
    let hash = HASH_START;
    for (let index = 0; index < text.length; index++) hash = hashOn(hash, text.charCodeAt(index));
    return this.ofHash(hash);
  }

  /** It is mixed once more, so that its low bits are as good as its high ones. */
  ofHash(hash: number): string {
    let value = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
    value ^= value >>> 13;
    let print = '';
    for (let digit = 0; digit < this.width; digit++, value >>>= 6) print += DIGITS[value & 63];
    return print;
  }

  join(prints: Iterable<string>): string {
    return [...prints].sort().join('');
  }

  split(joined = ''): Set<string> {
    const prints = new Set<string>();
    for (let at = 0; at < joined.length; at += this.width) prints.add(joined.slice(at, at + this.width));
    return prints;
  }
}

/** A page has some hundreds of blocks, and a site some ten thousands of words. */
export const BLOCK_PRINTS = new Prints(4);
export const SITE_PRINTS = new Prints(5);
