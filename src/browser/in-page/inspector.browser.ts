// Runs in an isolated world: it shares the page's DOM, but not its globals, its CSP or its Trusted Types.
import { describeViolations, runAxe } from './axe.js';
import { chooseControl, clickAgain, clickChosen, hasControls, noteRevealed, revealedParts } from './controls.js';
import { rendering } from './fingerprint.js';
import { harvest } from './harvest.js';
import { layoutFaults } from './layout.js';
import { finishAnimations, idle, scrollThrough } from './motion.js';
import { metadata, outline, whereabouts } from './outline.js';
import { showsSecret, spotlight } from './spotlight.js';
import { vitals } from './vitals.js';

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
  vitals,
  whereabouts,
};

export type Inspector = typeof inspector;

Object.assign(globalThis, { siteAudit: inspector });
