import { isForeign } from '../../../browser/in-page/foreign.js';
import type { Revealable } from '../../../model/snapshot.js';

/**
 * A run of prose: the inline content of one block, or one attribute. White space is collapsed, and markup inside a
 * word leaves one word. U+FFFC stands where code, an image or untranslatable text interrupts it.
 */
export interface Passage extends Revealable {
  text: string;
  /** The nearest `lang`, lower-cased; empty where there is none. */
  lang: string;
  /** `label` is `aria-label`, the `title` attribute or the value of a button. */
  origin: 'text' | 'title' | 'description' | 'alt' | 'placeholder' | 'label';
  /** The tag of its block or element. */
  tag: string;
  /** Empty for the title and the description. */
  selector: string;
  /** The text of its `em`, `i`, `var`, `cite`, `dfn`, `q` and `abbr` elements, which often hold terms of art. */
  emphasised?: string[];
}

export type ElementPassage = Omit<Passage, 'selector' | 'hidden' | 'control'> & { element: Element | undefined };

const INTERRUPTION = '\uFFFC';
const tags = (names: string): Set<string> => new Set(names.split(' '));

const UNREAD = tags('head script style template noscript desc metadata defs rt rp');
const CODE = tags('code pre kbd samp tt var xmp listing math mjx-container');
const CODE_CLASS =
  /(?:^|\s)(?:pre|code|hljs|sig|mono|monospace|font-mono|katex|MathJax\w*|CodeMirror|cm-editor|monaco-editor|ace_editor)(?:\s|$)/;
/** Their attributes are prose, but not what they hold. */
const OPAQUE = tags('img input textarea iframe video audio canvas object embed title del sup sub');
/** These fonts draw a word as an icon. */
const LIGATURE_CLASS = /(?:^|\s)material-(?:icons|symbols)/;
const BLOCKS = tags(
  'body p div li dt dd td th tr ul ol dl table h1 h2 h3 h4 h5 h6 section article button option select svg text tspan',
);
const EMPHASIS = tags('em i cite dfn q abbr');
const BUTTON_TYPES = tags('button submit reset');
const DESCRIPTIONS = ['description', 'og:description', 'twitter:description', 'og:title', 'twitter:title']
  .map((name) => `meta[name="${name}" i], meta[property="${name}" i]`)
  .join();
const ATTRIBUTES = [
  ['alt', 'alt'],
  ['placeholder', 'placeholder'],
  ['aria-label', 'label'],
  ['title', 'label'],
] as const;

/** What an element takes over from its ancestors. */
interface Scope {
  block: Element;
  lang: string;
  translate: boolean;
  emphasised: boolean;
}

/** The prose of a document and its open shadow roots, shown or hidden, and the words of its code samples. */
export function readPassages(root: Document): { passages: ElementPassage[]; codeWords: string[] } {
  const reader = new Reader();
  const top = root.documentElement;
  if (!top) return { passages: [], codeWords: [] };
  const lang = langOf(top, '');
  reader.add(root.title, { lang, origin: 'title', tag: 'title', element: undefined });
  for (const meta of root.querySelectorAll(DESCRIPTIONS)) {
    const about = { lang: langOf(meta, lang), origin: 'description', tag: 'meta', element: undefined } as const;
    const text = meta.getAttribute('content') ?? '';
    if (!reader.passages.some((passage) => passage.text === tidy(text))) reader.add(text, about);
  }
  reader.visit(top, { block: top, lang, translate: true, emphasised: false });
  return { passages: reader.passages, codeWords: [...reader.codeWords] };
}

class Reader {
  readonly passages: ElementPassage[] = [];
  readonly codeWords = new Set<string>();
  private text = '';
  private endsInLetter = false;
  private emphasised: string[] = [];
  /** The inline elements that began or ended since the last text. */
  private seam: Element[] = [];

  add(raw: string, about: Omit<ElementPassage, 'text'>): void {
    if (/\p{L}/u.test(raw)) this.passages.push({ text: tidy(raw), ...about });
  }

  visit(element: Element, outer: Scope): void {
    const tag = element.localName;
    if (UNREAD.has(tag) || isForeign(element)) return;
    const classes = element.getAttribute('class') ?? '';
    const lang = langOf(element, outer.lang);
    const translate = isTranslated(element, classes, outer.translate);
    const isBlock = lang !== outer.lang || standsApart(element);
    if (CODE.has(tag) || CODE_CLASS.test(classes)) {
      // Where letters touch the code, as in "<code>grep</code>ping", they are no word of their own.
      this.addCode(element.textContent ?? '', isBlock ? ` ${INTERRUPTION} ` : INTERRUPTION);
      return;
    }
    if (translate) this.readAttributes(element, lang);
    if (OPAQUE.has(tag) || tag === 'br' || LIGATURE_CLASS.test(classes)) {
      this.append(tag === 'br' ? ' ' : ` ${INTERRUPTION} `);
      return;
    }
    const emphasised = outer.emphasised || EMPHASIS.has(tag);
    const scope = { block: isBlock ? element : outer.block, lang, translate, emphasised };
    if (isBlock) this.flush(outer);
    else this.seam.push(element);
    this.visitChildren(element, scope);
    if (isBlock) this.flush(scope);
    else this.seam.push(element);
  }

