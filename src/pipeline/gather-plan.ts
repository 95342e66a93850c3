import type { GatherPlan } from '../browser/gather.js';
import type { Reader } from '../browser/reader.js';
import type { Options } from '../config/options.js';

export function gatherPlan(readers: Reader[], { viewports, interact }: Options, settleMs: number): GatherPlan {
  return { readers, viewports, interact, settleMs };
}
