/** Which failed requests are worth another try, and when. */

const ATTEMPTS = 4;
const FIRST_WAIT_MS = 500;
/** GitHub asks for at least a minute where a rate limit names no time. */
const UNTIMED_LIMIT_MS = 60_000;

interface RequestFailure {
  status?: number;
  message?: string;
  response?: { headers: Record<string, string | number | undefined> };
}

export function statusOf(error: unknown): number | undefined {
  return (error as RequestFailure | undefined)?.status;
}

export function isRateLimit(error: unknown): boolean {
  const { status, message = '', response } = error as RequestFailure;
  if (status !== 403) return status === 429;
  // The last request within the limit also reports none remaining, even when it is refused for another cause.
  return /rate limit|abuse/i.test(message) || response?.headers['retry-after'] !== undefined;
}

/** Octokit gives a lost connection the status 500, and passes on a time-out as it is. */
export function isOutage(error: unknown): boolean {
  return (statusOf(error) ?? 0) >= 500 || (error as Error).name === 'TimeoutError';
}

/** Milliseconds to wait after the given failed attempt, counting from 1. Undefined: do not try again. */
export function retryDelay(error: unknown, attempt: number, now: number = Date.now()): number | undefined {
  if (attempt >= ATTEMPTS || !(isRateLimit(error) || isOutage(error))) return undefined;
  const headers = (error as RequestFailure).response?.headers ?? {};
  const askedMs = Number(headers['retry-after']) * 1000;
  if (askedMs >= 0) return askedMs;
  if (isOutage(error)) return FIRST_WAIT_MS * 2 ** (attempt - 1);
  const resetAt = Number(headers['x-ratelimit-reset']) * 1000;
  const spent = String(headers['x-ratelimit-remaining']) === '0' && resetAt > 0;
  // The reset time is cut to whole seconds.
  return spent ? Math.max(0, resetAt - now) + 1000 : UNTIMED_LIMIT_MS;
}
