import type { Options } from '../config/options.js';
import { addTo } from '../model/lists.js';
import { pageKey, requestKey } from '../model/urls.js';
import type { Target } from './frontier.js';

interface OthersRoute {
  url: string;
  turn: number;
  page?: Promise<string | undefined>;
}

export function isTurnOf(shard: Options['shard'], turn: number): boolean {
  return !shard || turn % shard.total === shard.index - 1;
}

/**
 * A shard's routes, from a list that fits within `max-pages`. Where several routes lead to one page, it goes to the first
 * that names it, or else to the first that redirects there. So a shard need not ask for the others' routes, unless one
 * of its own redirects.
 */
export class ListShare {
  readonly mine: Target[] = [];
  private readonly turns = new Map<string, number>();
  private readonly others: OthersRoute[] = [];
  private readonly othersByName = new Map<string, OthersRoute[]>();

  /** `pageAt` gives the key of the page that an address leads to, if there is one. */
  constructor(
    listed: Target[],
    shard: Options['shard'],
    private readonly pageAt: (url: string) => Promise<string | undefined>,
  ) {
    for (const target of listed) {
      if (this.turns.has(requestKey(target.url))) continue;
      const route = { url: target.url, turn: this.turns.size };
      this.turns.set(requestKey(route.url), route.turn);
      if (isTurnOf(shard, route.turn)) this.mine.push(target);
      else {
        this.others.push(route);
        addTo(this.othersByName, pageKey(route.url), route);
      }
    }
  }

  /** Whether the page that one of this shard's routes has led to is another shard's to audit. */
  async yields(url: string, page: string): Promise<boolean> {
    const isEarlier = ({ turn }: OthersRoute): boolean => turn < (this.turns.get(requestKey(url)) ?? 0);
    const namers = this.othersByName.get(page) ?? [];
    const rivals = page === pageKey(url) ? namers.filter(isEarlier) : [...namers, ...this.others.filter(isEarlier)];
    return (await this.pagesOf(rivals)).includes(page);
  }

  async leavesPagesToOthers(): Promise<boolean> {
    return (await this.pagesOf(this.others)).some(Boolean);
  }

  private pagesOf(routes: OthersRoute[]): Promise<(string | undefined)[]> {
    return Promise.all(
      routes.map((route) => {
        route.page ??= this.pageAt(route.url);
        return route.page;
      }),
    );
  }
}
