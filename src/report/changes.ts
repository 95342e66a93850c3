import type { Summary } from '../model/result.js';
import { count, truncate } from '../model/text.js';
import { originOf } from '../model/urls.js';
import { number } from './wording.js';

/** What a run says about where it looked. All of it is plain text. */

const NAMED = 3;

/** "5 pages changed, 1 added (all opened). 12 pages opened, 1,143 swept." */
export function coverageLine({ changes, pagesAudited, pagesSwept, settings }: Summary): string | undefined {
  if (!pagesSwept) return undefined;
  const looked =
    settings?.maxPages === 0
      ? `${count(pagesSwept, 'page')} swept, with no browser`
      : `${count(pagesAudited, 'page')} opened, ${number(pagesSwept)} swept`;
  if (!changes) return `${looked}.`;
  const { added, changed, removed, restyled = [], notRendered, assets, reframed } = changes;
  const own = added.length + changed.length;
  const onlyRestyled = restyled.filter((path) => !changed.includes(path)).length;
  const parts = [
    changed.length > 0 || restyled.length === 0
      ? `${count(changed.length, 'page')} changed`
      : `${count(restyled.length, 'page')} restyled`,
    changed.length > 0 && onlyRestyled > 0 && `${number(onlyRestyled)} restyled`,
    added.length > 0 && `${number(added.length)} added`,
    removed.length > 0 && `${number(removed.length)} removed`,
  ].filter(Boolean);
  const opened =
    own === 0 || settings?.maxPages === 0
      ? ''
      : notRendered.length === 0
        ? ' (all opened)'
        : ` (${number(own - notRendered.length)} opened)`;
  const shared = [
    assets.length > 0 && count(assets.length, 'stylesheet or script', 'stylesheets or scripts'),
    reframed > 0 && `the frame of ${count(reframed, 'page')}`,
  ].filter(Boolean);
  return `${parts.join(', ')}${opened}${shared.length > 0 ? `; also ${shared.join(' and ')}` : ''}. ${looked}.`;
}

export function unopenedWarning({ changes, settings }: Summary): string | undefined {
  const { notRendered = [] } = changes ?? {};
  if (notRendered.length === 0 || !settings?.maxPages || settings.shard) return undefined;
  const names =
    notRendered
      .slice(0, NAMED)
      .map((path) => truncate(path, 80))
      .join(', ') + (notRendered.length > NAMED ? ', …' : '');
  return `${count(notRendered.length, 'changed page')} did not fit within max-pages, so only links and files were checked there: ${names}. Set max-pages to ${settings.maxPages + notRendered.length} and sweep to ${settings.sweep}, or use shards.`;
}

/** The added, changed and restyled pages as addresses, those that were opened first. */
export function changedPages({ changes, url }: Summary): { url: string; note: string }[] {
  if (!changes) return [];
  const [unopened, added] = [new Set(changes.notRendered), new Set(changes.added)];
  const restyled = new Set(changes.restyled);
  return [...new Set([...changes.changed, ...changes.added, ...restyled])]
    .toSorted((a, b) => Number(unopened.has(a)) - Number(unopened.has(b)))
    .map((path) => ({
      url: originOf(url) + path,
      note: [added.has(path) && 'added', restyled.has(path) && 'restyled', unopened.has(path) && 'not opened']
        .filter(Boolean)
        .join(', '),
    }));
}
