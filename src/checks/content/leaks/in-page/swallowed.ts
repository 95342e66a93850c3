import { isShown, styleOf, tidy } from '../../../../browser/in-page/dom.js';
import { StyleCauses } from '../../../../browser/in-page/style-causes.js';
import type { Leak } from './leak.js';
import { CODE } from './lines.js';
import { LEAK_ASPECTS } from './signs/sign.js';

/** Elsewhere than in code, a name with a hyphen is a component that has yet to load. */
const BLANK_NAME = /^(?:your|my|insert)-|-(?:name|id|key|token|url|path|here)$/;
/** HTML has these, and commands name their arguments so. */
const ARGUMENT = /^(?:dir|address|source|option|output|data|time)$/;
/** Word's and other tools' own markup, and marks for search engines. */
const MARKUP = /:|^(?:noindex|nofollow|content|shadow|spacer|blink|image)$/;
const CONTEXT = 60;

function isNoElement(element: Element): boolean {
  const name = element.localName;
  if (element instanceof HTMLUnknownElement) return !MARKUP.test(name);
  if (ARGUMENT.test(name)) return element.parentElement?.matches(CODE) === true;
  return (
    name.includes('-') && !element.matches(':defined') && (BLANK_NAME.test(name) || element.closest(CODE) !== null)
  );
}

/** A tag that nobody closed holds the rest of its sentence, which begins as no element's text does. */
function isStray(element: Element): boolean {
  const inner = element.textContent ?? '';
  if ([...element.attributes].some(({ value }) => value !== '')) return false;
  if (inner === '' ? element.childElementCount > 0 : element.nextSibling || /^[\p{L}\p{N}]/u.test(inner)) return false;
  const isInSentence = element.previousSibling instanceof Text && /\S/.test(element.previousSibling.data);
  return isInSentence || element.closest(CODE) !== null;
}

/** Words in angle brackets, such as `<URL>`, which the browser has taken for tags. */
export function swallowedWords(elements: Element[]): [Omit<Leak, 'element'>, Element][] {
  const causes = new StyleCauses();
  return elements.filter(isNoElement).flatMap((element) => {
    let holder = element.parentElement;
    while (holder && isNoElement(holder)) holder = holder.parentElement;
    if (!holder || !isStray(element) || !isShown(holder)) return [];
    const isStyled =
      !ARGUMENT.test(element.localName) &&
      (styleOf(element).display !== 'inline' || causes.mentions(element.localName));
    if (isStyled) return [];
    const before = (element.previousSibling?.textContent ?? '').replace(/\s+/g, ' ');
    const after = tidy(element.textContent || element.nextSibling?.textContent, CONTEXT).replace(/\S*…$/, '…');
    const leak = {
      kind: 'tag',
      text: `<${[element.localName, ...element.getAttributeNames()].join(' ')}>`,
      // Whole words alone, since the piece of a secret would not be known for one.
      before: before.length > CONTEXT ? before.slice(-CONTEXT).replace(/^\S*\s?/, '…') : before,
      after,
      place: 'text',
      aspect: LEAK_ASPECTS.tags,
    } as const;
    return [[leak, holder]];
  });
}
