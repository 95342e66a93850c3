import { messageOf } from '../../model/errors.js';
import type { Observation } from '../../model/finding.js';
import { deadLinkCause, stableAddress } from '../../model/identity/address.js';
import { addTo } from '../../model/lists.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { Outcome } from '../../model/snapshot.js';
import { count, truncate } from '../../model/text.js';
import { isHtml, isHttp, originOf, pathKey } from '../../model/urls.js';
import type { Check, ReadPage, Rule } from '../check.js';
import type * as InPage from './in-page/index.js';
import type { PageMetadata } from './in-page/index.js';
import { addressesInJsonLd, parseJsonLd } from './json-ld.js';

const missingDescription: Rule = {
  id: 'metadata/missing-description',
  severity: 'info',
  meaning: 'A page has no meta description.',
  fix: 'Add <meta name="description"> with a sentence about the page.',
  grouping: 'Their template writes no description.',
};
const duplicate = (field: string): Rule => ({
  id: `metadata/duplicate-${field}`,
  severity: 'info',
  meaning: `Several pages have the same ${field}. Pages that differ only in their query, name another as canonical, or are translations of each other do not count.`,
  fix: `Give each page a ${field} of its own.`,
  grouping: `They share one ${field}.`,
});
const deadAddress = (id: string, what: string): Rule => ({
  id: `metadata/${id}`,
  severity: 'minor',
  meaning: `${what} does not resolve. One that names another host is fine if its path exists on the audited site, since production may not have it yet.`,
  fix: 'Correct the address, or deploy what it names.',
  grouping: 'They all name the same address.',
});
const jsonLd: Rule = {
  id: 'metadata/json-ld',
  severity: 'minor',
  meaning: 'A JSON-LD block is not valid JSON, so search engines ignore it, or an address in it does not resolve.',
  fix: 'Write the block with a JSON serialiser. Look for a trailing comma or an unescaped quote.',
  grouping: 'They are blocks of the same type that fail in the same way.',
};

const DUPLICATES = { title: duplicate('title'), description: duplicate('description') };
const canonical = deadAddress('canonical', 'The canonical address');
const hreflang = deadAddress('hreflang', 'An `hreflang` alternate');
const alternate = deadAddress('alternate', 'A feed, or another `<link rel="alternate">` without a language,');
const socialImage = deadAddress('social-image', 'An `og:image` or `twitter:image` is empty, or');

interface Named {
  rule: Rule;
  label: string;
  url: string;
  aspect?: string;
  /** An HTML page in its place is a fallback for a missing file. */
  isFile?: boolean;
  /** As written, where that resolves to another address in each folder. */
  relative?: string;
}

const ASPECTS = { empty: 'empty social images', jsonLd: 'addresses in JSON-LD' };

interface Facts {
  title: string;
  description: string;
  /** Equal for pages that may rightly say the same. */
  family: string;
}

function namedAddresses({ url: page, reading: metadata }: ReadPage<PageMetadata>): Named[] {
  if (!metadata) return [];
  const named: Named[] = [
    ...(metadata.canonical === null ? [] : [{ rule: canonical, label: 'Canonical', url: metadata.canonical }]),
    ...metadata.alternates.map(({ url }) => ({ rule: hreflang, label: 'hreflang alternate', url })),
    ...metadata.formats
      .filter(({ url }) => isHttp(url))
      .map(({ url, written, isFeed }) => ({
        rule: alternate,
        label: isFeed ? 'Feed' : 'Alternate',
        url,
        isFile: isFeed,
        relative: /^(?:\/|https?:)/i.test(written) ? undefined : written,
      })),
    ...[...new Set(metadata.socialImages)].map((url) => ({
      rule: socialImage,
      label: 'Social image',
      isFile: true,
      url,
      aspect: url ? undefined : ASPECTS.empty,
    })),
    ...[...new Set(metadata.jsonLd.flatMap((source) => addressesInJsonLd(source, page)))].map((url) => ({
      rule: jsonLd,
      label: 'JSON-LD address',
      url,
      aspect: ASPECTS.jsonLd,
    })),
  ];
  return named.filter(({ url }) => pathKey(url) !== pathKey(page) && !url.startsWith('data:'));
}

function onSite(url: string, site: SiteAddress): string {
  return site.origin + url.slice(originOf(url).length);
}

function faultOf({ isFile, url }: Named, outcome: Outcome | undefined): string | undefined {
  if (!isHttp(url)) return 'malformed';
  if (outcome?.kind === 'dead') return outcome.error;
  if (outcome?.kind === 'soft-404') return 'soft 404';
  if (outcome?.kind === 'private') return 'private address';
  return isFile && outcome?.kind === 'ok' && isHtml(outcome.contentType) ? 'an HTML page' : undefined;
}

