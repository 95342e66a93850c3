import { isBackgroundTraffic } from '../../model/background-traffic.js';
import type { PageRequest, PageSnapshot } from '../../model/snapshot.js';

/**
 * A file that did not arrive, and that may be why a page looks wrong. If it failed, `resources/failed` names the cause.
 * If the audit withheld it, a visitor sees another page than the audit did.
 */
export function absentFile(
  { requests }: PageSnapshot,
  mayMatter: (request: PageRequest) => boolean,
): PageRequest | undefined {
  return requests.find(
    (request) =>
      (request.withheld || request.failure || request.status >= 400) &&
      !isBackgroundTraffic(request.url) &&
      mayMatter(request),
  );
}
