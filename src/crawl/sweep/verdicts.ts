import pLimit, { type LimitFunction } from 'p-limit';
import { isBackgroundTraffic } from '../../model/background-traffic.js';
import { LIMITS } from '../../model/limits.js';
import { addTo } from '../../model/lists.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { NamedFile, PageLink } from '../../model/snapshot.js';
import { detached } from '../../model/text.js';
import { isHtml, looksLikeFile, originOf, withoutHash } from '../../model/urls.js';
import type { NameChecksums } from '../../net/code-names.js';
import { OWN_AT_ONCE } from '../../net/pace.js';
import type { Probed, Prober } from '../../net/probe.js';
import { DATA_ACCEPT, FILE_ACCEPT } from '../../net/probe.js';
import type { Landing, LinkTargets } from '../link-targets.js';
import { isAsset } from './page-source.js';

/** What a page names that is not plainly there. */
export interface Suspects {
  links: PageLink[];
  files: NamedFile[];
}

export interface VerdictContext {
  site: SiteAddress;
  targets: LinkTargets;
  prober: Prober;
  checksLinks: boolean;
  checksFiles: boolean;
  /** Whether a link that leads to a page may still have a fault. */
  isInDoubt(link: PageLink, landing: Landing): boolean;
  isOver(): boolean;
}

const AT_ONCE = { own: OWN_AT_ONCE.most, eachThirdParty: 3 };

/**
 * Asks for what the swept pages name, each address once, and keeps only the references that may be faults. A site has
 * far too many sound ones to hold on to.
 */
export class Verdicts {
  readonly suspects = new Map<string, Suspects>();
  /** The addresses among the suspects that are plainly dead, and not only in doubt. */
  readonly dead = new Set<string>();
  /** By the address of each stylesheet and script. */
  readonly assets = new Map<string, Probed['prints']>();
  /** What each of those says about the names that it mentions. */
  readonly assetNames: NameChecksums[] = [];
  /** By the address of each data file, the hash of its name, and a checksum where it gave a clear answer. */
  readonly dataFiles = new Map<string, { name: number; checksum?: number }>();
  /** Addresses that the sweep's time did not reach. */
  unasked = 0;
  /** Of the site itself. */
  lastAnswerAt = Date.now();
  pagesLanded = 0;
  private hasSkippedOthers = false;
  private readonly landings = new Map<string, Promise<Landing | undefined>>();
  private readonly landed = new Map<string, Landing | undefined>();
  private readonly files = new Map<string, Promise<Probed | undefined>>();
  private readonly hosts = new Map<string, LimitFunction>();
  private readonly pending = { own: new Set<Promise<unknown>>(), others: new Set<Promise<unknown>>() };
  /** Links that wait for a page which the sweep is going to read. */
  private readonly waiting = new Map<string, [page: string, link: PageLink][]>();

  constructor(private readonly context: VerdictContext) {}

  /** Undefined once the sweep's time is up. */
  land(url: string): Promise<Landing | undefined> {
    let landing = this.landings.get(url);
    if (!landing) {
      landing = this.ask(
        url,
        () => this.context.targets.landUnrendered(url),
        (result) => {
          this.landed.set(url, result);
          if (this.context.site.isOwn(url) && !looksLikeFile(url)) this.pagesLanded++;
          for (const [page, link] of this.waiting.get(url) ?? []) this.weigh(page, link, result);
          this.waiting.delete(url);
        },
      );
      this.landings.set(url, landing);
    }
    return landing;
  }

  gavePage(url: string): boolean {
    return this.landed.get(url)?.outcome.kind === 'ok';
  }

  hasLanded(url: string): boolean {
    return this.landed.has(url);
  }

  /** `target` is its address on the audited site. One that `isQueued` is asked for when its turn comes. */
  addLink(page: string, link: PageLink, target: string, isQueued: boolean): void {
    if (!this.context.checksLinks) return;
    if (this.landed.has(target)) this.weigh(page, link, this.landed.get(target));
    else addTo(this.waiting, target, [page, structuredClone(link)]);
    if (!isQueued) void this.land(target);
  }

  addOddLink(page: string, link: PageLink): void {
    if (this.context.checksLinks) this.suspectsOn(page).links.push(structuredClone(link));
  }

