import { LIMITS } from '../../model/limits.js';
import type { PageOutline, PageSnapshot } from '../../model/snapshot.js';
import { emptySnapshot } from '../../model/snapshot.js';
import { pause, TIMED_OUT, within } from '../../model/time.js';
import type { Viewport } from '../../model/viewport.js';
import type { View } from '../../model/views.js';
import type { TabPool } from '../pool.js';
import type { Reader } from '../reader.js';
import { clickThrough } from '../steps/clicks.js';
import type { Tab } from '../tab.js';
import { WidthWalk } from './breakpoints.js';
import { type Confirm, Confirmations } from './confirm.js';
import { diagnose, type Trouble } from './diagnose.js';
import { Gatherer, type GatherPlan } from './gather.js';
import { load, type Miss } from './load.js';

export interface Glimpse {
  kind: 'glimpse';
  url: string;
  status: number;
  outline: PageOutline;
}

export interface FullVisit {
  kind: 'page';
  snapshot: PageSnapshot;
}

export type Visit = Miss | Glimpse | FullVisit;

/** Decides from a first look whether the page is worth the checks. */
export type Admission = (glimpse: Glimpse) => boolean;

/** What earlier runs have seen of pages that are as they were. */
export interface VisitCache {
  recall(url: string, plan: GatherPlan): Promise<PageSnapshot | undefined>;
  /** Says that what was recalled stands for a visit. */
  use(url: string, plan: GatherPlan): void;
  keep(url: string, plan: GatherPlan, snapshot: PageSnapshot): Promise<void>;
}

interface Attempt {
  visit: Visit;
  trouble?: Trouble;
  gap?: PageSnapshot['gaps'][number];
}

const MOST_ATTEMPTS = 4;
const ELEMENTS_PER_TIMEOUT = 10_000;

/** How many times `page-timeout` the checks get. axe's time grows with the page, far past what its load takes. */
export function checkTimeouts(elements: number): number {
  return 2 + Math.floor(Math.min(elements, LIMITS.elementsForAxe) / ELEMENTS_PER_TIMEOUT);
}

/** Whether a plan takes the tab as it is, and leaves it so. */
const isPlain = ({ looks, view }: GatherPlan): boolean => !looks && !view.colorScheme;

/** Opens pages within deadlines that are kept outside them, and tries again where a failure may not be the page's. */
export class Visitor {
  /** The pages that were not opened, since they and all that they load are as the baseline saw them. */
  readonly recalled = new Set<string>();
  private readonly plans = new WeakMap<PageSnapshot, GatherPlan>();
  private readonly confirmations = new Confirmations();

  constructor(
    private readonly pool: TabPool,
    private readonly timeoutMs: number,
    private readonly memory?: VisitCache,
  ) {}

  get settleMs(): number {
    return Math.min(LIMITS.settleMs, this.timeoutMs / 2);
  }

  async visit(url: string, plan: GatherPlan, admit: Admission): Promise<Visit> {
    const { memory } = this;
    const snapshot = await memory?.recall(url, plan);
    if (!snapshot) {
      const visit = await this.open(url, plan, admit);
      if (visit.kind === 'page') await memory?.keep(url, plan, visit.snapshot);
      return visit;
    }
    const glimpse: Glimpse = { kind: 'glimpse', url: snapshot.url, status: snapshot.status, outline: snapshot.outline };
    if (!admit(glimpse)) return glimpse;
    memory?.use(url, plan);
    if (!plan.looks) this.recalled.add(snapshot.url);
    this.plans.set(snapshot, plan);
    for (const { key, onRecall } of plan.readers) if (key in snapshot.readings) onRecall?.(snapshot.readings[key]);
    return { kind: 'page', snapshot };
  }

  private async open(url: string, plan: GatherPlan, admit: Admission): Promise<Visit> {
    let { readers } = plan;
    let crashes = 0;
    const gaps: PageSnapshot['gaps'] = [];
    for (let attempt = 1; ; attempt++) {
      const { visit, trouble, gap } = await this.pool.use(async (tab) => {
        const value = await this.attempt(tab, url, { ...plan, readers }, admit);
        if (tab.mayHaveWrongedWorker) value.trouble = 'blameless';
        return { value, isTabSound: value.trouble === undefined && (isPlain(plan) || (await this.restore(tab))) };
      });
      if (trouble === 'stalled-check' && gap) {
        readers = readers.filter(({ name }) => name !== gap.check);
        gaps.push(gap);
        continue;
      }
      const deservesAnother = trouble === 'blameless' || (trouble === 'crash' && ++crashes < 2);
      if (deservesAnother && attempt < MOST_ATTEMPTS) continue;
      if (visit.kind === 'page') {
        visit.snapshot.gaps.push(...gaps);
        this.plans.set(visit.snapshot, { ...plan, readers });
        await this.confirm(visit.snapshot, readers);
      }
      return visit;
    }
  }

  /** What a snapshot was taken with. Nothing, for one that no browser made. */
  planOf(snapshot: PageSnapshot): GatherPlan | undefined {
    return this.plans.get(snapshot);
  }

