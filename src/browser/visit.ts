import { type Viewport, viewportName } from '../config/options.js';
import { pause, TIMED_OUT, within } from '../crawl/deadline.js';
import { messageOf } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import type { PageOutline, PageSnapshot } from '../model/snapshot.js';
import { clickThrough } from './clicks.js';
import { emptySnapshot, Gatherer, type GatherPlan } from './gather.js';
import { load, type Miss } from './load.js';
import type { Tab } from './tab.js';
import type { TabPool } from './tab-pool.js';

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

interface Attempt {
  visit: Visit;
  /** `blameless`: the tab or the browser failed, and not the page. */
  trouble?: 'hang' | 'crash' | 'blameless' | 'stalled-check';
}

const MOST_ATTEMPTS = 4;
/** axe needs longer for a large page of documentation than any visitor would wait for it to load. */
const CHECK_TIMEOUTS = 2;

/** Opens pages within deadlines that are kept outside them, and tries again where a failure may not be the page's. */
export class Visitor {
  constructor(
    private readonly pool: TabPool,
    private readonly timeoutMs: number,
  ) {}

  get settleMs(): number {
    return Math.min(LIMITS.settleMs, this.timeoutMs / 2);
  }

  async visit(url: string, plan: GatherPlan, admit: Admission): Promise<Visit> {
    let checks = plan.checks;
    let crashes = 0;
    const gaps: PageSnapshot['gaps'] = [];
    for (let attempt = 1; ; attempt++) {
      const { visit, trouble } = await this.pool.use(async (tab) => {
        const value = await this.attempt(tab, url, { ...plan, checks }, admit);
        return { value, isTabSound: value.trouble === undefined };
      });
      if (trouble === 'stalled-check') {
        checks = new Set([...checks].filter((check) => check !== 'accessibility'));
        gaps.push({
          check: 'accessibility',
          failed: true,
          reason: 'axe did not finish in time. Raise page-timeout for so large a page.',
        });
        continue;
      }
      const deservesAnother = trouble === 'blameless' || (trouble === 'crash' && ++crashes < 2);
      if (deservesAnother && attempt < MOST_ATTEMPTS) continue;
      if (visit.kind === 'page') {
        visit.snapshot.gaps.push(...gaps);
        await this.confirmLayout(visit.snapshot, plan.viewports);
      }
      return visit;
    }
  }

  /** Lends a tab that shows the page at a viewport. Gives nothing where the page does not load, or the work hangs. */
  withPage<T>(url: string, viewport: Viewport, work: (tab: Tab) => Promise<T>): Promise<T | undefined> {
    return this.pool.use(async (tab) => {
      const job = async (): Promise<{ value: T | undefined }> => {
        await tab.resize(viewport);
        const value = (await load(tab, url, this.settleMs)).kind === 'page' ? await work(tab) : undefined;
        await tab.resize(tab.settings.viewport);
        return { value };
      };
      const done = await this.guarded(tab, job()).catch(() => undefined);
      return done && done !== TIMED_OUT
        ? { value: done.value, isTabSound: true }
        : { value: undefined, isTabSound: false };
    });
  }

  private guarded<T>(tab: Tab, work: Promise<T>, timeouts = 1): Promise<T | typeof TIMED_OUT> {
    return within(timeouts * this.timeoutMs, tab.unlessLost(work));
  }

