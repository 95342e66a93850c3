/** On reading a site without a browser. */
export const CRAWL_LIMITS = {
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
  probedHtmlBytes: [
    10_000_000,
    'Bytes read of a linked page beyond the cap',
    'Its fragments are judged in the browser',
  ],
  confirmations: [200, 'Pages beyond the cap opened to judge a fragment or a soft 404', 'Listed as not checked'],
  sweepQueue: [100_000, 'Addresses that the sweep keeps in line', 'The rest are not read; noted'],
  sweptAssets: [
    500,
    'Stylesheets and scripts that are compared with the baseline',
    'A change in the rest is not seen; noted',
  ],
  sweptConfirmations: [
    10,
    'Pages opened to judge a fragment or a soft 404 that only the sweep met, new ones first',
    'Listed as not checked',
  ],
  retryAfterMs: [10_000, 'Milliseconds of `Retry-After` obeyed', 'The link is unverified'],
} as const;
