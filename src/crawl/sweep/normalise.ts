import { looksRandom, withoutBuildHashes } from '../../model/identity/build-hash.js';
import { stableClasses, stableId } from '../../model/identity/element.js';
import type { SiteAddress } from '../../model/site-address.js';
import { originOf } from '../../model/urls.js';
import { memo } from './memo.js';

/** Takes out of a page's parts what differs from build to build and from host to host. */

const MONTH = '(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\\.?';
const TIME = new RegExp(
  [
    '\\d{4}[-/]\\d\\d[-/]\\d\\d(?:T[\\d:.]+(?:Z|[+-][\\d:]+)?)?',
    '\\b\\d\\d?[./]\\d\\d?[./]\\d{4}',
    `(?:\\b(?:Mon|Tue|Wed|Thu|Fri|Sat|Sun)[a-z]*,? )?(?:\\b${MONTH} \\d\\d?,?|\\b\\d\\d? ${MONTH}) \\d{4}`,
    '\\b\\d\\d?:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?(?: ?[AP]M)?',
    '\\b\\d+ (?:second|minute|hour|day|week|month|year)s? ago',
    '\\b1\\d{9}(?:\\d{3})?\\b',
    '\\b[\\da-f]{8}(?:-[\\da-f]{4}){3}-[\\da-f]{12}\\b',
    '\\b(?=[a-f]*\\d)(?=\\d*[a-f])[\\da-f]{7,64}\\b',
  ].join('|'),
  'g',
);
const NAMED_BUILD =
  /\b(build|commit|revision|deploy(?:ment)?)([-_ ]?(?:id|number|hash))?["']?[\s:=#"']{1,4}[\w.-]*\d[\w.-]*/gi;
const VOLATILE_ATTRIBUTE =
  /^(?:nonce|integrity|uid|datetime|data-(?:v-|astro-cid-|svelte-h|.*(?:build|nonce|hash|commit|version|deploy|dpl|time|csrf|token)))/;
const ADDRESS_ATTRIBUTE = /^(?:href|src|poster|action|data|xlink:href)$/;
/** Their ids are made from their text, which is compared already. */
const ANCHOR_TAG = /^(?:h\d|section|dt|a|span)$/;

export type Attributes = Record<string, string>;

/** Whether an element's `content` or `value` may be made anew for each build or request. */
export function holdsToken(tag: string, { name, property, type }: Attributes): boolean {
  return (
    (tag === 'meta' &&
      /csrf|token|nonce|build|generator|time|date|version|commit|trace|baggage/i.test(name ?? property ?? '')) ||
    type === 'hidden'
  );
}

export class Normaliser {
  private readonly hosts: string[];
  readonly address = memo((url) => this.stableAddress(url));
  private readonly value = memo((value) => this.code(value));
  readonly classes = memo((list) => stableClasses(list.split(/\s+/)).join(' '));

  constructor(private readonly site: SiteAddress) {
    const origins = [site.origin, ...(site.production ? [originOf(site.production)] : [])];
    const roots = [
      site.origin + site.base,
      site.production ?? '',
      ...origins,
      ...origins.map((origin) => new URL(origin).host),
    ];
    this.hosts = [...new Set(roots)].filter(Boolean).sort((a, b) => b.length - a.length);
  }

  /** Text as it would be on any host and below any base. */
  withoutSite(text: string): string {
    const plain = this.withoutHosts(text);
    return this.site.base ? plain.replaceAll(`${this.site.base}/`, '/') : plain;
  }

  private withoutHosts(text: string): string {
    if (text.length < (this.hosts.at(-1)?.length ?? 0)) return text;
    let plain = text;
    for (const host of this.hosts) if (plain.includes(host)) plain = plain.replaceAll(host, '');
    return plain;
  }

  text(text: string): string {
    const plain = this.withoutHosts(text);
    return /\d/.test(plain) ? plain.replace(TIME, '*').replace(NAMED_BUILD, '$1') : plain;
  }

  /** For a script, a style or an attribute, where a random word is a token and no prose. */
  code(code: string): string {
    const local = this.site.base ? this.text(code).replaceAll(`${this.site.base}/`, '/') : this.text(code);
    const named = local.includes('.') ? withoutBuildHashes(local) : local;
    return named.replace(/[\w+=-]{8,}/g, (word) => (looksRandom(word.replace(/[_+=-]/g, '')) ? '*' : word));
  }

  private stableAddress(url: string): string {
    const { site } = this;
    const local = site.localise(url);
    if (!site.isOwn(local)) return this.code(url);
    const path = local.slice(
      site.origin.length + (local.startsWith(`${site.origin}${site.base}/`) ? site.base.length : 0),
    );
    return /\.html(?:#|$)|\/(?:#|$)/.test(path) ? path : this.text(withoutBuildHashes(path));
  }

  /** What decides how an element looks. Empty where it has neither class nor style. */
  look(tag: string, { class: list, style }: Attributes): string {
    const look = (list ? this.classes(list) : '') + (style ? ` ${this.code(style.replace(/[\s;]/g, ''))}` : '');
    return look && `${tag}.${look}`;
  }

  tag(
    tag: string,
    attributes: Attributes,
    resolve: (address: string) => string,
    look = this.look(tag, attributes),
  ): string {
    const isToken = holdsToken(tag, attributes);
    let text = look || tag;
    for (const name in attributes) {
      const value = attributes[name] ?? '';
      if (
        name === 'class' ||
        name === 'style' ||
        VOLATILE_ATTRIBUTE.test(name) ||
        (isToken && (name === 'content' || name === 'value'))
      )
        continue;
      if (name === 'id') text += ANCHOR_TAG.test(tag) ? '' : ` #${stableId(value)}`;
      else if (ADDRESS_ATTRIBUTE.test(name))
        text += ` ${name}=${value.startsWith('#') ? value : this.address(resolve(value))}`;
      else text += ` ${name}=${value.length < 8 ? value : this.value(value)}`;
    }
    return text;
  }
}