  private visitChildren(element: Element, scope: Scope): void {
    const assigned = element.localName === 'slot' ? ((element as HTMLSlotElement).assignedNodes?.() ?? []) : [];
    for (const node of assigned) this.visitNode(node, scope);
    if (assigned.length > 0) return;
    for (let node = (element.shadowRoot ?? element).firstChild; node; node = node.nextSibling) {
      this.visitNode(node, scope);
    }
  }

  private visitNode(node: Node, scope: Scope): void {
    if (node.nodeType === Node.ELEMENT_NODE) this.visit(node as Element, scope);
    if (node.nodeType !== Node.TEXT_NODE) return;
    const { data } = node as Text;
    if (!scope.translate) {
      this.addCode(data, INTERRUPTION);
      return;
    }
    if (this.endsInLetter && /^\p{L}/u.test(data) && this.seam.some(isSpaced)) this.append(` ${INTERRUPTION} `);
    if (scope.emphasised && data.trim()) this.emphasised.push(tidy(data));
    this.append(data);
  }

  private readAttributes(element: Element, lang: string): void {
    if (!element.hasAttributes()) return;
    const tag = element.localName;
    const read = (name: string, origin: Passage['origin']): void => {
      const text = element.getAttribute(name);
      if (text) this.add(text, { lang, origin, tag, element });
    };
    for (const [name, origin] of ATTRIBUTES) read(name, origin);
    if (tag === 'input' && BUTTON_TYPES.has((element as HTMLInputElement).type)) read('value', 'label');
    if (tag === 'optgroup' || tag === 'option') read('label', 'label');
  }

  private addCode(code: string, standIn: string): void {
    for (const word of code.match(/[A-Za-z]{3,40}/g) ?? []) this.codeWords.add(word.toLowerCase());
    this.append(standIn);
  }

  private append(text: string): void {
    if (!text) return;
    this.text += text;
    this.endsInLetter = /\p{L}/u.test(text.slice(-1));
    this.seam.length = 0;
  }

  private flush({ block, lang }: Scope): void {
    if (!this.text) return;
    const emphasis = this.emphasised.length > 0 ? { emphasised: this.emphasised } : {};
    this.add(this.text, { lang, origin: 'text', tag: block.localName, element: block, ...emphasis });
    this.text = '';
    this.endsInLetter = false;
    this.emphasised = [];
  }
}

function tidy(text: string): string {
  return text
    .replace(/[\u00AD\u200B-\u200F\u2060\uFEFF]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .normalize();
}

function langOf(element: Element, inherited: string): string {
  return (element.getAttribute('lang') ?? element.getAttribute('xml:lang'))?.trim().toLowerCase() ?? inherited;
}

function isTranslated(element: Element, classes: string, inherited: boolean): boolean {
  // On the whole page it keeps translators from breaking a script, and says nothing about the words.
  if (element.localName === 'html' || element.localName === 'body') return true;
  const setting = element.getAttribute('translate')?.toLowerCase();
  if (setting === 'no' || /(?:^|\s)notranslate(?:\s|$)/.test(classes)) return false;
  return setting === 'yes' || setting === '' || inherited;
}

function standsApart(element: Element): boolean {
  if (BLOCKS.has(element.localName) || element.localName === 'html') return true;
  if (element.localName === 'wbr') return false;
  const { display } = getComputedStyle(element);
  if (display === 'inline' || display === 'contents' || display.startsWith('ruby')) return false;
  return display === 'none' || !isInitial(element);
}

/** A drop capital, or one letter of an animated word, has a box of its own and yet belongs to its word. */
function isInitial(element: Element): boolean {
  const text = element.childElementCount === 0 ? (element.textContent ?? '') : '';
  return /^[\p{L}\s]$/u.test(text);
}

/** Whether the eye sees a gap where the markup has none, as between the links of a menu. */
function isSpaced(element: Element): boolean {
  if (isInitial(element)) return false;
  const { marginLeft, marginRight, paddingLeft, paddingRight } = getComputedStyle(element);
  return [marginLeft, marginRight, paddingLeft, paddingRight].some((length) => Number.parseFloat(length) >= 3);
}
