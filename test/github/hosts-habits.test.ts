import { describe, expect, it } from 'vitest';
import { isOnNetlify } from '../../src/github/hosts.js';
import { events } from '../support/github/events.js';
import { HOSTS, netlify, ofJob, ready, workersBuild } from '../support/github/hosts.js';
import { setUpSearch } from '../support/github/search.js';
import { HEAD, MAIN, sha } from '../support/github/state.js';

// These addresses are only compared, never requested.
const URL = 'https://preview.example/';
const OTHER = 'https://other.example/';
const LATER = sha('later');

describe('an inactive deployment', () => {
  it.each([1, 150])('is still the preview when %i later ones went to other addresses', async (later) => {
    const { github, find } = await setUpSearch();
    github.deploy('Preview', ready(URL));
    for (let n = 0; n < later; n++) github.deploy('Preview', ready(`https://p${n}.example/`), sha(`later ${n}`));
    expect(github.deployments[0].statuses.at(-1)?.state).toBe('inactive');
    expect(await find()).toBe(URL);
    expect(github.rateLimitUsed).toBeLessThan(20);
  });

  it('is still the preview when a job has used its environment since', async () => {
    const { github, find } = await setUpSearch();
    github.deploy('Preview', ready(URL));
    github.deploy('Preview', ofJob('success'));
    expect(await find()).toBe(URL);
  });

  it('is not, when a later commit has taken its address', async () => {
    const { github, find } = await setUpSearch();
    github.deploy('staging', ready(URL));
    github.deploy('staging', ready(URL.slice(0, -1)), LATER);
    await expect(find(undefined, 600)).rejects.toThrow('its address now serves a later deployment');
  });

  it("is not, when its branch's next commit has taken its address, among many other branches", async () => {
    const { github, find } = await setUpSearch();
    github.deploy('Preview', ready(URL), HEAD, { ref: 'feature' });
    github.deploy('Preview', ready(URL), LATER, { ref: 'feature' });
    for (let n = 0; n < 30; n++) github.deploy('Preview', ready(`https://p${n}.example/`), sha(`later ${n}`));
    await expect(find()).rejects.toThrow('serves a later deployment');
  });

  it.each([
    ['no later one has succeeded', {}, { state: 'failure' }],
    ['it was transient, which GitHub leaves alone', { transient_environment: true }, ready(OTHER)],
  ])('was taken down when %s', async (_name, details, later) => {
    const { github, find } = await setUpSearch();
    github.deploy('Preview', ready(URL), HEAD, details)({ state: 'inactive' });
    github.deploy('Preview', later, LATER);
    await expect(find(undefined, 600)).rejects.toThrow('no preview of this commit');
  });
});

describe('a job with an environment and no address', () => {
  const STATES = ['failure', 'error', 'waiting', 'queued', 'in_progress', 'success'];

  it.each(STATES)('neither stops nor delays the audit when it is %s', async (state) => {
    const { github, find, secondsWaited } = await setUpSearch();
    github.deploy('Preview', ready(URL));
    github.deploy('secrets', ofJob(state));
    github.deploy('Preview', ofJob(state));
    expect([await find(undefined, 600), secondsWaited()]).toEqual([URL, 0]);
  });

  it.each(STATES)('does not end the wait for a preview that comes later when it is %s', async (state) => {
    const { github, find, at } = await setUpSearch();
    github.deploy('secrets', ofJob(state));
    at(200, () => github.deploy('Preview', ready(URL)));
    expect(await find(undefined, 600)).toBe(URL);
  });

  it('does not stand for the preview when it is what started the run', async () => {
    const { github, find } = await setUpSearch(events.deploymentStatus(ofJob('failure'), 'secrets'));
    github.deploy('Preview', ready(URL));
    expect(await find()).toBe(URL);
  });

  it('is waited for while it runs, and is the preview once it names an address', async () => {
    const { github, find, at } = await setUpSearch();
    at(100, HOSTS.job(github, { sha: HEAD, url: URL }));
    github.deploy('production', ofJob('waiting'));
    expect(await find(undefined, 600)).toBe(URL);
  });

  it('stops the audit by failing only where "environment" names it, and the time-out says so', async () => {
    const { github, find, secondsWaited } = await setUpSearch();
    github.deploy('preview', ofJob('failure'));
    await expect(find('preview', 600)).rejects.toThrow('The deployment failed');
    expect(secondsWaited()).toBe(0);
    await expect(find()).rejects.toThrow('If the job that failed deploys the site, name it in "environment"');
  });

  it('that failed with an address is a failed preview', async () => {
    const { github, find } = await setUpSearch();
    github.deploy('preview', ofJob('failure', URL));
    await expect(find(undefined, 600)).rejects.toThrow('The deployment failed');
  });
});

describe('a build of Cloudflare Workers', () => {
  it('that names no address ends the wait, and says what to do', async () => {
    const { github, find, secondsWaited } = await setUpSearch(events.push('main', MAIN));
    HOSTS.workers(github, { sha: MAIN, url: URL, isProduction: true })();
    await expect(find(undefined, 600)).rejects.toThrow(/has finished and names no address.*"baseline-url"/);
    expect(secondsWaited()).toBeLessThan(35);
  });

  it("that names no address does not end the wait for another host's build", async () => {
    const { github, find, at } = await setUpSearch();
    github.addCheckRun(workersBuild());
    at(10, () => at(300, HOSTS.vercel(github, { sha: HEAD, url: URL })));
    expect(await find(undefined, 600)).toBe(URL);
  });

  it("gives the version's address, and not the branch's alias", async () => {
    const { github, find } = await setUpSearch();
    github.addCheckRun({ ...workersBuild(), output: { summary: `Preview Alias URL: ${OTHER}\nPreview URL: ${URL}` } });
    expect(await find()).toBe(URL);
  });
});

describe("Netlify's status that links to the dashboard", () => {
  const DEPLOY = '0123456789abcdef01234567';

  it.each([
    ['netlify/shop/deploy-preview', `https://app.netlify.com/projects/shop/deploys/${DEPLOY}`],
    ['netlify/shop/deploy-preview', 'https://app.netlify.com/'],
    ['deploy/netlify', `https://app.netlify.com/sites/shop/deploys/${DEPLOY}`],
  ])("gives the pull request's address: %s, %s", async (context, target_url) => {
    const { github, find } = await setUpSearch();
    github.addStatus({ context, state: 'success', target_url });
    expect(await find()).toBe('https://deploy-preview-7--shop.netlify.app/');
  });

  it("gives the deploy's address where there is no pull request", async () => {
    const { github, find } = await setUpSearch(events.push('main', MAIN));
    github.addStatus(netlify('shop', 'success', `https://app.netlify.com/projects/shop/deploys/${DEPLOY}`), MAIN);
    expect(await find()).toBe(`https://${DEPLOY}--shop.netlify.app/`);
  });

  it('gives none for a cancelled build, whose address would show an earlier commit', async () => {
    const { github, find } = await setUpSearch();
    github.addStatus(netlify('shop', 'success', 'https://app.netlify.com/projects/shop', 'Deploy Preview canceled.'));
    await expect(find(undefined, 600)).rejects.toThrow('no preview of this commit');
  });
});

it("knows Netlify's addresses by their host", () => {
  const urls = ['https://deploy-preview-7--shop.netlify.app/', `${URL}shop.netlify.app`, 'https://notnetlify.app/'];
  expect(urls.map(isOnNetlify)).toEqual([true, false, false]);
});
