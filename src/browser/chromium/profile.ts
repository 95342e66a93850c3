import type { CDPSession } from 'playwright-core';
import { domainMatch } from 'tough-cookie';
import type { Pair } from '../../config/secrets.js';
import type { Access, Session, SiteCookie } from '../../net/access.js';
import { WORLD_NAME } from './frames.js';

const STORES = 'local_storage,indexeddb,cache_storage,service_workers,file_systems';

/**
 * The cookies and storage of one tab, which has a browser context to itself. Every page starts with the session and
 * nothing else, so that no page's result depends on which came before it.
 */
export class Profile {
  /** What the last page started with. Undefined in a new tab. */
  private given: Session | undefined;
  /** What it had when its tokens were last passed on. */
  private passedOn: Session | undefined;
  private hasCookies = false;
  private epoch = 0;

  constructor(
    private readonly cdp: CDPSession,
    private readonly access: Access,
    private readonly origin: string,
  ) {
    cdp.on('Network.responseReceivedExtraInfo', ({ headers }) => {
      this.hasCookies ||= Object.keys(headers).some((name) => name.toLowerCase() === 'set-cookie');
    });
  }

  /** Passes on the tokens that the page has replaced. `readStorage` is asked only where the session has any there. */
  async renewSession(readStorage: () => Promise<Pair[]>, isEntry: boolean): Promise<void> {
    const { given } = this;
    const tabStorage = given?.tabStorage ?? [];
    if (!given || (!isEntry && given.cookies.length + given.storage.length + tabStorage.length === 0)) return;
    const [own, storage, tabItems] = await Promise.all([
      this.readCookies(),
      isEntry || given.storage.length > 0 ? readStorage() : [],
      tabStorage.length > 0 ? this.readTabStorage() : [],
    ]);
    if (this.epoch !== this.access.epoch) return;
    // A token that the page has added is its own, and replacing it later does not make it the session's.
    const inSession = <Item extends Pair>(items: Item[], known: Pair[]): Item[] =>
      items.filter(({ name }) => isEntry || known.some((item) => item.name === name));
    const now = {
      cookies: inSession(own, given.cookies),
      storage: inSession(storage, given.storage),
      tabStorage: inSession(tabItems, tabStorage),
    };
    this.access.renew(this.passedOn ?? given, now, isEntry);
    this.passedOn = now;
  }

  /** All that the site has stored in this tab. */
  async read(readStorage: () => Promise<Pair[]>): Promise<Session> {
    const [cookies, storage, tabStorage] = await Promise.all([
      this.readCookies(),
      readStorage(),
      this.readTabStorage(),
    ]);
    return { cookies, storage, tabStorage };
  }

  /** Call it once the last page can write no more. A page that ran no script can have stored nothing but cookies. */
  async reset(hasRunScripts: boolean): Promise<void> {
    const { cdp, access, origin } = this;
    const session = access.covers(origin) ? access.session : { cookies: [], storage: [] };
    this.epoch = access.epoch;
    const isAsGiven = !hasRunScripts && !this.hasCookies && JSON.stringify(session) === JSON.stringify(this.given);
    if (isAsGiven) return;
    this.given = session;
    this.passedOn = undefined;
    this.hasCookies = false;
    await Promise.all([
      cdp.send('Network.clearBrowserCookies').then(() => this.setCookies(session.cookies)),
      hasRunScripts && cdp.send('Storage.clearDataForOrigin', { origin, storageTypes: STORES }),
      (hasRunScripts || session.storage.length > 0 || session.tabStorage?.length) &&
        this.fillStorageOfNextPage(session),
    ]);
  }

  private async readCookies(): Promise<SiteCookie[]> {
    const { hostname } = new URL(this.origin);
    const { cookies } = await this.cdp.send('Network.getAllCookies');
    return cookies
      .filter(({ domain }) => domainMatch(hostname, domain.replace(/^\./, '')))
      .map(({ name, value, path, httpOnly }) => ({ name, value, path, httpOnly }));
  }

  private async readTabStorage(): Promise<Pair[]> {
    const storageId = { securityOrigin: this.origin, isLocalStorage: false };
    // It is refused where the tab shows no page of the site.
    const stored = await this.cdp.send('DOMStorage.getDOMStorageItems', { storageId }).catch(() => undefined);
    return (stored?.entries ?? []).map(([name = '', value = '']) => ({ name, value }));
  }

  /** Playwright's own call would not tie a cookie to the origin's port. */
  private async setCookies(cookies: SiteCookie[]): Promise<void> {
    if (cookies.length === 0) return;
    const isSecure = this.origin.startsWith('https:');
    await this.cdp.send('Network.setCookies', {
      cookies: cookies.map((cookie) => ({
        ...cookie,
        url: this.origin,
        sourceScheme: isSecure ? 'Secure' : 'NonSecure',
        sourcePort: Number(new URL(this.origin).port) || (isSecure ? 443 : 80),
        secure: isSecure || /^__(?:Secure|Host)-/.test(cookie.name),
      })),
    });
  }

  /** Session storage can be reached only from a page. A page that this one redirects to keeps what it has stored. */
  private async fillStorageOfNextPage({ storage, tabStorage = [] }: Session): Promise<void> {
    const { cdp, origin } = this;
    const source = `if (window === top && origin === ${JSON.stringify(origin)}) {
      window.name = '';
      sessionStorage.clear();
      localStorage.clear();
      for (const { name, value } of ${JSON.stringify(storage)}) localStorage.setItem(name, value);
      for (const { name, value } of ${JSON.stringify(tabStorage)}) sessionStorage.setItem(name, value);
    }`;
    const { identifier } = await cdp.send('Page.addScriptToEvaluateOnNewDocument', { source, worldName: WORLD_NAME });
    const remove = ({ frame }: { frame: { parentId?: string; securityOrigin: string } }): void => {
      if (frame.parentId || frame.securityOrigin !== origin) return;
      cdp.off('Page.frameNavigated', remove);
      cdp.send('Page.removeScriptToEvaluateOnNewDocument', { identifier }).catch(() => {});
    };
    cdp.on('Page.frameNavigated', remove);
  }
}
