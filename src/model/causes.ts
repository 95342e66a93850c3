import { isBackgroundTraffic } from './background-traffic.js';
import type { SiteAddress } from './site-address.js';
import type { PageSnapshot } from './snapshot.js';
import { oneLine, truncate } from './text.js';

/** Why a page may have failed to draw itself. */

type Logs = Pick<PageSnapshot, 'requests' | 'messages'>;

const needed = ({ requests }: Logs): Logs['requests'] =>
  requests.filter(
    ({ url, type, control, speculative }) =>
      /^(?:Script|Fetch|XHR)$/.test(type) && !control && !speculative && !isBackgroundTraffic(url),
  );

/** A script or data that the page asked for, and that `offline` or `exclude` kept from it. */
export function withheldFrom(page: Logs): string | undefined {
  return needed(page)
    .find(({ withheld }) => withheld)
    ?.url.replace(/\?.*/, '');
}

/** A sentence, where the page's logs have a suspect. */
export function likeliestCause(page: Logs, site: SiteAddress): string | undefined {
  const failed = needed(page).find(
    ({ status, failure, withheld, cancelled }) => !withheld && !cancelled && (status >= 400 || failure),
  );
  if (failed)
    return `The likeliest cause: ${truncate(site.display(failed.url), 100)} failed (${failed.failure ?? failed.status}).`;
  const own = page.messages.filter(({ control, fromBrowser }) => !control && !fromBrowser);
  const error = own.find(({ kind }) => kind === 'exception') ?? own.find(({ kind }) => kind === 'error');
  return error && `The likeliest cause: a script reported "${truncate(oneLine(site.relativise(error.text)), 120)}".`;
}
