import type { Login } from '../../config/secrets.js';
import { AuditError, messageOf } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import type { PageOutline } from '../../model/snapshot.js';
import { unlessAborted, within } from '../../model/time.js';
import { isSameSiteMove, originOf, requestKey, withoutFragment } from '../../model/urls.js';
import type { Session } from '../../net/access.js';
import { isLoginAddress, isRebuffed, isWall, type Sight, saysLogin, showsLogin } from '../../net/login.js';
import { type PoolSettings, TabPool } from '../pool.js';
import type { Tab } from '../tab.js';
import { Escort } from './escort.js';
import { elsewhereFault, placeOf, type Reply, refusedFault, unsharedFault } from './faults.js';
import { FormFiller } from './fill-form.js';
import { sightOf } from './sight.js';

export interface LoggedIn {
  session: Session;
  /** The login page, by which it is known wherever it shows again. */
  form: PageOutline;
  /** Its address, without a query. */
  formUrl: string;
  /** A page that the session opens, and that is closed without it, as it then looked. */
  witness?: Sight;
  /** What that page gives without the session, where that is no login page: the home page, say, or a 404. */
  rebuff?: Sight;
}

interface Errand {
  login: Login;
  /** With an `Access` of their own, which holds the session from before any login. */
  settings: PoolSettings;
  timeoutMs: number;
  signal: AbortSignal;
  /** Told of the session as soon as there is one, since an error may quote a page that shows it. */
  onSession(session: Session): void;
}

/**
 * Logs in through the site's form, in a browser that does nothing else and is killed afterwards. Gives nothing where a
 * password was given alone, and the site asks for none.
 */
export async function logIn(errand: Errand): Promise<LoggedIn | undefined> {
  const { login, settings, timeoutMs, signal } = errand;
  const { site } = settings.tab;
  const page = loginAddress(login, site.start);
  const escort = new Escort(site, login);
  const pool = new TabPool({ ...settings, size: 1, policy: { ...settings.policy, overrule: escort.admits } });
  const boundMs = LIMITS.loginTimeouts * timeoutMs;
  try {
    const working = pool.use(async (tab) => ({
      value: await within(boundMs, tab.unlessLost(new Passage(tab, escort, page, errand).pass())),
      isTabSound: true,
    }));
    const result = await unlessAborted(signal, working);
    signal.throwIfAborted();
    if (typeof result !== 'symbol') return result;
    throw new AuditError(
      `The login at ${placeOf(page)} did not end within ${boundMs / 1000} s. Check that the site is up, or raise page-timeout.`,
    );
  } catch (error) {
    throw error instanceof AuditError ? error : new AuditError(`The login did not finish: ${messageOf(error)}.`);
  } finally {
    await pool.close();
  }
}

function loginAddress({ url }: Login, start: string): string {
  if (!url) return start;
  const page = new URL(url, start);
  if (page.origin !== originOf(start) && !isSameSiteMove(page.href, start)) {
    const { message } = elsewhereFault(start, page.href);
    throw new AuditError(`${message} If the form is the site's own, give login-url as a path.`);
  }
  return originOf(start) + page.pathname + page.search + page.hash;
}

function isEmpty({ cookies, storage, tabStorage = [] }: Session): boolean {
  return cookies.length + storage.length + tabStorage.length === 0;
}

/** For a login with no page to prove it by. A site may keep its cookie, and change only what that stands for. */
function seemsRefused({ complains, wasRedirected, elsewhere }: Reply, hasChanged: boolean, session: Session): boolean {
  if (hasChanged) return complains && !wasRedirected;
  return complains || elsewhere !== undefined || isEmpty(session);
}

/** One way through the form, with the proof that it led in. */
class Passage {
  private readonly settleMs: number;
  private readonly anonymous: Session;

