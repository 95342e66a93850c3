import { setMaxListeners } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';

export const TIMED_OUT = Symbol('timed out');

/** The promise's value, or `TIMED_OUT`. The promise's later failure is then of no interest. */
export async function within<T>(ms: number, promise: Promise<T>): Promise<T | typeof TIMED_OUT> {
  let timer: NodeJS.Timeout | undefined;
  const timeout = new Promise<typeof TIMED_OUT>((resolve) => {
    timer = setTimeout(resolve, Math.max(0, ms), TIMED_OUT);
  });
  try {
    return await Promise.race([promise, timeout]);
  } finally {
    clearTimeout(timer);
  }
}

/** Aborts after a time, or with `outer`. Any number of waits may listen to it. */
export function timeLimit(ms: number, outer?: AbortSignal): AbortSignal {
  // Node 20 may collect an `AbortSignal.timeout` that only `any` refers to, and then it never fires.
  const timeout = new AbortController();
  setTimeout(() => timeout.abort(), ms).unref();
  const signal = AbortSignal.any([timeout.signal, ...(outer ? [outer] : [])]);
  setMaxListeners(0, signal);
  return signal;
}

/** The promise's value, or undefined as soon as the signal is aborted. */
export function unlessAborted<T>(signal: AbortSignal, promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const stop = (): void => resolve(undefined);
    if (signal.aborted) stop();
    signal.addEventListener('abort', stop);
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', stop));
  });
}

/** Waits, but ends early and quietly when the signal is aborted. */
export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  await delay(ms, undefined, { signal }).catch(() => {});
}
