import type { Block } from '../../../crawl/sweep/blocks.js';
import type { PageChange } from '../../../crawl/sweep/changes.js';
import type { Normaliser } from '../../../crawl/sweep/normalise.js';
import { readSource } from '../../../crawl/sweep/page-source.js';
import type { Finding } from '../../../model/finding.js';
import { checkOf } from '../../../model/finding.js';
import { pageKey, withoutHash } from '../../../model/urls.js';

/** The parts of a changed page that are new, and whether a finding stands in one of them. */

const LONGEST_REGION = 50_000;
/** Rules on the page as a whole, which fail for what it lacks. */
const LACK_RULE = /^accessibility\/(?:document-title|page-has-heading-one|landmark-one-main|bypass|region)$/;

const textOf = (markup: string): string => markup.replace(/<[^>]*(?:>|$)|&#?\w+;|…$/g, '').replace(/[^\p{L}\d]/gu, '');

export class ChangedParts {
  private readonly blocks: Block[];
  /** The source of what was added, and of all that an element with a new look holds. */
  private readonly added: string;
  private readonly restyled: string;

  constructor(
    private readonly page: { url: string; html: string },
    private readonly change: PageChange,
    private readonly normaliser: Normaliser,
  ) {
    const { html, url } = page;
    this.blocks = readSource(html, url, normaliser).blocks.filter(
      ({ print }) => change.gained.has(print) || change.shared.has(print),
    );
    const sourceOf = ({ start, end, kind }: Block): string =>
      html.slice(start, kind === 'look' ? html.indexOf('>', start) + 1 : end);
    this.added = this.blocks.map(sourceOf).join('\n');
    const regions = this.blocks.filter(
      ({ kind, print, start, end }) =>
        kind === 'look' && change.gained.has(print) && end - start < Math.min(LONGEST_REGION, html.length / 2),
    );
    this.restyled = regions.map(({ start, end }) => html.slice(start, end)).join('\n');
  }

  holds(finding: Finding): boolean {
    const { rule, html, source, written, target, resource_url: resource, word } = finding;
    if (source !== undefined) return this.holdsScript(source);
    if (html !== undefined)
      return (
        (LACK_RULE.test(rule) && this.blocks.some(({ kind }) => kind === 'lack')) ||
        (!html.startsWith('<html') && this.holdsElement(finding, html)) ||
        this.isNewMarkup(html)
      );
    const address = target ?? resource;
    if (address !== undefined) return [written, nameOf(address)].some((name) => name && this.added.includes(name));
    return word === undefined ? this.change.kind === 'changed' : textOf(this.added).includes(textOf(word));
  }

  /** `source` is `url:line:column`. */
  private holdsScript(source: string): boolean {
    const [, url = '', line = '0', column = '1'] = /^(.*?)(?::(\d+):(\d+))?$/.exec(source) ?? [];
    if (pageKey(url) !== pageKey(this.page.url)) return this.added.includes(nameOf(url));
    const lines = this.page.html.split('\n', Number(line));
    const lineStart = lines.slice(0, -1).reduce((length, text) => length + text.length + 1, 0);
    const at = lineStart + Number(column) - 1;
    // An attribute's handler is placed only roughly, and the browser's own messages not at all.
    const isHandler = ({ kind, start, end }: Block): boolean =>
      kind === 'tag' && /\son\w+=/.test(this.page.html.slice(start, end));
    return this.blocks.some(
      (block) => (block.kind === 'code' && block.start <= at && at <= block.end) || isHandler(block),
    );
  }

  private isNewMarkup(markup: string): boolean {
    const { gained, shared } = this.change;
    // The markup of a large element is its opening tag alone, which would read as an empty one.
    const whole = markup.includes('</') ? markup : `${markup}?`;
    return readSource(whole, this.page.url, this.normaliser).blocks.some(
      ({ kind, print }) => (kind === 'tag' || kind === 'look') && (gained.has(print) || shared.has(print)),
    );
  }

  private holdsElement({ rule }: Finding, markup: string): boolean {
    const text = textOf(markup).slice(0, 40);
    const opening = /^<[^>]*>/.exec(markup)?.[0] ?? markup;
    if (text ? textOf(this.restyled).includes(text) : this.restyled.includes(opening)) return true;
    const names = [...opening.matchAll(/\b(id|class)="([^"]+)"/g)].flatMap(([, kind, value = '']) =>
      value.split(' ').map((name) => (kind === 'id' ? `#${name}` : `.${name}`)),
    );
    const code = this.blocks
      .filter(({ kind }) => kind === 'code')
      .map(({ start, end }) => this.page.html.slice(start, end))
      .join('\n');
    if (names.some((name) => code.includes(name)) || (text.length > 3 && textOf(code).includes(text))) return true;
    // Edited text leaves an element as it was. Only text that is new beside the old can be what makes it too wide.
    return checkOf(rule) === 'layout' && !this.change.hasLost && text !== '' && textOf(this.added).includes(text);
  }
}

function nameOf(url: string): string {
  return withoutHash(url).replace(/\?.*/, '').replace(/\/$/, '').split('/').pop() || url;
}
