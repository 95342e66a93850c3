import type { PageChange, SiteChange } from '../../../crawl/sweep/changes.js';
import { Normaliser } from '../../../crawl/sweep/normalise.js';
import { FEW_PAGES } from '../../../crawl/sweep/shares.js';
import { doubtsIn } from '../../../crawl/sweep/suspects.js';
import { Vocabulary } from '../../../crawl/sweep/vocabulary.js';
import type { Finding } from '../../../model/finding.js';
import { checkOf } from '../../../model/finding.js';
import type { SiteAddress } from '../../../model/site-address.js';
import type { PageFingerprint, SiteFingerprint } from '../../../model/sweep.js';
import { SITE_PRINTS } from '../../../model/sweep.js';
import { isHttp } from '../../../model/urls.js';
import { WRECK_RULES } from '../../../model/wrecks.js';
import { BorrowedLooks } from './borrowed-look.js';
import { ChangedParts } from './changed-parts.js';

/** Where a finding stands. Undefined where the baseline would have seen it. */
type Part = 'change' | 'old part' | undefined;

export interface Comparison {
  site: SiteAddress;
  before: SiteFingerprint;
  after: SiteFingerprint;
  /** Undefined where either side has no sweep. */
  change?: SiteChange;
  /** This run's, by place. */
  swept: ReadonlyMap<string, { url: string; html?: string; assets?: string[]; print?: PageFingerprint }>;
}

/** What a script or a request does may follow from a page's address, and so be new on a page that has only moved. */
function isOfMarkup({ rule }: Finding): boolean {
  return ['accessibility', 'layout', 'spelling'].includes(checkOf(rule)) && !WRECK_RULES.includes(rule);
}

/**
 * A fault that is not in the baseline is new for certain only where the baseline opened that page. Elsewhere, this weighs
 * where it stands, so that a planted fault does not pass for an old one, nor an old one for new.
 */
export class Attribution {
  private readonly earlier: Map<string, PageFingerprint>;
  private readonly doubtBefore: ReturnType<typeof doubtsIn>;
  private readonly doubtNow: ReturnType<typeof doubtsIn>;
  private readonly oldWords: Set<string>;
  private readonly parts = new Map<string, ChangedParts>();
  private readonly borrowed = new Map<string, BorrowedLooks>();
  /** Changed scripts and stylesheets that few pages use, and so are those pages' own change. */
  private readonly ownAssets: Set<string>;

  constructor(private readonly comparison: Comparison) {
    const { site, before, after, change, swept } = comparison;
    this.earlier = new Map(before.pages.map((page) => [page.path, page]));
    this.doubtBefore = doubtsIn(before, site);
    this.doubtNow = doubtsIn(after, site);
    this.oldWords = SITE_PRINTS.split(before.swept?.words);
    const users = (url: string): number => [...swept.values()].filter(({ assets }) => assets?.includes(url)).length;
    // Where nearly all have changed, the site was built anew, which says nothing about any one of them.
    const isRebuilt = (change?.assets.length ?? 0) > Math.max(3, (before.swept?.assets.length ?? 0) / 2);
    this.ownAssets = new Set(isRebuilt ? [] : change?.assets.filter((url) => users(url) <= FEW_PAGES));
  }

  /** `hadPass` is false if the baseline skipped the pass that found this. */
  of(finding: Finding, hadPass = true): Part {
    const { site, before, change } = this.comparison;
    if (!isHttp(finding.page)) return before.swept || before.isComplete ? undefined : 'old part';
    const place = site.placeOf(finding.page);
    const old = this.earlier.get(place);
    const address = finding.target ?? finding.resource_url;
    const [was, is] = [this.doubtBefore(address), this.doubtNow(address)];
    // A script may have kept the baseline's browser from what its sweep had found dead.
    if (old?.isCovered && hadPass) return was === 'dead' && is === 'dead' ? 'old part' : undefined;
    const page = change?.pages.get(place);
    if (!page) return this.ofUnswept(place);
    if (page.kind === 'unknown') return 'old part';

    if (is) return was === is ? 'old part' : undefined;
    if (finding.word && !/\s/.test(finding.word) && before.swept?.words !== undefined) {
      const word = new Vocabulary();
      word.add(finding.word);
      const isOld = word.prints?.length && word.prints.every((print) => this.oldWords.has(print));
      if (isOld && page.kind !== 'added') return 'old part';
    }
    if (page.moved && isOfMarkup(finding)) {
      if (this.earlier.get(page.moved.from)?.isCovered && hadPass) return 'change';
      return this.isInChange(finding, place, page.moved.edit) ? 'change' : 'old part';
    }
    if (page.kind === 'added') return this.hasOldColours(finding, place, page) ? 'old part' : 'change';
    return this.isInChange(finding, place, page) ? 'change' : 'old part';
  }

  /** A new page's author has no say in the colours that the site has always given such an element. */
  private hasOldColours({ rule, html: markup }: Finding, place: string, { touchedBy }: PageChange): boolean {
    const { site, before, swept } = this.comparison;
    const { url = '', html, print } = swept.get(place) ?? {};
    if (rule !== 'accessibility/color-contrast' || touchedBy.length > 0 || !markup || html === undefined) return false;
    const isUnopenedTwin = ({ path, template }: PageFingerprint): boolean =>
      template === print?.template && !this.earlier.get(path)?.isCovered;
    const looks =
      this.borrowed.get(place) ??
      new BorrowedLooks({ url, html }, before.pages.filter(isUnopenedTwin), new Normaliser(site));
    this.borrowed.set(place, looks);
    return looks.has(markup);
  }

  /** For a page that only a browser finds, or where the baseline has no sweep. */
  private ofUnswept(place: string): Part {
    const { before, swept } = this.comparison;
    if (this.earlier.has(place)) return 'old part';
    // With no sweep, a baseline that stopped at its cap says nothing of the pages beyond.
    return before.swept || before.isComplete || !swept.has(place) ? undefined : 'old part';
  }

  private isInChange(finding: Finding, place: string, change: PageChange): boolean {
    const own = change.touchedBy.filter((url) => this.ownAssets.has(url));
    const { source, html, rule } = finding;
    if (own.length > 0 && WRECK_RULES.includes(rule)) return true;
    if (own.some((url) => (source === undefined ? html !== undefined && /\.css\b/.test(url) : source.startsWith(url))))
      return true;
    if (change.kind === 'same') return false;
    const { url = '', html: pageHtml } = this.comparison.swept.get(place) ?? {};
    if (pageHtml === undefined) return change.kind === 'changed';
    const parts =
      this.parts.get(place) ?? new ChangedParts({ url, html: pageHtml }, change, new Normaliser(this.comparison.site));
    this.parts.set(place, parts);
    return parts.holds(finding);
  }
}
