// Runs in the page's own world before its scripts, because timers and requests can be watched only from there.
import { watchActivity } from './activity.js';
import { watchMedia } from './media-watch.js';
import { restrain } from './restraint.js';

const activity = watchActivity();
let refusals = 0;

const hooks = {
  activity: activity.read,
  restart: activity.restart,
  release: activity.release,
  freeze: activity.freeze,
  mediaUse: watchMedia(),
  restrain: (): void => restrain(window, () => refusals++),
  refusals: (): number => refusals,
};

export type Hooks = typeof hooks;

Object.defineProperty(window, Symbol.for('site-audit'), { value: hooks });