  constructor(
    private readonly tab: Tab,
    private readonly escort: Escort,
    private readonly page: string,
    private readonly errand: Errand,
  ) {
    this.settleMs = Math.min(LIMITS.settleMs, errand.timeoutMs / 2);
    this.anonymous = tab.settings.access.session;
  }

  async pass(): Promise<LoggedIn | undefined> {
    const { tab, escort, page } = this;
    const { login, onSession } = this.errand;
    const outside = await this.see(tab.settings.site.start);
    const door = login.url ? await this.see(page) : outside;
    if (!tab.settings.site.isOwn(door.url)) throw elsewhereFault(page, door.url);
    // A password page may come with 401 or 403.
    const isGuard = door.status === 401 || door.status === 403;
    if (!door.page && !isGuard) {
      const answer = door.status > 0 ? `answers ${door.status}` : `did not load (${door.reason ?? 'no answer'})`;
      if (!login.url && !login.username && door.status > 0) return undefined;
      throw new AuditError(`The login page ${placeOf(door.url)} ${answer}. Check login-url.`);
    }

    const filler = new FormFiller(tab, escort, login, this.settleMs);
    const isLoginPage = Boolean(login.url) || isGuard || isLoginAddress(door.url) || saysLogin(door.page);
    const found = await filler.find(isLoginPage);
    // The site's own login, in the header of an open page, is not what a password alone is meant for.
    if (!login.url && !login.username && (!found || (found.asksName && !isLoginPage))) return undefined;
    if (!found) {
      const fix = login.url ? 'Check login-url' : "Give the form's address as login-url";
      throw new AuditError(`${placeOf(door.url)} shows no login form. ${fix}, or use storage-state.`);
    }
    const form = await tab.inPage.outline();
    const before = await tab.profile.read(tab.inPage.storedItems);
    const reply = await filler.send(found);
    const session = await tab.profile.read(tab.inPage.storedItems);
    escort.isFilling = false;
    onSession(session);
    const hasChanged = JSON.stringify(session) !== JSON.stringify(before);
    const proof = await this.prove(session, outside, form, reply);
    if (!proof.witness && seemsRefused(reply, hasChanged, session)) throw this.refusal(reply, session);
    return { ...proof, form, formUrl: placeOf(found.url) };
  }

  /** Finds a page that the session opens. Throws where the start page stays closed. */
  private async prove(
    session: Session,
    outside: Sight,
    form: PageOutline,
    reply: Reply,
  ): Promise<Pick<LoggedIn, 'session' | 'witness' | 'rebuff'>> {
    const { access, site } = this.tab.settings;
    const landing = withoutFragment(reply.url);
    const isStartTheForm = this.errand.login.url !== undefined && requestKey(site.start) === requestKey(this.page);
    if (!isStartTheForm && isWall(outside, form)) {
      const inside = await this.see(site.start, session);
      if (showsLogin(inside, form) || inside.status === 401) throw this.refusal(reply, session);
      return { session: access.session, witness: isWall(inside, form, inside.refused) ? undefined : inside };
    }
    const closed = site.isOwn(landing) ? await this.see(landing, this.anonymous) : undefined;
    const rebuff = closed && !isWall(closed, form) ? closed : undefined;
    if (!closed || (rebuff && !isRebuffed(rebuff, rebuff))) return { session };
    const inside = await this.see(landing, session);
    const isOpen = !isWall(inside, form, inside.refused) && !isRebuffed(inside, rebuff);
    return { session: access.session, ...(isOpen && { witness: inside, rebuff }) };
  }

  private refusal(reply: Reply, session: Session): AuditError {
    if (reply.complains || reply.elsewhere) return refusedFault(this.page, reply);
    if (isEmpty(session) && !reply.hasCaptcha) return unsharedFault(this.page);
    return refusedFault(this.page, reply, 'did not open the site to a new tab');
  }

  private see(url: string, session?: Session): ReturnType<typeof sightOf> {
    if (session) this.tab.settings.access.adopt(session);
    return sightOf(this.tab, url, this.settleMs);
  }
}
