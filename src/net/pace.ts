import pLimit, { type LimitFunction } from 'p-limit';
import { pause } from '../model/time.js';

/** Requests to the audited site at a time. */
export const OWN_AT_ONCE = { usual: 12, most: 24 };

/** After so many good answers in a row, one more request may run at a time. */
const RECOVERY = 20;
/** A server that answers within this is not being kept busy, however far away it is. */
const QUICK_MS = 400;
/** So many answers come first, since a small site has nothing to gain. */
const SMALL_SITE = 100;

/** Bounds the requests to the audited site. It goes beyond the usual while answers are quick, and backs off when the site asks. */
export class Pace {
  private readonly limit: LimitFunction = pLimit(OWN_AT_ONCE.usual);
  private resumeAt = 0;
  private goodAnswers = 0;
  private hasShownStrain = false;

  constructor(private readonly signal: AbortSignal) {}

  run<T>(request: () => Promise<T>): Promise<T> {
    return this.limit(async () => {
      while (Date.now() < this.resumeAt && !this.signal.aborted) await pause(this.resumeAt - Date.now(), this.signal);
      const startedAt = Date.now();
      return request().finally(() => this.heedTime(Date.now() - startedAt));
    });
  }

  /** A 429 or a 503 holds every request back, and halves how many run at a time. */
  heed(status: number, waitMs = 0): void {
    const { limit } = this;
    if (status === 429 || status >= 500) this.heedFailure();
    if (status === 429 || status === 503) {
      if (Date.now() >= this.resumeAt) limit.concurrency = Math.ceil(limit.concurrency / 2);
      this.resumeAt = Math.max(this.resumeAt, Date.now() + waitMs);
      this.goodAnswers = 0;
    } else if (++this.goodAnswers % RECOVERY === 0 && limit.concurrency < OWN_AT_ONCE.usual) limit.concurrency++;
  }

  /** The load may be its cause, so the run keeps to the usual from here on. */
  heedFailure(): void {
    this.hasShownStrain = true;
    this.limit.concurrency = Math.min(this.limit.concurrency, OWN_AT_ONCE.usual);
  }

  private heedTime(ms: number): void {
    const { limit } = this;
    if (ms > QUICK_MS && limit.concurrency > OWN_AT_ONCE.usual) limit.concurrency--;
    const mayGrow = ms <= QUICK_MS && !this.hasShownStrain && this.goodAnswers > SMALL_SITE;
    if (mayGrow && limit.concurrency < OWN_AT_ONCE.most) limit.concurrency++;
  }
}
