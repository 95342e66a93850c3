import { withoutBuildHashes } from '../../model/identity/build-hash.js';
import { stableClasses, stableId } from '../../model/identity/element.js';
import { LIMITS } from '../../model/limits.js';
import { SITE_PRINTS } from '../../model/sweep.js';
import type { ExtraPass, TemplateSignature } from '../../model/views.js';
import { conditionalRules } from './conditions.js';
import { allElements, rulesOf, styleOf } from './dom.js';

export interface MakeupReading extends TemplateSignature {
  hasDarkScheme: boolean;
  unread: string[];
}

const DARK = /prefers-color-scheme/;
const UNDRAWN = /^(?:html|head|title|meta|link|base|style|script|noscript|template|br|wbr|option|source)$/;
const CONTROL = 'a[href],button,input,select,textarea,summary,[tabindex],[onclick],[role=button]';
const PICTURE = /^(?:img|svg|video|canvas|iframe|object|embed)$/;
/** Their ids are made from their text. */
const ANCHOR = /^(?:a|span|h\d|dt|li|p|section|tr)$/;
/** Without a class, these are as wide as there is room, and look like the text around them. */
const PROSE = /^(?:div|span|p|[uod]l|li|d[td]|t(?:r|d|h|head|body|foot)|col(?:group)?|b|i|em|strong|su[bp]|hr)$/;
const SHOWS_OR_COLOURS = /display|visibility|opacity|color|background|content|font-size/;
const ASKS_FOR_DEVICE =
  /(?:inner|outer|client)Width|matchMedia|userAgent|ontouch|TouchPoints|screen\.|visualViewport|\.width\(\)|[mM]obile/;
const OWN_TEXT_SKIPS = 'header,nav,aside,footer,script,style';

const print = (text: string): string => SITE_PRINTS.of(text);

type IsStyled = (mark: '.' | '#', name: string) => boolean;