  private async attempt(tab: Tab, url: string, plan: GatherPlan, admit: Admission): Promise<Attempt> {
    const previous = tab.document;
    const deaths = this.pool.browserDeaths;
    let gatherer: Gatherer | undefined;
    let failure: unknown = TIMED_OUT;
    const look = async (): Promise<Miss | Glimpse> => {
      const arrival = await load(tab, url, plan.settleMs);
      if (arrival.kind === 'miss') return arrival;
      const glimpse: Glimpse = {
        kind: 'glimpse',
        url: arrival.url,
        status: arrival.status,
        outline: await tab.inspect('outline'),
      };
      if (admit(glimpse)) gatherer = new Gatherer(tab, arrival, glimpse.outline, plan);
      return glimpse;
    };
    const examine = async (page: Gatherer): Promise<void> => {
      const stopClickingAt = performance.now() + this.timeoutMs * (CHECK_TIMEOUTS - 0.5);
      await page.gather();
      if (page.hasControls) await clickThrough(page, stopClickingAt);
    };
    try {
      const seen = await this.guarded(tab, look());
      if (seen !== TIMED_OUT && !gatherer) return { visit: seen };
      if (
        seen !== TIMED_OUT &&
        gatherer &&
        (await this.guarded(tab, examine(gatherer), CHECK_TIMEOUTS)) !== TIMED_OUT
      ) {
        return { visit: completed(tab, gatherer.snapshot) };
      }
    } catch (error) {
      failure = error;
      await within(200, tab.lost);
    }

    const hasArrived = tab.document !== previous && tab.document.url.startsWith('http');
    const response = tab.requests.find(tab.navigationId);
    const snapshot =
      gatherer?.snapshot ??
      emptySnapshot(hasArrived ? tab.document.url + new URL(url).hash : url, response?.status ?? 0);
    const visit: FullVisit = hasArrived ? completed(tab, snapshot) : { kind: 'page', snapshot };
    // A tab hears of the browser's death before the pool does.
    if (tab.isLost) await pause(200);
    if (this.pool.browserDeaths !== deaths) return giveUp(visit, 'blameless', 'the browser crashed while it was open');
    if (tab.isLost) return giveUp(visit, 'crash', 'it crashed the tab');
    if (failure !== TIMED_OUT) {
      snapshot.gaps.push({ check: 'all', reason: `The page could not be examined to the end: ${messageOf(failure)}` });
      return { visit, trouble: 'crash' };
    }
    if (gatherer?.step === 'accessibility' && !tab.isRestrained) return { visit, trouble: 'stalled-check' };
    const isOwnWork = gatherer?.step !== 'page' && gatherer?.step !== 'clicks';
    if (gatherer && (isOwnWork || !(await tab.isSpinning()))) {
      const clicksOnly = tab.isRestrained || undefined;
      snapshot.gaps.push({
        check: 'all',
        clicksOnly,
        reason: 'The checks did not finish in time. Raise page-timeout for so large a page.',
      });
      return { visit, trouble: 'hang' };
    }
    const seconds = `${this.timeoutMs / 1000} s`;
    // The page before it may have hung the tab after its own audit.
    const isStuckOnPrevious = !hasArrived && tab.uses > 0 && response?.status !== 0;
    if (!hasArrived)
      return giveUp(visit, isStuckOnPrevious ? 'blameless' : 'hang', `the server gave no answer within ${seconds}`);
    const isStreaming = tab.requests.isOpen(tab.document.loaderId) && !(await tab.isSpinning());
    return giveUp(
      visit,
      'hang',
      isStreaming ? `its response did not end within ${seconds}` : `it did not respond within ${seconds}`,
    );
  }

  /** Charts and maps take their width from the window at load. A visitor on a phone never had a wide one. */
  private async confirmLayout(snapshot: PageSnapshot, [, ...narrowed]: Viewport[]): Promise<void> {
    for (const viewport of snapshot.outline.hasScripts ? narrowed : []) {
      const name = viewportName(viewport);
      if (!snapshot.layout.some((fault) => fault.viewport === name && fault.inlineSized)) continue;
      const faults = await this.withPage(snapshot.url, viewport, (tab) => tab.inspect('layoutFaults', name));
      if (faults) snapshot.layout = [...snapshot.layout.filter((fault) => fault.viewport !== name), ...faults];
    }
  }
}

function giveUp(visit: FullVisit, trouble: Attempt['trouble'], why: string): Attempt {
  visit.snapshot.unresponsive = why;
  visit.snapshot.gaps.push({ check: 'all', reason: `The page could not be checked: ${why}.` });
  return { visit, trouble };
}

/** Adds what the tab's logs hold. The result is a copy, since work that timed out may still write to the snapshot. */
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
