import { describe, expect, it, vi } from 'vitest';
import { events } from '../support/github/events.js';
import { type FakeGitHub, fakeGitHub, OUTAGE, primaryLimit } from '../support/github/fake.js';
import { QUICK, runAction, startAction } from '../support/github/runner.js';
import { FORK, pullRequest, TOKEN } from '../support/github/state.js';
import { answer, html, links, serve } from '../support/site.js';

const [HEADER, COOKIE, PASSWORD] = ['header-s3cret-value', 'cookie-s3cret-value', 'password-s3cret-value'];

function everythingSent(github: FakeGitHub, { log, summary, outputs }: Awaited<ReturnType<typeof runAction>>) {
  const artifacts = github.artifactNames().map((name) => github.unpack(name));
  return JSON.stringify([log, summary, outputs, github.comments, github.statuses, artifacts]);
}

describe('secrets', () => {
  it('are masked first and reach no output, though the page prints them', async () => {
    const github = await fakeGitHub();
    const site = await serve({
      '/': (request, response) => {
        const seen = [request.headers['x-bypass'], request.headers.cookie, request.headers.authorization].join(' ');
        const body = `<p>${seen}</p>${links(`/gone?${HEADER}`, `/${COOKIE}`)}<script>console.error('${seen} ${PASSWORD}')</script>`;
        answer(200, html(body, { title: seen }))(request, response);
      },
      [`/${COOKIE}`]: html(),
    });
    const result = await runAction(github, {
      ...QUICK,
      checks: 'links,console',
      url: site.url.replace('//', `//user:${PASSWORD}@`),
      header: `x-bypass: ${HEADER}`,
      cookie: `session=${COOKIE}`,
      'commit-status': 'true',
    });
    expect(site.requests[0].headers).toMatchObject({ 'x-bypass': HEADER, cookie: `session=${COOKIE}` });
    expect(result.outputs).toMatchObject({ status: 'failed', major: '2' });
    const opening = /^(::add-mask::.*\n)*/.exec(result.output)?.[0];
    for (const secret of [HEADER, COOKIE, PASSWORD, TOKEN, btoa(`user:${PASSWORD}`)]) {
      expect(opening).toContain(secret);
      expect(everythingSent(github, result)).not.toContain(secret);
    }
  });

  it("include the login's password and the baseline's header and cookie", async () => {
    const github = await fakeGitHub();
    github.deploy('Preview', { state: 'failure' });
    const inputs = {
      password: PASSWORD,
      'baseline-url': (await serve({})).url,
      'baseline-header': `Authorization: Bearer ${HEADER}`,
      'baseline-cookie': `session=${COOKIE}`,
    };
    const invalid = { ...inputs, 'fail-on': [PASSWORD, HEADER, COOKIE].join() };
    for (const given of [inputs, invalid]) {
      const result = await runAction(github, given);
      const opening = /^(::add-mask::.*\n)*/.exec(result.output)?.[0];
      for (const secret of [PASSWORD, HEADER, COOKIE]) expect(opening).toContain(`::add-mask::${secret}\n`);
      expect(result.outputs.status).toBe('error');
      expect(everythingSent(github, result)).not.toContain('s3cret');
    }
  });

  it('are masked when the inputs are invalid, and not quoted from the wrong input', async () => {
    const github = await fakeGitHub();
    const result = await runAction(github, { 'fail-on': HEADER, header: `x-bypass ${COOKIE}\nx-other: ${HEADER}` });
    expect(result).toMatchObject({ code: 1, masks: expect.arrayContaining([HEADER]) });
    expect(github.comments).toHaveLength(1);
    expect(everythingSent(github, result)).not.toContain('s3cret');
  });

  it("are not sent to a fork's preview", async () => {
    const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html() })]);
    github.pulls = [pullRequest({ repo: FORK })];
    const event = events.vercel('success', site.url);
    const { code, errors } = await runAction(github, { ...QUICK, header: `x-bypass: ${HEADER}` }, { event });
    expect([code, errors, site.requests]).toEqual([1, [expect.stringContaining('comes from a fork')], []]);
  });
});

