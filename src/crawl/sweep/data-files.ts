import { LIMITS } from '../../model/limits.js';
import { isUnsafeAddress } from '../../net/unsafe.js';
import type { Attributes } from './normalise.js';

/** The JSON files that a page's source names, and so may be drawn from. */

const ADDRESS = String.raw`[\w./:@~%-]{1,300}\.json(?:\?[\w=&.%-]{0,200})?`;
const WHOLE = new RegExp(`^${ADDRESS}$`);
const QUOTED = new RegExp(`["'\`](${ADDRESS})(?=\\\\?["'\`])`, 'g');
/** These lead a visitor somewhere, or are prose. */
const NO_DATA = /^(?:action|formaction|download|title|alt|id|placeholder|aria-label)$/;

export class DataFileReader {
  readonly urls = new Set<string>();

  constructor(private readonly resolve: (address: string) => string) {}

  openTag(tag: string, attributes: Attributes): void {
    for (const name in attributes) {
      const value = attributes[name] ?? '';
      if (!value.includes('.json') || NO_DATA.test(name)) continue;
      if (name === 'href' && (tag !== 'link' || !/pre(?:load|fetch)/i.test(attributes.rel ?? ''))) continue;
      if (WHOLE.test(value)) this.add(value);
      else this.addCode(value);
    }
  }

  addCode(code: string): void {
    if (!code.includes('.json')) return;
    for (const [, address = ''] of code.replaceAll('\\/', '/').matchAll(QUOTED)) this.add(address);
  }

  private add(address: string): void {
    if (this.urls.size >= LIMITS.dataFilesPerPage) return;
    const url = this.resolve(address);
    // Some frameworks answer `/sign_out.json` as they do `/sign_out`.
    if (/^https?:/.test(url) && URL.canParse(url) && !isUnsafeAddress(url.replace(/\.json(?=\?|$)/, '')))
      this.urls.add(url);
  }
}
