import type { Login } from '../../config/secrets.js';
import { AuditError } from '../../model/errors.js';
import { LIMITS } from '../../model/limits.js';
import { pause } from '../../model/time.js';
import { isHttp, originOf } from '../../model/urls.js';
import type { Tab } from '../tab.js';
import { settle } from '../visit/settle.js';
import type { Escort } from './escort.js';
import { captchaFault, elsewhereFault, type Reply, refusedFault, secondFactorFault } from './faults.js';
import type * as InPage from './in-page/index.js';
import type { LoginView } from './in-page/index.js';

const POLL_MS = 100;
/** For a button that a script turns on once the fields are filled. */
const BUTTON_MS = 2_000;
const COMPLAINT =
  /invalid|incorrect|wrong|not (?:correct|valid|recogni[sz]ed|found|match)|n.t match|failed|denied|locked|too many|try again/i;

const hasForm = ({ asksName, asksPassword }: LoginView): boolean => asksName || asksPassword;

/** Takes the login page that a tab shows through its steps. It sends the password once. */
export class FormFiller {
  private readonly dialogs: string[] = [];

  constructor(
    private readonly tab: Tab,
    private readonly escort: Escort,
    private readonly login: Login,
    private readonly settleMs: number,
  ) {
    tab.cdp.on('Page.javascriptDialogOpening', ({ message }) => this.dialogs.push(message));
  }

  /** The page's form, if it has one. A page that is known for a login page is given time, and a click, to show it. */
  async find(isLoginPage: boolean): Promise<LoginView | undefined> {
    const { escort } = this;
    let view = await this.look();
    if (!isLoginPage) return view.asksPassword ? view : undefined;
    escort.isFilling = true;
    if (!hasForm(view)) await this.page.openForm().catch(() => {});
    view = await this.until(LIMITS.loginQuietMs, (now) => hasForm(now) || escort.leftFor !== undefined);
    if (hasForm(view)) return view;
    if (view.captcha === 'puzzle') throw captchaFault(view.url);
    const elsewhere = escort.leftFor ?? view.frames.find((frame) => this.isForeign(frame));
    if (elsewhere && this.login.url) throw elsewhereFault(view.url, elsewhere);
    return undefined;
  }

  /** Throws where the site plainly refuses. Otherwise gives its reply, which only a look at the site can judge. */
  async send(form: LoginView): Promise<Reply> {
    const { escort, login } = this;
    escort.isFilling = true;
    if (form.asksName && !login.username)
      throw new AuditError(`The login form at ${form.url} asks for a name too. Set username.`);
    let step = form;
    if (!form.asksPassword) {
      const { view, reply } = await this.submit(form, (now) => now.asksPassword);
      if (escort.leftFor) throw elsewhereFault(form.url, escort.leftFor);
      if (view.asksCode) throw secondFactorFault(form.url);
      if (!view.asksPassword) throw refusedFault(form.url, reply, 'did not go on to ask for a password');
      step = view;
    }
    const { view, reply } = await this.submit(step, (now) => !now.asksPassword && !now.asksName);
    if (view.asksCode) throw secondFactorFault(form.url);
    const isBack = view.asksPassword || (view.asksName && view.url === form.url && !form.asksPassword);
    // A good login may well lead on to a page that is missing or forbidden.
    if (isBack || (reply.status >= 400 && !reply.wasRedirected)) throw refusedFault(form.url, reply);
    return reply;
  }

