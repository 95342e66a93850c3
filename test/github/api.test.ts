import { describe, expect, it } from 'vitest';
import { retryDelay } from '../../src/github/retry.js';
import { readPull } from '../../src/github/subject.js';
import { connect } from '../support/github/client.js';
import { OUTAGE, primaryLimit, secondaryLimit } from '../support/github/fake.js';

describe('a request to GitHub', () => {
  it.each([
    ['an outage', () => OUTAGE],
    ['a lost connection', () => 'reset' as const],
    ['a secondary rate limit', () => secondaryLimit(0)],
    ['a 429', () => secondaryLimit(0, 429)],
    ['a primary rate limit that has just reset', () => primaryLimit(-1)],
  ])('is repeated after %s', async (_name, fault) => {
    const { github, api } = await connect();
    github.fail(/pulls/, fault());
    expect(await readPull(api, 7)).toMatchObject({ number: 7 });
    expect(github.count(/pulls/)).toBe(2);
  });

  it('is given up after four attempts', async () => {
    const { github, api } = await connect();
    github.fail(/pulls/, { ...OUTAGE, headers: { 'retry-after': '0' } }, { times: 99 });
    await expect(readPull(api, 7)).rejects.toThrow('GitHub answered 502: Server Error. Run the job again later.');
    expect(github.count(/pulls/)).toBe(4);
  });

  it('does not wait for a rate limit that resets in an hour, nor blame a permission for it', async () => {
    const { github, api } = await connect();
    github.fail(/pulls/, primaryLimit(3600));
    await expect(readPull(api, 7)).rejects.toThrow(/when the rate limit has reset\.$/);
  });

  it('names the permission that a refusal calls for, without trying again', async () => {
    const { github, api } = await connect();
    github.permissions = {};
    await expect(readPull(api, 7)).rejects.toThrow('Add "pull-requests: read"');
    expect(github.requests).toHaveLength(1);
  });

  it.each(['', 'wrong'])('names the input when the token is "%s"', async (token) => {
    const { api } = await connect(undefined, token);
    await expect(readPull(api, 7)).rejects.toThrow('github-token input');
  });
});

describe('the wait before another attempt', () => {
  const limited = (headers: object) => ({ status: 403, message: 'rate limit exceeded', response: { headers } });

  it('follows retry-after, then the reset time, and is otherwise a minute', () => {
    const spent = { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '130' };
    expect(retryDelay(limited({ ...spent, 'retry-after': '7' }), 1, 100_000)).toBe(7_000);
    expect(retryDelay(limited(spent), 1, 100_000)).toBe(31_000);
    expect(retryDelay(limited({ ...spent, 'x-ratelimit-remaining': '12' }), 1, 100_000)).toBe(60_000);
  });

  it('doubles during an outage', () => {
    expect([1, 2, 3, 4].map((attempt) => retryDelay({ status: 503 }, attempt))).toEqual([500, 1000, 2000, undefined]);
  });
});
