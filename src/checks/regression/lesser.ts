import type { PageTag, PageTraits } from '../../model/traits.js';
import type { Loss } from './losses.js';
import { metadataLost, noindex, weight } from './rules.js';

/** What a page can lose without a visitor seeing it at once. */

const GROWTH = { factor: 1.5, kb: 500 };

const WITHOUT: Record<Exclude<PageTag, 'noindex'>, string> = {
  title: 'Tabs, bookmarks and search results show its address',
  canonical: 'Search engines may list a copy in its place',
  'preview image': 'A shared link shows no picture',
  'structured data': 'Search results lose their details',
};

export function lostTags(path: string, before: PageTag[], after: PageTag[], isPreviewHidden: boolean): Loss[] {
  const lost = before.flatMap((tag): Loss | [] =>
    tag === 'noindex' || after.includes(tag) || (isPreviewHidden && tag === 'canonical')
      ? []
      : {
          rule: metadataLost.id,
          cause: `${tag} ${path}`,
          family: tag,
          says: `has lost its ${tag}`,
          message: `The page had its ${tag} before, and now has none. ${WITHOUT[tag]}.`,
        },
  );
  if (isPreviewHidden || before.includes('noindex') || !after.includes('noindex')) return lost;
  const message = 'A robots meta tag now tells search engines to drop the page. Before, they could list it.';
  return [...lost, { rule: noindex.id, cause: path, family: 'noindex', says: 'is newly hidden from search', message }];
}

export function gainedWeight(before: PageTraits, after: PageTraits): Loss | undefined {
  if (after.kb < before.kb * GROWTH.factor || after.kb < before.kb + GROWTH.kb) return undefined;
  const earlier = new Map(before.files);
  const growthOf = ([name, kb]: PageTraits['files'][number]): number => kb - (earlier.get(name) ?? 0);
  const [file = ['', 0] as const] = after.files.toSorted((a, b) => growthOf(b) - growthOf(a));
  const [name, size] = file;
  const kb = (amount: number): string => `${amount.toLocaleString('en-US')} kB`;
  return {
    rule: weight.id,
    cause: name,
    says: `has grown from ${kb(before.kb)} to ${kb(after.kb)}`,
    message: `A visitor downloads ${kb(after.kb)} before compression, where it was ${kb(before.kb)}. The likeliest cause: ${name} ${earlier.has(name) ? `has grown from ${kb(earlier.get(name) ?? 0)} to` : 'is new, with'} ${kb(size)}.`,
  };
}
