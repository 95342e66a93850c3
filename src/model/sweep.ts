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
  /**
   * Sums over its raw words, and over its blocks with their depth and the order of its code. One edit moves them by the
   * same amount on any page. Absent in a baseline of an earlier release.
   */
  checksums?: [tokens: number, structure: number];
  traits?: SourceTraits;
  /** Whether links in the served HTML lead here from the start page. Absent where the sweep could not tell. */
  isLinked?: boolean;
  /** Whether the problems of the page as it is now are known, from this run's browser or an earlier one's. */
  isCovered?: boolean;
}

export type StoredChecksums = [hashOfName: number, checksum: number][];

export interface SiteFingerprint {
  pages: PageFingerprint[];
  /** Whether every page that could be found was read or, with no sweep, opened. */
  isComplete: boolean;
  /** Absent where there was no sweep. */
  swept?: {
    /** For each stylesheet and script, fingerprints of its bytes, and of its bytes less hashed names. */
    assets: [exact: string, plain: string][];
    /** For each class, id and tag of the pages, of the code that concerns it. Absent where there were too many. */
    names?: StoredChecksums;
    /** For each data file that a page names, of its bytes. */
    data?: StoredChecksums;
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

/** Spreads a hash over 31 bits, so that it can be summed with others and stays unboxed. */
export function mixed(hash: number): number {
  const value = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  return (value ^ (value >>> 13)) >> 1;
}

function rawHashOf(text: string, start: number): number {
  let hash = start | 0;
  for (let index = 0; index < text.length; index++) hash = hashOn(hash, text.charCodeAt(index));
  return hash;
}

/** `context` is the hash of what the text depends on. */
export function hashOf(text: string, context = HASH_START): number {
  return mixed(rawHashOf(text, context));
}

export function addChecksum(checksums: Map<number, number>, name: number, hash: number): void {
  checksums.set(name, ((checksums.get(name) ?? 0) + hash) | 0);
}

/** Short fingerprints of one width. A set of them is stored as one string. */
export class Prints {
  constructor(private readonly width: number) {}

  of(text: string): string {
    return this.ofHash(rawHashOf(text, HASH_START));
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
