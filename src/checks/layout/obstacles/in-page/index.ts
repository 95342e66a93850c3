import { Describer } from '../../../../browser/in-page/describe.js';
import { allElements } from '../../../../browser/in-page/dom.js';
import { awaitsAnswer } from '../../../../browser/in-page/substance.js';
import type { ElementFacts } from '../../../../model/snapshot.js';
import { cover } from './covered.js';
import { lock } from './locked.js';
import { type Trap, trap } from './trapped.js';

export type Obstacle = { element: ElementFacts; declaration?: string } & (
  | { kind: 'covered'; pseudo?: string; taken: number; tried: number }
  | { kind: 'unscrollable'; pixels: number; text: string; top: number }
  | ({ kind: 'trapped' } & Omit<Trap, 'element'>)
);

export function obstacles(): Obstacle[] {
  const describer = new Describer();
  const trapping = trap();
  if (trapping) return [{ kind: 'trapped', ...trapping, element: describer.describe(trapping.element, 'trap') }];
  const [covering, locking] = [cover(), lock()];
  if ((!covering && !locking) || awaitsAnswer(allElements(document, false))) return [];
  const found: Obstacle[] = [];
  if (covering) found.push({ kind: 'covered', ...covering, element: describer.describe(covering.element, 'cover') });
  if (locking) {
    const { element, stranded, ...rest } = locking;
    const { top } = stranded.getBoundingClientRect();
    found.push({ kind: 'unscrollable', ...rest, top, element: describer.describe(element, 'lock') });
  }
  return found;
}
