import type { CDPSession } from 'playwright-core';
import { originOf, withoutHash } from '../../model/urls.js';
import type { Certificates } from '../../net/certificates.js';
import type { Proxies } from '../../net/proxy.js';
import type { Tab } from '../tab.js';

/** The questions that the browser would put to its user before it connects. */

/** Gives a proxy its password, once for each request. A site that asks for one gets none. */
export function answerProxies(cdp: CDPSession, proxies: Proxies): void {
  const answered = new Set<string>();
  cdp.on('Fetch.authRequired', ({ requestId, authChallenge: { source, origin } }) => {
    const login = source === 'Proxy' && !answered.has(requestId) ? proxies.loginAt(originOf(origin)) : undefined;
    answered.add(requestId);
    const authChallengeResponse = login
      ? ({ response: 'ProvideCredentials', ...login } as const)
      : ({ response: 'CancelAuth' } as const);
    cdp.send('Fetch.continueWithAuth', { requestId, authChallengeResponse }).catch(() => {});
  });
}

/** Lets `certificates` rule on each one that the browser refuses. */
export async function judgeCertificates(
  cdp: CDPSession,
  certificates: Certificates,
  tabs: ReadonlySet<Tab>,
): Promise<void> {
  cdp.on('Security.certificateError', async ({ eventId, errorType, requestURL }) => {
    const isExcused = await certificates.excuses(requestURL, errorType);
    // The browser reports a refusal made here as a cancelled request, which is no finding.
    const refused = isExcused ? [] : [...tabs].flatMap(({ requests }) => requests.requests);
    const address = withoutHash(requestURL).replace(/^ws/, 'http');
    for (const request of refused)
      if (request.finalUrl === address && request.status === 0) request.failure = errorType;
    cdp.send('Security.handleCertificateError', { eventId, action: isExcused ? 'continue' : 'cancel' }).catch(() => {});
  });
  await cdp.send('Security.enable');
  await cdp.send('Security.setOverrideCertificateErrors', { override: true });
}
