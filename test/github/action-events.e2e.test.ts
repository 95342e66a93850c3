import { describe, expect, it, vi } from 'vitest';
import { type Event, events } from '../support/github/events.js';
import { type FakeGitHub, fakeGitHub, OUTAGE, primaryLimit, secondaryLimit } from '../support/github/fake.js';
import { netlify, ready } from '../support/github/hosts.js';
import { QUICK, runAction, startAction } from '../support/github/runner.js';
import { FORK, HEAD, OLDER, pullRequest, sha } from '../support/github/state.js';
import { answer, html, links, serve } from '../support/site.js';

const QUEUED = sha('queue');
const INPUTS = { ...QUICK, 'commit-status': 'true', 'artifact-name': '' };

/** Fills more than a page of every list, so that what is looked for is not on the first. */
function crowd(github: FakeGitHub, commit: string) {
  for (let n = 0; n < 110; n++) {
    github.addStatus({ context: `ci/${n}`, state: 'success' }, commit);
    github.addCheckRun({ name: `test ${n}`, status: 'completed', app: { slug: 'github-actions' } }, commit);
    github.deploy('database', { state: 'success' }, commit);
    github.pulls.unshift(pullRequest({ number: 100 + n, state: 'closed' }));
    github.addComment('Looks good', 'reviewer');
  }
  return github.addComment('<!-- site-audit -->\nAn earlier result');
}

type Announce = (github: FakeGitHub, url: string) => Event;

const CASES: Record<string, Announce> = {
  'pull_request with Vercel': (github, url) => {
    github.deploy('Preview', ready(url));
    return events.pullRequest();
  },
  'pull_request with Netlify': (github, target_url) => {
    github.addStatus({ context: 'netlify/shop/deploy-preview', state: 'success', target_url });
    return events.pullRequest();
  },
  'push with Cloudflare Pages': (github, url) => {
    const output = { summary: `<strong>Preview URL:</strong> <a href='${url}'>link</a>` };
    github.addCheckRun({
      name: 'Cloudflare Pages',
      app: { slug: 'cloudflare-pages' },
      status: 'completed',
      conclusion: 'success',
      output,
    });
    return events.push();
  },
  'workflow_run of a fork with Render': (github, url) => {
    github.pulls = [pullRequest({ repo: FORK })];
    github.deploy('feature - shop PR #7', ready(url));
    return events.workflowRun(github.pulls[0]);
  },
  merge_group: (github, url) => {
    github.deploy('Preview', ready(url), QUEUED);
    return events.mergeGroup(QUEUED);
  },
  deployment_status: (_github, url) => events.deploymentStatus(ready(url)),
  repository_dispatch: (_github, url) => events.vercel('success', url),
};

describe.each(Object.entries(CASES))('on %s', (name, announce) => {
  const commit = name === 'merge_group' ? QUEUED : HEAD;

  it('finds the preview and the pull request through paging, outages and rate limits', async () => {
    const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html(links('/gone')) })]);
    const event = announce(github, site.url);
    const comment = crowd(github, commit);
    github.fail(/GET .*pulls/, secondaryLimit(0, 429));
    github.fail(/GET .*(deployments|statuses|check-runs)\?.*page=2/, OUTAGE, { times: 3 });
    github.fail(/GET .*comments.*page=2/, secondaryLimit(0));
    github.fail(/PATCH/, OUTAGE);
    github.fail(/POST .*statuses/, primaryLimit(-1));
    const result = await runAction(github, INPUTS, { event });
    expect(result).toMatchObject({ code: 1, warnings: [], outputs: { status: 'failed', url: site.url } });
    expect(github.comments.at(-1)).toBe(comment);
    expect(comment.body).toContain('/gone');
    expect(github.statuses.at(-1)).toMatchObject({ sha: commit, context: 'site-audit', state: 'failure' });
  });

  it('with a read-only token, names the permissions and still passes', async () => {
    const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html() })]);
    Object.assign(github.permissions, { 'pull-requests': 'read', statuses: 'read' });
    const { code, warnings, summary } = await runAction(github, INPUTS, { event: announce(github, site.url) });
    expect(code).toBe(0);
    expect(warnings.map((warning) => /Add "(.*?)"/.exec(warning)?.[1]).sort()).toEqual([
      'pull-requests: write',
      'statuses: write',
    ]);
    expect(summary).toMatch(/passed/i);
  });
});

it('waits for a pending deployment, then for the site to answer', async () => {
  const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': answer(503) })]);
  const report = github.deploy('Preview', { state: 'pending' });
  const action = startAction(github, INPUTS, { event: events.deploymentStatus({ state: 'pending' }) });
  await vi.waitFor(() => expect(action.outputSoFar()).toContain('Waiting for the preview'), 60_000);
  report(ready(site.url));
  await vi.waitFor(() => expect(action.outputSoFar()).toContain('HTTP 503'), 60_000);
  site.routes['/'] = html();
  expect(await action.done).toMatchObject({ code: 0, outputs: { status: 'passed', pages: '1' } });
});

it('is an error when the site never answers', async () => {
  const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': answer(502) })]);
  const { code, errors } = await runAction(github, { ...INPUTS, url: site.url, 'wait-timeout': '1' });
  expect({ code, errors }).toEqual({ code: 1, errors: [expect.stringMatching(/HTTP 502.*wait-timeout/)] });
});

it("names the remedy for Netlify's private previews, and audits one that the given header opens", async () => {
  const wall = (request, response) =>
    (request.headers.authorization ? answer(200, html()) : answer(401, 'This project is private'))(request, response);
  const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': wall })]);
  github.addStatus(netlify('shop', 'success', site.url));
  expect(await runAction(github, INPUTS)).toMatchObject({ code: 1, outputs: { status: 'error' } });
  expect(github.comments[0].body).toContain('Project visibility, make previews public');
  expect((await runAction(github, { ...INPUTS, header: 'Authorization: Basic dGVhOnRpbWU=' })).code).toBe(0);
});

it('does not audit what a failed deployment left standing', async () => {
  const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html() })]);
  const event = events.deploymentStatus({ state: 'failure' });
  const { code, outputs } = await runAction(github, { ...INPUTS, url: site.url }, { event });
  expect([code, outputs.status, github.statuses.at(-1)?.state, site.requests]).toEqual([1, 'error', 'error', []]);
  expect(github.comments[0].body).toContain('deployment failed');
});

it("gives an older commit its status, and leaves the newer commit's comment", async () => {
  const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html() })]);
  const { body } = github.addComment(`<!-- site-audit -->\n<!-- commit ${HEAD} -->\n\nThe newer result`);
  const event = events.pullRequest(pullRequest({ head: OLDER }));
  expect((await runAction(github, { ...INPUTS, url: site.url }, { event })).code).toBe(0);
  expect(github.comments.map((comment) => comment.body)).toEqual([body]);
  expect(github.statuses.at(-1)).toMatchObject({ sha: OLDER, state: 'success' });
});
