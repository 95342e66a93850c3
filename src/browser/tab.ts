import DataLoader from 'dataloader';
import type { BrowserContext, CDPSession, Page } from 'playwright-core';
import { LIMITS } from '../model/limits.js';
import type { SiteAddress } from '../model/site-address.js';
import { TIMED_OUT, within } from '../model/time.js';
import type { Viewport } from '../model/viewport.js';
import type { Access } from '../net/access.js';
import { assetText } from './chromium/asset-text.js';
import { Authors } from './chromium/authors.js';
import { ConsoleLog } from './chromium/console-log.js';
import { Device } from './chromium/device.js';
import { Frames, WORLD_NAME } from './chromium/frames.js';
import { Pointer } from './chromium/pointer.js';
import { Profile } from './chromium/profile.js';
import { Provenance } from './chromium/provenance.js';
import { Reloads } from './chromium/reloads.js';
import { type NetworkMemory, RequestLog } from './chromium/request-log.js';
import type { Call, Reply } from './in-page/dispatch.js';
import type { Hooks } from './in-page/hooks.browser.js';
import type * as BrowserScript from './in-page/index.js';

export interface TabSettings {
  site: SiteAddress;
  access: Access;
  /** The address whose page may bring a session of its own, as a magic link or a passed challenge does. */
  entry?: string;
  viewport: Viewport;
  memory: NetworkMemory;
  /** Files of libraries to keep in the tab. */
  preloads: string[];
  coldCache: boolean;
}

/** The document that a tab shows. A new one replaces the object. */
export interface TabDocument {
  loaderId: string;
  url: string;
  isParsed: boolean;
  isLoaded: boolean;
}

/** The functions of a folder's `in-page/index.ts`, called from outside the page. */
export type Remote<Script> = {
  [Name in keyof Script]: Script[Name] extends (...args: infer Args) => infer Result
    ? (...args: Args) => Promise<Awaited<Result>>
    : never;
};

const CLOSE_TIMEOUT_MS = 2_000;
const ANSWER_TIMEOUT_MS = 2_000;

const pageError = (description: string): Error => new Error(description.replace(/^Error: |\n.*/gs, ''));

/** A browser tab that is used for one page after another. */
export class Tab {
  readonly frames: Frames;
  readonly requests: RequestLog;
  readonly console: ConsoleLog;
  readonly authors: Authors;
  readonly profile: Profile;
  readonly pointer: Pointer;
  readonly reloads = new Reloads();
  private readonly provenance: Provenance;
  /** Resolves when the tab crashes or closes. */
  readonly lost: Promise<void>;
  document: TabDocument = { loaderId: '', url: 'about:blank', isParsed: true, isLoaded: true };
  /** The main frame's latest request, which may not have become the document yet. */
  navigationId = '';
  /** Where the page tried to go, and was not let. */
  refusedNavigation: string | undefined;
  /** Set while the page may not send anything that changes data. It lasts until the page is gone. */
  isRestrained = false;
  /** Whether this page or an earlier one was restrained. */
  hasClicked = false;
  /** A request was refused as a clicked page's last, though a worker of a later page may have made it. */
  mayHaveWrongedWorker = false;
  /** Whether the last page may have run a script, and so stored something. */
  mayHaveStored = false;
  isLost = false;
  uses = 0;
  readonly inPage = this.script<typeof BrowserScript>('browser');
  private navigationsLeft = 0;
  private onProgress = (): void => {};
  private readonly calls = new DataLoader((calls: readonly Call[]) => this.answer(calls), { cache: false });

  private constructor(
    private readonly page: Page,
    readonly cdp: CDPSession,
    readonly frameId: string,
    readonly settings: TabSettings,
    readonly device: Device,
  ) {
    const frames = new Frames(cdp, frameId, settings.site);
    this.frames = frames;
    this.authors = new Authors(cdp);
    this.profile = new Profile(cdp, settings.access, settings.site.origin);
    this.pointer = new Pointer(cdp);
    this.provenance = new Provenance(cdp, frameId, frames);
    this.requests = new RequestLog(cdp, settings.memory, (id, isDocument) => frames.isOwnRequest(id, isDocument));
    this.console = new ConsoleLog(cdp, {
      isOwnFrame: (id) => frames.isOwn(id),
      isOwnContext: (id) => frames.isOwnContext(id),
      requestUrl: (id) => this.requests.find(id)?.url,
    });
    this.lost = new Promise<unknown>((resolve) => page.once('crash', resolve).once('close', resolve)).then(() => {
      this.isLost = true;
    });
    page.on('popup', (popUp) => void popUp.close().catch(() => {}));
    // A worker starts after its page has gone quiet.
    page.on('worker', (worker) => this.requests.waitFor(worker.evaluate('0')));
    this.followDocuments();
  }

