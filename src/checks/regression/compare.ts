import { Confirmations, waitForRecovery } from '../../browser/visit/confirm.js';
import type { Observation } from '../../model/finding.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { PageFingerprint } from '../../model/sweep.js';
import { truncate } from '../../model/text.js';
import type { PageTraits } from '../../model/traits.js';
import { type PageNow, readLooks } from './index.js';
import { gainedWeight, lostTags } from './lesser.js';
import { commonLines, type Loss, lostContent, lostStyles, type Was } from './losses.js';
import { OfferComparison } from './offers/second-look.js';
import { findUnlinked } from './offers/unlinked.js';
import { contentLost } from './rules.js';
import type { Stage } from './toggle-trials.js';

/** One side of the comparison: the pages that were opened, and those that were swept. */
export interface Side<Page> {
  opened: Page[];
  swept: PageFingerprint[];
}

/** Where this share of the pages has `noindex`, it is the preview's and not a page's. */
const HIDDEN_SHARE = 0.9;

const byPath = <Page extends { path: string }>(pages: Page[]): Map<string, Page> =>
  new Map(pages.map((page) => [page.path, page]));

/** Compares two sides page by page. With a `stage`, a loss that would block is seen a second time first. */
export class Comparison {
  readonly earlier: Map<string, PageTraits>;
  private readonly oldPrints: Map<string, PageFingerprint>;
  private readonly newPrints: Map<string, PageFingerprint>;
  private readonly common: Set<string>;
  private readonly confirmations = new Confirmations();
  /** What `losses` has found that leaves its page standing. */
  private lesser: Observation[] = [];

  constructor(
    private readonly before: Side<PageTraits>,
    private readonly after: Side<PageNow>,
    private readonly site: SiteAddress,
    private readonly stage?: Stage,
  ) {
    this.earlier = byPath(before.opened);
    this.oldPrints = byPath(before.swept);
    this.newPrints = byPath(after.swept);
    this.common = commonLines(before.opened);
  }

  readonly isChanged = ({ path }: { path: string }): boolean => {
    const [old, now] = [this.oldPrints.get(path), this.newPrints.get(path)];
    return old?.own !== undefined && (old.own !== now?.own || old.traits?.sheets !== now?.traits?.sheets);
  };

  /** Of content, of styling, and of a visitor's only way. `isEmptied` marks the pages whose loss another rule has named. */
  async losses(isEmptied: (url: string) => boolean): Promise<Observation[]> {
    const { opened } = this.after;
    const found: Observation[] = [];
    const waiting = [...opened];
    const offers = new OfferComparison(this.stage);
    const ofOffers: Observation[] = [];
    const work = async (): Promise<void> => {
      for (let page = waiting.shift(); page; page = waiting.shift()) {
        const loss = await this.lossOf(page, isEmptied(page.url));
        if (loss) found.push(this.toObservation(loss, page.url));
        else if (!isEmptied(page.url)) ofOffers.push(...(await offers.lossesOf(this.earlier.get(page.path), page)));
      }
    };
    await Promise.all([work(), work(), work()]);
    found.push(...ofOffers.filter(({ severity }) => severity === 'major'));
    // A page that has lost its content has lost its links with it.
    const isAllStanding = found.length === 0 && !opened.some(({ url }) => isEmptied(url));
    const unlinked = isAllStanding ? await findUnlinked(this.before, this.after, this.site, this.stage) : [];
    this.lesser = [...ofOffers.filter(({ severity }) => severity !== 'major'), ...unlinked];
    return found;
  }

  /** Of tags and weight, and of offers that do not block. Call it after `losses`, whose loads have confirmed those. */
  lesserLosses(withSwept: boolean): Observation[] {
    return [...this.lesser, ...this.unseenLosses(withSwept)];
  }

  /** The HTML speaks for a page that either side did not open. */
  private unseenLosses(withSwept: boolean): Observation[] {
    const { opened, swept } = this.after;
    const tags = new Map([
      ...swept.flatMap(({ path, traits }) => (traits ? [[path, traits.tags] as const] : [])),
      ...opened.map(({ path, tags }) => [path, tags] as const),
    ]);
    const isPreviewHidden =
      [...tags.values()].filter((own) => own.includes('noindex')).length >= tags.size * HIDDEN_SHARE;
    const pages = byPath(opened);
    return [...tags.keys()].flatMap((path) => {
      const [old, now] = [this.earlier.get(path), pages.get(path)];
      const [was, is] = old && now ? [old, now] : [this.oldPrints.get(path)?.traits, this.newPrints.get(path)?.traits];
      const losses = was && is && (now || withSwept) ? lostTags(path, was.tags, is.tags, isPreviewHidden) : [];
      const growth = old && now && old.width === now.width ? gainedWeight(old, now) : undefined;
      return [...losses, ...(growth ? [growth] : [])].map((loss) =>
        this.toObservation(loss, now?.url ?? this.site.origin + this.site.base + path),
      );
    });
  }

  private wasOf(page: PageNow): Was {
    const traits = this.earlier.get(page.path);
    if (traits?.width === page.width) return { traits };
    const old = this.oldPrints.get(page.path);
    const after = this.newPrints.get(page.path)?.traits;
    if (!old?.traits || !after || !this.isChanged(page)) return {};
    const olds = [...this.earlier.values()];
    const sibling =
      olds.find(({ path }) => this.oldPrints.get(path)?.template === old.template) ??
      olds.find(({ path }) => this.oldPrints.get(path)?.traits?.sheets === old.traits?.sheets);
    return { source: { before: old.traits, after }, sibling };
  }

  private async lossOf(page: PageNow, isEmptied: boolean): Promise<Loss | undefined> {
    const was = this.wasOf(page);
    const judge = (now: PageNow): Loss | undefined => lostContent(now, was, this.common) ?? lostStyles(now, was);
    const loss = judge(page);
    if (!loss) return undefined;
    if (isEmptied) return { ...loss, family: loss.family && `${loss.family}, and named` };
    const { stage } = this;
    const viewport = stage?.viewports[0];
    if (!stage || !viewport) return loss;
    return this.confirmations.of(`${loss.rule} ${loss.family ?? loss.cause} ${page.scripts}`, loss, () =>
      stage.withPage(page.url, viewport, async (tab) => {
        const read = async (): Promise<Loss | undefined> => judge({ ...page, ...(await readLooks(tab)) });
        return { fault: loss.rule === contentLost.id ? await waitForRecovery(tab, read) : await read() };
      }),
    );
  }

  private toObservation({ says, message, before, ...identity }: Loss, page: string): Observation {
    const title = `${truncate(this.site.display(page), 80)} ${says}`;
    return { ...identity, page, title, observed: message, message, details: before };
  }
}
