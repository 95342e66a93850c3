import type { Lexicon } from './lexicon.js';
import type { Prose } from './setting.js';
import type { Token } from './tokens.js';

/** A typo seldom stands where a `strong` sign puts it. A `weak` one needs other evidence. */
export type Sign = 'strong' | 'weak';

const TERM_CELL = /^(?:dt|td)$/;
const DEFINITION = /^ ?(?:--?|[–—]) /;
/** The arguments of a call, or the symbol that the word names. */
const ARGUMENTS = /^ ?\((?:\)|[\uFFFC@&*#$%^~|\\][^\p{L}])/u;
const ITEMS_BEFORE = /(?:\b\w+ ?[,·•|] ?){1,3}$/;
const ITEMS_AFTER = /^(?: ?[,·•|] ?\w+\b(?! \w)){1,3}/;
const LIST_REACH = 80;
/** Longer words with inner capitals are identifiers, of which a page can have thousands. */
const LONGEST_BRAND = 10;
const KIND_OF_PROGRAM =
  /^(?:package|utility|tool|program|library|module|plugin|crate|gem|daemon|driver|command|function|macro|keyword|option|parameter|filter|codec|app)$/;

/** Whether a lower-case word stands where the name of a program, a function or a field does. */
export function termSign(prose: Prose, at: number, lexicon: Lexicon): Sign | undefined {
  const { passage, text, tokens } = prose;
  const token = tokens[at] as Token;
  if (token.shape !== 'lower') return undefined;
  if (token.joined) return isOptionName(prose, token, lexicon) ? 'strong' : undefined;
  const end = token.start + token.text.length;
  const after = text.slice(end, end + 8);
  const isHead = at === 0 || token.opens;
  if (token.quoted && /["'“‘„«]/.test(text.charAt(token.start - 1))) return 'strong';
  if (token.start === 0 && DEFINITION.test(after)) return 'strong';
  if (isHead && ARGUMENTS.test(after)) return 'strong';
  if (isAmongTerms(text, token.start, end, lexicon)) return 'strong';
  if (tokens.length === 1) return TERM_CELL.test(passage.tag) && passage.origin === 'text' ? 'strong' : 'weak';
  const next = tokens[at + 1];
  const isLabelled = next?.follows === true && KIND_OF_PROGRAM.test(next.word);
  return isLabelled || token.quoted || (isHead && /^[:(]|^ \(/.test(after)) ? 'weak' : undefined;
}

/** With a capital inside it or a trademark sign, as nobody writes a word by accident. */
export function isWrittenAsBrand({ text }: Prose, token: Token): boolean {
  if (token.word.length > LONGEST_BRAND) return false;
  if (token.shape === 'mixed') return /\p{Ll}\p{Lu}\p{L}/u.test(token.text);
  return /[®™]/.test(text.charAt(token.start + token.text.length));
}

/** A passage that is one hyphenated name in lower case, of which another part is no English word either. */
function isOptionName({ text, tokens }: Prose, token: Token, lexicon: Lexicon): boolean {
  return /^[a-z]+(?:-[a-z]+)+$/.test(text) && tokens.some((other) => other !== token && !lexicon.isEnglish(other.word));
}

/** An item in a list of single words, of which another is no English word either and no misspelling of one. */
function isAmongTerms(text: string, start: number, end: number, lexicon: Lexicon): boolean {
  const before = ITEMS_BEFORE.exec(text.slice(Math.max(0, start - LIST_REACH), start));
  const after = ITEMS_AFTER.exec(text.slice(end, end + LIST_REACH));
  if ((!before && start > 0) || (!after && end < text.length)) return false;
  const others = `${before ?? ''} ${after ?? ''}`.match(/\w+/g) ?? [];
  const isTerm = (word: string): boolean =>
    /^[a-z][a-z\d_]+$/.test(word) && !lexicon.isEnglish(word) && lexicon.corrections(word).length === 0;
  return others.length >= 2 && others.some(isTerm);
}