function judgeAddress(
  named: Named,
  page: string,
  site: SiteAddress,
  outcomes: ReadonlyMap<string, Outcome>,
): Observation[] {
  const { rule, label, url, aspect, relative } = named;
  const outcome = outcomes.get(url);
  const error = faultOf(named, outcome);
  const isOnSite = isHttp(url) && outcome?.kind !== 'private' && !faultOf(named, outcomes.get(onSite(url, site)));
  if (!error || isOnSite) return [];
  const message = url
    ? `${label} ${truncate(site.display(url), 100)} does not resolve (${error})`
    : `${label} is empty`;
  // A template that writes a malformed address writes one on every page.
  const cause = isHttp(url)
    ? deadLinkCause(url, outcome?.kind === 'dead' ? outcome.status : 0, error, site)
    : `${url ? 'malformed' : 'empty'} ${rule.id}`;
  return [
    {
      page,
      rule: rule.id,
      ...(relative ? { cause: relative } : { cause, anyRule: true }),
      title: message,
      observed: relative
        ? `${message}. The likeliest cause: "${truncate(relative, 100)}" is relative, and so leads elsewhere from each folder.`
        : `${message}.`,
      message,
      target: url,
      aspect,
      fix: rule === jsonLd ? canonical.fix : undefined,
    },
  ];
}

function judgeJsonLd(source: string, page: string, site: SiteAddress): Observation[] {
  try {
    parseJsonLd(source);
    return [];
  } catch (error) {
    const type = /"@type"\s*:\s*"(\w{1,40})"/.exec(source)?.[1];
    const title = `JSON-LD${type ? ` of type ${type}` : ''} does not parse`;
    const message = `${title}: ${truncate(messageOf(error), 200)}`;
    return [{ page, rule: jsonLd.id, cause: type ?? stableAddress(page, site), title, observed: message, message }];
  }
}

function familyOf(url: string, metadata: PageMetadata): string {
  const translations = metadata.alternates.map((other) => pathKey(other.url));
  const own = pathKey(metadata.canonical ?? url);
  return ([own, ...translations].sort()[0] ?? own).replace(/\?.*/, '').replace(/(?:\.html?|\/)$/, '');
}

function duplicatesOf(field: keyof typeof DUPLICATES, pages: { page: string; facts: Facts }[]): Observation[] {
  const byText = new Map<string, typeof pages>();
  for (const entry of pages) if (entry.facts[field] !== '') addTo(byText, entry.facts[field], entry);
  return [...byText]
    .filter(([, sharers]) => new Set(sharers.map(({ facts }) => facts.family)).size > 1)
    .flatMap(([text, sharers]) => {
      const message = `${count(sharers.length, 'page')} have the ${field} "${truncate(text, 200)}".`;
      const title = `Duplicate ${field}: "${truncate(text, 70)}"`;
      return sharers.map(({ page }) => ({
        page,
        rule: DUPLICATES[field].id,
        cause: text,
        title,
        observed: message,
        message,
      }));
    });
}

export const metadataCheck: Check<PageMetadata, Facts> = {
  name: 'metadata',
  output: { file: 'findings-metadata.jsonl', type: 'metadata' },
  rules: [
    missingDescription,
    DUPLICATES.description,
    DUPLICATES.title,
    canonical,
    hreflang,
    alternate,
    socialImage,
    jsonLd,
  ],
  aspects: Object.values(ASPECTS),
  reader: () => ({ at: ['rest'], read: ({ tab }) => tab.script<typeof InPage>('metadata').metadata() }),
  probes: {
    asPages: true,
    addresses: (page, { site }) =>
      namedAddresses(page).flatMap(({ url }) => (isHttp(url) ? [url, onSite(url, site)] : [])),
  },
  judge(page, { site }, outcomes) {
    const { url, reading: metadata, outline } = page;
    if (!metadata || page.unresponsive || outline.textLength + outline.title.length + outline.media.length === 0)
      return { observations: [] };
    const message = 'The page has no meta description.';
    const absent = {
      page: url,
      rule: missingDescription.id,
      cause: '',
      title: 'Pages have no meta description',
      observed: message,
      message,
    };
    return {
      observations: [
        ...(metadata.description ? [] : [absent]),
        ...namedAddresses(page).flatMap((named) => judgeAddress(named, url, site, outcomes)),
        ...metadata.jsonLd.filter((source) => source.trim()).flatMap((source) => judgeJsonLd(source, url, site)),
      ],
      facts: { title: outline.title, description: metadata.description ?? '', family: familyOf(url, metadata) },
    };
  },
  conclude: (pages) => [...duplicatesOf('title', pages), ...duplicatesOf('description', pages)],
};
