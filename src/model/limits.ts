import { ACCESS_LIMITS } from './limits/access.js';
import { GITHUB_LIMITS } from './limits/github.js';
import { KEYBOARD_LIMITS } from './limits/keyboard.js';
import { PAINTED_LIMITS } from './limits/painted.js';
import { VIEWS_LIMITS } from './limits/views.js';

/** Bounds on what a site or a file can make the audit do. The table in docs/limits.md is generated from this one. */
export const LIMIT_TABLE = {
  inputFileBytes: [5_000_000, 'Bytes in a config, routes or session file', 'The run ends with `error`'],
  sitemapBytes: [60_000_000, 'Bytes in all sitemaps, after gunzip', 'The rest is not read; noted'],
  sitemapFiles: [200, 'Sitemap files', 'The rest are not read; noted'],
  sitemapNesting: [4, 'Levels of sitemap indexes', 'Deeper ones are not read; noted'],
  sitemapEntries: [100_000, 'Sitemap entries', 'The rest are not read; noted'],
  hostFileBytes: [2_000_000, "Bytes in a host's config or `_redirects` file", 'The file is not read; noted'],
  hostRules: [10_000, 'Redirect and rewrite rules of a host', 'The rest are left out; noted'],
  hostPatternSize: [1_000, "Characters in a rule's address, and parts in its pattern", 'The rule is left out; noted'],
  hostPathLength: [2_000, 'Characters in a path, for such a pattern', 'Only exact rules apply to it'],
  hostPatternSteps: [50_000_000, 'Steps to match such patterns in a run', 'Only exact rules apply from then on; noted'],
  folderEntries: [500_000, 'Files and folders searched for pages', 'The rest are audited only if linked; noted'],
  folderPages: [50_000, 'Pages listed from a folder', 'The rest are audited only if linked; noted'],
  redirects: [20, 'Redirects from one address', 'The link is broken, as in a browser'],
  urlLength: [8_000, 'Characters in a URL', 'Not requested; listed as not checked'],
  linksPerPage: [25_000, 'Distinct links on a page', 'The rest are listed as not checked'],
  resourcesPerPage: [5_000, 'Files that the markup of a page names', 'The rest are listed as not checked'],
  textPerPage: [2_000_000, 'Characters of text on a page', 'The rest is listed as not checked'],
  elementsForAxe: [75_000, 'Elements on a page, for axe', 'Its accessibility is listed as not checked'],
  messagesPerPage: [500, 'Distinct console messages of each kind on a page', 'The rest are listed as not checked'],
  messageLength: [2_000, 'Characters in a console message', 'Cut, with an ellipsis'],
  requestsPerPage: [5_000, 'Requests that a page makes', 'The rest are listed as not checked'],
  probedHtmlBytes: [
    10_000_000,
    'Bytes read of a linked page beyond the cap',
    'Its fragments are judged in the browser',
  ],
  confirmations: [200, 'Pages beyond the cap opened to judge a fragment or a soft 404', 'Listed as not checked'],
  clicksPerPage: [20, 'Safe clicks on a page', 'The rest are listed as not checked'],
  settleMs: [8_000, 'Milliseconds for a loaded page to come to rest', 'Audited as it is; pending requests are listed'],
  sweepQueue: [100_000, 'Addresses that the sweep keeps in line', 'The rest are not read; noted'],
  sweptAssets: [
    500,
    'Stylesheets and scripts that are compared with the baseline',
    'A change in the rest is not seen; noted',
  ],
  sweptWords: [
    300_000,
    'Distinct words that a baseline remembers of swept pages',
    'A typo is blamed on any change of its page',
  ],
  keptSourceLength: [
    60_000_000,
    'Characters of changed pages kept to tell old faults from new',
    'Any fault of such a page is blamed on its change',
  ],
  sweptConfirmations: [
    10,
    'Pages opened to judge a fragment or a soft 404 that only the sweep met, new ones first',
    'Listed as not checked',
  ],
  loadingMs: [5_000, 'Milliseconds for a page that says it is loading', 'Audited as it is'],
  scrolledBoxes: [
    5,
    'Boxes on a page that are scrolled through, the largest first',
    'What the others load late is not seen',
  ],
  fadedSections: [40, 'Faded sections on a page that are scrolled into view', 'The rest are judged as they are'],
  tracedElements: [60, "Faulty elements on a page traced to a vendor's script", "The rest count as the site's own"],
  secondLookPages: [30, 'Pages loaded again to confirm new problems', 'The other problems block as seen once; noted'],
  toggleTrials: [
    24,
    'Controls that opened something in the baseline, tried again on a fresh load',
    'Listed as not checked',
  ],
  learningTrials: [
    4,
    'Loads to learn what menus and other controls open, beyond the usual clicks',
    'A later run cannot find the rest dead',
  ],
  togglesPerTrial: [5, 'Controls tried in such a load', 'A later run cannot find the rest dead'],
  removedPages: [200, 'Pages that are no longer found, asked for again', 'The rest are not reported; noted'],
  storedPictureBytes: [
    12_000_000,
    'Bytes in the pictures of pages that a run stores',
    'Other pages have no "before" in a later run',
  ],
  newPictures: [
    12,
    'Unchanged pages that a run photographs for later ones',
    'Other pages have no "before" in a later run',
  ],
  pictureHeight: [2_000, 'Pixels of a page in its picture', 'Cut off; the view says so'],
  pictureText: [
    20_000,
    "Characters of a page's text kept with its picture",
    'The rest is not compared; the view says so',
  ],
  comparisonBytes: [6_000_000, 'Bytes in the pictures of "What changed"', 'Further pages are left out; noted'],
  storedFingerprints: [
    20_000,
    'Unusual words and stylesheets that a baseline remembers',
    'After a change of word lists, no typo is compared',
  ],
  rememberedBytes: [
    20_000_000,
    'Bytes that a baseline keeps of what its loads showed',
    'A later run opens the other pages',
  ],
  witnessedBytes: [200_000_000, 'Bytes fetched to see that pages are as they were', 'The other pages are opened'],
  retryAfterMs: [10_000, 'Milliseconds of `Retry-After` obeyed', 'The link is unverified'],
  screenshotBytes: [6_000_000, 'Bytes in all screenshots', 'Further problems have none; noted'],
  screenshotMs: [30_000, 'Milliseconds for all screenshots', 'Further problems have none; noted'],
  ...ACCESS_LIMITS,
  ...GITHUB_LIMITS,
  ...VIEWS_LIMITS,
  ...PAINTED_LIMITS,
  ...KEYBOARD_LIMITS,
} as const satisfies Record<string, readonly [limit: number, what: string, beyond: string]>;

export const LIMITS = Object.fromEntries(Object.entries(LIMIT_TABLE).map(([name, [limit]]) => [name, limit])) as Record<
  keyof typeof LIMIT_TABLE,
  number
>;
