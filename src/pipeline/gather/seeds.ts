import type { LinkLedger } from '../../checks/links/ledger.js';
import type { Options } from '../../config/options.js';
import type { ListedRoute } from '../../config/routes.js';
import type { Target } from '../../crawl/frontier.js';
import { isOwnPage } from '../../crawl/page-fetcher.js';
import { listedTargets } from '../../crawl/seeds.js';
import { loginWall } from '../../crawl/start-page.js';
import { AuditError } from '../../model/errors.js';
import { SEED_PAGE } from '../../model/finding.js';
import type { Outcome } from '../../model/snapshot.js';
import { withoutFragment } from '../../model/urls.js';
import { holdingFault } from '../../net/holding-page.js';
import { HOW_TO_GET_IN } from '../../net/login.js';
import type { Collector } from '../../triage/collect/collector.js';
import type { Site } from '../site/open.js';

/** The addresses that no link stands for: the start, listed routes and sitemap entries. */
export class Seeds {
  private readonly dead = new Set<string>();

  constructor(
    private readonly context: {
      site: Site;
      options: Pick<Options, 'include' | 'exclude' | 'robots'>;
      routes?: ListedRoute[];
      collector: Collector;
    },
    private readonly ledger: LinkLedger | undefined,
  ) {}

  first(): Target[] {
    const { routes, site } = this.context;
    if (routes) return listedTargets(routes, site.address, site.scope, site.given);
    const { address, scope } = site;
    return scope.refusal(address.start) ? [] : [{ url: withoutFragment(address.start), depth: 0, source: 'start' }];
  }

  take({ url, source }: Target, outcome: Outcome): void {
    const { site, collector } = this.context;
    if (isOwnPage(outcome, site.address) || this.dead.has(url)) return;
    this.dead.add(url);
    if (source === 'start') throw new AuditError(startFault(url, outcome));
    if (source === 'guessed-sitemap' && outcome.kind !== 'ok') {
      const reason =
        'The sitemap names this path on another host, and here it gave no page. Set site-url to have that reported.';
      collector.gap({ page: url, check: 'links', targetOnly: true, reason });
    } else if (this.ledger) {
      this.ledger.track([{ page: SEED_PAGE, link: { url, written: url, text: '', selector: '' } }]);
    } else if (outcome.kind !== 'ok') {
      collector.gap({
        page: url,
        check: 'all',
        reason: `It gave no page (${'error' in outcome ? outcome.error : outcome.kind}).`,
      });
    }
  }

  whyNoPage(seeds: Target[]): string {
    const { options, routes, collector } = this.context;
    const filters = [
      options.include.length > 0 && 'include',
      options.exclude.length > 0 && 'exclude',
      options.robots && 'robots',
    ].filter(Boolean);
    if (routes && seeds.length > 0) {
      const isWalled = collector.gaps.some(({ reason }) => reason.includes('login page'));
      return `None of the listed addresses gave a page to audit. ${isWalled ? `They redirect to a login page. ${HOW_TO_GET_IN}` : 'Check routes and page.'}`;
    }
    return `No page is left to audit. ${filters.length > 0 ? `Loosen ${filters.join(' or ')}.` : 'Check url.'}`;
  }
}

function startFault(url: string, outcome: Outcome): string {
  if (outcome.kind === 'unverified' && outcome.error === 'bot challenge') return holdingFault(url, outcome.error);
  if (outcome.kind === 'soft-404') return `The start page ${url} is an error page: ${outcome.evidence}. Check url.`;
  if (outcome.kind === 'skipped' && outcome.why === 'login') return loginWall(url, outcome.finalUrl ?? url);
  if ('error' in outcome)
    return `The start page ${url} did not load in the browser: ${outcome.error}. Check url, and that the site is up.`;
  const destination = 'finalUrl' in outcome && outcome.finalUrl !== url ? `leads to ${outcome.finalUrl}, which ` : '';
  return `The start page ${url} ${destination}is no page of the site that may be audited. Give the address of one as url.`;
}
