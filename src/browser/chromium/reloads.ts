import { LIMITS } from '../../model/limits.js';

/** A version check may put a fresh query on the address each time. */
const placeOf = (url: string): string => url.replace(/[?#].*/s, '');

/** Counts how often in a row a tab's page has loaded itself again. */
export class Reloads {
  count = 0;
  /** It has asked for one more than the limit, and is held where it is. */
  isEndless = false;
  private place = '';

  /** The audit itself opens a page. */
  restart(): void {
    this.count = 0;
    this.isEndless = false;
    this.place = '';
  }

  noteArrival(url: string): void {
    this.count = placeOf(url) === this.place ? this.count + 1 : 0;
    this.place = placeOf(url);
  }

  /** Whether a navigation is a reload too many. */
  refuses(url: string): boolean {
    const isTooMany = this.count >= LIMITS.reloads && placeOf(url) === this.place;
    this.isEndless ||= isTooMany;
    return isTooMany;
  }
}
