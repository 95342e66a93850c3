import type { Options } from '../config/options.js';
import { AuditError } from '../model/errors.js';
import { count } from '../model/text.js';
import { pingSite } from '../net/start-request.js';
import type { Log } from './log.js';
import type { WaitBudget } from './wait-budget.js';

/** A host reports success a little before its edge serves the site, and a sleeping service takes time to wake. */
export async function awaitAnswer(options: Options, wait: WaitBudget, log: Log): Promise<void> {
  if (wait.seconds === 0) return;
  wait.quicken();
  let lastSaid = '';
  for (;;) {
    const { status, error } = await pingSite(options, wait.signal);
    if (!isStarting(status, options)) return;
    const answer = status === 0 ? (error ?? 'no answer') : `HTTP ${status}`;
    if (wait.leftMs === 0) {
      throw new AuditError(
        `The site did not come up within ${count(wait.seconds, 'second')} (${answer}). ` +
          'Check its address and its deployment, or raise "wait-timeout".',
      );
    }
    if (answer !== lastSaid) log.info(`Waiting for the site to answer: ${answer}.`);
    lastSaid = answer;
    await wait.pause();
  }
}

/** Netlify keeps new teams' previews behind its own login, which no header or secret of the audit's can pass. */
export async function refusePrivatePreview(options: Options, { signal }: WaitBudget): Promise<void> {
  if (options.password || (await pingSite(options, signal)).status !== 401) return;
  throw new AuditError(
    "Netlify's preview answers 401. If it is private, as new teams' are, only a person can log in: in Netlify, under " +
      'Project configuration > General > Visitor access > Project visibility, make previews public or set a password. ' +
      'Pass a password as "password" and basic authentication as "header", or build the site in the job and set "dir".',
  );
}

/** A login wall does not go away with time, so the audit is left to name it. */
function isStarting(status: number, options: Pick<Options, 'routes' | 'page'>): boolean {
  // A list of routes need not include the start page.
  if (status === 404) return options.routes === undefined && options.page.length === 0;
  return status === 0 || status === 408 || status === 429 || status >= 500;
}
