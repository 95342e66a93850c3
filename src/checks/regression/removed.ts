import type { Observation } from '../../model/finding.js';
import type { SiteAddress } from '../../model/site-address.js';
import { truncate } from '../../model/text.js';
import { pageRemoved } from './rules.js';

export function removedPage(url: string, status: number, site: SiteAddress): Observation {
  const path = site.placeOf(url);
  const message = `The address was a page, and now answers ${status} with no redirect. Bookmarks, search results and links from elsewhere lead nowhere.`;
  return {
    page: url,
    rule: pageRemoved.id,
    cause: path,
    family: path.replace(/[^/]*\/?$/, ''),
    title: `${truncate(site.display(url), 80)} is gone, with no redirect`,
    observed: message,
    message,
  };
}
