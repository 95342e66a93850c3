import { describe, expect, it } from 'vitest';
import { events } from '../support/github/events.js';
import { fakeGitHub } from '../support/github/fake.js';
import { QUICK, runAction } from '../support/github/runner.js';
import { FORK, HEAD, MAIN, sha } from '../support/github/state.js';
import { folder } from '../support/run.js';
import { html, links, serve } from '../support/site.js';

const summaryIn = (files: Record<string, string>) => JSON.parse(files['summary.json']);

describe('baseline: artifact', () => {
  it("gates on what is new since the base branch's latest finished run, and trusts no other upload", async () => {
    const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html(links('/old', '/mended')) })]);
    const inputs = { ...QUICK, url: site.url, baseline: 'artifact' };
    const first = await runAction(github, inputs, { event: events.push('main', MAIN) });
    expect(first).toMatchObject({ code: 1, outputs: { new: '2' } });
    expect(summaryIn(github.unpack('site-audit')).baseline.unusable).toContain('No run on main');

    // GitHub files this audit of the pull request under main.
    site.routes['/'] = html(links('/old', '/new'));
    const dispatched = await runAction(github, inputs, { event: events.vercel('success', site.url) });
    expect(dispatched).toMatchObject({ code: 1, outputs: { new: '1', fixed: '1' } });

    // Each of these would make the new problem a known one.
    const files = github.unpack('site-audit-pr-7');
    const unfinished = { ...files, 'summary.json': JSON.stringify({ ...summaryIn(files), status: 'error' }) };
    github.addArtifact('site-audit', files, github.newRun({ head_repository_id: FORK.id }));
    github.addArtifact('site-audit', files, github.newRun({ head_sha: HEAD }));
    github.addArtifact('site-audit', files, github.newRun(), true);
    github.addArtifact('site-audit-docs', files);
    github.addArtifact('site-audit', unfinished);
    for (let n = 0; n < 120; n++) github.addArtifact('site-audit', {}, github.newRun({ head_branch: `topic-${n}` }));
    expect(await runAction(github, inputs)).toMatchObject({ code: 1, outputs: { new: '1', fixed: '1', major: '2' } });

    site.routes['/'] = html(links('/old'));
    expect(await runAction(github, inputs)).toMatchObject({ code: 0, outputs: { new: '0', major: '1' } });
  });

  it("does not blame a host's preview of a branch that is behind for what the base has mended since", async () => {
    const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html(links('/old')) })]);
    const inputs = { ...QUICK, baseline: 'artifact' };
    await runAction(github, { ...inputs, url: site.url }, { event: events.push('main', MAIN) });
    const later = sha('later');
    github.parents[later] = MAIN;
    github.branches.main = later;
    site.routes['/'] = html();
    await runAction(github, { ...inputs, url: site.url }, { event: events.push('main', later) });

    site.routes['/'] = html(links('/old'));
    const hosted = await runAction(github, inputs, { event: events.vercel('success', site.url) });
    expect(hosted).toMatchObject({ code: 0, outputs: { new: '0' } });
    // What the workflow deploys itself is the merge, which has brought the fault back.
    expect(await runAction(github, { ...inputs, url: site.url })).toMatchObject({ code: 1, outputs: { new: '1' } });
  });

  it('opens the folder that the base run kept, or the deployment that the repository vouches for', async () => {
    const files = (late: string) => ({
      '/index.html': html(links('/late.html'), { title: 'Home' }),
      '/late.html': html(late, { title: 'Late' }),
    });
    const [before, after] = [
      files('<script>null.old</script>'),
      files('<script>null.old</script><script>null.planted</script>'),
    ];
    const deployed = async (site) => ({ url: (await serve({ ...site, '/': site['/index.html'] })).url });
    for (const [oldSide, publish] of [
      ['kept-site', async (site) => ({ dir: folder(site) })],
      ['deployment', deployed],
    ]) {
      const github = await fakeGitHub();
      const inputs = { ...QUICK, checks: 'console', baseline: 'artifact', sweep: '9' };
      const base = await publish(before);
      if (base.url) github.deploy('Production', { state: 'success', environment_url: base.url }, MAIN);
      await runAction(github, { ...inputs, ...base, 'max-pages': '1' }, { event: events.push('main', MAIN) });
      const run = await runAction(github, { ...inputs, ...(await publish(after)) });
      const { baseline, problems } = summaryIn(github.unpack('site-audit'));
      expect([run.code, baseline.oldSide, problems.map(({ state, reason }) => `${state}: ${reason}`)]).toEqual([
        1,
        oldSide,
        ['new: The old site does not have it on that page.', 'known: The old site has it too.'],
      ]);
    }
  });

  it('gates on everything, and names the permission, where artifacts cannot be read', async () => {
    const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html(links('/old')) })]);
    delete github.permissions.actions;
    expect((await runAction(github, { ...QUICK, url: site.url, baseline: 'artifact' })).code).toBe(1);
    expect(github.comments[0].body).toContain('actions: read');
  });
});

