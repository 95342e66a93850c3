import type { PageOutline } from '../model/snapshot.js';

const LOGIN_PATH =
  /\/(?:(?:\w+[-_])?(?:log|sign)[-_]?(?:in|on)|sso(?:-api)?|saml2?|oauth2?|auth|authori[sz]e|authenticate|password|edge-access|cdn-cgi\/access|sessions?\/new)(?:\.\w+)?(?:[/?]|$)/i;
const LOGIN_HOST = /^(?:login|signin|sso|auth|accounts)\.|\.(?:cloudflareaccess|okta|auth0|onelogin)\.com$/i;
const LOGIN_WORDS = /\b(?:(?:log|sign)[ -]?(?:in|on)|password|protected|authenticat\w+|restricted)\b/i;
/** A page with more text than this has content of its own beside its login form. */
const FORM_TEXT_LENGTH = 1_000;

export const HOW_TO_GET_IN = 'Give the audit a way in with header, cookie or storage-state, or a password in the URL.';

function hasLoginPath({ pathname, hash }: URL): boolean {
  return LOGIN_PATH.test(pathname) || LOGIN_PATH.test(hash);
}

/** For an address on another site, whose host may say so too. */
export function isLoginAddress(address: string): boolean {
  const url = new URL(address);
  return LOGIN_HOST.test(url.hostname) || hasLoginPath(url);
}

export function isLoginForm(page: PageOutline): boolean {
  return (
    page.hasPasswordField && page.textLength < FORM_TEXT_LENGTH && LOGIN_WORDS.test(`${page.title} ${page.heading}`)
  );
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
