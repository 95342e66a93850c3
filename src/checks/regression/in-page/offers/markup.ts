import type { Obstacle } from './sight.js';

/** The traces that the parser leaves of a tag that was never closed. */

const FORMATTING = /^(?:a|b|strong|i|em|u|s|strike|code|tt|small|big|font)$/;
const HOLDS_WORDS = /^(?:h[1-6]|sub|sup|button|label)$/;
const RAW_TEXT = 'textarea,title,script,style,iframe,noscript,xmp';
const MOST_COMMENTS = 500;

/** The parser opens a formatting element again right after the block that should have closed it. */
export function runsOn(element: Element): boolean {
  const tag = element.localName;
  const isFormatting = FORMATTING.test(tag);
  if (!isFormatting && !HOLDS_WORDS.test(tag)) return false;
  const mayHoldBlocks = tag === 'a' || tag === 'button' || tag === 'label';
  if (
    element.childElementCount > (mayHoldBlocks ? 2 : 0) &&
    element.querySelectorAll('p,li,h1,h2,h3,h4').length > (mayHoldBlocks ? 30 : 0)
  )
    return true;
  const startsAtBreak = isFormatting && /^\s*\n/.test(element.firstChild?.nodeValue ?? '');
  for (let inner = startsAtBreak ? element.previousSibling?.lastChild : null; inner; inner = inner.lastChild) {
    if (inner.nodeName === element.nodeName) return inner.cloneNode().isEqualNode(element.cloneNode());
  }
  return false;
}

/** A comment or raw text that has run on to the end of the page, or into the next comment. */
export function findSwallower(): (Obstacle & { name: string }) | undefined {
  const hasPageEnd = (text: string | null): boolean => /<\/(?:body|html)>\s*$/i.test(text?.slice(-200) ?? '');
  const raw = [...document.querySelectorAll(RAW_TEXT)].at(-1);
  if (raw && !raw.nextSibling && hasPageEnd(raw.textContent))
    return { kind: 'swallowed', culprit: raw, name: `<${raw.localName}>` };
  const comments = document.createTreeWalker(document.documentElement, NodeFilter.SHOW_COMMENT);
  for (let seen = 0; seen < MOST_COMMENTS && comments.nextNode(); seen++) {
    const { data, parentElement } = comments.currentNode as Comment;
    // One that starts with a tag has been put around markup on purpose.
    const hasRunOn = hasPageEnd(data) || /^\s*[^\s<[][^<]*<\w[\s\S]*<!--/.test(data.slice(0, 20_000));
    if (hasRunOn && parentElement) return { kind: 'swallowed', culprit: parentElement, name: 'comment' };
  }
  return undefined;
}
