import { type LoggedIn, logIn } from '../../browser/login/log-in.js';
import { sightIn } from '../../browser/login/sight.js';
import type { PoolSettings, TabPool } from '../../browser/pool.js';
import type { Options } from '../../config/options.js';
import { type Login, readCredentials } from '../../config/secrets.js';
import type { AuditError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { SiteAddress } from '../../model/site-address.js';
import { Access, type Session } from '../../net/access.js';
import type { Keeper } from '../../net/login.js';
import { Scope } from '../../net/scope.js';
import { secretsIn } from '../../net/session-secrets.js';
import { type Connection, requestStart } from '../../net/start-request.js';
import type { Collector } from '../../triage/collect/collector.js';
import { poolSettings } from './pool-settings.js';
import { SessionKeeper } from './session-keeper.js';

interface LoginContext {
  connection: Connection;
  options: Options;
  collector: Collector;
  signal: AbortSignal;
  fail(error: AuditError): void;
}

/** Gives a site's connection the session of a form login, and keeps that session out of the output. */
export class SiteLogin {
  private first: LoggedIn | undefined;
  private settings: PoolSettings | undefined;
  /** The session before any login, which each login starts from. */
  private anonymous: Session = { cookies: [], storage: [] };
  private readonly learnt = new Set<string>();

  constructor(
    private readonly login: Login,
    private readonly context: LoginContext,
  ) {}

  /** `start` is the start address on the origin that has the credentials. */
  readonly enter = async (start: string): Promise<void> => {
    const { connection, options, collector, signal } = this.context;
    const site = new SiteAddress(start);
    // The form is opened though the crawl is told to leave it alone.
    const scope = new Scope(site, { ...options, exclude: [], externalLinks: true }, collector.redactor);
    this.settings = await poolSettings(site, scope, connection, options, { note: collector.note, signal, runs: true });
    this.anonymous = connection.access.session;
    connection.access.onChange = this.hide;
    this.first = await this.pass();
    if (this.first) connection.access.adopt(this.first.session);
    else collector.note(`${start} asks for no password, so password was not used. For a login form, set login-url.`);
  };

  /** Nothing where no login was needed. */
  keeper(pool: TabPool): Keeper | undefined {
    const { connection, options, collector, fail } = this.context;
    const timeoutMs = options.pageTimeout * 1000;
    if (!this.first) return undefined;
    return new SessionKeeper(this.first, {
      access: connection.access,
      logIn: () => this.pass(),
      look: async (viewer, asked) =>
        viewer === 'browser'
          ? sightIn(pool, asked, timeoutMs, Math.min(LIMITS.settleMs, timeoutMs / 2))
          : { ...(await requestStart(asked, connection, options)), asked },
      note: collector.note,
      fail,
    });
  }

  private pass(): Promise<LoggedIn | undefined> {
    const { options, signal } = this.context;
    const { tab, policy, ...rest } = this.settings as PoolSettings;
    const access = new Access(readCredentials(options), tab.site.start);
    access.adopt(this.anonymous);
    const settings = { ...rest, tab: { ...tab, access }, policy: { ...policy, access } };
    return logIn({ login: this.login, settings, timeoutMs: options.pageTimeout * 1000, signal, onSession: this.hide });
  }

  private readonly hide = (session: Session): void => {
    const { collector } = this.context;
    const fresh = secretsIn(session).filter((secret) => !this.learnt.has(secret));
    if (this.learnt.size >= LIMITS.sessionTokens) {
      if (fresh.length > 0)
        collector.note(`The site handed out over ${LIMITS.sessionTokens} tokens. Later ones are not masked.`);
      return;
    }
    for (const secret of fresh) this.learnt.add(secret);
    collector.redactor.add(fresh);
  };
}
