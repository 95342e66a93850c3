import { Cookie, CookieJar, domainMatch } from 'tough-cookie';
import type { Credentials, Pair } from '../config/secrets.js';
import { isSameSiteMove, originOf } from '../model/urls.js';

export interface SiteCookie extends Pair {
  path: string;
  httpOnly: boolean;
}

export interface Session {
  cookies: SiteCookie[];
  storage: Pair[];
  /** Session storage, where a login has put something there. */
  tabStorage?: Pair[];
}

/** Tells a session's value from a setting such as `lang=de`. */
const TOKEN = /(?=[\w.+/=%-]*\d)[\w.+/=%-]{16,}/g;

const tokensIn = (value: string): string => value.match(TOKEN)?.join() ?? '';
const mapOf = (pairs: Pair[]): Map<string, string> => new Map(pairs.map(({ name, value }) => [name, value]));
const pairsOf = (map: Map<string, string>): Pair[] => [...map].map(([name, value]) => ({ name, value }));
const emptyJar = (): CookieJar => new CookieJar(undefined, { looseMode: true, prefixSecurity: 'unsafe-disabled' });

/** Holds the session that every page starts with, and gives it out for the audited origin alone. */
export class Access {
  /** Set once the start address has answered. What it has set is part of the session, which no page changes for another. */
  isSettled = false;
  /** Counts the logins. What an earlier session is answered must not replace the tokens of a later one. */
  epoch = 0;
  /** Told of each session that replaces the last. */
  onChange = (_session: Session): void => {};
  /** The one that has the credentials. */
  origin = '';
  private jar = new CookieJar();
  private storage = new Map<string, string>();
  private tabStorage = new Map<string, string>();

  constructor(
    private readonly credentials: Credentials,
    start: string,
  ) {
    this.admit(start);
  }

  /** Follows the start address to its `www` or https twin. Any other move leaves the credentials behind. */
  follow(url: string): void {
    if (originOf(url) !== this.origin && isSameSiteMove(this.origin, url)) this.admit(url);
  }

  covers(url: string): boolean {
    return originOf(url) === this.origin;
  }

  headersFor(url: string): Pair[] {
    return this.covers(url) ? this.credentials.headers : [];
  }

  /** For one exchange. Cookies know no ports, so the origin's jar is kept from every other. */
  openJar(): CookieJar {
    return this.isSettled ? (this.jar.cloneSync() as CookieJar) : this.jar;
  }

  cookiesFor(url: string, jar = this.jar): SiteCookie[] {
    const cookies = this.covers(url) ? jar.getCookiesSync(url, { allPaths: true }) : [];
    return cookies.map(({ key, value, path, httpOnly }) => ({ name: key, value, path: path ?? '/', httpOnly }));
  }

  get session(): Session {
    return {
      cookies: this.cookiesFor(this.origin),
      storage: pairsOf(this.storage),
      tabStorage: pairsOf(this.tabStorage),
    };
  }

  /** Puts another session in place of this one, as after a login. */
  adopt({ cookies, storage, tabStorage = [] }: Session): void {
    this.epoch++;
    this.jar = emptyJar();
    this.remember(cookies);
    this.storage = mapOf(storage);
    this.tabStorage = mapOf(tabStorage);
    this.onChange(this.session);
  }

  /**
   * Takes over the tokens that the site has replaced since `before`, as many sites void the old ones. With `isEntry`, as
   * after a magic link, new tokens join the session too.
   */
  renew(before: Session, after: Session, isEntry = false): void {
    const replaced = <Item extends Pair>(old: Pair[], items: Item[]): Item[] =>
      items.filter(({ name, value }) => {
        const was = tokensIn(old.find((item) => item.name === name)?.value ?? '');
        return (was !== '' || isEntry) && tokensIn(value) !== '' && tokensIn(value) !== was;
      });
    const cookies = replaced(before.cookies, after.cookies);
    const storage = replaced(before.storage, after.storage);
    const tabStorage = replaced(before.tabStorage ?? [], after.tabStorage ?? []);
    this.remember(cookies);
    for (const { name, value } of storage) this.storage.set(name, value);
    for (const { name, value } of tabStorage) this.tabStorage.set(name, value);
    if (cookies.length + storage.length + tabStorage.length > 0) this.onChange(this.session);
  }

  get hasSecretCookies(): boolean {
    return this.credentials.login !== undefined || this.credentials.cookies.length + this.sessionCookies().length > 0;
  }

  /** Whether a session file was given that holds nothing for this origin. */
  get sessionIsForeign(): boolean {
    if (!this.credentials.session) return false;
    return this.sessionCookies().length === 0 && this.storage.size === 0;
  }

  private remember(cookies: SiteCookie[]): void {
    for (const { name, value, path, httpOnly } of cookies) {
      const secure = name.startsWith('__Secure-') || name.startsWith('__Host-');
      this.jar.setCookieSync(new Cookie({ key: name, value, path, httpOnly, secure }), this.origin, {
        ignoreError: true,
      });
    }
  }

  private admit(url: string): void {
    this.origin = originOf(url);
    this.jar = emptyJar();
    const stored = this.credentials.session?.origins.find(({ origin }) => origin === this.origin)?.localStorage ?? [];
    this.storage = mapOf(stored);
    const given = this.credentials.cookies.map((cookie) => ({ ...cookie, path: '/', httpOnly: false }));
    this.remember([...this.sessionCookies(), ...given]);
  }

  private sessionCookies(): SiteCookie[] {
    const { hostname } = new URL(this.origin);
    return (this.credentials.session?.cookies ?? []).filter(({ domain }) =>
      domain.startsWith('.') ? domainMatch(hostname, domain.slice(1)) : domain === hostname,
    );
  }
}
