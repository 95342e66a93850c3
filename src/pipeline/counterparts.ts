import type { Options } from '../config/options.js';
import type { SiteAddress } from '../model/site-address.js';
import { isPreviewBase } from '../model/site-address.js';
import { originOf } from '../model/urls.js';
import { openConnection, requestStart } from '../net/start-request.js';
import { pathOf } from './site/open.js';

const SAMPLES = 3;

/**
 * Where the audited pages lie at `options.url`: below its base as they lie below theirs, or at the very same paths. Where
 * the two differ, a few requests tell which is meant.
 */
export async function counterparts(
  addresses: string[],
  site: SiteAddress,
  options: Options & { url: string },
  signal = new AbortController().signal,
): Promise<{ base: string; paths: string[] }> {
  const origin = originOf(options.url);
  const below = (base: string): { base: string; paths: string[] } => ({
    base,
    paths: addresses.map((address) => {
      const path = address.slice(originOf(address).length);
      return origin + (path.startsWith(`${site.base}/`) ? base + path.slice(site.base.length) : path);
    }),
  });
  const [moved, same] = [below(pathOf(options.url)), below(site.base)];
  if (moved.base === same.base) return same;

  const connection = openConnection({ ...options, ...accessThere(options, site.origin) }, origin, signal);
  const answering = async ({ paths }: typeof same): Promise<number> => {
    const answers = await Promise.all(paths.slice(0, SAMPLES).map((url) => requestStart(url, connection, options)));
    return answers.filter(({ status }) => status === 200).length;
  };
  const [ifMoved, ifSame] = await Promise.all([answering(moved), answering(same)]);
  connection.http.close();
  // A site that answers everything tells nothing, and then the names decide.
  const isMoved = ifMoved === ifSame ? moved.base !== '' || isPreviewBase(site.base) : ifMoved > ifSame;
  return isMoved ? moved : same;
}

/** What gets the audit into `baseline-url`. All that was given for the audited origin stays behind, the login too. */
function accessThere(options: Options, audited = originOf(options.url ?? '')): Partial<Options> {
  return {
    header: options.baselineHeader,
    cookie: options.baselineCookie,
    storageState: undefined,
    loginUrl: undefined,
    username: undefined,
    password: undefined,
    insecure: options.insecure && audited === originOf(options.baselineUrl ?? ''),
  };
}

/** The options for auditing `baseline-url`. */
export function optionsThere(options: Options): Options {
  const url = options.baselineUrl ?? '';
  const unfiltered = { robots: false, ignore: [], shard: undefined, changedFiles: [] };
  return {
    ...options,
    ...unfiltered,
    ...accessThere(options),
    url,
    dir: undefined,
    spa: undefined,
    siteUrl: options.siteUrl ?? url,
  };
}
