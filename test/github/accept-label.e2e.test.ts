import { expect, it } from 'vitest';
import { events } from '../support/github/events.js';
import { fakeGitHub } from '../support/github/fake.js';
import { ready } from '../support/github/hosts.js';
import { QUICK, runAction } from '../support/github/runner.js';
import { MAIN } from '../support/github/state.js';
import { shopPage, shopRoutes } from '../support/shop.js';
import { serve } from '../support/site.js';

const INPUTS = { ...QUICK, checks: 'links,regression', changes: '0', baseline: 'artifact', 'commit-status': 'true' };
const unstyled = (tail = '') => shopRoutes((name) => shopPage(name, { tail }).replace(/<link[^>]*>/, ''));

/** A shop with a baseline on main, and a pull request that has lost its stylesheet. */
async function regressedShop() {
  const [github, site] = await Promise.all([fakeGitHub(), serve(shopRoutes())]);
  await runAction(github, { ...INPUTS, url: site.url }, { event: events.push('main', MAIN) });
  Object.assign(site.routes, unstyled());
  return { github, site };
}

it('accepts a regression on a re-run, in every report, and leaves other problems to gate', async () => {
  const { github, site } = await regressedShop();
  // Its payload names neither the pull request nor its labels.
  const event = events.deploymentStatus(ready(site.url));
  const attempt = async () => {
    const { code, errors } = await runAction(github, INPUTS, { event });
    const files = github.unpack('site-audit');
    const failures = [...files['junit.xml'].matchAll(/<testcase [^>]*classname="(.*?)"[^>]*>\s*<failure/g)].map(
      ([, rule]) => rule,
    );
    return { code, errors, failures, files, status: github.statuses.at(-1)?.state, comment: github.comments[0].body };
  };

  github.pulls[0].labels = [{ name: 'site-audit: accepted' }];
  const blocked = await attempt();
  expect(blocked).toMatchObject({ code: 1, status: 'failure', failures: ['regression/styles-lost'] });
  expect(blocked.comment).toContain('If a regression is meant, add the label `site-audit: accept`');

  github.pulls[0].labels = [{ name: 'site-audit: accept' }];
  const accepted = await attempt();
  expect(accepted).toMatchObject({ code: 0, errors: [], status: 'success', failures: [] });
  expect(accepted.comment).toMatch(/(?=[\s\S]*lost its styling)(?=[\s\S]*accepts 1 regression)/);
  expect(accepted.files['junit.xml']).toContain('Accepted by the label site-audit: accept');
  expect(JSON.parse(accepted.files['summary.json'])).toMatchObject({
    acceptance: { label: 'site-audit: accept', isGiven: true },
    problems: [{ rule: 'regression/styles-lost', state: 'new', blocking: false, acceptedBy: 'site-audit: accept' }],
  });

  Object.assign(site.routes, unstyled('<a href="/gone">Offers</a>'));
  const mixed = await attempt();
  expect(mixed).toMatchObject({ code: 1, status: 'failure', failures: ['links/broken'] });
  expect(mixed.comment).toContain('accepts 1 regression');
});

it('takes a label of another name in the merge of shards, and none where the input is empty', async () => {
  const { github, site } = await regressedShop();
  github.pulls[0].labels = [{ name: 'redesign' }, { name: 'site-audit: accept' }];
  const run = github.newRun({ head_branch: 'feature' });
  await runAction(github, { ...INPUTS, url: site.url, shard: '1/1' }, { run });
  const merge = (label: string, attempt: number) =>
    runAction(
      github,
      { baseline: 'artifact', merge: 'site-audit-shard-*', 'accept-label': label },
      { run: github.newRun({ ...run, attempt }) },
    );
  expect(await merge('redesign', 2)).toMatchObject({ code: 0, outputs: { new: '1' } });
  expect(await merge('', 3)).toMatchObject({ code: 1, outputs: { status: 'failed' } });
  expect(github.comments[0].body).not.toContain('label');
});
