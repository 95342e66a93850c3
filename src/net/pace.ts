import pLimit, { type LimitFunction } from 'p-limit';
import { pause } from '../model/time.js';

/** After so many good answers in a row, one more request may run at a time. */
const RECOVERY = 20;

/** Bounds the requests to the audited site, and backs off when it asks for that. */
export class Pace {
  private readonly limit: LimitFunction;
  private resumeAt = 0;
  private goodAnswers = 0;

  constructor(
    private readonly most: number,
    private readonly signal: AbortSignal,
  ) {
    this.limit = pLimit(most);
  }

  run<T>(request: () => Promise<T>): Promise<T> {
    return this.limit(async () => {
      while (Date.now() < this.resumeAt && !this.signal.aborted) await pause(this.resumeAt - Date.now(), this.signal);
      return request();
    });
  }

  /** A 429 or a 503 holds every request back, and halves how many run at a time. */
  heed(status: number, waitMs = 0): void {
    if (status === 429 || status === 503) {
      if (Date.now() >= this.resumeAt) this.limit.concurrency = Math.ceil(this.limit.concurrency / 2);
      this.resumeAt = Math.max(this.resumeAt, Date.now() + waitMs);
      this.goodAnswers = 0;
    } else if (++this.goodAnswers % RECOVERY === 0)
      this.limit.concurrency = Math.min(this.most, this.limit.concurrency + 1);
  }
}
