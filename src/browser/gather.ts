import { type Viewport, viewportName } from '../config/options.js';
import { within } from '../model/time.js';
import { messageOf } from '../model/errors.js';
import type { CheckName, Control } from '../model/finding.js';
import { LIMITS } from '../model/limits.js';
import { emptyOutline, type PageSnapshot } from '../model/snapshot.js';
import { type AxeSettings, findViolations } from '../checks/accessibility/reader.js';
import type { Harvest } from './in-page/harvest.js';
import type { Arrival } from './load.js';
import { type Patience, settle } from './settle.js';
import type { Tab } from './tab.js';

export interface GatherPlan {
  checks: ReadonlySet<CheckName>;
  viewports: Viewport[];
  interact: boolean;
  axe: AxeSettings;
  settleMs: number;
}

const CUT_LISTS = {
  links: ['links', `The page has over ${LIMITS.linksPerPage} distinct links; the rest were not checked.`],
  resources: ['resources', `The page names over ${LIMITS.resourcesPerPage} files; the rest were not checked.`],
  passages: ['spelling', `The page has over ${LIMITS.textPerPage} characters of text; the rest was not checked.`],
} as const;

/** After a click or a resize, a visitor expects an answer sooner than after a load. */
const REACTION_MS = 600;
const SCROLL_WAIT_MS = 5_000;

export function emptySnapshot(url: string, status: number): PageSnapshot {
  return {
    url,
    status,
    outline: emptyOutline(),
    links: [],
    passages: [],
    codeWords: [],
    messages: [],
    requests: [],
    resources: [],
    layout: [],
    violations: [],
    reused: false,
    gaps: [],
  };
}

/** Collects what the checks need from a loaded page. The snapshot fills as answers come, so a hang loses only the rest. */
export class Gatherer {
  readonly snapshot: PageSnapshot;
  hasControls = false;
  private fingerprint = '';
  private readonly runningChecks = new Set<CheckName>();

  constructor(
    readonly tab: Tab,
    readonly arrival: Arrival,
    readonly plan: GatherPlan,
  ) {
    this.snapshot = { ...emptySnapshot(arrival.url, arrival.status), outline: arrival.outline };
  }

  /** The check that the page is busy with, to tell a stalled check from a page that hangs. */
  get step(): CheckName | 'page' {
    return [...this.runningChecks][0] ?? 'page';
  }

  async gather(): Promise<void> {
    const { tab, snapshot, plan } = this;
    const measuring = this.attempt('budgets', () => this.measure());
    if (snapshot.outline.hasScripts) await measuring.then(() => this.scrollIfHeeded());
    // What a page does after it has come to rest would be seen on a slow run and missed on a fast one.
    tab.isRecording = false;
    // The first call of each reaches the page in one trip, and they run there in this order.
    await Promise.all([
      measuring,
      this.harvest(),
      plan.interact && this.findControls(),
      this.attempt('metadata', () => this.readMetadata()),
      this.judgeLayout(tab.settings.viewport),
      this.judgeAccessibility(),
    ]);
    if (plan.checks.has('layout') && plan.viewports.length > 1) await this.judgeOtherViewports();
  }

  /** Does something to the page, and waits for what it does in turn. */
  async react<T>(action: () => Promise<T>): Promise<T> {
    const patience: Patience = {
      boundMs: this.plan.settleMs,
      changesMs: this.arrival.rest.isRestless ? 0 : REACTION_MS,
    };
    this.tab.requests.forgetPolling();
    await this.tab.hook('restart', REACTION_MS);
    const result = await action();
    await settle(this.tab, patience);
    return result;
  }

  async harvest(control?: Control): Promise<void> {
    const { snapshot, plan } = this;
    const found: Harvest = await this.tab.inspect('harvest', {
      resources: plan.checks.has('resources'),
      text: plan.checks.has('spelling'),
    });
    snapshot.links = merged(snapshot.links, found.links, ({ url, acts }) => `${acts} ${url}`, control);
    snapshot.resources = merged(snapshot.resources, found.resources, ({ url }) => url, control);
    snapshot.passages = merged(
      snapshot.passages,
      found.passages,
      ({ origin, lang, text }) => `${origin} ${lang} ${text}`,
      control,
    );
    snapshot.codeWords = [...new Set(snapshot.codeWords.concat(found.codeWords))];
    for (const [check, reason] of found.cut.map((list) => CUT_LISTS[list])) snapshot.gaps.push({ check, reason });
  }

