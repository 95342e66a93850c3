import type { SiteAddress } from '../../model/site-address.js';
import { addChecksum, SITE_PRINTS, type SiteFingerprint } from '../../model/sweep.js';
import { checksumsOfNames } from './file-changes.js';
import { printSuspects } from './suspects.js';
import type { Sweep } from './sweep.js';

export function printOfSweep(sweep: Sweep, site: SiteAddress): SiteFingerprint {
  const { pages, unread, unreached, passedOver, words, verdicts } = sweep;
  const { prints } = words;
  const read = new Set(pages.map(({ print }) => print.path));
  const others = [...[...unread, ...unreached].map(({ url }) => url), ...passedOver].map((url) => site.placeOf(url));
  const known = [...new Set(others)].filter((path) => !read.has(path));
  const isLinked = sweep.linkage();
  // Files whose names differ only in a hash have one name, and one sum.
  const data = new Map<number, number>();
  for (const { name, checksum } of verdicts.dataFiles.values())
    if (checksum !== undefined) addChecksum(data, name, checksum);
  return {
    pages: [
      ...pages.map(({ print }) => ({ ...print, isLinked: isLinked(print.path) })),
      ...known.map((path) => ({ path })),
    ],
    isComplete: known.length === 0,
    swept: {
      assets: [...verdicts.assets.values()].filter((prints) => prints !== undefined),
      names: checksumsOfNames(verdicts.assetNames, pages),
      data: [...data],
      words: prints && SITE_PRINTS.join(prints),
      suspects: printSuspects(verdicts, site),
    },
  };
}
