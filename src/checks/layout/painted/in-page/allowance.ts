import { isMarked } from '../../../../browser/in-page/selector.js';
import { LIMITS } from '../../../../model/limits.js';

/** The rest of a kind add nothing to its problem. */
const MOST_OF_A_KIND = 5;

/** Bounds the close looks that one search takes, so that one kind of element does not use them up. */
export class Allowance {
  isSpent = false;
  private taken = 0;
  private readonly kinds = new Map<string, number>();

  take(): boolean {
    this.isSpent = ++this.taken > LIMITS.suspectLines;
    return !this.isSpent;
  }

  note(element: Element): void {
    this.kinds.set(kindOf(element), (this.kinds.get(kindOf(element)) ?? 0) + 1);
  }

  hasEnoughLike(element: Element): boolean {
    return (this.kinds.get(kindOf(element)) ?? 0) >= MOST_OF_A_KIND;
  }
}

function kindOf(element: Element): string {
  const { localName, id, classList, parentElement } = element;
  return [localName, id, classList, parentElement?.classList, isMarked(element)].join();
}
