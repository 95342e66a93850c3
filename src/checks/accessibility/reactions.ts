import type { Tab } from '../../browser/tab.js';
import { settle } from '../../browser/visit/settle.js';

const REACTION = { timersMs: 600, boundMs: 3_000, changesMs: 300 };

/** Waits for what a page does in answer to the audit. One without scripts can only animate. */
export class Reactions {
  constructor(
    protected readonly tab: Tab,
    private readonly hasScripts: boolean,
  ) {}

  async react(action: () => Promise<unknown>): Promise<void> {
    this.tab.requests.forgetPolling();
    if (this.hasScripts) await this.tab.hook('restart', REACTION.timersMs);
    await action();
    await this.rest();
  }

  async rest(): Promise<void> {
    await (this.hasScripts ? settle(this.tab, REACTION) : this.tab.inPage.finishAnimations());
  }
}
