import type { Options } from '../../config/options.js';
import { withoutCredentials } from '../../config/secrets.js';
import { isPreviewBase, type SiteAddress } from '../../model/site-address.js';
import { isHttp, originOf } from '../../model/urls.js';
import { openConnection, requestStart } from '../../net/start-request.js';
import type { RunContext } from '../run.js';
import { pathOf } from '../site/open.js';
import { optionsThere, pathBelow, type Source } from './source.js';

const SAMPLES = 3;

function optionsAt(url: string, options: Options): Options {
  return optionsThere(options, {
    url,
    spa: undefined,
    header: options.baselineHeader,
    cookie: options.baselineCookie,
    insecure: options.insecure && originOf(options.url ?? '') === originOf(url),
  });
}

export function liveSite(url: string, { options, hooks }: RunContext): Source {
  const there = { ...optionsAt(url, options), siteUrl: options.siteUrl ?? url };
  return {
    kind: 'live-site',
    locate: async (audited, samples) => ({
      options: there,
      base: await baseAt(url, there, audited, samples, hooks.signal),
    }),
  };
}

/** Whether the audited pages lie below the base of `url` as they lie below their own, or at the very same paths. */
async function baseAt(
  url: string,
  there: Options,
  audited: SiteAddress,
  samples: string[],
  signal = new AbortController().signal,
): Promise<string> {
  const [moved, same] = [pathOf(url), audited.base];
  if (moved === same) return same;
  const origin = originOf(url);
  const connection = openConnection(there, origin, signal);
  const answering = async (base: string): Promise<number> => {
    const addresses = samples.slice(0, SAMPLES).map((sample) => origin + pathBelow(base, sample, audited));
    const answers = await Promise.all(addresses.map((address) => requestStart(address, connection, there)));
    return answers.filter(({ status }) => status === 200).length;
  };
  const [ifMoved, ifSame] = await Promise.all([answering(moved), answering(same)]);
  connection.http.close();
  // A site that answers everything tells nothing, and then the names decide.
  const isMoved = ifMoved === ifSame ? moved !== '' || isPreviewBase(same) : ifMoved > ifSame;
  return isMoved ? moved : same;
}

const OTHER_WAYS = 'To compare with the old site itself, give baseline-url or baseline-dir.';

/** The deployment that a stored baseline audited, or why it is not opened. The baseline may be a fork's, and name any address. */
export function deployment(
  { url, base }: { url: string; base: string },
  vouched: string[],
  options: Options,
): Source | string {
  const origin = isHttp(url) ? originOf(url) : undefined;
  const hasSecrets = options.baselineHeader.length + options.baselineCookie.length > 0;
  // A pull request can edit the config file, and must not choose where the baseline's secrets go.
  const named = options.siteUrl && (options.hasOwnSiteUrl || !hasSecrets) ? [options.siteUrl] : [];
  if (origin === originOf(options.url ?? ''))
    return `The baseline's address now serves the audited site. ${OTHER_WAYS}`;
  if (![...vouched, ...named].some((address) => originOf(address) === origin))
    return `Neither a deployment of the repository nor site-url vouches for the baseline's address. ${OTHER_WAYS}`;
  if (options.offline) return `offline keeps the audit from the baseline's address. ${OTHER_WAYS}`;
  const there = optionsAt(withoutCredentials(url).replace(/\?.*/, ''), options);
  return { kind: 'deployment', locate: async () => ({ options: there, base }) };
}
