import { messageOf } from '../../model/errors.js';
import type { PageSnapshot } from '../../model/snapshot.js';
import { TIMED_OUT } from '../../model/time.js';
import type { Tab } from '../tab.js';
import type { Gatherer } from './gather.js';

/** `blameless`: the tab or the browser failed, and not the page. */
export type Trouble = 'hang' | 'crash' | 'blameless' | 'stalled-check';

type PageGap = PageSnapshot['gaps'][number];

interface Symptoms {
  tab: Tab;
  /** What was thrown, or `TIMED_OUT`. */
  failure: unknown;
  hasArrived: boolean;
  hasBrowserDied: boolean;
  /** Undefined where the checks had not begun. */
  step: Gatherer['step'] | undefined;
  timeoutMs: number;
}

/** Every visit that ends early leaves a gap, so that it cannot pass for a clean page. */
interface Diagnosis {
  trouble: Trouble;
  gap: PageGap;
  /** Set where a visitor would have suffered it too. */
  unresponsive?: string;
}

const MORE_TIME = 'Raise page-timeout for so large a page.';

function pagesFault(trouble: Trouble, why: string): Diagnosis {
  return { trouble, unresponsive: why, gap: { check: 'all', reason: `The page could not be checked: ${why}.` } };
}

/** Tells whose fault it is that a visit ended early. */
export async function diagnose({
  tab,
  failure,
  hasArrived,
  hasBrowserDied,
  step,
  timeoutMs,
}: Symptoms): Promise<Diagnosis> {
  if (hasBrowserDied) return pagesFault('blameless', 'the browser crashed while it was open');
  if (tab.isLost) return pagesFault('crash', 'it crashed the tab');
  if (failure !== TIMED_OUT) {
    return {
      trouble: 'crash',
      gap: { check: 'all', reason: `The page could not be examined to the end: ${messageOf(failure)}` },
    };
  }
  if (step !== 'page' && step?.whenStalled && !tab.isRestrained) {
    return {
      trouble: 'stalled-check',
      gap: { check: step.name, failed: true, reason: `${step.whenStalled} ${MORE_TIME}` },
    };
  }

  const seconds = `${timeoutMs / 1000} s`;
  if (!hasArrived) {
    // The page before it may have hung the tab after its own audit.
    const isStuckOnPrevious = tab.uses > 0 && tab.requests.find(tab.navigationId)?.status !== 0;
    return pagesFault(isStuckOnPrevious ? 'blameless' : 'hang', `the server gave no answer within ${seconds}`);
  }
  const isInOurCode = step !== undefined && step !== 'page';
  const isSpinning = !isInOurCode && (await tab.isSpinning());
  if (step !== undefined && !isSpinning) {
    const reason = `The checks did not finish in time. ${MORE_TIME}`;
    return { trouble: 'hang', gap: { check: 'all', clicksOnly: tab.isRestrained || undefined, reason } };
  }
  const isStreaming = !isSpinning && tab.requests.isOpen(tab.document.loaderId);
  return pagesFault(
    'hang',
    isStreaming ? `its response did not end within ${seconds}` : `it did not respond within ${seconds}`,
  );
}
