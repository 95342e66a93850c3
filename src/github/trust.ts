import type { Options } from '../config/options.js';
import { hasCredentials, readCredentials } from '../config/secrets.js';
import { AuditError } from '../model/errors.js';
import type { Subject } from './subject.js';

/**
 * Refuses to send credentials to an address that the workflow's author did not choose, unless the repository's own
 * code serves it. Only someone with write access can announce a preview, but a fork writes the code that runs there.
 */
export function checkTrust(url: string, options: Options, subject: Subject): void {
  const opensPreview = hasCredentials(readCredentials(options)) || Boolean(options.password);
  // These never reach the preview, but its links choose which of the baseline's pages are read and reported.
  const opensBaseline = options.baselineHeader.length > 0 || options.baselineCookie.length > 0;
  if (!opensPreview && !opensBaseline) return;
  const doubt = doubtAboutCode(subject) ?? (opensPreview ? doubtAboutAddress(new URL(url)) : undefined);
  if (!doubt) return;
  const refusal = opensPreview
    ? 'The header, cookie, password or session was not sent to the preview.'
    : "The baseline's header or cookie was not used with this preview.";
  throw new AuditError(`${refusal} ${doubt} To send it regardless, set "url".`);
}

function doubtAboutCode({ fromFork, lookupFailure }: Subject): string | undefined {
  if (fromFork) return 'The commit comes from a fork, whose code could misuse it.';
  return lookupFailure && `The commit may come from a fork, whose code could misuse it. ${lookupFailure}`;
}

function doubtAboutAddress({ protocol, hostname }: URL): string | undefined {
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
  return protocol === 'http:' && !isLoopback ? 'Its address is not https, so others could read it.' : undefined;
}
