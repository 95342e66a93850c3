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
}

/** Tells a session's value from a setting such as `lang=de`. */
const TOKEN = /(?=[\w.+/=%-]*\d)[\w.+/=%-]{16,}/g;

const tokensIn = (value: string): string => value.match(TOKEN)?.join() ?? '';

/** Holds the session that every page starts with, and gives it out for the audited origin alone. */
export class Access {
  /** Set once the start address has answered. What it has set is part of the session, which no page changes for another. */
  isSettled = false;
  private origin = '';
  private jar = new CookieJar();
  private storage = new Map<string, string>();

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

  localStorageFor(url: string): Pair[] {
    return this.covers(url) ? [...this.storage].map(([name, value]) => ({ name, value })) : [];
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
    this.remember(replaced(before.cookies, after.cookies));
    for (const { name, value } of replaced(before.storage, after.storage)) this.storage.set(name, value);
  }

  get hasGivenCookies(): boolean {
    return this.credentials.cookies.length + this.sessionCookies().length > 0;
  }

  /** Whether a session file was given that holds nothing for this origin. */
  get sessionIsForeign(): boolean {
    if (!this.credentials.session) return false;
    return this.sessionCookies().length === 0 && this.localStorageFor(this.origin).length === 0;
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
    this.jar = new CookieJar(undefined, { looseMode: true, prefixSecurity: 'unsafe-disabled' });
    const stored = this.credentials.session?.origins.find(({ origin }) => origin === this.origin)?.localStorage ?? [];
    this.storage = new Map(stored.map(({ name, value }) => [name, value]));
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
