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
  /** It may be only the start of a word: "configur…", "talkin'". */
  clipped: boolean;
}

export interface Tokenised {
  tokens: Token[];
  /** The words inside addresses, paths and identifiers, in lower case. */
  codeWords: string[];
}

const PROSE = /^([("'“‘„«‹[¿¡*]*)(\p{L}[\p{L}\p{M}]*(?:[-‐‑/'’]\p{L}[\p{L}\p{M}]*)*)([-)"'”’“»›\],.;:!?*®™©]*)$/u;
/** Arrows, symbols, emoji and East Asian punctuation part words as a space does. */
const CHUNK = /[^\s—–…•\u2190-\u21FF\u2500-\u27BF\u3000-\u303F\uFF01-\uFF1F\u{1F000}-\u{1FFFF}]+/gu;
const PLAIN = /^[A-Za-z]{1,80}$/;
const LONGEST_CHUNK = 200;

export function tokenise(text: string): Tokenised {
  const result: Tokenised = { tokens: [], codeWords: [] };
  // Dashes and dots that are typed for want of the real ones part words just the same.
  const dashed = text.includes('--') ? text.replace(/(?<=\p{L})--(?=\p{L})/gu, '——') : text;
  const spaced = dashed.replaceAll('...', '………');
  CHUNK.lastIndex = 0;
  for (let match = CHUNK.exec(spaced); match; match = CHUNK.exec(spaced)) {
    const { 0: chunk, index } = match;
    const isCut = spaced[index + chunk.length] === '…';
    if (PLAIN.test(chunk)) result.tokens.push(tokenAt(text, chunk, index, result.tokens.at(-1), isCut));
    else readPunctuated(text, chunk, index, isCut, result);
  }
  return result;
}

function readPunctuated(text: string, chunk: string, index: number, isCut: boolean, into: Tokenised): void {
  const [, lead = '', body, trail = ''] = (chunk.length <= LONGEST_CHUNK && PROSE.exec(chunk)) || [];
  if (!body || body.indexOf('/') !== body.lastIndexOf('/')) {
    for (const word of chunk.match(/[A-Za-z]{3,40}/g) ?? []) into.codeWords.push(word.toLowerCase());
    return;
  }
  const parts = body.split(/[-‐‑/]/);
  const endsShort = (isCut && !trail) || /^-(?!-)/.test(trail) || (/^['’]/.test(trail) && body.endsWith('in'));
  let start = index + lead.length;
  parts.forEach((part, place) => {
    const token = tokenAt(text, part, start, into.tokens.at(-1), endsShort && place === parts.length - 1);
    token.joined = parts.length > 1 || trail.startsWith('-');
    token.quoted = lead !== '' && /^[,.]?[)"'”’“»›\]*]/.test(trail);
    token.opens &&= place === 0;
    into.tokens.push(token);
    start += part.length + 1;
  });
}

function tokenAt(passage: string, text: string, start: number, previous: Token | undefined, clipped: boolean): Token {
  const lower = text.toLowerCase();
  const follows = !!previous && start === previous.start + previous.text.length + 1 && passage[start - 1] === ' ';
  const shape = text === lower ? 'lower' : shapeOf(text);
  const opens = !follows && opensSentence(passage, start);
  return { text, word: wordOf(lower), start, shape, opens, follows, joined: false, quoted: false, clipped };
}

function wordOf(lower: string): string {
  return lower.includes("'") || lower.includes('’') ? lower.replaceAll('’', "'").replace(/'s$/, '') : lower;
}

function shapeOf(text: string): Token['shape'] {
  const rest = text.slice(1);
  if (rest === rest.toLowerCase()) return 'capitalised';
  return text === text.toUpperCase() ? 'upper' : 'mixed';
}

function opensSentence(text: string, start: number): boolean {
  const before = text.slice(Math.max(0, start - 12), start);
  if (start <= 12 && !/\p{L}/u.test(before)) return true;
  return /[.!?:|•·—–-]["'”’)]* ?["'“‘(]*$/.test(before) && !/\b(?:[A-Z]|Mrs?|Ms|Dr|Prof|St|e\.g|vs)\. $/.test(before);
}
