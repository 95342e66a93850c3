import type { Tab } from '../../browser/tab.js';
import { Visitor } from '../../browser/visit/visit.js';
import type { Viewport } from '../../model/viewport.js';
import type { View } from '../../model/views.js';
import type { Keeper, Sight } from '../../net/login.js';

/** For a site behind a login, whose session may end before a page is opened again for a picture or a comparison. */
export class SessionRenewingVisitor extends Visitor {
  constructor(
    private readonly keeper: Keeper,
    ...settings: ConstructorParameters<typeof Visitor>
  ) {
    super(...settings);
  }

  override async withPage<T>(
    asked: string,
    viewport: Viewport,
    work: (tab: Tab) => Promise<T>,
    view?: View,
  ): Promise<T | undefined> {
    const seeAndWork = async (tab: Tab): Promise<{ sight: Sight; value: T }> => {
      const [{ url }, page] = await Promise.all([tab.inPage.whereabouts(), tab.inPage.outline()]);
      return { sight: { asked, url, status: 200, page }, value: await work(tab) };
    };
    const ask = (): Promise<{ sight: Sight; value: T } | undefined> =>
      super.withPage(asked, viewport, seeAndWork, view);
    // Where the session cannot be renewed, the page is one that did not load.
    const done = await this.keeper.attend('browser', ask, (answer) => answer?.sight).catch(() => undefined);
    return done?.value;
  }
}
