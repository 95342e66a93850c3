import type { Octokit } from './api.js';
import { statusOf } from './retry.js';

type Response = Awaited<ReturnType<Octokit['request']>>;

/**
 * Has a client that only reads ask "has this changed?" for whatever it has read before. GitHub does not count the
 * answer "no" against the rate limit; `onCounted` hears of every other.
 */
export function askConditionally(octokit: Octokit, onCounted: () => void): void {
  const kept = new Map<string, Response>();
  octokit.hook.wrap('request', async (request, options) => {
    const { url } = octokit.request.endpoint.parse(options);
    const earlier = kept.get(url);
    if (earlier) options.headers['if-none-match'] = earlier.headers.etag;
    try {
      const response = await request(options);
      onCounted();
      // Pagination rewrites the response that it is given.
      if (response.headers.etag) kept.set(url, structuredClone(response));
      return response;
    } catch (error) {
      if (earlier && statusOf(error) === 304) return structuredClone(earlier);
      onCounted();
      throw error;
    }
  });
}