it('lets no text of a page or of a host become a command of the runner', async () => {
  const text = '\\n::notice::planted\\r  ::notice::planted ##[notice]planted <!-- site-audit:other -->';
  const page = html(
    `${links('/a#%23[notice]planted')}<script>console.error('${text}'); throw new Error('${text}')</script>`,
  );
  const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': page, '/a': html() })]);
  const report = github.deploy('##[notice]planted', { state: 'pending', description: '\n::notice::planted' });
  const action = startAction(github, { ...QUICK, checks: 'links,console' });
  await vi.waitFor(() => expect(action.outputSoFar()).toContain('Waiting'), 60_000);
  report({ state: 'success', environment_url: site.url });
  const { outputs, commands, log } = await action.done;
  expect(outputs.status).toBe('failed');
  expect(commands.filter(({ name }) => name === 'notice')).toEqual([]);
  expect(log).not.toContain('##[');
});

it("fits 10,000 problems within GitHub's limits, with true totals and the log whole", async () => {
  const anchors = Array.from({ length: 10_000 }, (_, n) => `<a href="/gone/${n}">Read on</a> `);
  const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html(anchors.join('')) })]);
  const result = await runAction(github, { ...QUICK, url: site.url, 'commit-status': 'true' });
  expect(result).toMatchObject({ code: 1, warnings: [], outputs: { status: 'failed', major: '10000' } });
  expect(github.comments[0].body).toContain('10,000');
  expect(result.summary).toContain('10,000');
  expect(Buffer.byteLength(result.summary)).toBeLessThan(1024 * 1024);
  expect(JSON.parse(github.unpack('site-audit')['summary.json']).problems).toHaveLength(10_000);
  expect(result.output).toMatch(/::error .*10,000.*\n$/);
}, 300_000);

describe('a delivery that fails', () => {
  const INPUTS = { ...QUICK, 'commit-status': 'true' };

  it('to the artifact service stops neither the comment nor the verdict', async () => {
    const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html() })]);
    github.storageFull = true;
    const { code, warnings, outputs } = await runAction(github, { ...INPUTS, url: site.url });
    expect([code, outputs['artifact-url'], github.statuses.at(-1)?.state]).toEqual([0, '', 'success']);
    expect(warnings).toEqual([expect.stringContaining('quota'), expect.stringContaining('quota')]);
    expect(github.comments[0].body).not.toContain('/artifacts/');
  });

  it('to the API stops neither the upload, the summary nor the verdict', async () => {
    const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html(links('/gone')) })]);
    github.fail(/statuses/, primaryLimit(3600), { times: 99 });
    github.fail(/\/repos\//, { ...OUTAGE, headers: { 'retry-after': '0' } }, { times: 99 });
    github.fail(/CreateArtifact/, { status: 429, headers: { 'retry-after': '1' }, body: { msg: 'slow down' } });
    const { code, warnings, outputs, summary } = await runAction(github, { ...INPUTS, url: site.url });
    expect([code, outputs.status, github.artifactNames()]).toEqual([1, 'failed', ['site-audit', 'site-audit.html']]);
    expect(warnings.sort()).toEqual([
      expect.stringMatching(/comment.*502/),
      expect.stringMatching(/status.*rate limit/),
    ]);
    expect(summary).toContain('/gone');
  });
});

describe('a cancelled job', () => {
  it('reports what it had found as an error, though GitHub has stopped answering the comment', async () => {
    const [github, site] = await Promise.all([
      fakeGitHub(),
      serve({ '/': html(links('/slow'), { head: '<script>x</script>' }), '/slow': html('<script>for (;;);</script>') }),
    ]);
    github.fail(/comments/, 'stall');
    const action = startAction(github, { ...QUICK, checks: 'console', url: site.url, 'commit-status': 'true' });
    await vi.waitFor(() => expect(action.outputSoFar()).toContain('[1/'), 60_000);
    action.child.kill('SIGINT');
    const { code, outputs, summary, warnings } = await action.done;
    expect({ code, ...outputs }).toMatchObject({ code: 1, status: 'error', critical: '1' });
    expect(summary).toMatch(/interrupted/i);
    expect(warnings).toContain('The comment was not written. The run was interrupted.');
    expect(github.statuses.at(-1)?.state).toBe('error');
  });

  it('stops waiting for the preview', async () => {
    const github = await fakeGitHub();
    const action = startAction(github, { 'wait-timeout': '3600' });
    await vi.waitFor(() => expect(action.outputSoFar()).toContain('Waiting'), 60_000);
    action.child.kill('SIGTERM');
    expect(await action.done).toMatchObject({ code: 1, errors: [expect.stringContaining('interrupted')] });
  });
});
