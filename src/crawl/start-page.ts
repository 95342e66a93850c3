import type { Options } from '../config/options.js';
import { AuditError } from '../model/errors.js';
import { pause } from '../model/time.js';
import { isHtml, isSameSiteMove, originOf } from '../model/urls.js';
import { holdingFault } from '../net/holding-page.js';
import { HOW_TO_GET_IN, HOW_TO_GET_INTO_BASELINE, isLoginForm, isLoginRedirect } from '../net/login.js';
import { retryDelay, unreachable } from '../net/retry.js';
import type { StartOptions } from '../net/start-request.js';
import { type Answer, type Connection, requestStart } from '../net/start-request.js';

const BUILD_POLL_MS = 1_000;

/** Decides whether the start address leads to a site that can be audited, and whether it still does later. */
export class StartPage {
  /** What the start address answered when it let the audit in. */
  first: Answer | undefined;
  private recheck: Promise<boolean> | undefined;

  constructor(
    private readonly start: string,
    private readonly connection: Connection,
    private readonly options: StartOptions & Pick<Options, 'dir' | 'siteUrl' | 'baselineUrl'>,
    private readonly isBaseline = false,
  ) {}

  /**
   * Where the start address leads. With listed pages, the start address itself need not be one. `logIn` is called once the
   * site is up.
   */
  async enter(hasListedPages: boolean, signal: AbortSignal, logIn?: (start: string) => Promise<void>): Promise<string> {
    const stopWaitingAt = Date.now() + this.options.pageTimeout * 1000;
    for (let attempt = 0; ; attempt++) {
      const answer = await requestStart(this.start, this.connection, this.options);
      const isBuilding = answer.holding && answer.holding !== 'bot challenge' && Date.now() < stopWaitingAt;
      const delay = isBuilding ? BUILD_POLL_MS : retryDelay(attempt, answer.failure ?? answer);
      if (delay !== undefined && !signal.aborted) {
        await pause(delay, signal);
        continue;
      }
      if (logIn && !answer.failure && !isBuilding && answer.status < 500 && !this.isHeld(answer)) {
        const { origin } = this.connection.access;
        await logIn(origin + this.start.slice(originOf(this.start).length));
        return this.enter(hasListedPages, signal);
      }
      const fault = this.faultOf(answer, hasListedPages);
      if (fault) throw new AuditError(fault);
      this.first = answer;
      this.connection.access.isSettled = true;
      return answer.url + new URL(this.start).hash;
    }
  }

  /** Whether what the start page stores is needed to get in: it has a challenge, or its address may be a magic link. */
  get opensSession(): boolean {
    return this.first?.holding !== undefined || /[?#].*=/.test(this.start);
  }

  /**
   * One page behind a login proves nothing, since public sites have those too. The session is lost if the start
   * address, which let the audit in, no longer does.
   */
  isSessionLost(): Promise<boolean> {
    const { first } = this;
    if (!first || first.status >= 400) return Promise.resolve(false);
    this.recheck ??= requestStart(this.start, this.connection, this.options).then((answer) => {
      this.recheck = undefined;
      const becameForm = answer.page?.hasPasswordField === true && !first.page?.hasPasswordField;
      return becameForm || this.isWall(answer);
    });
    return this.recheck;
  }

  private isWall({ status, url, page }: Answer): boolean {
    return status === 401 || status === 403 || isLoginRedirect(this.start, url, page);
  }

  /** A browser may get past a challenge that answers 200. */
  private isHeld({ holding, status }: Answer): boolean {
    return holding !== undefined && (holding !== 'bot challenge' || status >= 400);
  }

  private faultOf(answer: Answer, hasListedPages: boolean): string | undefined {
    const { start, options } = this;
    const { status, url, failure, page, holding } = answer;
    const wayIn = this.isBaseline ? HOW_TO_GET_INTO_BASELINE : HOW_TO_GET_IN;
    if (failure) return unreachable(start, failure, this.isBaseline);
    if (holding && this.isHeld(answer)) return holdingFault(start, holding);
    if (isLoginRedirect(start, url, page)) return loginWall(start, url, wayIn);
    if (status === 401 || (status === 403 && !hasListedPages)) {
      return `${start} answers ${status}: it is behind a login wall, or refuses this client. ${wayIn}`;
    }
    const production = originOf(options.siteUrl ?? options.baselineUrl ?? '');
    const hasLeft = !isSameSiteMove(start, url);
    // An excluded start page is not asked for, and the sitemap or the routes may still give others.
    if (answer.unfollowed && !hasLeft) return undefined;
    if (answer.unfollowed || (hasLeft && originOf(url) === production)) {
      return `${start} redirects to another site, ${originOf(url)}. Give the address of the site to audit as url.`;
    }
    if (hasListedPages && status < 500) return undefined;
    if (status === 404 && options.dir) {
      return `${options.dir} has no index.html. Name the folder of the built site, or list its pages with routes.`;
    }
    if (status >= 400) {
      const fix = status < 500 ? 'Check url, or list the pages with routes.' : 'Check that the deployment is up.';
      return `The start page ${start} answers ${status}. ${fix}`;
    }
    if (answer.contentType && !isHtml(answer.contentType)) {
      return `${start} is not an HTML page but ${answer.contentType}. Give the address of a page as url.`;
    }
    if (page && isLoginForm(page) && new URL(start).pathname === '/') {
      return `${start} shows a login page. ${wayIn} To audit the login page itself, list it with page.`;
    }
    return undefined;
  }
}

export function loginWall(start: string, login: string, wayIn = HOW_TO_GET_IN): string {
  const { origin, pathname } = new URL(login);
  return `${start} redirects to a login page, ${origin}${pathname}. ${wayIn}`;
}
