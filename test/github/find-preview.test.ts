import { describe, expect, it } from 'vitest';
import { awaitAnnounced } from '../../src/github/find-preview.js';
import { checkTrust } from '../../src/github/trust.js';
import { events } from '../support/github/events.js';
import { cloudflare, netlify, ready as readyAt } from '../support/github/hosts.js';
import { setUpSearch as setUp } from '../support/github/search.js';
import { HEAD, MAIN, OLDER } from '../support/github/state.js';
import { optionsFrom } from '../support/options.js';

// These addresses are only compared, never requested.
const URL = 'https://preview.example/';
const OTHER = 'https://other.example/';
const ready = (url = URL) => readyAt(url);

describe("a commit's preview", () => {
  it('is its newest deployment, and not that of another commit', async () => {
    const { github, find } = await setUp();
    github.deploy('Preview', { state: 'failure' });
    github.deploy('Preview', { state: 'success', environment_url: '', target_url: URL });
    github.deploy('Preview', ready(OTHER), OLDER);
    expect(await find()).toBe(URL);
  });

  it("is in Netlify's status once that is ready, behind any number of other statuses", async () => {
    const { github, find, at } = await setUp();
    github.addStatus(netlify('shop', 'pending', 'https://app.netlify.com/sites/shop/deploys/1'));
    at(5, () => {
      github.addStatus(netlify('shop', 'success', URL));
      for (let n = 0; n < 120; n++) github.addStatus({ context: `ci/${n}`, state: 'success', target_url: OTHER });
    });
    expect(await find(undefined, 60)).toBe(URL);
  });

  it("is the commit's address in Cloudflare's check run, and not the branch's", async () => {
    const { github, find } = await setUp();
    const row = (label: string, url: string) =>
      `<tr><td><strong>${label}:</strong></td><td>\n<a href='${url}'>link</a>`;
    github.addCheckRun(cloudflare(row('Branch Preview URL', OTHER) + row('Preview URL', URL)));
    expect(await find()).toBe(URL);
  });

  it('is not in a check run that only bears that name, nor in a link to a build log', async () => {
    const { github, find } = await setUp();
    github.addCheckRun(cloudflare(`Preview URL: ${URL}`, 'github-actions'));
    github.deploy('Preview', { state: 'success', target_url: 'https://vercel.com/acme/shop/build' });
    github.deploy('docs', { state: 'success', target_url: 'https://git.example/acme/shop/actions/runs/1/job/2' });
    await expect(find()).rejects.toThrow(
      /No preview of commit \w{7} was ready within 0 seconds\. Seen: .*wait-timeout/,
    );
  });

  it('is the preview for a pull request, and the release for a branch', async () => {
    for (const [event, commit, url] of [
      [events.pullRequest(), HEAD, URL],
      [events.push('main', MAIN), MAIN, OTHER],
    ] as const) {
      const { github, find } = await setUp(event);
      github.deploy('Preview', ready(), commit);
      github.deploy('Production', ready(OTHER), commit);
      expect(await find()).toBe(url);
    }
  });

  it("does not wait for this job's own environment", async () => {
    const { github, workflow, find } = await setUp();
    github.deploy('secrets', { state: 'in_progress', log_url: `${workflow.runUrl}/job/5` });
    github.deploy('Preview', ready());
    expect(await find(undefined, 600)).toBe(URL);
  });

  it('needs only the permission that its host calls for, and names those missing when none is found', async () => {
    const { github, find } = await setUp();
    github.permissions = { statuses: 'read' };
    await expect(find()).rejects.toThrow(/(?=.*"deployments: read")(?=.*"checks: read")/);
    github.addStatus(netlify('shop', 'success', URL));
    expect(await find()).toBe(URL);
    github.permissions = {};
    await expect(find(undefined, 600)).rejects.toThrow('"statuses: read"');
  });
});