  static async open(context: BrowserContext, settings: TabSettings, userAgent: string): Promise<Tab> {
    const page = await context.newPage();
    const cdp = await context.newCDPSession(page);
    const { frameTree } = await cdp.send('Page.getFrameTree');
    const tab = new Tab(page, cdp, frameTree.frame.id, settings, new Device(cdp, settings, userAgent));
    const loaders = settings.preloads.map((file) => `globalThis['${file}'] = () => {${assetText(file)}\n};`);
    await Promise.all([
      ...(['Page.enable', 'Runtime.enable', 'Log.enable', 'Audits.enable'] as const).map((method) => cdp.send(method)),
      cdp.send('Network.enable', { maxTotalBufferSize: 0, maxResourceBufferSize: 0, maxPostDataSize: 0 }),
      // A first visitor has no service worker either, and one would answer later pages from a cache of its own.
      cdp.send('Network.setBypassServiceWorker', { bypass: true }),
      tab.device.introduce(),
      cdp.send('Network.setCacheDisabled', { cacheDisabled: settings.coldCache }),
      cdp.send('Page.addScriptToEvaluateOnNewDocument', { source: assetText('hooks.browser.js') }),
      cdp.send('Page.addScriptToEvaluateOnNewDocument', {
        source: loaders.join('') + assetText('in-page.js'),
        worldName: WORLD_NAME,
      }),
      tab.device.resize(settings.viewport),
    ]);
    return tab;
  }

  /** Starts a navigation, and lets the page redirect until `stayPut`. Resolves once the server has answered. */
  navigate(url: string): Promise<{ loaderId?: string; errorText?: string; isDownload?: boolean }> {
    this.letGo();
    this.reloads.restart();
    this.refusedNavigation = undefined;
    this.navigationId = '';
    return this.cdp.send('Page.navigate', { url });
  }

  /** Waits, but no longer than until the document arrives, is parsed or has loaded. */
  async nextStage(ms: number): Promise<void> {
    await within(
      ms,
      new Promise<void>((resolve) => {
        this.onProgress = resolve;
      }),
    );
  }

  letGo(): void {
    this.navigationsLeft = 2 * LIMITS.redirects;
  }

  stayPut(): void {
    this.navigationsLeft = 0;
  }

  /** For the gatekeeper: whether the main frame may go to this address. */
  admitsNavigation(url: string, isInScope: boolean): boolean {
    if (this.reloads.refuses(url)) return false;
    if (isInScope && !this.isRestrained && this.navigationsLeft-- > 0) return true;
    this.refusedNavigation = url;
    return false;
  }

  /** For the gatekeeper: whether a request from one of its frames is surely no click's doing. */
  async vouchesFor(frameId: string, networkId: string | undefined): Promise<boolean> {
    if (this.isRestrained) return false;
    // Only the main frame lasts from page to page.
    if (!this.hasClicked || frameId !== this.frameId) return true;
    if (await this.provenance.isFromCurrentPage(networkId)) return !this.isRestrained;
    this.mayHaveWrongedWorker ||= !this.isRestrained && this.hasWorkers;
    return false;
  }

  set isRecording(isOn: boolean) {
    this.console.isRecording = isOn;
    this.requests.isRecording = isOn;
  }

  /** The text of a stylesheet or script that the page has loaded. */
  async resourceText(url: string): Promise<string | undefined> {
    const resource = await this.cdp
      .send('Page.getResourceContent', { frameId: this.frameId, url })
      .catch(() => undefined);
    return resource?.base64Encoded ? undefined : resource?.content;
  }

  /** The in-page code of a folder, in the audit's isolated world. Calls made at once share one trip, which costs more than most do. */
  script<Script>(folder: string): Remote<Script> {
    const call =
      (name: string) =>
      (...args: unknown[]) =>
        this.calls.load([folder, name, args]);
    return new Proxy({}, { get: (_, name) => call(String(name)) }) as Remote<Script>;
  }

