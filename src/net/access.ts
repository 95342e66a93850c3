import { Cookie, CookieJar, domainMatch } from 'tough-cookie';
import type { Credentials, Pair } from '../config/secrets.js';
import { isSameSiteMove, originOf } from '../model/urls.js';

export interface SiteCookie extends Pair {
  path: string;
  httpOnly: boolean;
}

/** Holds the credentials, and gives them out for the audited origin alone. */
export class Access {
  private origin = '';
  private jar = new CookieJar();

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

  /** Cookies know no ports, so the origin's jar is kept from every other. */
  jarFor(url: string): CookieJar | undefined {
    return this.covers(url) ? this.jar : undefined;
  }

  /** What was given, and what the site has set since. */
  cookiesFor(url: string): SiteCookie[] {
    const cookies = this.jarFor(url)?.getCookiesSync(url, { allPaths: true }) ?? [];
    return cookies.map(({ key, value, path, httpOnly }) => ({ name: key, value, path: path ?? '/', httpOnly }));
  }

  localStorageFor(url: string): Pair[] {
    const origins = this.covers(url) ? (this.credentials.session?.origins ?? []) : [];
    return origins.find(({ origin }) => origin === this.origin)?.localStorage ?? [];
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
