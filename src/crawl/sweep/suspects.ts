import { withoutBuildHashes } from '../../model/identity/build-hash.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { SiteFingerprint } from '../../model/sweep.js';
import { SITE_PRINTS } from '../../model/sweep.js';
import { isHttp } from '../../model/urls.js';
import type { Verdicts } from './verdicts.js';

export type Doubt = 'dead' | 'doubtful';

const printOfSuspect = (url: string, doubt: Doubt, site: SiteAddress): string => {
  const local = site.localise(url);
  const name = isHttp(url) && site.isOwn(local) ? withoutBuildHashes(site.placeOf(local)) + new URL(url).hash : url;
  return SITE_PRINTS.of(`${doubt} ${name}`);
};

/** For `SiteFingerprint.swept.suspects`. */
export function printSuspects({ suspects, dead }: Verdicts, site: SiteAddress): string {
  const urls = new Set(
    [...suspects.values()].flatMap(({ links, files }) => [...links, ...files].map(({ url }) => url)),
  );
  return SITE_PRINTS.join(
    new Set([...urls].map((url) => printOfSuspect(url, dead.has(url) ? 'dead' : 'doubtful', site))),
  );
}

/** Tells what a sweep made of a link's or a file's address. Undefined where it was sound, or not met. */
export function doubtsIn(
  print: SiteFingerprint | undefined,
  site: SiteAddress,
): (url: string | undefined) => Doubt | undefined {
  const prints = SITE_PRINTS.split(print?.swept?.suspects);
  return (url) =>
    (['dead', 'doubtful'] as const).find((doubt) => url !== undefined && prints.has(printOfSuspect(url, doubt, site)));
}
