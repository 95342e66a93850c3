import { AuditError } from '../../model/errors.js';
import { oneLine, truncate } from '../../model/text.js';
import { originOf } from '../../model/urls.js';

/** What a site did with a form that was sent. */
export interface Reply {
  /** The page that it ended on. */
  url: string;
  /** 0 where there was none. */
  status: number;
  wasRedirected: boolean;
  /** The browser's reason, where the request failed. */
  failure?: string;
  /** What the page says that it did not say before. */
  message?: string;
  /** Whether that reads like a refusal. */
  complains: boolean;
  hasCaptcha: boolean;
  /** Where the page tried to go, or to send the password, off the site. */
  elsewhere?: string;
}

const MESSAGE_LENGTH = 300;
const BY_HAND =
  'Log in by hand with "npx playwright codegen --save-storage=session.json", and give that file as storage-state in place of password.';

/** A login page's query holds a way back, and after a form without a method, the password. */
export const placeOf = (url: string): string => url.replace(/\?[^#]*/, '');

export function elsewhereFault(page: string, target: string): AuditError {
  return new AuditError(
    `The login at ${placeOf(page)} goes through another origin, ${originOf(target)}, and the password is sent to the audited origin alone. ${BY_HAND}`,
  );
}

export function secondFactorFault(page: string): AuditError {
  return new AuditError(
    `The login at ${placeOf(page)} asks for a code or a second factor. Use an account that needs none. Or: ${BY_HAND}`,
  );
}

export function captchaFault(page: string): AuditError {
  return new AuditError(`The login at ${placeOf(page)} has a CAPTCHA. Turn it off for previews. Or: ${BY_HAND}`);
}

export function unsharedFault(page: string): AuditError {
  return new AuditError(
    `The login at ${placeOf(page)} left no session in cookies, local storage or session storage, so no other tab can share it. If the site takes a token, give it with header.`,
  );
}

export function refusedFault(page: string, reply: Reply, what = 'failed'): AuditError {
  const { message, status, failure, hasCaptcha, elsewhere } = reply;
  if (elsewhere) return elsewhereFault(page, elsewhere);
  const answer = failure ?? (status >= 400 ? `it answered ${status}` : 'it gave no reason');
  const why = message ? `. The site says: "${truncate(oneLine(message), MESSAGE_LENGTH)}"` : `: ${answer}.`;
  const check = status >= 500 || failure ? 'Check that the site is up.' : 'Check username and password.';
  const captcha = hasCaptcha ? ` The page has a CAPTCHA, which may be the cause. If so: ${BY_HAND}` : '';
  return new AuditError(`The login at ${placeOf(page)} ${what}${why} It was tried once. ${check}${captcha}`);
}
