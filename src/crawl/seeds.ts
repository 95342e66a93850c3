import type { ListedRoute } from '../config/routes.js';
import { AuditError } from '../model/errors.js';
import type { SiteAddress } from '../model/site-address.js';
import { truncate } from '../model/text.js';
import { isHttp, originOf, withoutFragment } from '../model/urls.js';
import type { Scope } from '../net/scope.js';
import type { Target } from './frontier.js';

/** The listed pages that the filters let through. `given` is the start address before any redirect. */
export function listedTargets(routes: ListedRoute[], site: SiteAddress, scope: Scope, given: string): Target[] {
  return routes.flatMap(({ address, place }) => {
    const url = resolveRoute(address, site, given);
    if (!url) {
      throw new AuditError(
        `${place}: "${truncate(address.replace(/\/\/[^/]*@/, '//'), 100)}" is not an address on ${site.origin}. ` +
          'Write it as a path, or name its host with site-url.',
      );
    }
    scope.markNamed(url);
    return scope.refusal(url) || !scope.isIncluded(url) ? [] : [{ url, depth: 0, source: 'route' }];
  });
}

function resolveRoute(address: string, site: SiteAddress, given: string): string | undefined {
  const lacksScheme = /^(?:www\.|localhost[:/]|[\w.-]+\.(?:com|org|net|io|dev|app)(?:\/|$))/i.test(address);
  if (lacksScheme || !URL.canParse(address, site.start)) return undefined;
  const { href, origin, pathname, search, hash } = new URL(address, site.start);
  const url = origin === originOf(given) ? site.origin + pathname + search + hash : site.localise(href);
  return isHttp(url) && site.isOwn(url) ? withoutFragment(url) : undefined;
}
