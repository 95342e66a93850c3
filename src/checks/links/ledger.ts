import type { Landing, LinkTargets } from '../../crawl/link-targets.js';
import { isOwnPage } from '../../crawl/page-fetcher.js';
import { type Gap, type Observation, WHOLE_SITE } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import { addTo } from '../../model/lists.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { Outcome, SkipReason } from '../../model/snapshot.js';
import { compareText, truncate } from '../../model/text.js';
import { unlessAborted } from '../../model/time.js';
import { isHttp, requestKey, withoutFragment } from '../../model/urls.js';
import { ASPECTS, hasAnchor, judgeLink, missingAnchor, neededAnchor, type Reference } from './index.js';
import { isAuthorsAddress } from './written.js';

interface LedgerContext {
  site: SiteAddress;
  targets: LinkTargets;
  signal: AbortSignal;
  /** False for a site that itself runs on loopback, whose neighbours there may be meant. */
  isPublic: boolean;
  report(observations: Observation[]): void;
  gap(gap: Gap): void;
}

const STOPPED = 'The run stopped before every link of the page was checked.';

/** Why an address was not asked for. Those that concern every third party are said once for the site. */
const SKIPS: Record<SkipReason, { reason: string; about: 'target' | 'page' | 'third parties' }> = {
  excluded: { about: 'target', reason: 'Not requested: it is excluded.' },
  robots: { about: 'target', reason: 'Not requested: robots.txt forbids it.' },
  unsafe: { about: 'target', reason: 'Not requested: it looks as if it signs out or changes data.' },
  secret: { about: 'target', reason: 'Not requested: the address holds a secret, and belongs to another site.' },
  login: { about: 'target', reason: 'It redirects to a login page. The session may be missing or lost.' },
  'too-long': { about: 'page', reason: `A link is over ${LIMITS.urlLength} characters long, and was not requested.` },
  stopped: { about: 'page', reason: STOPPED },
  offline: { about: 'third parties', reason: 'Links to other sites were not checked: the run was offline.' },
  external: { about: 'third parties', reason: 'Links to other sites were not checked: external-links is off.' },
};

/** Follows every link to its verdict: at once where a status settles it, after the crawl where only a rendering can. */
export class LinkLedger {
  private readonly pending = new Set<Promise<void>>();
  private readonly doubts = new Map<string, Reference[]>();
  private sweptRenderings = 0;
  private failure: unknown;

  constructor(private readonly context: LedgerContext) {}

  track(references: Reference[]): void {
    const { site, isPublic } = this.context;
    const byTarget = new Map<string, Reference[]>();
    for (const reference of references.filter(({ link }) => isHttp(link.url))) {
      const url = this.targetOf(reference);
      // Cloudflare's script rewrites these, or hides them from people as a trap.
      if (url.startsWith(`${site.origin}/cdn-cgi/`)) continue;
      if (isPublic && !site.isOwn(url) && isAuthorsAddress(url))
        this.judge([{ ...reference, aspect: ASPECTS.authors }], { kind: 'private', address: new URL(url).hostname });
      else if (reference.link.acts) this.skip([reference], 'unsafe');
      else addTo(byTarget, requestKey(url), reference);
    }
    for (const [key, sharers] of byTarget) {
      const work = this.settle(key, sharers)
        .catch((error: unknown) => {
          this.failure ??= error;
        })
        .finally(() => this.pending.delete(work));
      this.pending.add(work);
    }
  }

  async finish(): Promise<void> {
    await Promise.all(this.pending);
    if (this.failure) throw this.failure;
    // Sorted, so that the same pages get the limited renderings on every run.
    const isOld = (references: Reference[]): boolean => references.every(({ isSwept }) => isSwept === 'old');
    const doubts = [...this.doubts].sort(
      ([a, ours], [b, theirs]) => Number(isOld(ours)) - Number(isOld(theirs)) || compareText(a, b),
    );
    await Promise.all(doubts.map(([, references]) => this.confirm(references)));
  }

  private targetOf({ link }: Reference): string {
    return withoutFragment(this.context.site.localise(link.url));
  }

  private async settle(key: string, references: Reference[]): Promise<void> {
    const [first] = references;
    if (!first) return;
    const landing = await this.context.targets.land(this.targetOf(first));
    if (!this.judge(references, landing.outcome)) return;
    const doubtful = landing.maySoftFail
      ? references
      : references.filter((reference) => lacksAnchor(reference, landing));
    for (const reference of doubtful) addTo(this.doubts, key, reference);
  }

  private async confirm(references: Reference[]): Promise<void> {
    const { targets, site, signal, report, gap } = this.context;
    const [first] = references;
    if (!first) return;
    const url = this.targetOf(first);
    const landing = await unlessAborted(
      signal,
      targets.render(
        url,
        () => !references.every(({ isSwept }) => isSwept) || ++this.sweptRenderings <= LIMITS.sweptConfirmations,
      ),
    );
    if (landing) {
      if (!this.judge(references, landing.outcome) || !landing.anchors) return;
      const { anchors } = landing;
      report(
        references
          .filter((reference) => lacksAnchor(reference, landing))
          .map((reference) => missingAnchor(reference, anchors, site)),
      );
    } else if (signal.aborted) this.skip(references, 'stopped');
    else {
      const reason = `It answers, but was not opened to rule out a soft 404 or a missing fragment: too many pages needed that, it did not load, or the run had no browser.`;
      gap({ page: url, check: 'links', rules: ['links/soft-404', 'links/fragment'], reason });
    }
  }

  /** Reports what the outcome settles, and says whether it is a page that may still hold a fault. */
  private judge(references: Reference[], outcome: Outcome): boolean {
    const { site, report, gap } = this.context;
    if (outcome.kind === 'skipped') this.skip(references, outcome.why);
    else report(references.flatMap((reference) => judgeLink(reference, outcome, site) ?? []));
    const url = references[0] && this.targetOf(references[0]);
    if (url && outcome.kind === 'unverified' && site.isOwn(outcome.finalUrl ?? url)) {
      gap({ page: url, check: 'all', reason: `It got no clear answer (${outcome.error}).` });
    }
    return isOwnPage(outcome, site);
  }

  private skip(references: Reference[], why: SkipReason): void {
    const { reason, about } = SKIPS[why];
    for (const reference of references) {
      const page = {
        target: truncate(this.targetOf(reference), 500),
        page: reference.page,
        'third parties': WHOLE_SITE,
      }[about];
      this.context.gap({
        page,
        check: 'links',
        reason,
        ...(about === 'third parties' && { thirdPartyOnly: true }),
        ...(about === 'target' && { targetOnly: true }),
      });
    }
  }
}

export function lacksAnchor({ link }: Reference, { anchors }: Landing): boolean {
  const name = neededAnchor(link);
  return name !== undefined && !(anchors && hasAnchor(anchors, name));
}