/** Generators name elements after their text or their role. A name that no rule knows changes nothing that shows. */
function namesIn(selectors: string[]): IsStyled {
  const text = selectors.join();
  const names = new Set(text.match(/[.#](?:\\[\da-f]{1,6} ?|\\.|[\w\u0080-\uffff-])+/g));
  const parts = [...new Set(text.match(/(?<=\[(?:class|id)\W?=" ?)[^" ]+/g))];
  return (mark, name) => names.has(mark + CSS.escape(name)) || parts.some((part) => name.includes(part));
}

class Kinds {
  readonly of: Record<ExtraPass, Set<string>> = {
    widths: new Set(),
    closer: new Set(),
    phone: new Set(),
    dark: new Set(),
  };
  private readonly names = new Map<string, string>();

  constructor(private readonly isStyled: IsStyled) {}

  add(kind: string, ...looks: (ExtraPass | false)[]): void {
    for (const look of looks) if (look && this.of[look].size < LIMITS.kindsPerPage) this.of[look].add(kind);
  }

  /** The same in every build, and for all that one style or component makes. */
  nameOf(element: Element): string {
    const { localName } = element;
    const written = element.getAttribute('class');
    const hasOwnStyle = element.hasAttribute('style');
    if (!written) {
      const id = ANCHOR.test(localName) ? '' : stableId(element.getAttribute('id') ?? '');
      return id && (hasOwnStyle || this.isStyled('#', element.id)) ? `${localName}#${id}` : localName;
    }
    const key = `${hasOwnStyle} ${written}`;
    if (!this.names.has(key)) {
      const classes = [...element.classList].filter((name) => hasOwnStyle || this.isStyled('.', name));
      this.names.set(key, ['', ...stableClasses(classes)].join('.'));
    }
    return localName + this.names.get(key);
  }
}

/** What the page is made of, as far as each extra pass could care. */
export function signature(): MakeupReading {
  const elements = allElements(document, false);
  const { rules, selectors, unread } = conditionalRules(elements);
  const kinds = new Kinds(unread.length > 0 ? () => true : namesIn(selectors));
  addElements(elements, kinds);
  for (const { condition, style, element } of rules) {
    const css = withoutBuildHashes(style.cssText);
    const isDark = DARK.test(condition);
    const id = element.id && element.hasAttribute('class') ? `#${stableId(element.id)}` : '';
    kinds.add(
      `${kinds.nameOf(element)}${id} ${print(condition + css)}`,
      isDark && 'dark',
      /width|inline-size/.test(condition) && 'widths',
      !isDark && SHOWS_OR_COLOURS.test(css) && 'phone',
    );
  }
  const sources = [...document.querySelectorAll('source[media]')].map((source) => source.getAttribute('media') ?? '');
  for (const media of sources) kinds.add(`source ${print(media)}`, DARK.test(media) ? 'dark' : 'phone');
  addSheetsAndScripts(kinds);

  const schemes = [document.documentElement, document.body].map((root) => root && styleOf(root).colorScheme).join();
  const declared = document.querySelector('meta[name=color-scheme i]')?.getAttribute('content') ?? '';
  const { widths, closer, phone, dark } = kinds.of;
  return {
    kinds: { widths: [...widths], closer: [...closer], phone: [...phone], dark: [...dark] },
    content: print(ownText()),
    hasDarkScheme:
      [schemes, declared].some((names) => names.includes('light') && names.includes('dark')) ||
      [...rules.map(({ condition }) => condition), ...sources].some((query) => DARK.test(query)),
    unread,
  };
}

function addElements(elements: Element[], kinds: Kinds): void {
  const met = new Set<string>();
  for (const element of elements) {
    const { localName } = element;
    if (UNDRAWN.test(localName) || (element as SVGElement).ownerSVGElement) continue;
    const name = kinds.nameOf(element);
    const isPicture = PICTURE.test(localName);
    const isControl = element.matches(CONTROL);
    // Whatever the desktop hides, a phone may show, and a twin without a name is what axe would find there.
    if ((isControl || isPicture || name !== localName) && !element.checkVisibility({ visibilityProperty: true }))
      kinds.add(`${name} hidden ${isNamed(element)}`, 'phone');
    if (isControl && element.hasAttribute('onclick')) kinds.add(`${name} clicked`, 'closer');

    const inline = element.getAttribute('style') ?? '';
    const kind =
      `${name} ${inline && print(inline.match(/(?:width|columns): *\d+px|nowrap|(?:color|background|outline)[^;]*/g)?.join() ?? '')}`.trim();
    if (met.has(kind) || (kind === localName && PROSE.test(localName))) continue;
    met.add(kind);
    const isBox = isPicture || styleOf(element).display !== 'inline';
    kinds.add(kind, 'dark', isBox && 'widths', (isBox || isControl) && 'closer');
  }
  for (const table of document.querySelectorAll('table'))
    kinds.add(`${kinds.nameOf(table)} ${table.rows[0]?.cells.length} columns`, 'widths');
}

function isNamed(element: Element): boolean {
  const hasLabel = element.matches('[aria-label],[aria-labelledby],[title],[alt]');
  return hasLabel || element.hasChildNodes() === false ? hasLabel : /\S/.test(element.textContent ?? '');
}

function addSheetsAndScripts(kinds: Kinds): void {
  const address = (url: string): string => withoutBuildHashes(url.replace(location.origin, '').replace(/\?.*/, ''));
  for (const sheet of document.styleSheets) {
    // A library that styles from scripts leaves its element empty.
    const source = sheet.href ? address(sheet.href) : sheet.ownerNode?.textContent || `${[...rulesOf(sheet)].length}`;
    kinds.add(`sheet ${print(source)}`, 'widths', 'closer', 'dark');
  }
  for (const { src, text, type } of document.scripts) {
    if (/json|template/i.test(type)) continue;
    const kind = `script ${print(src ? address(src) : text.replace(/\d{5,}/g, ''))}`;
    kinds.add(kind, (src !== '' || ASKS_FOR_DEVICE.test(text)) && 'phone', (src !== '' || DARK.test(text)) && 'dark');
  }
}

/** Without its numbers, which are dates and counters more often than edits. */
function ownText(): string {
  const root = document.querySelector('main') ?? document.body ?? document.documentElement;
  const skipped = [...root.querySelectorAll(OWN_TEXT_SKIPS)].filter(
    (part) => !part.parentElement?.closest(OWN_TEXT_SKIPS),
  );
  const text = skipped.reduce((rest, part) => rest.replace(part.textContent ?? '', ''), root.textContent ?? '');
  return text.slice(0, LIMITS.textPerPage).replace(/[\d\s]+/g, '');
}
