export type LeakKind =
  'value' | 'address' | 'template' | 'markdown' | 'html' | 'entity' | 'key' | 'misread' | 'replaced' | 'escape' | 'tag';

export const LEAK_ASPECTS = { figures: 'translation keys in place of figures', tags: 'words that are taken for a tag' };

/**
 * How much it takes to explain a match away. `sure`: prose that is plainly about it. `likely`: any word of programming
 * beside it, or a mention elsewhere on the page. `doubtful`: a code sample anywhere on the page.
 */
export type Strength = 'sure' | 'likely' | 'doubtful';

/** A line of text as a visitor reads it, or the value of an attribute. */
export interface Line {
  text: string;
  /** `control`: a button, a field or its label. `name`: a heading, a link or the page's title. */
  role: 'control' | 'name' | 'text';
  lang: string;
  /** For a single word. `figure`: it is set large, or as a card's value. `apart`: it is in no table or list. */
  standing?: 'figure' | 'apart';
}

export interface Match {
  text: string;
  /** The rest of its sentence, on each side. */
  before: string;
  after: string;
  line: Line;
}

/** One way in which a program's insides show in text. */
export interface Sign {
  kind: LeakKind;
  /** Has the `g` flag, and bounded repeats, since the page chooses the text. */
  pattern: RegExp;
  /** What a page about this sign would show in its code samples. The match itself, if left out. */
  topic?: string;
  /** Set where the rule's first release did not know it. */
  aspect?: string;
  /** Nothing, where the match is ordinary language. */
  strength(match: Match): Strength | undefined;
}

export function anyOf(words: string): string {
  return `(?:${words.trim().split(/\s+/).join('|')})`;
}

export function wordCount(text: string): number {
  return text.match(/\p{L}{2,}/gu)?.length ?? 0;
}

export function standsAlone({ before, after }: Match): boolean {
  return !/[\p{L}\d]/u.test(before + after);
}
