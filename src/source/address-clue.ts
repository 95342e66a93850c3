import type { Finding } from '../model/finding.js';
import { type Clue, occurrences, type SourceMatch, type SourceText } from './clue.js';

/** What stands before an address that is linked to or loaded, in markup, markdown, CSS, code and front matter. */
const LEAD_IN = new RegExp(
  [
    /\b(?:href|src|to|url|link|poster|data|image|icon|logo)["']?\s*[=:]\s*\{?\s*["'`]?/,
    /\bsrcset\s*=\s*["'](?:[^"']*,\s*)?/,
    /\]\(\s*<?|^\s*\[[^\]]+\]:\s*<?|\s</,
    /\b(?:url|fetch|import)\(\s*["'`]?|@import\s+["']/,
  ]
    .map(({ source }) => `(?:${source})$`)
    .join('|'),
  'i',
);
const DELIMITER = /[\s"'`<>()=]/;
/** The address goes on in code: `"/posts/" + id`. */
const CONTINUED = /^["'`]\s*\+/;
const DISTINCTIVE_LENGTH = 12;
const LOOK_BACK = 300;

/** Finds a dead link or a missing file where its whole address is written as an address. */
export function addressClue(finding: Finding, siteUrl: string): Clue | undefined {
  const absolute = finding.target ?? finding.resource_url ?? '';
  const target = URL.canParse(absolute) ? new URL(absolute) : undefined;
  const isOwn = URL.canParse(siteUrl) && target?.origin === new URL(siteUrl).origin;
  const spelled = finding.written?.trim() || (isOwn && target ? target.pathname + target.search : absolute);
  // With no written form, as for a CSS background, a served file's relative address may still lead to the target.
  const ending = finding.written ? spelled : spelled.slice(spelled.lastIndexOf('/') + 1) || spelled;
  const needle = ending.split('&')[0] ?? '';
  if (needle.length < 2) return undefined;

  function sightAt({ text, servedAt }: SourceText, at: number): SourceMatch | undefined {
    const { index, written } = addressAround(text, at, needle.length, !finding.written);
    const before = text.slice(Math.max(0, index - LOOK_BACK), index);
    const end = index + written.length;
    const isBareUrl = /^https?:\/\//.test(written) && /(^|\s)$/.test(before);
    if (!(isBareUrl || LEAD_IN.test(before.slice(before.lastIndexOf('\n') + 1)))) return undefined;
    if (CONTINUED.test(text.slice(end, end + 10))) return undefined;
    const address = written.replaceAll('&amp;', '&');
    const isRelative = !/^(\/|[a-z][\w+.-]*:)/i.test(address);
    if (isRelative && servedAt && target && !/<base\s/i.test(text)) {
      const base = new URL(servedAt, target);
      if (URL.canParse(address, base.href) && isSamePlace(new URL(address, base), target)) return { index, fit: 2 };
    }
    if (address !== spelled) return undefined;
    const label = finding.text?.trim();
    const hasLabel = !!label && text.slice(Math.max(0, index - LOOK_BACK), end + LOOK_BACK).includes(label);
    return { index, fit: 1, pageBound: isRelative, common: !hasLabel && address.length < DISTINCTIVE_LENGTH };
  }

  return {
    needle,
    sight: (source) => occurrences(source.text, needle).flatMap((at) => sightAt(source, at) ?? []),
  };
}

/** A static host serves `/a.html` as `/a` and `/index.html` as `/`, which matters to a link that is only a fragment. */
function isSamePlace(a: URL, b: URL): boolean {
  const place = (url: URL): string => url.pathname.replace(/(index)?\.html?$/, '') + url.search + url.hash;
  return place(a) === place(b);
}

function addressAround(
  text: string,
  at: number,
  length: number,
  extendBack: boolean,
): { index: number; written: string } {
  let start = at;
  while (extendBack && start > 0 && !DELIMITER.test(text.charAt(start - 1))) start -= 1;
  let end = at + length;
  while (end < text.length && !/[\s"'`<>)]/.test(text.charAt(end))) end += 1;
  return { index: start, written: text.slice(start, end) };
}
