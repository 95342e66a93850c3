import { AuditError } from '../model/errors.js';

interface Bounds {
  limitMs?: number;
  signal: AbortSignal;
  /** Time still granted once the signal has come. */
  graceMs?: number;
}

/** Stops waiting for work that cannot itself be cancelled, such as a transfer by the artifact client. */
export async function within<T>(work: Promise<T>, { limitMs, signal, graceMs = 0 }: Bounds): Promise<T> {
  const timers: NodeJS.Timeout[] = [];
  let onAbort = (): void => {};
  const overdue = new Promise<never>((_resolve, reject) => {
    const giveUp = (afterMs: number, why: string): void =>
      void timers.push(setTimeout(() => reject(new AuditError(why)), afterMs));
    if (limitMs) giveUp(limitMs, `GitHub did not finish within ${limitMs / 1000} seconds.`);
    onAbort = () => giveUp(graceMs, 'The run was interrupted.');
  });
  if (signal.aborted) onAbort();
  else signal.addEventListener('abort', onAbort);
  try {
    return await Promise.race([work, overdue]);
  } finally {
    signal.removeEventListener('abort', onAbort);
    timers.forEach(clearTimeout);
  }
}
