import { setTimeout as sleep } from 'node:timers/promises';
import { AuditError } from '../model/errors.js';

const FIRST_PAUSE_MS = 500;
/** Five minutes of looks then take about a tenth of the 1,000 requests that a workflow's token has in an hour. */
const LONGEST_PAUSE_MS = 10_000;

/** The one `wait-timeout` that finding the preview and waiting for its answer share. */
export class WaitBudget {
  private readonly startedAt = Date.now();
  private pauseMs = FIRST_PAUSE_MS;

  constructor(
    readonly seconds: number,
    readonly signal?: AbortSignal,
  ) {}

  get waitedMs(): number {
    return Date.now() - this.startedAt;
  }

  get leftMs(): number {
    return Math.max(0, this.seconds * 1000 - this.waitedMs);
  }

  /** Each pause is longer than the last, and none passes the deadline. */
  async pause(): Promise<void> {
    await sleep(Math.min(this.pauseMs, this.leftMs), undefined, { signal: this.signal }).catch(() => {
      throw new AuditError('The run was interrupted while it waited for the preview.');
    });
    this.pauseMs = Math.min(this.pauseMs * 1.5, LONGEST_PAUSE_MS);
  }

  quicken(): void {
    this.pauseMs = FIRST_PAUSE_MS;
  }
}