describe('shards', () => {
  it('are silent, are merged into one comment and verdict, and cannot go missing unnoticed', async () => {
    const pages = {
      '/': html(links('/a', '/b', '/c')),
      '/a': html(links('/gone')),
      '/b': html(links('/gone')),
      '/c': html(),
    };
    const [github, site] = await Promise.all([fakeGitHub(), serve(pages)]);
    const shared = { 'commit-status': 'true', baseline: 'artifact' };
    const run = github.newRun({ head_branch: 'feature' });
    const shard = (index: number, job = { run }) =>
      runAction(github, { ...QUICK, ...shared, url: site.url, shard: `${index}/2` }, job);

    expect(await shard(1)).toMatchObject({ code: 0, errors: [], warnings: [] });
    expect([github.comments, github.statuses]).toEqual([[], []]);
    const early = await runAction(github, { ...shared, merge: 'site-audit-shard-*' }, { run });
    expect(early).toMatchObject({ code: 1, outputs: { status: 'error' }, errors: [expect.stringContaining('2')] });

    const rerun = { run: github.newRun({ ...run, attempt: 2 }) };
    await Promise.all([shard(1, rerun), shard(2, rerun)]);
    const merged = await runAction(github, { ...shared, merge: 'site-audit*' }, rerun);
    expect(merged).toMatchObject({ code: 1, warnings: [], outputs: { status: 'failed', pages: '4', major: '1' } });
    expect(summaryIn(github.unpack('site-audit')).problems[0].pages).toHaveLength(2);
    expect([...new Set(github.artifactNames())]).toEqual([
      'site-audit',
      'site-audit-shard-1-of-2',
      'site-audit-shard-2-of-2',
      'site-audit.html',
    ]);
    expect(github.comments.map(({ body }) => body)).toEqual([expect.stringContaining('/gone')]);
    expect(github.statuses.at(-1)?.state).toBe('failure');

    github.addArtifact('site-audit', github.unpack('site-audit'));
    const third = { run: github.newRun({ ...run, attempt: 3 }) };
    const compared = await runAction(github, { ...shared, merge: 'site-audit*' }, third);
    expect(compared).toMatchObject({ code: 0, outputs: { major: '1', new: '0' } });
  });

  it('that a pattern does not match are an error that lists what there is', async () => {
    const github = await fakeGitHub();
    const run = github.newRun();
    github.addArtifact('site-audit-shard-1-of-1', {}, run);
    const { code, errors } = await runAction(github, { merge: 'shard-*' }, { run });
    expect({ code, errors }).toEqual({ code: 1, errors: [expect.stringContaining('It has: site-audit-shard-1-of-1')] });
  });
});

it('keeps the uploads of several audits in one run apart, with a key or without', async () => {
  const [github, site] = await Promise.all([fakeGitHub(), serve({ '/': html() })]);
  const run = github.newRun();
  github.addArtifact('site-audit', {}, run);
  const [keyed, unkeyed] = await Promise.all(
    ['docs', ''].map((key) => runAction(github, { ...QUICK, url: site.url, 'comment-key': key }, { run })),
  );
  expect(github.artifactNames()).toEqual([
    'site-audit',
    'site-audit-2',
    'site-audit-docs',
    'site-audit-docs.html',
    'site-audit.html',
  ]);
  expect([keyed.warnings, unkeyed.warnings]).toEqual([[], [expect.stringContaining('comment-key')]]);
  expect(github.comments).toHaveLength(2);
});
