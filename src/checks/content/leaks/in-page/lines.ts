import { drawnParent, isShown, type Root, styleOf } from '../../../../browser/in-page/dom.js';
import { FOREIGN_SELECTOR } from '../../../../browser/in-page/foreign.js';
import { isIconName } from '../../../../browser/in-page/icon-font.js';
import { namesOf } from '../../../../browser/in-page/names.js';
import type { Place } from './leak.js';
import { HINT } from './signs/index.js';
import type { Line } from './signs/sign.js';

export interface PageLine extends Line {
  place: Place;
  element: Element;
  /** The text node that drew attention to the line. */
  own?: string;
}

export const CODE = 'code,pre,kbd,samp,tt,xmp';
const VERBATIM = `${CODE},var,textarea,math,mjx-container,[contenteditable]:not([contenteditable=false]),.katex,.MathJax,.math,.hljs,.highlight,.code,.CodeMirror,.cm-editor,.monaco-editor,.ace_editor`;
export const UNREAD = `script,style,noscript,template,title,desc,metadata,${FOREIGN_SELECTOR}`;
const CONTROL = 'button,label,legend,summary,input,textarea,[role=button],[role=tab],[role=menuitem],.btn,.button';
const NAME = 'a,h1,h2,h3,h4,h5,h6,th,title,[role=heading]';
const DESCRIPTIONS =
  'meta:is([name=description i],[property="og:title"],[property="og:description"],[name="twitter:title"],[name="twitter:description"])';
const ATTRIBUTES: [name: string, place: Place][] = [
  ['alt', 'alt'],
  ['placeholder', 'placeholder'],
  ['aria-label', 'label'],
  ['title', 'label'],
  ['label', 'label'],
];
const WITH_WORDS = `input,textarea,${ATTRIBUTES.map(([name]) => `[${name}]`)}`;
/** A tooltip library draws these titles as markup. */
const HTML_TOOLTIP = '[data-html],[data-bs-html],[data-tippy-allowhtml]';
const FIELD_TYPES = /^(?:text|search|email|url|tel|textarea)$/;
const FIGURE_NAME = /\b(?:figure|stat|kpi|amount|total|number)\b/;
const FIGURE_SIZE = 1.25;
const NEIGHBOURS = 12;
const LONGEST_LINE = 20_000;

/** Text that holds a hint of a leak. What is set as code goes to `samples`. */
export function* suspectLines(root: Root, samples: string[]): Generator<PageLine> {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode() as Text | null; node; node = walker.nextNode() as Text | null) {
    const { data } = node;
    const element = HINT.test(data) && drawnParent(node);
    if (!element || element.closest(UNREAD)) continue;
    if (isVerbatim(element)) samples.push(data);
    else if (isSeen(element) && !isIconName(element))
      yield { ...lineOf(element, 'text', textAround(node)), own: tidied(data) };
  }
  for (const element of root.querySelectorAll(WITH_WORDS)) {
    for (const [text, place] of wordsOf(element)) {
      if (!HINT.test(text) || element.closest(UNREAD) || element.closest(CODE) || !isSeen(element)) continue;
      yield lineOf(element, place, text);
    }
  }
}

export function* headLines(): Generator<PageLine> {
  const title = document.querySelector('title:not(svg *)');
  if (title && HINT.test(document.title)) yield lineOf(title, 'title', document.title);
  for (const meta of document.querySelectorAll(DESCRIPTIONS)) {
    const text = meta.getAttribute('content') ?? '';
    if (HINT.test(text) && !document.title.includes(text)) yield lineOf(meta, 'description', text);
  }
}

function* wordsOf(element: Element): Generator<[string, Place]> {
  for (const [name, place] of ATTRIBUTES) {
    const text = element.getAttribute(name);
    if (text && !(name === 'title' && element.matches(HTML_TOOLTIP))) yield [text, place];
  }
  if (element.localName !== 'input' && element.localName !== 'textarea') return;
  const { type, value } = element as HTMLInputElement;
  if (/^(?:submit|button|reset)$/.test(type)) yield [value, 'label'];
  else if (FIELD_TYPES.test(type)) yield [value, 'field'];
}

function lineOf(element: Element, place: Place, text: string): PageLine {
  const isNamed = place !== 'text' || element.closest(NAME);
  return {
    text: tidied(text),
    role: element.closest(CONTROL) ? 'control' : isNamed ? 'name' : 'text',
    lang: element.closest('[lang]')?.getAttribute('lang')?.toLowerCase() ?? '',
    standing: place === 'text' && !/\s/.test(text.trim()) ? standingOf(element) : undefined,
    place,
    element,
  };
}

function standingOf(element: Element): Line['standing'] {
  const sizeOf = (styled: Element): number => Number.parseFloat(styleOf(styled).fontSize);
  const isLarge = sizeOf(element) >= sizeOf(element.ownerDocument.body ?? element) * FIGURE_SIZE;
  if (isLarge || FIGURE_NAME.test(namesOf(element))) return 'figure';
  return element.closest('td,li,dt,option,[role=cell],[role=gridcell],[role=row]') ? undefined : 'apart';
}

/** A no-break space stays where it may be half of a misread character. */
function tidied(text: string): string {
  return text
    .slice(0, LONGEST_LINE)
    .replace(/(?:[ \t\n\r]|(?<![^ -~])\u00A0)+/g, ' ')
    .replace(/^ | $/g, '');
}

function isSeen(element: Element): boolean {
  return isShown(element.closest('select') ?? element);
}

/** A fixed-width font sets text apart as code, unless the whole page is in one. */
export function isVerbatim(element: Element): boolean {
  if (element.closest(VERBATIM)) return true;
  const isFixedWidth = (styled: Element): boolean => /mono|courier|consolas|menlo/i.test(styleOf(styled).fontFamily);
  return isFixedWidth(element) && !isFixedWidth(element.ownerDocument.body ?? element);
}

/** A text node with the inline content on both sides of it, up to a break or the ends of its block. */
function textAround(node: Text): string {
  const isInline = (element: Element): boolean =>
    element.localName !== 'br' && /^(?:inline|contents)$/.test(styleOf(element).display);
  const side = (direction: 'previousSibling' | 'nextSibling'): string[] => {
    const texts: string[] = [];
    for (let current: Node = node; texts.length < NEIGHBOURS; ) {
      const sibling: Node | null = current[direction];
      const next: Node | null = sibling ?? current.parentElement;
      const element = next?.nodeType === Node.ELEMENT_NODE ? (next as Element) : undefined;
      if (!next || (element && !isInline(element))) break;
      // Links side by side are entries of a menu, and no sentence.
      if (element?.localName === 'a' && node.parentElement?.closest('a') && !texts.join('').trim() && sibling) break;
      if (sibling && sibling.nodeType !== Node.COMMENT_NODE) texts.push(sibling.textContent?.slice(0, 400) ?? '');
      current = next;
    }
    return texts;
  };
  return [...side('previousSibling').reverse(), node.data, ...side('nextSibling')].join('');
}
