import type { Options } from '../config/options.js';
import { knock } from '../net/start-request.js';
import { AuditError } from '../model/errors.js';
import { count } from '../model/text.js';
import type { Log } from './log.js';
import type { Patience } from './wait-budget.js';

/** A host reports success a little before its edge serves the site, and a sleeping service takes time to wake. */
export async function awaitAnswer(options: Options, patience: Patience, log: Log): Promise<void> {
  if (patience.seconds === 0) return;
  patience.quicken();
  let lastSaid = '';
  for (;;) {
    const { status, error } = await knock(options, patience.signal);
    if (!isStarting(status, options)) return;
    const answer = status === 0 ? (error ?? 'no answer') : `HTTP ${status}`;
    if (patience.leftMs === 0) {
      throw new AuditError(
        `The site did not come up within ${count(patience.seconds, 'second')} (${answer}). ` +
          'Check its address and its deployment, or raise "wait-timeout".',
      );
    }
    if (answer !== lastSaid) log.info(`Waiting for the site to answer: ${answer}.`);
    lastSaid = answer;
    await patience.pause();
  }
}

/** A login wall does not go away with time, so the audit is left to name it. */
function isStarting(status: number, options: Options): boolean {
  // A list of routes need not include the start page.
  if (status === 404) return options.routes === undefined && options.page.length === 0;
  return status === 0 || status === 408 || status === 429 || status >= 500;
}
