import type { Remote, Tab } from '../../browser/tab.js';
import { likeliestCause } from '../../model/causes.js';
import { stableAddress } from '../../model/identity/address.js';
import { distinctBy } from '../../model/lists.js';
import type { SiteAddress } from '../../model/site-address.js';
import { SITE_PRINTS } from '../../model/sweep.js';
import { truncate } from '../../model/text.js';
import type { PageTraits, Toggle } from '../../model/traits.js';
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
/** A window up to this wide is a phone's. */
export const PHONE_WIDTH = 600;

export const scriptIn = (tab: Tab): Remote<typeof InPage> => tab.script<typeof InPage>('regression');

export async function readLooks(tab: Tab): Promise<Pick<PageTraits, 'content' | 'styles' | 'tags'>> {
  const { styles, ...rest } = await scriptIn(tab).looks();
  const sheets = styles.sheets.map(([url, rules]): [string, number] => [nameOf(url, tab.settings.site), rules]);
  return { ...rest, styles: { ...styles, sheets } };
}

/** The same in every build, and below any base. */
function nameOf(url: string, site: SiteAddress): string {
  const address = stableAddress(url, site);
  return truncate(address.startsWith(`${site.base}/`) ? address.slice(site.base.length) : address, 200);
}

const togglesAt = async (tab: Tab, { width }: Viewport): Promise<PageNow['toggles']> =>
  distinctBy(await scriptIn(tab).toggles(), ({ key }) => key).map((toggle) => ({ ...toggle, width }));

async function readAtRest(tab: Tab, viewport: Viewport, interacts: boolean): Promise<Reading> {
  const { site } = tab.settings;
  const [looks, toggles, downloads, scripts] = await Promise.all([
    readLooks(tab),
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
    kb: kbOf(downloads.reduce((sum, [, bytes]) => sum + bytes, 0)),
    files: downloads
      .sort((a, b) => b[1] - a[1])
      .slice(0, LARGEST_FILES)
      .map(([url, bytes]) => [nameOf(url, site), kbOf(bytes)]),
    scripts: SITE_PRINTS.of([...new Set(scripts.map((url) => nameOf(url, site)))].sort().join()),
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
        if (!interacts) return earlier;
        if (!control) {
          const isNews = viewport.width === phone?.width && !earlier.toggles.some(({ width }) => width === phone.width);
          return isNews ? { ...earlier, toggles: [...earlier.toggles, ...(await togglesAt(tab, viewport))] } : earlier;
        }
        const opened = await scriptIn(tab).opened(control.selector);
        // One that another click has brought could not be tried by itself.
        const toggle = earlier.toggles.find(({ key, width }) => key === opened?.key && width === viewport.width);
        return opened && toggle ? withOpened(earlier, toggle, opened.shows) : earlier;
      },
    };
  },
  judge(page, { site }) {
    const { url, reading } = page;
    const facts = reading && { ...reading, url, path: site.placeOf(url), suspect: likeliestCause(page, site) };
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