  async judgeLayout(viewport: Viewport, control?: Control): Promise<void> {
    await this.attempt('layout', async () => {
      const { layout } = this.snapshot;
      for (const fault of await this.tab.inspect('layoutFaults', viewportName(viewport))) {
        const isKnown = layout.some(
          (known) => known.viewport === fault.viewport && known.element.selector === fault.element.selector,
        );
        if (!isKnown) layout.push({ ...fault, control });
      }
    });
  }

  async judgeAccessibility(control?: Control): Promise<void> {
    await this.attempt('accessibility', async () => {
      const after = control && this.fingerprint + control.selector;
      const { violations, fingerprint, reused } = await findViolations(this.tab, this.plan.axe, after);
      this.fingerprint = fingerprint;
      this.snapshot.violations = this.snapshot.violations.concat(
        violations.map((violation) => ({ ...violation, control })),
      );
      this.snapshot.reused = reused && (!control || this.snapshot.reused);
    });
  }

  private async findControls(): Promise<void> {
    this.hasControls = await this.tab.inspect('hasControls');
  }

  private async readMetadata(): Promise<void> {
    this.snapshot.metadata = await this.tab.inspect('metadata');
  }

  private async scrollIfHeeded(): Promise<void> {
    const { tab, arrival, snapshot } = this;
    if (!arrival.rest.watchesViewport && !(await tab.listensToScrolling())) return;
    await this.react(() => within(SCROLL_WAIT_MS, tab.inspect('scrollThrough')));
    snapshot.outline = await tab.inspect('outline');
  }

  private async judgeOtherViewports(): Promise<void> {
    const { tab, plan, snapshot } = this;
    const resize = async (viewport: Viewport): Promise<void> => {
      if (snapshot.outline.hasScripts) await this.react(() => tab.resize(viewport, true));
      else await tab.resize(viewport, true);
    };
    // A script may not cope with a page that has no size.
    const isDoneWith = !snapshot.outline.hasScripts && !this.hasControls;
    for (const viewport of plan.viewports.slice(1)) {
      await resize(viewport);
      const isLastLook = isDoneWith && viewport === plan.viewports.at(-1);
      await Promise.all([this.judgeLayout(viewport), isLastLook && tab.inspect('stopDrawing')]);
    }
    // Only clicks need the page to have followed the window back.
    await (this.hasControls ? resize(tab.settings.viewport) : tab.resize(tab.settings.viewport, true));
  }

  private async measure(): Promise<void> {
    const requests = this.tab.requests.requests.filter(({ withheld, speculative }) => !withheld && !speculative);
    const bytes = requests.reduce((sum, request) => sum + request.bytes, 0);
    this.snapshot.metrics = {
      pageKb: Math.round(bytes / 1000),
      requests: requests.length,
      ...(await this.tab.inspect('vitals')),
    };
  }

  /** A check that fails is a gap in the report, and the others go on. */
  private async attempt(check: CheckName, work: () => Promise<void>): Promise<void> {
    if (!this.plan.checks.has(check)) return;
    this.runningChecks.add(check);
    try {
      await work();
    } catch (error) {
      if (/closed|crash/i.test(messageOf(error))) throw error;
      this.snapshot.gaps.push({ check, failed: true, reason: `The check failed to run: ${messageOf(error)}` });
    }
    this.runningChecks.delete(check);
  }
}

/** An item that a click has shown replaces its hidden self. */
function merged<Item extends { control?: Control }>(
  known: Item[],
  found: Item[],
  keyOf: (item: Item) => string,
  control?: Control,
): Item[] {
  const items = [...known, ...(control ? found.map((item) => ({ ...item, control })) : found)];
  return found.length === 0 ? known : [...new Map(items.map((item) => [keyOf(item), item])).values()];
}
