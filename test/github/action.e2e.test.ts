import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { OUTPUT_FILES } from '../../src/output/files.js';
import { manual } from '../crawl/manual.js';
import { fakeGitHub } from '../support/github/fake.js';
import { QUICK, runAction } from '../support/github/runner.js';
import { HEAD } from '../support/github/state.js';
import { DIST, folder, ROOT, readOutput } from '../support/run.js';
import { html, links, serve } from '../support/site.js';

const FAULTY = html(`
<p><a href="/gone.html">Opening hours</a></p>
<p>You will recieve a letter from us.</p>
<img src="/missing.png" alt="The shop" width="40" height="40">
<div style="width: 900px">A wide block</div>
<button></button>
<script>throw new Error('planted')</script>`);

it('copied alone, fails a site with a fault of each kind, and passes it once mended', async () => {
  const actionFolder = folder();
  cpSync(path.join(ROOT, 'action.yml'), path.join(actionFolder, 'action.yml'));
  cpSync(DIST, path.join(actionFolder, 'dist'), { recursive: true });
  const github = await fakeGitHub();
  github.changedFiles = ['site/index.html'];
  const cwd = folder({ 'site/index.html': FAULTY });
  const audit = () => runAction(github, { dir: 'site', 'commit-status': 'true' }, { cwd, actionFolder });

  const failed = await audit();
  const { summary, problems } = readOutput(path.resolve(cwd, failed.outputs['out-dir']));
  expect(failed.code).toBe(1);
  expect(problems.map(({ rule }) => rule).sort()).toEqual([
    'accessibility/button-name',
    'console/exception',
    'layout/overflow',
    'links/broken',
    'resources/failed',
    'spelling/typo',
  ]);
  const declared = parse(readFileSync(path.join(ROOT, 'action.yml'), 'utf8')).outputs;
  expect(Object.keys(failed.outputs).sort()).toEqual(Object.keys(declared).sort());
  expect(failed.outputs).toMatchObject({
    status: 'failed',
    pages: '1',
    critical: '2',
    major: '2',
    minor: '2',
    new: '6',
  });
  expect(failed.errors.at(-1)).toBe(summary.reason);

  const [comment] = github.comments;
  const page = github.artifacts.find(({ name }) => name === 'site-audit.html');
  expect(failed.outputs['comment-url']).toBe(comment.html_url);
  expect(page?.contentType).toBe('text/html');
  for (const text of [comment.body, failed.summary]) {
    for (const part of ['gone.html', 'recieve', failed.outputs['artifact-url'], `/artifacts/${page?.id}`]) {
      expect(text).toContain(part);
    }
  }
  const uploaded = github.unpack('site-audit');
  expect(Object.keys(uploaded).sort()).toEqual([...OUTPUT_FILES, path.basename(failed.outputs['report-path'])].sort());
  expect(JSON.parse(uploaded['summary.json'])).toEqual(summary);
  const annotations = failed.commands.filter(({ file }) => file === 'site/index.html');
  expect(annotations.map(({ name, title, line }) => `${line} ${name} ${title}`).sort()).toEqual([
    '5 error links/broken',
    '6 warning spelling/typo',
    '7 error resources/failed',
  ]);

  writeFileSync(path.join(cwd, 'site/index.html'), html('<p>You will receive a letter from us.</p>'));
  const passed = await audit();
  expect(passed).toMatchObject({ code: 0, errors: [], warnings: [], outputs: { status: 'passed', new: '0' } });
  expect(github.comments).toEqual([comment]);
  expect(comment.body).toMatch(/passed/i);
  expect(comment.body).not.toContain('gone.html');
  expect(github.statuses.map(({ sha, state }) => sha === HEAD && state)).toEqual([
    'pending',
    'failure',
    'pending',
    'success',
  ]);
  expect(readdirSync(passed.temp).sort()).toEqual(['event.json', 'output', 'summary']);
});

describe('options', () => {
  it('come from the config file where no input is given, those of the action included', async () => {
    const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html(links('/gone')) })]);
    const cwd = folder({ '.site-audit.yml': 'fail-on: critical\nartifact-name: mine\ncomment: never\nout: results' });
    mkdirSync(path.join(cwd, 'results'));
    writeFileSync(path.join(cwd, 'results/private.txt'), 'not ours');
    const { code, outputs } = await runAction(github, { ...QUICK, url: site.url }, { cwd });
    expect({ code, major: outputs.major, comments: github.comments }).toEqual({ code: 0, major: '1', comments: [] });
    expect(github.artifactNames()).toEqual(['mine', 'mine.html']);
    expect(github.unpack('mine')).not.toHaveProperty(['private.txt']);
  });

  it('can turn off the upload, and the comment on a clean site', async () => {
    const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html() })]);
    const inputs = { ...QUICK, url: site.url, 'artifact-name': '', comment: 'on-findings' };
    const { code, outputs } = await runAction(github, inputs);
    expect({ code, ...outputs }).toMatchObject({ code: 0, 'artifact-url': '', 'comment-url': '' });
    expect([github.artifacts, github.comments, github.statuses]).toEqual([[], [], []]);
  });

  it.each([
    [{ url: 'preview.example' }, 'is not a valid http or https URL'],
    [{ 'fail-no': 'minor' }, 'Did you mean "fail-on"?'],
    [{ dir: 'absent' }, 'absent'],
    [{ 'wait-timeout': '0' }, 'No preview of commit'],
    [{ config: 'absent.yml' }, 'does not exist'],
  ])('that leave nothing to audit are an error that is still delivered: %o', async (inputs, message) => {
    const github = await fakeGitHub();
    const result = await runAction(github, {
      ...inputs,
      'fail-on': 'never',
      'commit-status': 'true',
      'comment-key': 'docs',
    });
    expect(result).toMatchObject({ code: 1, outputs: { status: 'error' }, errors: [expect.stringContaining(message)] });
    expect(result.log).not.toMatch(/^\s+at /m);
    expect(result.summary).not.toBe('');
    expect(github.comments[0].body).toMatch(/^<!-- site-audit:docs -->/);
    expect(github.statuses.at(-1)).toMatchObject({ state: 'error', context: 'site-audit/docs' });
  });
});

it("opens the pages that the pull request's files suggest, from any page of their list", async () => {
  const [github, site] = await Promise.all([fakeGitHub(), serve(manual())]);
  github.changedFiles = [...Array.from({ length: 150 }, (_, index) => `lib/part-${index}.ts`), 'content/h.md'];
  const { cwd, outputs } = await runAction(github, { ...QUICK, url: site.url, 'max-pages': '2', sweep: '100' });
  expect(readOutput(path.resolve(cwd, outputs['out-dir'])).paths).toEqual(['/', '/h']);
  expect(github.comments[0].body).toContain('2 pages opened, 15 swept');
});
