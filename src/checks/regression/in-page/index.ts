import { revealedParts } from '../../../browser/in-page/controls.js';
import { tidy } from '../../../browser/in-page/dom.js';
import { namesOf } from '../../../browser/in-page/names.js';
import { findElement } from '../../../browser/in-page/selector.js';
import { ofKind, readSubstance, type Substance } from '../../../browser/in-page/substance.js';
import { BLOCK_PRINTS } from '../../../model/sweep.js';
import { type ContentTraits, type PageTag, type PageTraits, pageTagOf } from '../../../model/traits.js';
import { styleTraits } from './styles.js';
import { toggleOf } from './toggles.js';

export { explain, scrollNear } from './offers/explain.js';
export { offers } from './offers/read.js';
export { listEvidence } from './offers/sent-items.js';
export { aimAt, toggles, togglesWith, view } from './toggles.js';

function standInOf({ lines, veiled, loadingSigns }: Substance): ContentTraits['standIn'] {
  const said = ofKind(lines, 'prose');
  const alert = said[0]?.owner.closest('[role=alert]');
  const isNotice = alert && /info|success|warning|secondary|light|empty/.test(namesOf(alert));
  if (alert && !isNotice && said.every(({ owner }) => alert.contains(owner)) && alert.querySelector('button'))
    return 'alert';
  if (loadingSigns.length > 0) return 'loading';
  return veiled.some((element) => (element.textContent?.trim().length ?? 0) > 40) ? 'veil' : undefined;
}

function contentTraits(): ContentTraits {
  const substance = readSubstance();
  const { lines, exhibits } = substance;
  const prose = ofKind(lines, 'prose');
  return {
    lines: lines.map(({ text, kind }) => [BLOCK_PRINTS.of(text), text.length, kind === 'heading' ? 1 : 0]),
    exhibits: exhibits.length,
    opening: tidy(
      (prose.length > 0 ? prose : lines)
        .slice(0, 6)
        .map(({ text }) => text)
        .join(' '),
      60,
    ),
    standIn: standInOf(substance),
  };
}

function pageTags(): PageTag[] {
  const tags = [...document.querySelectorAll('meta,link,script[type]')].flatMap(
    (element) => pageTagOf(element.localName, (name) => element.getAttribute(name)) ?? [],
  );
  return [...new Set<PageTag>(document.title.trim() ? ['title', ...tags] : tags)];
}

export function looks(): Pick<PageTraits, 'content' | 'styles' | 'tags'> {
  return { content: contentTraits(), styles: styleTraits(), tags: pageTags() };
}

/** The site's own files with their bytes before compression, which are the same on any host and from any cache. */
export function downloads(): [url: string, bytes: number][] {
  const entries = ['navigation', 'resource'].flatMap(
    (type) => performance.getEntriesByType(type) as PerformanceResourceTiming[],
  );
  const hints = new Set([...document.querySelectorAll<HTMLLinkElement>('link[rel~=prefetch]')].map(({ href }) => href));
  // Routers fetch the next pages when they see fit, and players as much as they like.
  const isPartOfPage = ({ name, initiatorType }: PerformanceResourceTiming): boolean =>
    name.startsWith(`${location.origin}/`) &&
    !hints.has(name) &&
    /^(?:navigation|link|script|css|img|image|other)$/.test(initiatorType);
  return [...new Map(entries.filter(isPartOfPage).map(({ name, decodedBodySize }) => [name, decodedBodySize]))];
}

export function scriptAddresses(): string[] {
  return [...document.scripts].map(({ src }) => src).filter(Boolean);
}

/** What the audit's last click has shown. */
export function opened(selector: string): { key: string; shows: string } | undefined {
  const element = findElement(selector);
  const shows = tidy(
    revealedParts()
      .filter((part) => !element?.contains(part))
      .map((part) => (part as HTMLElement).innerText)
      .join(' '),
    50,
  );
  return element && shows ? { key: toggleOf(element).key, shows } : undefined;
}
