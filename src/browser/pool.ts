import pLimit, { type LimitFunction } from 'p-limit';
import type { Browser } from 'playwright-core';
import { AuditError, messageOf } from '../model/errors.js';
import { TIMED_OUT, within } from '../model/time.js';
import { Gatekeeper, type Policy } from './chromium/gatekeeper.js';
import { type LaunchSettings, launchBrowser } from './chromium/launch.js';
import { Tab, type TabSettings } from './tab.js';

export interface PoolSettings {
  launch: LaunchSettings;
  tab: TabSettings;
  policy: Policy;
  size: number;
  userAgent?: string;
}

interface Running {
  browser: Browser;
  userAgent: string;
  pid: number | undefined;
  gatekeeper: Gatekeeper;
  idle: Tab[];
}

/** A renderer's memory grows with each page, but opening a tab costs as much as auditing a small one. */
const USES_PER_TAB = 40;
const OPEN_TIMEOUT_MS = 20_000;
const OPEN_ATTEMPTS = 4;

/** Lends out tabs, and replaces those that hang or crash, and the browser too. */
export class TabPool {
  /** Counts the browsers that died, so that a page is not blamed for a death that it only witnessed. */
  browserDeaths = 0;
  private running: Promise<Running> | undefined;
  private readonly limit: LimitFunction;
  private isClosed = false;
  /** Only a tab that has never clicked can let a page's workers send all they like, but a new one is costly. */
  private reusesClickedTabs = true;

  constructor(private readonly settings: PoolSettings) {
    this.limit = pLimit(settings.size);
  }

  /** Starts the browser with so many tabs, ahead of their use, and returns its user agent. */
  async open(tabs: number): Promise<string> {
    const opened = await Promise.all(Array.from({ length: tabs }, () => this.take()));
    for (const { tab, running } of opened) running.idle.push(tab);
    return opened[0]?.running.userAgent ?? '';
  }

  /** `work` says whether the tab is still fit for another page. */
  use<T>(work: (tab: Tab) => Promise<{ value: T; isTabSound: boolean }>): Promise<T> {
    return this.limit(async () => {
      const { tab, running } = await this.take();
      let isKept = false;
      try {
        const { value, isTabSound } = await work(tab);
        isKept = isTabSound && !tab.isLost && ++tab.uses < USES_PER_TAB;
        return value;
      } finally {
        if (tab.mayHaveWrongedWorker) this.reusesClickedTabs = false;
        if (isKept) running.idle.push(tab);
        else retire(tab, running);
      }
    });
  }

  /** Every tab may still show a page that was clicked, so the browser is killed and gets no time to send anything. */
  async close(): Promise<void> {
    this.isClosed = true;
    const running = await within(1_000, this.running?.catch(() => undefined) ?? Promise.resolve(undefined));
    if (running && running !== TIMED_OUT) await this.kill(running);
  }

  private async take(): Promise<{ tab: Tab; running: Running }> {
    for (let attempt = 1; ; attempt++) {
      let running: Running | undefined;
      try {
        running = await this.current();
        this.weedIdleTabs(running);
        const tab = running.idle.pop() ?? (await within(OPEN_TIMEOUT_MS, this.openTab(running)));
        if (tab === TIMED_OUT) throw new Error('it stopped answering');
        running.gatekeeper.watch(tab);
        return { tab, running };
      } catch (error) {
        if (running) await this.kill(running);
        if (attempt < OPEN_ATTEMPTS && !this.isClosed) continue;
        throw error instanceof AuditError
          ? error
          : new AuditError(`The browser keeps failing: ${messageOf(error)}. Try a lower concurrency.`);
      }
    }
  }

  private weedIdleTabs(running: Running): void {
    for (const tab of running.idle.splice(0)) {
      if (tab.isLost || (tab.hasClicked && !this.reusesClickedTabs)) retire(tab, running);
      else running.idle.push(tab);
    }
  }

  private current(): Promise<Running> {
    if (this.isClosed) return Promise.reject(new AuditError('The audit has ended.'));
    if (!this.running) {
      const forget = (): void => {
        if (this.running === starting) this.running = undefined;
      };
      const starting = this.start(forget);
      starting.catch(forget);
      this.running = starting;
    }
    return this.running;
  }

  private async start(onDeath: () => void): Promise<Running> {
    const { launch, policy } = this.settings;
    const browser = await launchBrowser(launch);
    browser.on('disconnected', () => {
      this.browserDeaths++;
      onDeath();
    });
    const prepare = async (): Promise<Running> => {
      const cdp = await browser.newBrowserCDPSession();
      const { processInfo } = await cdp.send('SystemInfo.getProcessInfo');
      // Sites turn away what calls itself headless.
      const userAgent =
        this.settings.userAgent ?? (await cdp.send('Browser.getVersion')).userAgent.replace('Headless', '');
      const gatekeeper = new Gatekeeper(cdp, policy, launch.note);
      await gatekeeper.start();
      return { browser, userAgent, gatekeeper, idle: [], pid: processInfo.find(({ type }) => type === 'browser')?.id };
    };
    // A call to a browser that has just died may never be answered.
    const running = await within(OPEN_TIMEOUT_MS, Promise.race([prepare(), deathOf(browser)]));
    if (running === TIMED_OUT) throw new Error('it stopped answering');
    return running;
  }

  private async openTab({ browser, userAgent }: Running): Promise<Tab> {
    const context = await browser.newContext({ viewport: null, acceptDownloads: false, locale: 'en-US', userAgent });
    return Tab.open(context, this.settings.tab, userAgent);
  }

  private async kill({ browser, pid }: Running): Promise<void> {
    try {
      if (pid && browser.isConnected()) process.kill(pid, 'SIGKILL');
    } catch {
      // It has gone already.
    }
    // This removes its profile folder and ends its remaining processes.
    await within(
      2_000,
      browser.close().catch(() => {}),
    );
  }
}

function retire(tab: Tab, { gatekeeper }: Running): void {
  void tab.close().then(() => gatekeeper.forget(tab));
}

function deathOf(browser: Browser): Promise<never> {
  return new Promise((_, reject) => browser.once('disconnected', () => reject(new Error('it crashed'))));
}
