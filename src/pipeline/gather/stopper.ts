import { setMaxListeners } from 'node:events';
import { AuditError, messageOf } from '../../model/errors.js';
import type { StopReason } from '../../model/result.js';

export function describeInterrupt({ reason }: AbortSignal): string {
  return reason instanceof AuditError
    ? reason.message
    : 'The audit was interrupted, so its results are incomplete. Run it again.';
}

export function describeError(error: unknown): string {
  return error instanceof AuditError
    ? error.message
    : `The audit failed unexpectedly: ${messageOf(error).split('\n')[0]}`;
}

/** Ends a survey at its time limit, on an interrupt or on an error, and remembers which came first. */
export class Stopper {
  reason: Extract<StopReason, 'time-limit' | 'interrupted'> | undefined;
  error: string | undefined;
  private readonly controller = new AbortController();
  private readonly timer: NodeJS.Timeout;

  constructor(seconds: number, interrupt: AbortSignal | undefined) {
    // Every open request listens.
    setMaxListeners(0, this.controller.signal);
    this.timer = setTimeout(() => this.stop('time-limit'), seconds * 1000);
    if (interrupt?.aborted) this.stop('interrupted', describeInterrupt(interrupt));
    interrupt?.addEventListener('abort', () => this.stop('interrupted', describeInterrupt(interrupt)));
  }

  get signal(): AbortSignal {
    return this.controller.signal;
  }

  readonly fail = (error: unknown): void => {
    // Work that is cut off by a stop fails as a matter of course.
    if (!this.signal.aborted) this.stop('interrupted', describeError(error));
  };

  /** The crawl is over, so its time limit no longer applies. */
  liftTimeLimit(): void {
    clearTimeout(this.timer);
  }

  private stop(reason: Stopper['reason'], error?: string): void {
    if (!this.error) Object.assign(this, { reason, error });
    this.liftTimeLimit();
    this.controller.abort();
  }
}
