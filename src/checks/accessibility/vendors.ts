import type { Tab } from '../../browser/tab.js';
import { LIMITS } from '../../model/limits.js';
import type { ElementFacts } from '../../model/snapshot.js';
import { originOf } from '../../model/urls.js';
import { isVendorScript } from '../../model/vendors.js';

/**
 * Names the vendor of each element that a vendor's script has made, unless that script draws the page itself. Where
 * there are too many to trace, the last are taken, since widgets come last in a page.
 */
export async function withVendors<Fault extends { element: ElementFacts; vendor?: string }>(
  faults: Fault[],
  tab: Tab,
  traced: Fault[] = faults,
): Promise<Fault[]> {
  const isVendor = (url = ''): boolean => isVendorScript(url, tab.settings.site, tab.requests.requests);
  const hasVendor = tab.requests.requests.some(
    ({ type, url, withheld }) => type === 'Script' && !withheld && isVendor(url),
  );
  if (faults.length === 0 || !hasVendor) return faults;
  const holderOf = ({ element }: Fault): string => element.selector.split(' >>> ')[0] ?? '';
  const holders = [...new Set(traced.map(holderOf))].slice(-LIMITS.tracedElements);
  const [headingAuthor, contentAuthor, ...authors] = await tab.authors.of([
    'h1',
    'main > *, #root > *, #app > *',
    ...holders,
  ]);
  const pageAuthors = [headingAuthor, contentAuthor].map((url) => originOf(url ?? ''));
  return faults.map((fault) => {
    const author = authors[holders.indexOf(holderOf(fault))];
    return author && isVendor(author) && !pageAuthors.includes(originOf(author))
      ? { ...fault, vendor: new URL(author).hostname }
      : fault;
  });
}
