import { messageOf } from '../../model/errors.js';
import type { Control } from '../../model/finding.js';
import { failedCheck } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import type { PageSnapshot } from '../../model/snapshot.js';
import { emptySnapshot, PAGE_ASPECTS } from '../../model/snapshot.js';
import { within } from '../../model/time.js';
import type { Viewport } from '../../model/viewport.js';
import type { ExtraPass, View } from '../../model/views.js';
import { scriptsFingerprint } from '../chromium/scripts.js';
import type { Moment, Reader } from '../reader.js';
import { merged, takesPartIn } from '../reader.js';
import type { Tab } from '../tab.js';
import type { WidthPlan } from './breakpoints.js';
import type { Arrival } from './load.js';
import type { PassChooser } from './pass-chooser.js';
import type { SettleBounds } from './settle.js';
import { settle } from './settle.js';
import { readTemplateSignature } from './template-signature.js';

export interface GatherPlan {
  readers: Reader[];
  viewports: Viewport[];
  interact: boolean;
  settleMs: number;
  view: View;
  chooser: PassChooser;
  insistsOnDark: boolean;
  /** Where this is not a page's first load, what it is for. */
  looks?: ExtraPass[];
  widths?: WidthPlan;
  /** For a phone: those that the desktop has. */
  knownControls?: Control[];
}

/** After a click or a resize, a visitor expects an answer sooner than after a load. */
const REACTION_MS = 600;
const SCROLL_WAIT_MS = 5_000;

const isTabGone = (error: unknown): boolean => /closed|crash/i.test(messageOf(error));

/** Collects what the checks need from a loaded page. The snapshot fills as answers come, so a hang loses only the rest. */
export class Gatherer {
  readonly snapshot: PageSnapshot;
  hasControls = false;
  private readonly running = new Set<Reader>();

  constructor(
    readonly tab: Tab,
    readonly arrival: Arrival,
    readonly plan: GatherPlan,
  ) {
    this.snapshot = emptySnapshot(arrival.url, arrival.status, arrival.outline);
    Object.assign(this.snapshot, { view: plan.view, looks: plan.looks });
    if (arrival.hasLoadedLate) this.snapshot.aspect = PAGE_ASPECTS.lateContent;
    if (tab.reloads.isEndless) this.snapshot.aspect = PAGE_ASPECTS.reloading;
  }

  get viewport(): Viewport {
    return this.plan.viewports[0] ?? this.tab.settings.viewport;
  }

  /** The reader that the page is busy with, to tell a stalled check from a page that hangs. */
  get step(): Reader | 'page' {
    return [...this.running][0] ?? 'page';
  }

  async gather(): Promise<void> {
    const { tab, arrival, snapshot, plan } = this;
    const measuring = this.read('load');
    if (snapshot.outline.hasScripts || arrival.followsScrolling) await measuring.then(() => this.scrollIfHeeded());
    if (snapshot.outline.hasScripts) await tab.hook('freeze');
    // What a page does after it has come to rest would be seen on a slow run and missed on a fast one.
    tab.isRecording = false;
    // The first call of each reaches the page in one trip, and they run there in this order.
    await Promise.all([
      measuring,
      (!plan.looks || plan.view.isPhone) && this.readLinks(),
      plan.interact && this.findControls(),
      !plan.looks && this.readTemplateSignature(),
      this.read('rest'),
      snapshot.outline.hasScripts && this.readScripts(),
    ]);
    if (plan.viewports.length > 1 && plan.readers.some(({ at }) => at.includes('each-width')))
      await this.readOtherWidths();
    if (plan.looks?.includes('closer')) await this.read('keyboard');
  }

  /** Does something to the page, and waits for what it does in turn. */
  async react<T>(action: () => Promise<T>): Promise<T> {
    const bounds: SettleBounds = {
      boundMs: this.plan.settleMs,
      changesMs: this.arrival.rest.isRestless ? 0 : REACTION_MS,
    };
    this.tab.requests.forgetPolling();
    await this.tab.hook('restart', REACTION_MS);
    const result = await action();
    await settle(this.tab, bounds);
    return result;
  }

