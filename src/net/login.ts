import type { Outcome, PageOutline } from '../model/snapshot.js';

const LOGIN_PATH =
  /\/(?:(?:\w+[-_])?(?:log|sign)[-_]?(?:in|on)|sso(?:-api)?|saml2?|oauth2?|auth|authori[sz]e|authenticate|password|edge-access|cdn-cgi\/access|sessions?\/new)(?:\.\w+)?(?:[/?]|$)/i;
const LOGIN_HOST = /^(?:login|signin|sso|auth|accounts)\.|\.(?:cloudflareaccess|okta|auth0|onelogin)\.com$/i;
const LOGIN_WORDS = /\b(?:(?:log|sign)[ -]?(?:in|on)|password|protected|authenticat\w+|restricted)\b/i;
/** A page with more text than this has content of its own beside its login form. */
const FORM_TEXT_LENGTH = 1_000;

/** What a message such as "Your session has ended" may add to a login page. */
const NOTICE_LENGTH = 200;

export const HOW_TO_GET_IN =
  'Give the audit a way in with login-url, username and password, with header, cookie or storage-state, or with a password in the URL.';
export const HOW_TO_GET_INTO_BASELINE =
  'Give the audit a way in with baseline-header or baseline-cookie. The form login is never tried at baseline-url.';

/** What asking for an address showed. */
export interface Sight {
  asked: string;
  url: string;
  status: number;
  page?: PageOutline;
  /** The page's own requests that were refused with 401, or sent to a login page. */
  refused?: string[];
}

export type Viewer = 'browser' | 'probe';

/** Looks after the session of a login. */
export interface Keeper {
  /** Asks again where the answer shows that the session has ended, once it is renewed. Throws where it cannot be. */
  attend<T>(viewer: Viewer, ask: () => Promise<T>, sightOf: (answer: T) => Sight | undefined): Promise<T>;
}

function hasLoginPath({ pathname, hash }: URL): boolean {
  return LOGIN_PATH.test(pathname) || LOGIN_PATH.test(hash);
}

/** For an address on another site, whose host may say so too. */
export function isLoginAddress(address: string): boolean {
  const url = new URL(address);
  return LOGIN_HOST.test(url.hostname) || hasLoginPath(url);
}

export function sightOfOutcome(asked: string, outcome: Outcome, page: PageOutline | undefined): Sight | undefined {
  const url = 'finalUrl' in outcome ? outcome.finalUrl : undefined;
  return url ? { asked, url, status: 'status' in outcome ? outcome.status : 0, page } : undefined;
}

export function saysLogin(page: PageOutline | undefined): boolean {
  return page !== undefined && page.textLength < FORM_TEXT_LENGTH && LOGIN_WORDS.test(`${page.title} ${page.heading}`);
}

export function isLoginForm(page: PageOutline): boolean {
  return page.hasPasswordField && saysLogin(page);
}

/** Whether an address led to a login page, or shows in its own place the one that is known as `form`. */
export function showsLogin({ asked, url, page }: Sight, form: PageOutline): boolean {
  if (isLoginRedirect(asked, url, page)) return true;
  if (!page || page.hasPasswordField !== form.hasPasswordField) return false;
  if (page.textLength > form.textLength + NOTICE_LENGTH) return false;
  // The source of a page and its rendering differ in their spaces, and in their case.
  const text = page.text.toLowerCase().replace(/\s/g, '');
  const words = form.text.toLowerCase().match(/\p{L}+/gu) ?? [];
  return words.length > 0 ? words.every((word) => text.includes(word)) : page.hasPasswordField;
}

/** Whether an answer is what a visitor without a session might get. `usual`: requests that are refused with one too. */
export function isWall(sight: Sight, form: PageOutline, usual: string[] = []): boolean {
  const { status, page, refused = [] } = sight;
  if (status === 401 || status === 403 || refused.some((url) => !usual.includes(url))) return true;
  return showsLogin(sight, form) || (page !== undefined && isLoginForm(page));
}

/** Whether an address got what `rebuff` got: the same redirect, or else the same 404. */
export function isRebuffed({ asked, url, status }: Sight, rebuff: Sight | undefined): boolean {
  if (!rebuff) return false;
  const place = (address: string): string => address.replace(/\/?(?:\?[^#]*)?(?=#|$)/, '');
  if (place(rebuff.url) === place(rebuff.asked)) return status === 404 && rebuff.status === 404;
  return place(url) === place(rebuff.url) && place(asked) !== place(url);
}

/** Whether asking for one address ended on a login page at another. */
export function isLoginRedirect(asked: string, reached: string, page?: PageOutline): boolean {
  const [from, to] = [new URL(asked), new URL(reached)];
  const place = ({ hostname, pathname, hash }: URL): string =>
    hostname.replace(/^www\./, '') + pathname.replace(/\/$/, '') + hash;
  if (place(from) === place(to) || hasLoginPath(from)) return false;
  const isBareForm = page?.hasPasswordField === true && page.textLength < FORM_TEXT_LENGTH;
  // An article may live at /docs/auth/, but it has more to say than a form does.
  const isArticle = page !== undefined && !page.hasPasswordField && page.textLength > FORM_TEXT_LENGTH;
  return isBareForm || (from.hostname === to.hostname ? hasLoginPath(to) && !isArticle : isLoginAddress(reached));
}
