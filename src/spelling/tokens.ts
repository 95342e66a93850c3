/** A word of a passage, with what its punctuation says about it. */
export interface Token {
  /** As written. */
  text: string;
  /** In lower case, with a plain apostrophe and without a possessive ending. */
  word: string;
  start: number;
  shape: 'lower' | 'capitalised' | 'upper' | 'mixed';
  /** The first word of a passage or a sentence, where any word takes a capital. */
  opens: boolean;
  /** One space alone parts it from the word before. */
  follows: boolean;
  /** Joined to another word by a hyphen or a slash. */
  joined: boolean;
  /** Alone in quotes or brackets, as a word is when it is named and not used. */
  quoted: boolean;
  /** It may be only the start of a word. */
  clipped: boolean;
}

export interface Tokenised {
  tokens: Token[];
  /** The words inside addresses, paths and identifiers, in lower case. */
  codeWords: string[];
}

const PROSE = /^([("'“‘„«‹[¿¡*]*)(\p{L}+(?:[-‐‑/'’]\p{L}+)*)([-)"'”’“»›\],.;:!?*®™©]*)$/u;
const PART = /[^-‐‑/]+/g;
const LONGEST_CHUNK = 80;

export function tokenise(text: string): Tokenised {
  const result: Tokenised = { tokens: [], codeWords: [] };
  let previousEnd = -1;
  // Dashes and dots that are typed for want of the real ones part words just the same.
  const spaced = text.replace(/(?<=\p{L})--(?=\p{L})/gu, '——').replaceAll('...', '………');
  for (const { 0: chunk, index } of spaced.matchAll(/[^\s—–…]+/g)) {
    const [, lead = '', body, trail = ''] = (chunk.length <= LONGEST_CHUNK && PROSE.exec(chunk)) || [];
    if (!body || body.indexOf('/') !== body.lastIndexOf('/')) {
      for (const word of chunk.match(/[A-Za-z]{3,40}/g) ?? []) result.codeWords.push(word.toLowerCase());
      continue;
    }
    const start = index + lead.length;
    const end = start + body.length;
    const parts = /[-‐‑/]/.test(body) ? [...body.matchAll(PART)] : [{ 0: body, index: 0 }];
    for (const { 0: part, index: offset } of parts) {
      const follows = offset === 0 && start === previousEnd + 1 && text[previousEnd] === ' ';
      result.tokens.push({
        text: part,
        word: wordOf(part),
        start: start + offset,
        shape: shapeOf(part),
        opens: offset === 0 && !follows && opensSentence(text, start),
        follows,
        joined: parts.length > 1 || trail.startsWith('-'),
        quoted: lead !== '' && /^[,.]?[)"'”’“»›\]*]/.test(trail),
        clipped: spaced[end] === '…',
      });
    }
    previousEnd = end;
  }
  return result;
}

function wordOf(text: string): string {
  const lower = text.toLowerCase();
  return /['’]/.test(lower) ? lower.replaceAll('’', "'").replace(/'s$/, '') : lower;
}

function shapeOf(text: string): Token['shape'] {
  if (text === text.toLowerCase()) return 'lower';
  const rest = text.slice(1);
  if (rest === rest.toLowerCase()) return 'capitalised';
  return text === text.toUpperCase() ? 'upper' : 'mixed';
}

function opensSentence(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 12), start);
  if (start <= 12 && !/\p{L}/u.test(before)) return true;
  return /[.!?:|•·—–-]["'”’)]* ?["'“‘(]*$/.test(before) && !/\b(?:[A-Z]|Mrs?|Ms|Dr|Prof|St|e\.g|vs)\. $/.test(before);
}
