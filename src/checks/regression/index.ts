import type { Remote, Tab } from '../../browser/tab.js';
import { likeliestCause } from '../../model/causes.js';
import { stableAddress } from '../../model/identity/address.js';
import { distinctBy } from '../../model/lists.js';
import { type Offers, pack } from '../../model/offers.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { PageLink } from '../../model/snapshot.js';
import { SITE_PRINTS } from '../../model/sweep.js';
import { truncate } from '../../model/text.js';
import type { PageTraits, Toggle } from '../../model/traits.js';
import { isHttp } from '../../model/urls.js';
import type { Viewport } from '../../model/viewport.js';
import type { Check } from '../check.js';
import type * as InPage from './in-page/index.js';
import { deadControl, RULES } from './rules.js';

/** A page's traits, with what this run alone needs of it. */
export interface PageNow extends PageTraits {
  url: string;
  toggles: (Toggle & { make?: string })[];
  /** A sentence on what has failed on the page. */
  suspect?: string;
}

type Reading = Omit<PageNow, 'url' | 'path'>;

const LARGEST_FILES = 12;
const DESTINATION_LENGTH = 60;
/** A window up to this wide is a phone's. */
export const PHONE_WIDTH = 600;

export const scriptIn = (tab: Tab): Remote<typeof InPage> => tab.script<typeof InPage>('regression');

export async function readLooks(tab: Tab): Promise<Pick<PageTraits, 'content' | 'styles' | 'tags'>> {
  const { styles, ...rest } = await scriptIn(tab).looks();
  const sheets = styles.sheets.map(([url, rules]): [string, number] => [nameOf(url, tab.settings.site), rules]);
  return { ...rest, styles: { ...styles, sheets } };
}

/** The same in every build, and below any base. */
export function nameOf(url: string, site: SiteAddress): string {
  const address = stableAddress(url, site);
  return truncate(address.startsWith(`${site.base}/`) ? address.slice(site.base.length) : address, 200);
}

/** With addresses that are the same on any host and below any base. */
export async function readOffers(tab: Tab, isMainView: boolean): Promise<Offers | undefined> {
  const { site } = tab.settings;
  const offers = await scriptIn(tab).offers(isMainView);
  const destinationOf = (url: string): string => {
    if (!isHttp(url) || !URL.canParse(url)) return truncate(url, DESTINATION_LENGTH);
    const place = site.isOwn(site.localise(url)) ? site.placeOf(url) : url;
    const name = place + (place.includes('#') ? '' : new URL(url).hash);
    return name.length > DESTINATION_LENGTH || name.includes('?') ? SITE_PRINTS.of(name) : name;
  };
  return (
    offers && {
      ...offers,
      items: offers.items.map((offer) => (offer.to ? { ...offer, to: destinationOf(offer.to) } : offer)),
      data: offers.data?.map(([url, bytes]) => [nameOf(url, site), bytes]),
    }
  );
}

/** The same for the spellings of an address between which servers redirect. */
export const linkPrint = (path: string): string => SITE_PRINTS.of(path.replace(/(?:\/|\.html?)(?=$|\?)/, ''));

function ownLinks(links: PageLink[], site: SiteAddress): string {
  const own = links.filter(({ url, acts }) => !acts && URL.canParse(url) && site.isOwn(site.localise(url)));
  return SITE_PRINTS.join(new Set(own.map(({ url }) => linkPrint(site.placeOf(url)))));
}

const togglesAt = async (tab: Tab, { width }: Viewport): Promise<PageNow['toggles']> =>
  distinctBy(await scriptIn(tab).toggles(), ({ key }) => key).map((toggle) => ({ ...toggle, width }));

async function readAtRest(tab: Tab, viewport: Viewport, interacts: boolean): Promise<Reading> {
  const { site } = tab.settings;
  const [looks, offers, toggles, downloads, scripts] = await Promise.all([
    readLooks(tab),
    readOffers(tab, true),
    interacts ? togglesAt(tab, viewport) : [],
    scriptIn(tab).downloads(),
    scriptIn(tab).scriptAddresses(),
  ]);
  const kbOf = (bytes: number): number => Math.round(bytes / 1000);
  return {
    ...looks,
    width: viewport.width,
    toggles,
    opens: [],
    offers: offers && [pack(offers)],
    kb: kbOf(downloads.reduce((sum, [, bytes]) => sum + bytes, 0)),
    files: downloads
      .sort((a, b) => b[1] - a[1])
      .slice(0, LARGEST_FILES)
      .map(([url, bytes]) => [nameOf(url, site), kbOf(bytes)]),
    scripts: SITE_PRINTS.of([...new Set(scripts.map((url) => nameOf(url, site)))].sort().join()),
  };
}

async function readOnPhone(tab: Tab, viewport: Viewport, earlier: Reading, interacts: boolean): Promise<Reading> {
  const [offers, toggles] = await Promise.all([readOffers(tab, false), interacts ? togglesAt(tab, viewport) : []]);
  const [first] = earlier.offers ?? [];
  return {
    ...earlier,
    toggles: [...earlier.toggles, ...toggles],
    offers: first && offers ? [first, pack(offers, first)] : earlier.offers,
  };
}

/** Its reader only takes down each page's traits. They are compared once the baseline's are at hand. */
export const regressionCheck: Check<Reading | undefined, PageNow> = {
  name: 'regression',
  output: { file: 'findings-regressions.jsonl', type: 'regression' },
  rules: RULES,
  reader: ({ options, isOn }) => {
    const [main] = options.viewports;
    const phone = options.viewports.find(({ width }) => width <= PHONE_WIDTH);
    const interacts = isOn(deadControl.id);
    return {
      at: ['rest', 'each-width', 'each-reveal'],
      async read({ tab, viewport, control, earlier }) {
        if (!earlier)
          return control || viewport.width !== main?.width ? undefined : readAtRest(tab, viewport, interacts);
        if (!control) {
          const isNews = viewport.width === phone?.width && !earlier.offers?.some(({ width }) => width === phone.width);
          return isNews ? readOnPhone(tab, viewport, earlier, interacts) : earlier;
        }
        if (!interacts) return earlier;
        const opened = await scriptIn(tab).opened(control.selector);
        // One that another click has brought could not be tried by itself.
        const toggle = earlier.toggles.find(({ key, width }) => key === opened?.key && width === viewport.width);
        return opened && toggle ? withOpened(earlier, toggle, opened.shows) : earlier;
      },
    };
  },
  judge(page, { site }) {
    const { url, reading } = page;
    const facts = reading && {
      ...reading,
      url,
      path: site.placeOf(url),
      links: ownLinks(page.links, site),
      suspect: likeliestCause(page, site),
    };
    return { observations: [], facts: page.unresponsive ? undefined : facts };
  },
};

export function withOpened<Page extends Pick<PageTraits, 'opens'>>(
  page: Page,
  { key, label, width }: Toggle,
  shows: string,
): Page {
  return {
    ...page,
    opens: distinctBy([...page.opens, { key, label, width, shows }], (toggle) => `${toggle.width} ${toggle.key}`),
  };
}

export function traitsOf({ url: _url, toggles: _toggles, suspect: _suspect, ...traits }: PageNow): PageTraits {
  return traits;
}