  /** Lends a tab that shows the page at a viewport. Gives nothing where the page does not load, or the work hangs. */
  async withPage<T>(
    url: string,
    viewport: Viewport,
    work: (tab: Tab) => Promise<T>,
    view?: View,
  ): Promise<T | undefined> {
    let needsNewTab = false;
    const result = await this.pool.use(async (tab) => {
      const job = async (): Promise<{ value: T | undefined }> => {
        await tab.device.show(viewport, view);
        const { kind } = await load(tab, url, this.settleMs);
        needsNewTab = tab.mayHaveWrongedWorker;
        const value = kind === 'page' && !needsNewTab ? await work(tab) : undefined;
        return { value };
      };
      const done = await this.guarded(tab, job()).catch(() => undefined);
      return done && done !== TIMED_OUT
        ? { value: done.value, isTabSound: await this.restore(tab) }
        : { value: undefined, isTabSound: false };
    });
    return needsNewTab ? this.withPage(url, viewport, work, view) : result;
  }

  /** Says whether the tab is fit for a page's first load again. */
  private async restore(tab: Tab): Promise<boolean> {
    return (await this.guarded(tab, tab.device.show()).catch(() => TIMED_OUT)) !== TIMED_OUT;
  }

  private guarded<T>(tab: Tab, work: Promise<T>, timeouts = 1): Promise<T | typeof TIMED_OUT> {
    return within(timeouts * this.timeoutMs, tab.unlessLost(work));
  }

  private examine(page: Gatherer): Promise<unknown> {
    const timeouts = checkTimeouts(page.arrival.elements);
    const stopAt = performance.now() + this.timeoutMs * (timeouts - 0.5);
    const work = async (): Promise<void> => {
      await page.gather();
      if (page.plan.widths) await new WidthWalk(page, page.plan.widths, stopAt).run();
      if (page.hasControls) await clickThrough(page, stopAt);
      await page.tab.profile.renewSession(page.tab.inPage.storedItems, false);
    };
    return this.guarded(page.tab, work(), timeouts);
  }

  private async attempt(tab: Tab, url: string, plan: GatherPlan, admit: Admission): Promise<Attempt> {
    const previous = tab.document;
    const deaths = this.pool.browserDeaths;
    let gatherer: Gatherer | undefined;
    let failure: unknown = TIMED_OUT;
    const look = async (): Promise<Miss | Glimpse> => {
      if (!isPlain(plan)) await tab.device.show(plan.viewports[0], plan.view);
      const arrival = await load(tab, url, plan.settleMs);
      if (arrival.kind === 'miss') return arrival;
      const glimpse: Glimpse = { kind: 'glimpse', url: arrival.url, status: arrival.status, outline: arrival.outline };
      if (admit(glimpse)) gatherer = new Gatherer(tab, arrival, plan);
      return glimpse;
    };

    try {
      const seen = await this.guarded(tab, look());
      if (seen !== TIMED_OUT && !gatherer) return { visit: seen };
      if (seen !== TIMED_OUT && gatherer && (await this.examine(gatherer)) !== TIMED_OUT) {
        return { visit: completed(tab, gatherer.snapshot) };
      }
    } catch (error) {
      failure = error;
      await within(200, tab.lost);
    }

    // A tab hears of the browser's death before the pool does.
    if (tab.isLost) await pause(200);
    const hasBrowserDied = this.pool.browserDeaths !== deaths;
    const hasArrived = tab.document !== previous && tab.document.url.startsWith('http');
    const { trouble, unresponsive, gap } = await diagnose({
      tab,
      failure,
      hasArrived,
      hasBrowserDied,
      step: gatherer?.step,
      timeoutMs: this.timeoutMs,
    });
    const status = tab.requests.find(tab.navigationId)?.status ?? 0;
    const partial =
      gatherer?.snapshot ?? emptySnapshot(hasArrived ? tab.document.url + new URL(url).hash : url, status);
    const snapshot = { ...partial, unresponsive, gaps: [...partial.gaps, gap] };
    return { trouble, gap, visit: hasArrived ? completed(tab, snapshot) : { kind: 'page', snapshot } };
  }

  private async confirm(snapshot: PageSnapshot, readers: Reader[]): Promise<void> {
    const { url, readings, view, scripts } = snapshot;
    for (const reader of readers) {
      const { key } = reader;
      const confirm: Confirm = ({ viewport, look, causeOf, ...suspicion }) => {
        // What has held on other pages says nothing of one whose own script may put it right.
        const setting = JSON.stringify([key, new URL(url).origin, viewport, view, scripts]);
        return this.confirmations.confirm({ ...suspicion, causeOf: (fault) => setting + causeOf(fault) }, () =>
          this.withPage(url, viewport, look, view),
        );
      };
      if (reader.confirm && key in readings) readings[key] = await reader.confirm(readings[key], snapshot, confirm);
    }
  }
}

/** Adds what the tab's logs hold. */
function completed(tab: Tab, snapshot: PageSnapshot): FullVisit {
  const { requests, console } = tab;
  const gaps = [...snapshot.gaps];
  if (console.isCut) {
    gaps.push({
      check: 'console',
      reason: `The page logged over ${LIMITS.messagesPerPage} distinct messages of one kind; the rest were not read.`,
    });
  }
  if (requests.isCut) {
    gaps.push({
      check: 'resources',
      reason: `The page made over ${LIMITS.requestsPerPage} requests; the rest were not checked.`,
    });
  }
  const [pending] = requests.unanswered;
  if (pending) {
    const reason = `A request had no answer when the page was audited: ${tab.settings.site.display(pending.url).replace(/\?.*/, '')}`;
    gaps.push({ check: 'resources', reason });
  }
  const others = requests.requests.map((request) =>
    request === requests.find(tab.document.loaderId) ? { ...request, isPage: true } : { ...request },
  );
  return { kind: 'page', snapshot: { ...snapshot, gaps, messages: console.messages, requests: others } };
}
