import { codeOf, messageOf } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { RedirectError } from './http.js';
import { ProxyError } from './transport.js';

/** When a request is tried again, and what its failure proves. */

/** A preview that is still warming up recovers within these pauses; a real fault outlasts them. */
const BACKOFF_MS = [250, 1000];
/** A site that says it is busy has no fault, and gets more time. */
const BUSY_BACKOFF_MS = [250, 1000, 2000, 4000];

const CERTIFICATE_FLAWS: Record<string, string> = {
  CERT_HAS_EXPIRED: 'expired certificate',
  ERR_TLS_CERT_ALTNAME_INVALID: 'certificate of another host',
  DEPTH_ZERO_SELF_SIGNED_CERT: 'self-signed certificate',
};

export interface Failure {
  error: string;
  /** `dead`: a visitor would get an error page too. `dropped`: the server took the request and gave no answer. */
  kind: 'dead' | 'refused' | 'no-host' | 'dropped' | 'timeout' | 'unclear';
  /** What to do about a proxy that stands in the way. */
  proxyFix?: string;
  isCertificate?: boolean;
  /** No wait will mend it. */
  isLasting?: boolean;
}

export function describeFailure(error: unknown): Failure {
  if (error instanceof RedirectError) return { kind: 'dead', error: error.message };
  if (error instanceof ProxyError)
    return { kind: 'unclear', error: error.message, proxyFix: error.fix, isLasting: error.isLasting };
  const code = codeOf(error instanceof AggregateError ? error.errors[0] : error) ?? '';
  if ((error instanceof Error && error.name === 'TimeoutError') || /TIMEOUT|ETIMEDOUT/.test(code)) {
    return { kind: 'timeout', error: 'timeout' };
  }
  if (code === 'ENOTFOUND' || code === 'EAI_AGAIN') {
    return { kind: code === 'ENOTFOUND' ? 'no-host' : 'unclear', error: 'host not found' };
  }
  if (code === 'ECONNREFUSED') return { kind: 'refused', error: 'connection refused' };
  if (/ECONNRESET|EPIPE|UND_ERR_SOCKET|CONTENT_LENGTH/.test(code))
    return { kind: 'dropped', error: 'connection reset' };
  const flaw = CERTIFICATE_FLAWS[code];
  if (flaw) return { kind: 'dead', error: flaw, isCertificate: true };
  // Browsers mend a missing intermediate certificate, and trust roots that Node may not.
  if (/CERT|UNABLE_TO_|SSL|TLS|EPROTO/.test(code)) {
    const isCertificate = /CERT|UNABLE_TO_/.test(code);
    return { kind: 'unclear', error: `TLS error ${code}`, isCertificate, isLasting: isCertificate };
  }
  return { kind: 'unclear', error: code || messageOf(error) };
}

/** For a start address that gave no answer. `insecure` does not apply to `baseline-url`. */
export function unreachable(url: string, { error, proxyFix, isCertificate }: Failure, isBaseline = false): string {
  const trust = `If you trust it, name its authority's PEM file in NODE_EXTRA_CA_CERTS${isBaseline ? '' : ', or set insecure'}.`;
  const fix = proxyFix ?? (isCertificate ? trust : 'Check the address, and that the site is up.');
  return `${url} could not be reached: ${error}. ${fix}`;
}

/** How long to wait before another try; undefined where there is to be none. `attempt` counts from 0. */
export function retryDelay(
  attempt: number,
  result: Failure | { status: number; retryAfter: string },
  isOwn = false,
): number | undefined {
  const isBusy =
    isOwn && 'status' in result && (result.status === 429 || (result.status === 503 && result.retryAfter !== ''));
  const backoff = (isBusy ? BUSY_BACKOFF_MS : BACKOFF_MS)[attempt];
  if (backoff === undefined) return undefined;
  // A time-out has had its time already.
  if ('kind' in result) return result.kind === 'dropped' || result.kind === 'refused' ? backoff : undefined;
  if (result.status !== 429 && result.status !== 408 && !(result.status >= 500 && result.status < 600))
    return undefined;
  const asked = /^\d+$/.test(result.retryAfter)
    ? Number(result.retryAfter) * 1000
    : Date.parse(result.retryAfter) - Date.now();
  if (Number.isNaN(asked)) return backoff;
  return asked <= LIMITS.retryAfterMs ? Math.max(asked, backoff) : undefined;
}
