import type { SiteAddress } from '../../model/site-address.js';
import { SITE_PRINTS, type SiteFingerprint } from '../../model/sweep.js';
import { printSuspects } from './suspects.js';
import type { Sweep } from './sweep.js';

export function printOfSweep(sweep: Sweep, site: SiteAddress): SiteFingerprint {
  const { pages, unread, unreached, passedOver, words, verdicts } = sweep;
  const { prints } = words;
  const read = new Set(pages.map(({ print }) => print.path));
  const others = [...[...unread, ...unreached].map(({ url }) => url), ...passedOver].map((url) => site.placeOf(url));
  const known = [...new Set(others)].filter((path) => !read.has(path));
  return {
    pages: [...pages.map(({ print }) => print), ...known.map((path) => ({ path }))],
    isComplete: known.length === 0,
    swept: {
      assets: [...verdicts.assets.values()].filter((prints) => prints !== undefined),
      words: prints && SITE_PRINTS.join(prints),
      suspects: printSuspects(verdicts, site),
    },
  };
}
