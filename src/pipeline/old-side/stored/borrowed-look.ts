import type { Normaliser } from '../../../crawl/sweep/normalise.js';
import { readSource } from '../../../crawl/sweep/page-source.js';
import type { PageFingerprint } from '../../../model/sweep.js';
import { BLOCK_PRINTS } from '../../../model/sweep.js';

const MARKUP_TO_MATCH = 120;

/** The elements of an added page that are styled just as some are on an old page which no browser has opened. */
export class BorrowedLooks {
  private readonly blocks: ReturnType<typeof readSource>['blocks'];

  constructor(
    private readonly page: { url: string; html: string },
    private readonly unopened: PageFingerprint[],
    normaliser: Normaliser,
  ) {
    this.blocks = readSource(page.html, page.url, normaliser).blocks;
  }

  /** Whether one such page has the classes of the element and of all around it, and the page's own styles and scripts. */
  has(markup: string): boolean {
    const at = this.page.html.indexOf(markup.replace(/…$/, '').slice(0, MARKUP_TO_MATCH));
    if (at < 0) return false;
    const needed = this.blocks.filter(({ kind, isFrame, start, end }) =>
      kind === 'code' ? !isFrame : (kind === 'look' && start <= at && at < end) || (kind === 'tag' && start === at),
    );
    return this.unopened.some(({ own = '', frame = '' }) => {
      if (!needed.every(({ print }) => own.includes(print) || frame.includes(print))) return false;
      const prints = BLOCK_PRINTS.split(own + frame);
      return needed.every(({ print }) => prints.has(print));
    });
  }
}
