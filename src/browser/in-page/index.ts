// Runs in an isolated world: it shares the page's DOM, but not its globals, its CSP or its Trusted Types.
import { describeViolations, runAxe } from '../../checks/accessibility/in-page/index.js';
import { chooseControl, clickAgain, clickChosen, hasControls, noteRevealed, revealedParts } from './controls.js';
import { rendering } from '../../checks/accessibility/in-page/fingerprint.js';
import { harvest } from './harvest.js';
import { layoutFaults } from '../../checks/layout/in-page/index.js';
import { finishAnimations, idle, scrollThrough, stopDrawing } from './motion.js';
import { metadata, outline, whereabouts } from './outline.js';
import { showsSecret, spotlight } from './spotlight.js';
import { vitals } from '../../checks/budgets/in-page/index.js';

const inspector = {
  chooseControl,
  clickAgain,
  clickChosen,
  describeViolations,
  finishAnimations,
  harvest,
  hasControls,
  idle,
  layoutFaults,
  metadata,
  noteRevealed,
  outline,
  rendering,
  runAxe: (disabledRules: string[], revealedOnly: boolean) =>
    runAxe(disabledRules, revealedOnly ? revealedParts() : undefined),
  scrollThrough,
  showsSecret,
  spotlight,
  stopDrawing,
  vitals,
  whereabouts,
};

export type Inspector = typeof inspector;

export type Call = [name: keyof Inspector, args: unknown[]];
export type Reply = { value?: unknown; error?: string };

/** Makes the calls in order. One JSON string crosses the protocol much faster than a large value does. */
async function answer(calls: Call[]): Promise<string> {
  const replies: Reply[] = [];
  for (const [name, args] of calls) {
    try {
      replies.push({ value: await Reflect.apply(inspector[name], undefined, args) });
    } catch (error) {
      replies.push({ error: String(error) });
    }
  }
  return JSON.stringify(replies);
}

Object.assign(globalThis, { siteAudit: answer });
