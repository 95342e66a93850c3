import { ruleById } from '../../../checks/index.js';
import { optionsIn } from '../../../config/run-settings.js';
import { checkOf } from '../../../model/finding.js';
import type { AuditedPage, AuditScope, Summary } from '../../../model/result.js';
import { baseOf, isPreviewBase, SiteAddress } from '../../../model/site-address.js';
import type { SiteFingerprint } from '../../../model/sweep.js';
import { widthOf } from '../../../model/viewport.js';
import { FILES } from '../../../output/files.js';
import { readOptionalRecords } from '../../../output/stored-run.js';
import { scopeOf } from '../../../triage/compare/audit-scope.js';

/** The first release recorded only its settings. These are its rules, beside axe's, and its axe. */
const FIRST_RELEASE = {
  axe: '4.14.1',
  rules: {
    links: ['server-error', 'broken', 'soft-404', 'fragment', 'external', 'private-address', 'unverified'],
    spelling: ['typo', 'grammar', 'unknown-word'],
    console: ['exception', 'unresponsive', 'error', 'deprecation', 'warning'],
    resources: ['failed'],
    layout: ['overflow', 'collapsed'],
    metadata: [
      'missing-description',
      'duplicate-description',
      'duplicate-title',
      'canonical',
      'hreflang',
      'social-image',
      'json-ld',
    ],
    budgets: ['page-kb', 'requests', 'lcp-ms', 'cls'],
  },
};

export function scopeIn({ lookedAt, settings, url }: Summary): AuditScope | undefined {
  if (lookedAt || !settings) return lookedAt;
  const today = scopeOf({ ...optionsIn(settings), dir: settings.dir, words: [], siteUrl: undefined });
  const released = Object.entries(FIRST_RELEASE.rules).flatMap(([check, names]) =>
    names.map((name) => `${check}/${name}`),
  );
  const rules = Object.entries(today.rules).flatMap(([id, editions]) => {
    if (ruleById(id).id === 'accessibility/*') return [[id, [FIRST_RELEASE.axe, editions[1]]]];
    const isWordRule = checkOf(id) === 'spelling' && editions.length > 0;
    return released.includes(id) ? [[id, isWordRule ? ['1', editions[1]] : editions.slice(0, 1)]] : [];
  });
  return {
    ...today,
    rules: Object.fromEntries(rules),
    base: isPreviewBase(baseOf(url)) ? baseOf(url) : '',
    aspects: [],
    widths: settings.viewports.map(widthOf),
    colorSchemes: ['light'],
    looks: [],
  };
}

/** The first release kept no fingerprints, but says which pages it opened. */
export function fingerprintOfPages(folder: string, { url, stopReason }: Summary, base?: string): SiteFingerprint {
  const site = new SiteAddress(url, undefined, base);
  const opened = readOptionalRecords<AuditedPage | null>(folder, FILES.pages).flatMap((page) => page?.url ?? []);
  return {
    pages: opened.map((page) => ({ path: site.placeOf(page), isCovered: true })),
    isComplete: stopReason === 'exhausted',
  };
}
