import { setTimeout as sleep } from 'node:timers/promises';
import { AuditError } from '../model/errors.js';

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 10_000;
/**
 * All of a repository's workflows share 1,000 requests an hour, and a list of checks that changes all the time is
 * never free. So past the first few, each counted request is paid for with time: ten minutes allow about forty.
 */
const REQUESTS_UP_FRONT = 12;
const MS_PER_REQUEST = 25_000;
const LONGEST_SAVING_PAUSE_MS = 90_000;

export interface Clock {
  now(): number;
  sleep(ms: number, signal?: AbortSignal): Promise<void>;
}

const REAL_CLOCK: Clock = { now: Date.now, sleep: (ms, signal) => sleep(ms, undefined, { signal }) };

/** The one `wait-timeout` that finding the preview and waiting for its answer share. */
export class WaitBudget {
  private readonly startedAt: number;
  private pauseMs = FIRST_PAUSE_MS;

  constructor(
    readonly seconds: number,
    readonly signal?: AbortSignal,
    private readonly clock: Clock = REAL_CLOCK,
  ) {
    this.startedAt = clock.now();
  }

  get waitedMs(): number {
    return this.clock.now() - this.startedAt;
  }

  get leftMs(): number {
    return Math.max(0, this.seconds * 1000 - this.waitedMs);
  }

  /** Pauses grow, and none passes the deadline. `requestsSoFar` are those that the rate limit has counted. */
  async pause(requestsSoFar = 0): Promise<void> {
    const owedMs = (requestsSoFar - REQUESTS_UP_FRONT) * MS_PER_REQUEST - this.waitedMs;
    const pauseMs = Math.max(this.pauseMs, Math.min(owedMs, LONGEST_SAVING_PAUSE_MS));
    await this.clock.sleep(Math.min(pauseMs, this.leftMs), this.signal).catch(() => {
      throw new AuditError('The run was interrupted while it waited for the preview.');
    });
    this.pauseMs = Math.min(this.pauseMs * 1.5, LONGEST_PAUSE_MS);
  }

  quicken(): void {
    this.pauseMs = FIRST_PAUSE_MS;
  }
}
