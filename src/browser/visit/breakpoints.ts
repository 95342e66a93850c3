import { LIMITS } from '../../model/limits.js';
import { thresholdsOf } from '../../model/size-queries.js';
import type { PageSnapshot } from '../../model/snapshot.js';
import type { Viewport } from '../../model/viewport.js';
import type { Gatherer } from './gather.js';
import { withAllSheets } from './template-signature.js';

export interface WidthPlan {
  /** The page's first load was judged at these. */
  judged: Viewport[];
  /** For each fault whose range is wanted, the widths at which it has shown so far. */
  faults(snapshot: PageSnapshot): ReadonlySet<number>[];
}

/** WCAG's width for reflow, and the smallest phone's. */
const NARROWEST = 320;
const WIDEST = 2_560;
const FULL_HD = 1_920;
/** Where a range ends between two breakpoints, it is told to within so many px. */
const PRECISION = 8;
const CROSSING_STEPS = 14;

const neighbours = (widths: Iterable<number>): [number, number][] =>
  [...widths]
    .sort((a, b) => a - b)
    .flatMap((width, index, sorted): [number, number][] => (index > 0 ? [[sorted[index - 1] ?? 0, width]] : []));

/** Runs the readers at 320 px, on both sides of the page's breakpoints, and wherever it takes to see where a fault ends. */
export class WidthWalk {
  private readonly judged: Set<number>;
  /** What `containerMargins` gave at each width. */
  private readonly margins = new Map<number, number[]>();
  private followsWindow = false;

  constructor(
    private readonly page: Gatherer,
    private readonly plan: WidthPlan,
    private readonly stopAt: number,
  ) {
    this.judged = new Set(plan.judged.map(({ width }) => width));
  }

  async run(): Promise<void> {
    const { tab, snapshot } = this.page;
    const { hasScripts } = snapshot.outline;
    const [{ media, hasMoreContainers }, margins, use, listens] = await Promise.all([
      withAllSheets(tab, tab.inPage.sizeQueries),
      tab.inPage.containerMargins(),
      hasScripts ? tab.hook('mediaUse') : undefined,
      hasScripts && tab.listensTo('resize'),
    ]);
    const asked = use?.queries.filter((query) => query.includes('width')) ?? [];
    this.followsWindow = listens || use?.observesSizes === true || asked.length > 0;
    const thresholds = [...new Set([...media, ...asked].flatMap((query) => thresholdsOf(query)))].filter(
      (width) => width > NARROWEST && width <= WIDEST,
    );
    if (thresholds.length > LIMITS.breakpoints || hasMoreContainers)
      this.giveUp('The page has more breakpoints than the limit; its layout was not judged at the rest.');

    // The last rules of a page are its own, and the first a framework's.
    const sides = thresholds.slice(-LIMITS.breakpoints).flatMap((width) => [width - 1, width]);
    for (const width of [NARROWEST, ...sides].sort((a, b) => b - a)) await this.judge(width);
    if (margins.length > 0) await this.crossContainers(margins.length);
    const named = [...this.judged];
    await this.findEnds(named);
    if (this.isLate) this.giveUp('Some widths were not judged within page-timeout.');
    snapshot.widths = { named, probed: [...this.judged].slice(named.length) };
  }

  private get isLate(): boolean {
    return performance.now() > this.stopAt;
  }

  private giveUp(reason: string): void {
    const { snapshot, plan } = this.page;
    const checks = new Set(plan.readers.filter(({ at }) => at.includes('each-breakpoint')).map(({ name }) => name));
    for (const check of checks) snapshot.gaps.push({ check, reason });
  }

  /** As high as the given viewport that is nearest in width. */
  private async resize(width: number): Promise<Viewport> {
    const { page, plan } = this;
    const [nearest] = plan.judged.toSorted((a, b) => Math.abs(a.width - width) - Math.abs(b.width - width));
    const viewport = { width, height: nearest?.height ?? page.tab.settings.viewport.height };
    if (this.followsWindow) await page.react(() => page.tab.device.resize(viewport, true));
    else await page.tab.device.resize(viewport, true);
    return viewport;
  }

  private async judge(width: number): Promise<void> {
    if (this.judged.has(width) || this.isLate) return;
    this.judged.add(width);
    const viewport = await this.resize(width);
    const [, margins] = await Promise.all([
      this.page.read('each-breakpoint', undefined, viewport),
      this.page.tab.inPage.containerMargins(),
    ]);
    this.margins.set(width, margins);
  }

  private async marginAt(width: number, query: number): Promise<number> {
    if (!this.margins.has(width)) {
      await this.resize(width);
      this.margins.set(width, await this.page.tab.inPage.containerMargins());
    }
    return this.margins.get(width)?.[query] ?? 0;
  }

  /** A container query names no width of the window, so the page is asked at which its container passes the threshold. */
  private async crossContainers(queries: number): Promise<void> {
    const spans = neighbours(new Set([...this.judged, FULL_HD])).filter(([from, to]) => to - from > 1);
    const crossings = new Set<number>();
    for (let query = 0; query < queries; query++) {
      for (const [from, to] of spans) {
        const crossing = await this.crossingOf(query, from, to);
        if (crossing) crossings.add(crossing);
      }
    }
    for (const width of [...crossings].slice(0, LIMITS.breakpoints)) {
      await this.judge(width - 1);
      await this.judge(width);
    }
  }

  /** The first width on the far side of a threshold, where the two ends lie on different sides. */
  private async crossingOf(query: number, from: number, to: number): Promise<number | undefined> {
    let [low, high] = [from, to];
    for (let step = 0; step < CROSSING_STEPS && high - low > 1 && !this.isLate; step++) {
      const [atLow, atHigh] = [await this.marginAt(low, query), await this.marginAt(high, query)];
      if (atLow < 0 === atHigh < 0) return undefined;
      // Most containers grow evenly with the window. Halving finds the others.
      const share = step < 3 ? atLow / (atLow - atHigh) : 0.5;
      const guess = Math.min(high - 1, Math.max(low + 1, Math.ceil(low + share * (high - low))));
      if ((await this.marginAt(guess, query)) < 0 === atLow < 0) low = guess;
      else high = guess;
    }
    return high;
  }

  /** Halves the widest span that has a fault at one end alone, again and again. */
  private async findEnds(named: number[]): Promise<void> {
    const faults = (): ReadonlySet<number>[] =>
      this.plan.faults(this.page.snapshot).filter((shown) => named.some((width) => shown.has(width)));
    const widest = Math.max(...this.judged);
    if (widest < FULL_HD && faults().some((shown) => shown.has(widest))) await this.judge(FULL_HD);
    for (let probe = 0; probe < LIMITS.rangeProbes; probe++) {
      const known = faults();
      const [span] = neighbours(this.judged)
        .filter(([from, to]) => to - from > PRECISION && known.some((shown) => shown.has(from) !== shown.has(to)))
        .sort((a, b) => b[1] - b[0] - (a[1] - a[0]));
      if (!span) return;
      await this.judge(Math.round((span[0] + span[1]) / 2));
    }
  }
}
