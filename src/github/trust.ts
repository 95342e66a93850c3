import type { CredentialOptions } from '../config/secrets.js';
import { hasCredentials, readCredentials } from '../config/secrets.js';
import { AuditError } from '../model/errors.js';
import type { Subject } from './subject.js';

/**
 * Refuses to send credentials to an address that the workflow's author did not choose, unless the repository's own
 * code serves it. Only someone with write access can announce a preview, but a fork writes the code that runs there.
 */
export function checkTrust(url: string, options: CredentialOptions, subject: Subject): void {
  if (!hasCredentials(readCredentials(options))) return;
  const doubt = doubtAbout(new URL(url), subject);
  if (!doubt) return;
  throw new AuditError(
    `The header, cookie or session was not sent to the preview. ${doubt} To send it regardless, set "url".`,
  );
}

function doubtAbout({ protocol, hostname }: URL, { fromFork, lookupFailure }: Subject): string | undefined {
  if (fromFork) return 'The commit comes from a fork, whose code could read it.';
  if (lookupFailure) return `The commit may come from a fork, whose code could read it. ${lookupFailure}`;
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
  return protocol === 'http:' && !isLoopback ? 'Its address is not https, so others could read it.' : undefined;
}
