import { messageOf } from '../model/errors.js';
import type { Acceptance } from '../model/result.js';
import { within } from './deadline.js';
import type { Step } from './step.js';
import { labelsOf, readPull, type Subject } from './subject.js';

type Asker = Pick<Step, 'api' | 'signal'> & { log: Pick<Step['log'], 'info'> };

/** Whether the pull request has the label now. A re-run gets the event of the first attempt, so that cannot tell. */
export async function readAcceptance(label: string, subject: Subject, step: Asker): Promise<Acceptance | undefined> {
  if (label === '') return undefined;
  // GitHub takes two names that differ only in case for one label.
  const isAmong = (names: string[]): boolean => names.some((name) => name.toLowerCase() === label.toLowerCase());
  // What was accepted in a pull request must not fail the branch that it was merged into.
  if (!subject.pull) return isAmong(subject.labels ?? []) ? { label, isGiven: true } : undefined;
  try {
    return { label, isGiven: isAmong(labelsOf(await within(readPull(step.api, subject.pull.number), step))) };
  } catch (error) {
    step.log.info(`The pull request's labels are taken as they were when the run began. ${messageOf(error)}`);
    return { label, isGiven: isAmong(subject.labels ?? []) };
  }
}