  private async submit(
    form: LoginView,
    isDone: (view: LoginView) => boolean,
  ): Promise<{ view: LoginView; reply: Reply }> {
    const { tab, escort, login } = this;
    const { origin } = tab.settings.site;
    if (form.action && this.isForeign(form.action)) throw elsewhereFault(form.url, form.action);
    if (form.captcha === 'puzzle') throw captchaFault(form.url);
    if (form.asksName) await this.page.fill(origin, 'name', login.username ?? '');
    escort.hasTypedPassword ||= form.asksPassword;
    if (form.asksPassword) await this.page.fill(origin, 'password', login.password);
    const before = await this.until(BUTTON_MS, ({ isBusy }) => !isBusy);
    const { document, navigationId } = tab;
    const earlier = new Set(tab.requests.requests);
    // The page may be gone before it answers.
    const how = await this.page.submit().catch(() => 'clicked' as const);
    if (typeof how === 'object') {
      throw new AuditError(
        `The login form at ${form.url} cannot be sent (${how.objection}). Check username. For a form with more fields, use storage-state.`,
      );
    }
    if (how === 'enter') await this.pressEnter();

    const said = ({ alerts, lines }: LoginView): { alert?: string; lines: string[] } => ({
      alert: this.dialogs.at(-1) ?? alerts.findLast((alert) => !before.alerts.includes(alert)),
      lines: lines.filter((line) => !before.lines.includes(line)),
    });
    const isAnswered = (view: LoginView): boolean => {
      const { alert = '', lines } = said(view);
      const isStopped = escort.leftFor !== undefined || view.asksCode;
      return isStopped || isDone(view) || tab.document !== document || COMPLAINT.test([alert, ...lines].join(' '));
    };
    await this.until(LIMITS.loginQuietMs, isAnswered);
    const view = await this.comeToRest();

    const { alert, lines } = said(view);
    const isNewPage = tab.navigationId !== navigationId;
    const sent = isNewPage
      ? tab.requests.find(tab.navigationId)
      : tab.requests.requests.findLast(
          (request) => !earlier.has(request) && request.method !== 'GET' && !this.isForeign(request.url),
        );
    const complaint = [alert ?? '', ...lines].find((line) => COMPLAINT.test(line));
    const reply: Reply = {
      url: view.url,
      status: isNewPage || !isDone(view) ? (sent?.status ?? 0) : 0,
      wasRedirected: sent !== undefined && sent.finalUrl !== sent.url,
      failure: sent?.failure,
      message: complaint ?? alert ?? (lines.length <= 3 ? lines.join(' ') : undefined),
      complains: complaint !== undefined,
      hasCaptcha: (view.captcha ?? form.captcha) !== undefined,
      elsewhere: escort.sentTo ?? escort.leftFor,
    };
    return { view, reply };
  }

  /** Looks until the condition holds, or the page has had nothing under way for `quietMs`. */
  private async until(quietMs: number, holds: (view: LoginView) => boolean): Promise<LoginView> {
    const { tab } = this;
    let lastWork = performance.now();
    for (;;) {
      // A page may wait some seconds before it shows its form, or moves on from it.
      await tab.hook('release');
      const view = await this.look();
      if (this.isNavigating || tab.requests.isBusy) lastWork = performance.now();
      if (holds(view) || performance.now() - lastWork > quietMs) return view;
      await pause(POLL_MS);
    }
  }

  /** Follows what a login may pass through, such as a page that stores a token and moves on. */
  private async comeToRest(): Promise<LoginView> {
    const { tab } = this;
    for (;;) {
      const { document } = tab;
      await tab.hook('release');
      await settle(tab, { boundMs: this.settleMs, changesMs: 500 }).catch(() => {});
      const view = await this.look();
      if (tab.document === document && !this.isNavigating) return view;
      await pause(POLL_MS);
    }
  }

  /** A call fails while one document gives way to the next. The login's deadline closes the tab, which ends this. */
  private async look(): Promise<LoginView> {
    for (;;) {
      if (this.tab.isLost) throw new Error('the tab crashed');
      const view = this.tab.document.isParsed ? await this.page.look().catch(() => undefined) : undefined;
      if (view) return view;
      await pause(POLL_MS);
    }
  }

  private async pressEnter(): Promise<void> {
    const key = { key: 'Enter', code: 'Enter', windowsVirtualKeyCode: 13 };
    await this.tab.cdp.send('Input.dispatchKeyEvent', { type: 'keyDown', text: '\r', ...key });
    await this.tab.cdp.send('Input.dispatchKeyEvent', { type: 'keyUp', ...key });
  }

  private get page(): ReturnType<typeof this.tab.script<typeof InPage>> {
    return this.tab.script<typeof InPage>('login');
  }

  private get isNavigating(): boolean {
    const { navigationId, document, requests } = this.tab;
    return navigationId !== document.loaderId && requests.isOpen(navigationId);
  }

  private isForeign(url: string): boolean {
    return isHttp(url) && originOf(url) !== this.tab.settings.site.origin;
  }
}
