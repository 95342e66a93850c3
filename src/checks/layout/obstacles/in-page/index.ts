import { Describer } from '../../../../browser/in-page/describe.js';
import { allElements } from '../../../../browser/in-page/dom.js';
import { awaitsAnswer } from '../../../../browser/in-page/substance.js';
import type { ElementFacts } from '../../../../model/snapshot.js';
import { cover } from './covered.js';
import { lock } from './locked.js';

export type Obstacle = { element: ElementFacts; declaration?: string } & (
  | { kind: 'covered'; pseudo?: string; taken: number; tried: number }
  | { kind: 'unscrollable'; pixels: number; text: string; top: number }
);

export function obstacles(): Obstacle[] {
  const [covering, locking] = [cover(), lock()];
  if ((!covering && !locking) || awaitsAnswer(allElements(document, false))) return [];
  const describer = new Describer();
  const found: Obstacle[] = [];
  if (covering) found.push({ kind: 'covered', ...covering, element: describer.describe(covering.element, 'cover') });
  if (locking) {
    const { element, stranded, ...rest } = locking;
    const { top } = stranded.getBoundingClientRect();
    found.push({ kind: 'unscrollable', ...rest, top, element: describer.describe(element, 'lock') });
  }
  return found;
}