  async readLinks(control?: Control): Promise<void> {
    const { snapshot } = this;
    const { items, isCut } = await this.tab.inPage.links();
    snapshot.links = merged(snapshot.links, items, ({ url, acts }) => `${acts} ${url}`, control);
    const reason = `The page has over ${LIMITS.linksPerPage} distinct links; the rest were not checked.`;
    if (isCut) snapshot.gaps.push({ check: 'links', reason });
  }

  /** A reader that fails is a gap in the report, and the others go on. */
  async read(moment: Moment, control?: Control, viewport = this.viewport): Promise<void> {
    const { tab, snapshot } = this;
    const run = async (reader: Reader): Promise<void> => {
      const { name, key } = reader;
      this.running.add(reader);
      try {
        snapshot.readings[key] = await reader.read({
          tab,
          snapshot,
          viewport,
          control,
          earlier: snapshot.readings[key],
        });
      } catch (error) {
        if (isTabGone(error)) throw error;
        snapshot.gaps.push(failedCheck(name, error));
      }
      this.running.delete(reader);
    };
    const readers = this.plan.readers.filter(({ at }) => at.includes(moment));
    if (moment === 'keyboard') for (const reader of readers) await run(reader);
    else await Promise.all(readers.map(run));
  }

  private async readScripts(): Promise<void> {
    this.snapshot.scripts = await scriptsFingerprint(this.tab);
  }

  private async findControls(): Promise<void> {
    const { tab, plan, snapshot } = this;
    const [, controls] = await Promise.all([
      plan.view.isPhone && tab.inPage.turnToPhone(plan.knownControls ?? []),
      tab.inPage.controls(),
    ]);
    snapshot.controls = controls;
    this.hasControls = controls.length > 0;
  }

  /** Where it fails, the page goes without its extra passes, which is a gap in each check that has one. */
  private async readTemplateSignature(): Promise<void> {
    const { tab, plan, snapshot } = this;
    const waiting = plan.readers.filter((reader) => plan.chooser.looks.some((look) => takesPartIn(reader, look)));
    if (waiting.length === 0) return;
    try {
      snapshot.signature = await readTemplateSignature(tab, snapshot.outline.hasScripts, plan.insistsOnDark);
    } catch (error) {
      if (isTabGone(error)) throw error;
      snapshot.gaps.push(...waiting.map(({ name }) => failedCheck(name, error)));
    }
  }

  private async scrollIfHeeded(): Promise<void> {
    const { tab, arrival, snapshot } = this;
    if (!arrival.rest.watchesViewport && !arrival.followsScrolling && !(await tab.listensTo('scroll'))) return;
    await this.react(() => within(SCROLL_WAIT_MS, tab.inPage.scrollThrough('page')));
    if (arrival.rest.watchesViewport) {
      const stateOf = async (): Promise<string> =>
        `${tab.requests.awaitedCount} ${(await tab.inPage.whereabouts()).elements}`;
      const before = await stateOf();
      await this.react(() => within(SCROLL_WAIT_MS, tab.inPage.scrollThrough('boxes')));
      if ((await stateOf()) !== before) snapshot.aspect ??= PAGE_ASPECTS.scrolledBoxes;
    }
    await this.react(tab.inPage.scrollBack);
    const { hasMoved, hasHeld } = await tab.inPage.holdFadedSections();
    if (hasHeld) snapshot.aspect ??= PAGE_ASPECTS.fadedSections;
    if (hasMoved) await this.react(tab.inPage.scrollBack);
    snapshot.outline = await tab.inPage.outline();
  }

  private async readOtherWidths(): Promise<void> {
    const { tab, plan, snapshot } = this;
    const resize = async (viewport: Viewport): Promise<void> => {
      if (snapshot.outline.hasScripts) await this.react(() => tab.device.resize(viewport, true));
      else await tab.device.resize(viewport, true);
    };
    // A script may not cope with a page that has no size.
    const isDoneWith = !snapshot.outline.hasScripts && !this.hasControls;
    for (const viewport of plan.viewports.slice(1)) {
      await resize(viewport);
      const isLastLook = isDoneWith && viewport === plan.viewports.at(-1);
      await Promise.all([this.read('each-width', undefined, viewport), isLastLook && tab.inPage.stopDrawing()]);
    }
    // Only clicks need the page to have followed the window back.
    await (this.hasControls ? resize(tab.settings.viewport) : tab.device.resize(tab.settings.viewport, true));
  }
}
