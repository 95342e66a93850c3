import { appendFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { stringify } from 'yaml';
import { type Event, events } from '../support/github/events.js';
import { fakeGitHub } from '../support/github/fake.js';
import { HOSTS, ready } from '../support/github/hosts.js';
import { play } from '../support/github/play.js';
import { QUICK } from '../support/github/runner.js';
import { FORK, HEAD, MAIN, OLDER, pullRequest, sha } from '../support/github/state.js';
import { cli, folder } from '../support/run.js';
import { PROSE, STYLES } from '../support/shop.js';
import { html, links, serve } from '../support/site.js';

const LABEL = 'site-audit: accept';
const MERGED = sha('merged');

/** The site has one dead link from the start. */
const home = (head: string) => html(`<p>${PROSE}</p>${links('/old')}`, { title: 'Shop', head });
const STYLED = home('<link rel="stylesheet" href="/site.css">');
const UNSTYLED = home('');

const VITE = JSON.stringify({ scripts: { build: 'vite build' }, devDependencies: { vite: '1' } });

/** A repository in which `init` has run, and its advice has been followed. With no `host`, the site is in `dir`. */
async function repository(files: Record<string, string>, { host = undefined, dir = 'dist' } = {}) {
  const [github, cwd] = [await fakeGitHub(), folder(files)];
  const { stdout: advice } = await cli(['init'], { cwd });
  const quick = { ...QUICK, checks: 'links,regression', offline: true, changes: 0 };
  appendFileSync(path.join(cwd, '.site-audit.yml'), stringify(quick));
  let workflow = readFileSync(path.join(cwd, '.github/workflows/site-audit.yml'), 'utf8');
  const publish = (page: string) => serve({ '/': page, '/site.css': STYLES });
  const production = await publish(STYLED);
  const isLive = advice.includes('Set "baseline-url"');
  if (isLive) workflow = workflow.replace(/# (baseline-url:) .*/, `$1 ${production.url}`);

  const run = (event: Event) => play(github, workflow, event, cwd);
  /** The host starts to build, GitHub starts the workflow, and the host finishes while the action waits. */
  async function push(event: Event, commit: string, page: string) {
    if (!host) {
      mkdirSync(path.join(cwd, dir), { recursive: true });
      writeFileSync(path.join(cwd, dir, 'index.html'), page);
      writeFileSync(path.join(cwd, dir, 'site.css'), STYLES);
      return run(event)?.done;
    }
    const { url } = await publish(page);
    const finish = HOSTS[host](github, { sha: commit, url, isProduction: event.name === 'push' });
    const action = run(event);
    if (action) await vi.waitFor(() => expect(action.outputSoFar()).toContain('Waiting for the preview'), 60_000);
    finish();
    const result = await action?.done;
    if (result) expect(result.outputs.url).toBe(url);
    return result;
  }
  const baseline = () => JSON.parse(github.unpack('site-audit')['summary.json']).baseline;
  return { github, run, push, production, baseline };
}

describe("init's workflow", { timeout: 240_000 }, () => {
  it.each([
    ['Vercel', { 'vercel.json': '{}' }, { host: 'vercel' }, false],
    ['Cloudflare Pages', { 'wrangler.toml': 'pages_build_output_dir = "dist"' }, { host: 'pages' }, false],
    ['a site built in the job', { 'package.json': VITE }, {}, false],
    ['Cloudflare Workers', { 'wrangler.toml': 'main = "worker.js"' }, { host: 'workers' }, true],
    ['Netlify', { 'netlify.toml': '' }, { host: 'netlify' }, true],
    ['Render', { 'render.yaml': '' }, { host: 'render' }, true],
    ['an unknown host', {}, { host: 'job' }, true],
  ])(
    'for %s passes an old fault, blocks a regression, and accepts it by label',
    async (_name, files, where, isLive) => {
      const { github, run, push, production, baseline } = await repository(files, where);
      const onMain = await push(events.push('main', MAIN), MAIN, STYLED);
      expect(onMain?.outputs.major).toBe(isLive ? undefined : '1');
      expect(run(events.push('feature'))).toBeUndefined();

      const pull = pullRequest({ head: OLDER });
      github.pulls = [pull];
      const opened = await push(events.pullRequest(pull, 'opened'), OLDER, STYLED);
      expect(opened).toMatchObject({ code: 0, warnings: [], outputs: { major: '1', new: '0' } });
      expect(baseline().source).toContain(isLive ? production.origin : `main at ${MAIN.slice(0, 7)}`);

      pull.head.sha = HEAD;
      const second = await push(events.pullRequest(pull), HEAD, UNSTYLED);
      expect(second).toMatchObject({ code: 1, outputs: { status: 'failed', new: '1' } });
      expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining(`add the label \`${LABEL}\``)]);

      // Another pull request's preview makes this one's deployment inactive.
      const environment = github.deployments.at(-1)?.environment;
      if (environment) github.deploy(environment, ready(production.url), sha('another'));
      pull.labels.push({ name: LABEL });
      const labelled = await run(events.pullRequest(pull, 'labeled'))?.done;
      expect(labelled).toMatchObject({ code: 0, outputs: { status: 'passed', new: '1' } });
      expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining('accepts 1 regression')]);

      Object.assign(pull, { state: 'closed', merged: true, merged_at: '2030-01-01', merge_commit_sha: MERGED });
      expect(run(events.pullRequest(pull, 'labeled'))).toBeUndefined();
      if (where.host !== 'vercel') return;
      github.parents[MERGED] = MAIN;
      github.branches.main = MERGED;
      expect(await push(events.push('main', MERGED), MERGED, UNSTYLED)).toMatchObject({
        code: 0,
        outputs: { new: '1' },
      });
    },
  );

  it("for plain files comments on Dependabot's pull request, and gives a fork's its verdict alone", async () => {
    const { github, push } = await repository({ 'docs/index.html': '' }, { dir: 'docs' });
    github.pulls = [pullRequest({ repo: FORK })];
    const fork = await push(events.pullRequest(github.pulls[0], 'opened'), HEAD, STYLED);
    expect(fork).toMatchObject({ outputs: { status: 'failed' }, warnings: [expect.stringContaining('forks')] });
    expect(github.comments).toEqual([]);

    github.pulls = [{ ...pullRequest(), user: { login: 'dependabot[bot]' } }];
    expect((await push(events.pullRequest(github.pulls[0], 'opened'), HEAD, STYLED))?.warnings).toEqual([]);
    expect(github.comments).toHaveLength(1);
  });
});
