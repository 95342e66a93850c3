import { addTo } from '../../model/lists.js';

/** Which places links lead to from the start page. A page's links are held only until it is reached itself. */
export class LinkGraph {
  private readonly reached = new Set<string>();
  private readonly waiting = new Map<string, string[]>();

  has(place: string): boolean {
    return this.reached.has(place);
  }

  /** For a link or a redirect. */
  connect(from: string, to: string): void {
    if (this.reached.has(to)) return;
    if (this.reached.has(from)) this.reach(to);
    else addTo(this.waiting, from, to);
  }

  reach(place: string): void {
    const next = [place];
    for (const current of next) {
      this.reached.add(current);
      for (const to of this.waiting.get(current) ?? []) next.push(to);
      this.waiting.delete(current);
    }
  }
}
