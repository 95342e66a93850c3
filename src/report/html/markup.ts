import { splitLiterals, TECHNICAL } from '../literals.js';

/** HTML that is safe to place in a document. */
export class Markup {
  constructor(readonly source: string) {}
}

type Content = Markup | string | number | false | undefined | Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  if (content === false || content === undefined) return '';
  return String(content).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? '');
}

/** A template that escapes every value but `Markup`, and drops the indentation of its own text. */
export function html(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(strings.map((text, index) => text.replace(/\n\s*/g, '\n') + sourceOf(values[index])).join(''));
}

/** A long path wraps after a slash, and not in the middle of a name. */
function code(text: string): Markup {
  return html`<code>${text.split(/(?<=\w\/)(?=\w)/).map((part, index) => [index > 0 && html`<wbr>`, part])}</code>`;
}

/** Plain text, with its paths, addresses and tags set as code. */
export function prose(text: string): Markup {
  return html`${splitLiterals(text, TECHNICAL).map((piece) => (piece.literal ? code(piece.text) : piece.text))}`;
}

/** JSON that cannot end the script element that holds it. */
export function scriptJson(value: unknown): string {
  return JSON.stringify(value).replaceAll('<', '\\u003c');
}

const ICON_PATHS = {
  passed: 'M5 12.5l4.5 4.5L19 7.5',
  failed: 'M6.5 6.5l11 11m0-11l-11 11',
  error: 'M12 5.5v8m0 4.8v.2',
  link: 'M9.5 14.5l5-5M11 6.5l1.2-1.2a4.6 4.6 0 016.5 6.5L17.5 13M13 17.5l-1.2 1.2a4.6 4.6 0 01-6.5-6.5L6.5 11',
  open: 'M6 9.5l6 6 6-6',
  search: 'M20 20l-4.6-4.6M17.5 10.5a7 7 0 11-14 0 7 7 0 0114 0',
  theme: 'M20 14.2A8.3 8.3 0 019.8 4a8.3 8.3 0 1010.2 10.2z',
};

export function icon(name: keyof typeof ICON_PATHS): Markup {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${ICON_PATHS[name]}"/></svg>`;
}
