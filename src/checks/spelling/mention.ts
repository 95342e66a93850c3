import type { Prose } from './setting.js';
import type { Speller } from './speller.js';
import type { Token } from './tokens.js';

const REACH = 6;
const CONTRASTING_WORD = /^(?:or|not|vs|versus|instead|of)$/;
const CONTRAST = /[,→⇒]|[-=]>|\b(?:or|not|vs|versus|instead of)\b/i;

/** Whether a wrong spelling is shown beside the right one, as in "teh → the": it is then the subject, and no mistake. */
export function isShownAsWrong(
  { text, tokens, language }: Prose,
  at: number,
  meant: string,
  speller: Speller,
): boolean {
  const token = tokens[at] as Token;
  const isLink = ({ word }: Token): boolean => CONTRASTING_WORD.test(word) || speller.judge(word, language) !== null;
  const sides = [tokens.slice(Math.max(0, at - REACH), at).reverse(), tokens.slice(at + 1, at + 1 + REACH)];
  return sides.some((side) => {
    const nearest = side.find((other) => other.word === meant || !isLink(other));
    if (nearest?.word !== meant) return false;
    const between = text.slice(Math.min(token.start, nearest.start), Math.max(token.start, nearest.start));
    return CONTRAST.test(between) && !/[!?;]|(?<!vs)\./i.test(between);
  });
}