  addFile(page: string, named: NamedFile): void {
    const { site, prober, checksFiles } = this.context;
    const url = withoutHash(site.localise(named.url));
    const isCompared =
      isAsset(named) && site.isOwn(url) && (this.assets.has(url) || this.assets.size < LIMITS.sweptAssets);
    if ((!checksFiles && !isCompared) || isBackgroundTraffic(url)) return;
    if (isCompared && !this.assets.has(url)) this.assets.set(url, undefined);
    const probed =
      this.files.get(url) ??
      this.ask(
        url,
        () => prober.probe(url, FILE_ACCEPT),
        (result) => {
          if (isCompared) this.assets.set(url, result?.prints);
          if (isCompared && result?.names) this.assetNames.push(result.names);
        },
      );
    this.files.set(url, probed);
    const file = structuredClone(named);
    void probed.then(
      (result) => {
        const outcome = result?.outcome;
        const isSound =
          outcome?.kind === 'ok' &&
          (file.kind === 'frame' || !isHtml(outcome.contentType)) &&
          (!file.symbol || outcome.ids?.includes(file.symbol.id) !== false);
        if (outcome?.kind === 'dead') this.dead.add(file.url);
        if (checksFiles && outcome && !isSound) this.suspectsOn(page).files.push(file);
      },
      () => {},
    );
  }

  /** Only a script knows whether it needs the file, so one that is missing is a change, and never a suspect. */
  addDataFile(url: string, name: number): void {
    if (this.dataFiles.has(url) || this.dataFiles.size >= LIMITS.sweptDataFiles || isBackgroundTraffic(url)) return;
    this.dataFiles.set(url, { name });
    void this.ask(
      url,
      () => this.context.prober.probe(url, DATA_ACCEPT),
      (result) => {
        const { outcome, checksum } = result ?? {};
        const isMissing = outcome?.kind === 'dead' || (outcome?.kind === 'ok' && isHtml(outcome.contentType));
        this.dataFiles.set(url, { name, checksum: isMissing ? 0 : checksum });
      },
    );
  }

  /** Asks for the pages that were in line when the sweep ended, and waits for the answers of the site, or of all. */
  async settle(which: 'own' | 'all'): Promise<void> {
    for (const url of [...this.waiting.keys()]) void this.land(url);
    await Promise.all([...this.pending.own, ...(which === 'all' ? this.pending.others : [])]);
  }

  private weigh(page: string, link: PageLink, landing: Landing | undefined): void {
    if (!landing || (landing.outcome.kind === 'ok' && !this.context.isInDoubt(link, landing))) return;
    // One reference is enough to say once that other sites were left alone.
    const { outcome } = landing;
    if (outcome.kind === 'skipped' && /offline|external/.test(outcome.why)) {
      if (this.hasSkippedOthers) return;
      this.hasSkippedOthers = true;
    }
    if (outcome.kind === 'dead') this.dead.add(detached(link.url));
    this.suspectsOn(page).links.push(structuredClone(link));
  }

  private suspectsOn(page: string): Suspects {
    const suspects = this.suspects.get(page) ?? { links: [], files: [] };
    this.suspects.set(page, suspects);
    return suspects;
  }

  /** The probe has queues of its own, but what stands in them is asked for even after the sweep's time. */
  private ask<T>(
    url: string,
    request: () => Promise<T>,
    take: (result: T | undefined) => unknown,
  ): Promise<T | undefined> {
    const { site, isOver } = this.context;
    const isOwn = site.isOwn(url);
    const host = isOwn ? '' : originOf(url);
    const limit = this.hosts.get(host) ?? pLimit(isOwn ? AT_ONCE.own : AT_ONCE.eachThirdParty);
    this.hosts.set(host, limit);
    const work = limit(async () => {
      if (isOver()) this.unasked++;
      const result = isOver() ? undefined : await request();
      if (isOwn) this.lastAnswerAt = Date.now();
      take(result);
      return result;
    });
    const pending = this.pending[isOwn ? 'own' : 'others'].add(work);
    work.then(
      () => pending.delete(work),
      () => {},
    );
    return work;
  }
}