describe('several previews of one commit', () => {
  it.each(['docs', 'Preview - docs', 'preview – DOCS', '*docs'])('are chosen among by "%s"', async (environment) => {
    const { github, find } = await setUp();
    github.deploy('Preview – docs', ready());
    github.deploy('Preview – docs-v2', ready(OTHER));
    github.addStatus({ context: 'Vercel – shop', state: 'failure' });
    expect(await find(environment)).toBe(URL);
  });

  it.each(['feature - api PR #7', 'netlify/api/deploy-preview', 'Cloudflare Pages: api'])(
    '"%s" is "api"',
    async (name) => {
      const { github, find } = await setUp();
      github.deploy(name, ready());
      github.deploy('other', ready(OTHER));
      expect([await find('api'), await find(name)]).toEqual([URL, URL]);
    },
  );

  it('are not guessed among, even when one is ready first', async () => {
    const { github, find, at } = await setUp();
    github.deploy('docs', ready());
    const report = github.deploy('shop', { state: 'in_progress' });
    at(5, () => report(ready(OTHER)));
    await expect(find(undefined, 60)).rejects.toThrow(
      'several previews: "shop", "docs". Choose one with the "environment" input',
    );
  });

  it('leave out one that the host did not build', async () => {
    const { github, find } = await setUp();
    github.addStatus(netlify('docs', 'success', OTHER, 'Deploy Preview canceled.'));
    github.addStatus(netlify('shop', 'success', URL, 'Deploy Preview ready!'));
    expect(await find()).toBe(URL);
    await expect(find('docs', 600)).rejects.toThrow('no preview of this commit');
  });
});

describe('a deployment that leaves nothing to audit', () => {
  it.each([
    [events.deploymentStatus({ state: 'failure', environment_url: URL }), 'deployment failed'],
    [events.deploymentStatus({ state: 'error' }), 'deployment failed'],
    [events.deploymentStatus({ state: 'inactive', environment_url: URL }), 'no preview of this commit'],
    [events.deploymentStatus({ state: 'success', environment_url: 'file:///etc/hosts' }), 'names no address'],
    [events.vercel('error', URL), 'deployment failed'],
    [events.vercel('ignored', URL), 'no preview of this commit'],
    [events.workflowRun(undefined, 'failure'), 'The workflow "Deploy" ended with "failure"'],
  ])('is an error at once: %#', async (event, message) => {
    const { find } = await setUp(event);
    await expect(find(undefined, 600)).rejects.toThrow(message);
  });

  it('is followed to its end while it is pending', async () => {
    const { github, find, at } = await setUp(events.deploymentStatus({ state: 'pending', environment_url: OTHER }));
    github.deploy('docs', ready(OTHER));
    const report = github.deploy('Preview', { state: 'pending', environment_url: OTHER });
    at(5, () => report(ready()));
    expect(await find(undefined, 60)).toBe(URL);
  });

  it("does not stand in for another environment's", async () => {
    const { github, find } = await setUp(events.deploymentStatus(ready(OTHER), 'docs'));
    await expect(find('shop')).rejects.toThrow('No preview named "shop"');
    github.deploy('shop', ready());
    expect(await find('shop')).toBe(URL);
  });

  it('holds back the audit of a fixed url, which still serves the last commit', async () => {
    const { github, search } = await setUp(events.deploymentStatus({ state: 'in_progress' }, 'staging'));
    const report = github.deploy('staging', { state: 'in_progress' });
    await expect(awaitAnnounced(search(), URL)).rejects.toThrow('was ready within');
    report({ state: 'success' });
    await expect(awaitAnnounced(search(), URL)).resolves.toBeUndefined();
    report({ state: 'failure' });
    await expect(awaitAnnounced(search(), URL)).rejects.toThrow('deployment failed');
  });

  it('keeps a fixed url from being audited after the workflow that deploys it has failed', async () => {
    const { search } = await setUp(events.workflowRun(undefined, 'failure'));
    await expect(awaitAnnounced(search(), URL)).rejects.toThrow('may not show this commit');
  });
});

describe('credentials for an address that was found', () => {
  const options = optionsFrom({ cookie: ['session=0123456789'] });

  it.each([
    [URL, { fromFork: true }, 'comes from a fork'],
    [URL, { lookupFailure: 'GitHub answered 502.' }, 'may come from a fork'],
    ['http://preview.example/', {}, 'not https'],
  ])('are withheld from %s with %o', (url, subject, message) => {
    expect(() => checkTrust(url, options, { sha: HEAD, ...subject })).toThrow(message);
    expect(() => checkTrust(url, optionsFrom({}), { sha: HEAD, ...subject })).not.toThrow();
  });

  it.each([
    { password: ['open-sesame'] },
    { 'baseline-header': ['x-key: 0123456789'] },
    { 'baseline-cookie': ['a=0123456789'] },
  ])("include %o, which a fork's preview does not get to use", (given) => {
    const secret = optionsFrom({ 'baseline-url': [OTHER], ...given });
    expect(() => checkTrust(URL, secret, { sha: HEAD, fromFork: true })).toThrow('comes from a fork');
    expect(() => checkTrust(URL, secret, { sha: HEAD, fromFork: false })).not.toThrow();
  });

  it("go to the repository's own preview", () => {
    expect(() => checkTrust(URL, options, { sha: HEAD, fromFork: false })).not.toThrow();
  });
});