  /** Calls the hooks in the page's own world. A page on which scripts cannot run has none. */
  hook<Name extends keyof Hooks>(
    name: Name,
    ...args: Parameters<Hooks[Name]>
  ): Promise<ReturnType<Hooks[Name]> | undefined> {
    const call = `window[Symbol.for('site-audit')]?.${name}(...${JSON.stringify(args)})`;
    return this.evaluate(call, {}).catch(() => undefined) as Promise<ReturnType<Hooks[Name]> | undefined>;
  }

  /** Runs a library's file in the site's own frames, once in each. */
  async loadLibrary(file: string): Promise<void> {
    const source = this.settings.preloads.includes(file) ? `globalThis['${file}']()` : `${assetText(file)};0`;
    const lacking = this.frames.ownWorlds.filter(({ libraries }) => !libraries.has(file) && libraries.add(file));
    // A frame may have gone. If the page itself has, the first call of the library will say so.
    await Promise.all(lacking.map(({ id }) => this.evaluate(source, { uniqueContextId: id }).catch(() => {})));
  }

  get hasWorkers(): boolean {
    return this.page.workers().length > 0;
  }

  get browserVersion(): string {
    return this.page.context().browser()?.version() ?? '';
  }

  async listensTo(event: 'scroll' | 'resize' | 'wheel'): Promise<boolean> {
    const test = `[window, document].some((target) => '${event}' in getEventListeners(target))`;
    return (await this.evaluate(test, { includeCommandLineAPI: true }).catch(() => false)) === true;
  }

  /** A call into a tab that has crashed may never be answered. */
  unlessLost<T>(work: Promise<T>): Promise<T> {
    return Promise.race([work, this.lost.then(() => Promise.reject(new Error('the tab crashed')))]);
  }

  /** Whether a script holds the page's thread, as an endless loop does. */
  async isSpinning(): Promise<boolean> {
    return (await within(ANSWER_TIMEOUT_MS, this.hook('refusals'))) === TIMED_OUT;
  }

  async close(): Promise<void> {
    await within(
      CLOSE_TIMEOUT_MS,
      this.page
        .context()
        .close()
        .catch(() => {}),
    );
  }

  private async answer(calls: readonly Call[]): Promise<unknown[]> {
    const how = { uniqueContextId: this.frames.mainWorld?.id, awaitPromise: true };
    const replies: Reply[] = JSON.parse(String(await this.evaluate(`siteAudit(${JSON.stringify(calls)})`, how)));
    return replies.map(({ value, error }) => (error === undefined ? value : pageError(error)));
  }

  private async evaluate(expression: string, how: object): Promise<unknown> {
    const { result, exceptionDetails } = await this.cdp.send('Runtime.evaluate', {
      expression,
      returnByValue: true,
      ...how,
    });
    if (exceptionDetails) throw pageError(exceptionDetails.exception?.description ?? exceptionDetails.text);
    return result.value;
  }

  private followDocuments(): void {
    const { cdp } = this;
    cdp.on('Page.frameNavigated', ({ frame: { id, url, loaderId } }) => {
      if (id !== this.frameId) return;
      this.document = { loaderId, url, isParsed: false, isLoaded: false };
      this.isRestrained = false;
      this.reloads.noteArrival(url);
      this.requests.restart(loaderId);
      this.console.restart();
    });
    cdp.on('Network.requestWillBeSent', ({ requestId, type, frameId }) => {
      if (type === 'Document' && frameId === this.frameId) this.navigationId = requestId;
    });
    cdp.on('Page.domContentEventFired', () => {
      this.document.isParsed = true;
    });
    cdp.on('Page.loadEventFired', () => {
      this.document.isLoaded = true;
    });
    // A navigation that was refused, or `window.stop()`, ends the load with neither event.
    cdp.on('Page.frameStoppedLoading', ({ frameId }) => {
      if (frameId === this.frameId) Object.assign(this.document, { isParsed: true, isLoaded: true });
    });
    for (const stage of ['Page.frameNavigated', 'Page.domContentEventFired', 'Page.loadEventFired'] as const) {
      cdp.on(stage, () => this.onProgress());
    }
  }
}
