import { PLAIN_SPELLING, type Spelling } from './spelling.js';

export type Note = (text: string) => void;

/** What a pattern took from a path, by name and by number. */
export type Captures = Map<string, string>;
export type Matcher = (path: string, query: string) => Captures | undefined;

export interface Rule {
  /** The pattern as it was written. */
  from: string;
  match: Matcher;
  /** An address with placeholders. Without one, the file that was asked for is the target. */
  to?: string;
  /** 3xx redirects. Any other is the status with which the target is served. */
  status: number;
  /** Whether it applies though a file has that address. */
  force: boolean;
  /** Another server or a function answers, so the folder cannot tell what comes back. */
  isRemote?: boolean;
  /** Whether later rules are tried when its target is missing. */
  mayMiss?: boolean;
}

/** How a host answers, whichever file said so. */
export interface Host {
  /** The first that matches decides. */
  rules: Rule[];
  /** Rules for what nothing else has answered. */
  lastRules?: Rule[];
  spelling: Spelling;
  /** Where the host sends a path before it looks at any rule or file. */
  respell?: (path: string) => string;
  /** Paths below these are answered by the host's own services. */
  reserved?: string[];
  hasNearest404?: boolean;
  /** `never`: its config says that a missing page is a 404. `without-404`: it takes a site with no 404.html for an app. */
  assumesApp?: 'never' | 'without-404';
}

export const PLAIN_HOST: Host = { rules: [], spelling: PLAIN_SPELLING };

export function isRedirect(status: number): boolean {
  return [301, 302, 303, 307, 308].includes(status);
}

export function isOtherSite(address: string): boolean {
  return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);
}

/** One spelling for rules and requests, which is also safe in a header. The buffer mends half a surrogate pair. */
export function escaped(address: string): string {
  return address
    .replace(/[^!-~]+/g, (text) => encodeURIComponent(Buffer.from(text).toString()))
    .replace(/%[\da-f]{2}/gi, (code) => code.toUpperCase());
}
