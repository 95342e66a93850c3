import type { PackedOffers } from './offers.js';

/** The small facts that a run keeps of each page it opens, for a later one to tell what the page has lost. */

export const PAGE_TAGS = ['title', 'canonical', 'preview image', 'structured data', 'noindex'] as const;
export type PageTag = (typeof PAGE_TAGS)[number];

/** The tag that an element of the markup stands for, if any. */
export function pageTagOf(tag: string, attribute: (name: string) => string | null | undefined): PageTag | undefined {
  const lower = (name: string): string => attribute(name)?.trim().toLowerCase() ?? '';
  if (tag === 'script') return lower('type') === 'application/ld+json' ? 'structured data' : undefined;
  if (tag === 'link') return /\bcanonical\b/.test(lower('rel')) && lower('href') ? 'canonical' : undefined;
  if (tag !== 'meta') return undefined;
  const name = lower('property') || lower('name');
  if (/^(?:og|twitter):image(?::(?:url|secure_url|src))?$/.test(name) && lower('content')) return 'preview image';
  return /^(?:robots|googlebot)$/.test(name) && /\b(?:noindex|none)\b/.test(lower('content')) ? 'noindex' : undefined;
}

export interface ContentTraits {
  /** Its first lines of text: a fingerprint, the length, and whether it is a heading. */
  lines: [print: string, length: number, isHeading: 0 | 1][];
  /** Pictures, players and form fields. */
  exhibits: number;
  /** The first few words. */
  opening: string;
  /** What stands where content should. */
  standIn?: 'veil' | 'loading' | 'alert';
}

export interface StyleTraits {
  /** How many properties of an average element differ from the browser's own. */
  styling: number;
  /** The font and the links are the browser's own. */
  isPlain: boolean;
  /** Each stylesheet's name, and the number of its rules. */
  sheets: [name: string, rules: number][];
}

/** A button or its like. `key` is the same for it in every build. */
export interface Toggle {
  key: string;
  label: string;
  width: number;
}

export interface PageTraits {
  /** Below the site's base. */
  path: string;
  width: number;
  content: ContentTraits;
  styles: StyleTraits;
  tags: PageTag[];
  /** Of the site's own files, before compression. */
  kb: number;
  /** The largest of them. */
  files: [name: string, kb: number][];
  /** A fingerprint of the names of its scripts. */
  scripts: string;
  /** The toggles that opened something, with its first words. */
  opens: (Toggle & { shows: string })[];
  /** At the main width, and then at a phone's. Earlier releases have neither this nor `links`. */
  offers?: PackedOffers[];
  /** `SITE_PRINTS` of the site's own pages that it links to. */
  links?: string;
}

/** What the sweep can tell of the same from the HTML alone. */
export interface SourceTraits {
  tags: PageTag[];
  /** Linked stylesheets and `style` elements. */
  sheets: number;
  /** Characters of text outside links, menus, headers and footers. */
  prose: number;
  /** `BLOCK_PRINTS` of the text of its first headings. */
  headings: string;
}
