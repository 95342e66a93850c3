export interface Piece {
  text: string;
  literal: boolean;
}

/** The content of an element named by the first group, in which its namesakes are closed, `depth` levels deep. */
function content(depth: number): string {
  const namesake = depth > 0 ? String.raw`|<\1(?![\w-])[^<>]{0,300}>${content(depth - 1)}<\/\1>` : '';
  return String.raw`(?:(?!<\/?\1(?![\w-])).${namesake}){0,300}`;
}

/** Tags must pair up, or one that a sentence only names would reach to the end of an element quoted later. */
const ELEMENT = new RegExp(String.raw`<([a-z][\w-]{0,30})(?![\w-])[^<>]{0,300}>${content(3)}<\/\1>`);
const CUT_MARKUP = /<[a-z][\w-]{0,30} [\w-]{1,30}=.{0,300}…$/;
const TAG = /<\/?[a-z][^<>]{0,300}>/;
/** White space, or a word. Quoted markup counts as part of one word, spaces and all. */
const TOKEN = new RegExp(`\\s+|(?:${ELEMENT.source}|${CUT_MARKUP.source}|${TAG.source}|\\S)+`, 'gi');
const OPENING = /^[("'“‘]*/;
const CLOSING = `.,;:!?"'”’)`;

/** As in `table.plans`. Naming the tags keeps "e.g." and "Node.js" prose. */
const SELECTOR =
  /^(?:a|p|div|span|li|[ou]l|img|svg|table|t[dhr]|pre|code|h[1-6]|button|input|select|textarea|form|nav|main|header|footer|section|aside|iframe)\.[a-z][\w-]/;

/** Paths, addresses, tags, fragments and selectors, which read better as code. */
export const TECHNICAL = new RegExp(`${/^\.{0,2}\/[\w.%~]|:\/\/|<\/?[a-z]|#\w/.source}|${SELECTOR.source}`, 'i');

function splitWord(word: string, literal: RegExp): Piece[] {
  const start = OPENING.exec(word)?.[0].length ?? 0;
  let end = word.length;
  const keepsBracket = word.includes('(', start);
  while (end > start && CLOSING.includes(word.charAt(end - 1)) && !(keepsBracket && word[end - 1] === ')')) end--;
  const core = word.slice(start, end);
  if (!literal.test(core)) return [{ text: word, literal: literal.test(word) }];
  return [
    { text: word.slice(0, start), literal: false },
    { text: core, literal: true },
    { text: word.slice(end), literal: false },
  ];
}

/** Splits prose into the words that match `literal`, without the punctuation around them, and the rest. */
export function splitLiterals(prose: string, literal: RegExp): Piece[] {
  return (prose.match(TOKEN) ?? []).flatMap((word) => splitWord(word, literal)).filter((piece) => piece.text !== '');
}
