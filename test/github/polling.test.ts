import { describe, expect, it } from 'vitest';
import { HOSTS, ofJob } from '../support/github/hosts.js';
import { setUpSearch } from '../support/github/search.js';
import { HEAD } from '../support/github/state.js';

// This address is only compared, never requested.
const URL = 'https://preview.example/';
const TEN_MINUTES = 600;

type Search = Awaited<ReturnType<typeof setUpSearch>>;

/** Other jobs of the commit, of which one or more change at every second. */
function keepBusy({ github, at }: Search, { checks, statuses = 0, environments = 0 }) {
  for (let n = 0; n < checks; n++) github.addCheckRun({ name: `test ${n}`, status: 'in_progress' });
  const runs = github.checkRuns.slice(-checks);
  const jobs = Array.from({ length: environments }, (_, n) => github.deploy(`secrets ${n}`, ofJob('queued')));
  for (let second = 1; second < TEN_MINUTES; second++) {
    at(second, () => {
      for (const run of runs) run.output = { title: `${second} tests done` };
      if (second % 10 === 0 && second / 10 <= statuses) github.addStatus({ context: `ci/${second}`, state: 'success' });
      if (second % 200 === 0) for (const report of jobs) report(ofJob(second === 200 ? 'in_progress' : 'success'));
    });
  }
}

describe('ten minutes of waiting', () => {
  it('count three requests while nothing changes, with pauses that grow to ten seconds', async () => {
    const { github, find, pauses, secondsWaited } = await setUpSearch();
    await expect(find(undefined, TEN_MINUTES)).rejects.toThrow('within 600 seconds');
    expect([github.rateLimitUsed, secondsWaited()]).toEqual([3, TEN_MINUTES]);
    expect(pauses.slice(0, 3)).toEqual([500, 750, 1125]);
    expect(Math.max(...pauses)).toBe(10_000);
  });

  it.each(Object.keys(HOSTS))('for %s count under ten, and end within a pause of the build', async (host) => {
    const { github, find, at, secondsWaited } = await setUpSearch();
    at(580, HOSTS[host](github, { sha: HEAD, url: URL }));
    expect(await find(undefined, TEN_MINUTES)).toBe(URL);
    expect(github.rateLimitUsed).toBeLessThan(10);
    expect(secondsWaited()).toBeLessThanOrEqual(590);
  });

  it.each([{ checks: 20 }, { checks: 250 }, { checks: 150, statuses: 59, environments: 3 }])(
    'count under fifty beside %o that change all the time',
    async (others) => {
      const search = await setUpSearch();
      keepBusy(search, others);
      search.at(599, HOSTS.vercel(search.github, { sha: HEAD, url: URL }));
      expect(await search.find(undefined, TEN_MINUTES)).toBe(URL);
      expect(search.github.rateLimitUsed).toBeLessThan(50);
    },
  );
});

it('still sees a later page of a list whose first page has not changed', async () => {
  const { github, find, at } = await setUpSearch();
  at(30, HOSTS.pages(github, { sha: HEAD, url: URL }));
  for (let n = 0; n < 120; n++) github.addCheckRun({ name: `test ${n}`, status: 'completed' });
  expect(await find(undefined, 60)).toBe(URL);
});
