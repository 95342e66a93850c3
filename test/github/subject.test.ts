import { describe, expect, it } from 'vitest';
import { factsOf } from '../../src/github/event.js';
import { findSubject, isMisfiled, listChangedFiles } from '../../src/github/subject.js';
import { connect } from '../support/github/client.js';
import { type Event, events } from '../support/github/events.js';
import type { FakeGitHub } from '../support/github/fake.js';
import { FORK, HEAD, MAIN, OLDER, pullRequest, sha } from '../support/github/state.js';

const URL = 'https://preview.example/';

async function subjectOf(event: Event, prepare: (github: FakeGitHub) => unknown = () => {}) {
  const { github, api, workflow } = await connect(event);
  prepare(github);
  const subject = await findSubject(api, factsOf(workflow, event.payload));
  return { ...subject, misfiled: await isMisfiled(api, workflow, subject) };
}

describe('the commit and the pull request', () => {
  const forked = pullRequest({ repo: FORK });
  const everyEvent = (pull: typeof forked) =>
    [
      [events.pullRequest(pull), false],
      [events.deploymentStatus({ state: 'success' }), false],
      [events.pullRequestTarget(pull), true],
      [events.vercel('success', URL), true],
      [events.workflowRun(pull), true],
      [events.issueComment(), true],
      [events.status(), true],
    ].map(([event, misfiled]) => ({ event: event as Event, misfiled }));

  it.each(everyEvent(pullRequest()))('are found on $event.name', async ({ event, misfiled }) => {
    const pull = { number: 7, commit: HEAD };
    expect(await subjectOf(event)).toMatchObject({ sha: HEAD, pull, baseBranch: 'main', fromFork: false, misfiled });
  });

  it.each(everyEvent(forked))("are found, and known to be a fork's, on $event.name", async ({ event }) => {
    const subject = await subjectOf(event, (github) => github.pulls.splice(0, 1, forked));
    expect(subject).toMatchObject({ sha: HEAD, pull: { number: 7 }, fromFork: true });
  });

  it('pass over merged and stacked pull requests that hold the commit', async () => {
    const subject = await subjectOf(events.push(), (github) => {
      github.parents[sha('stacked')] = HEAD;
      const merged = Array.from({ length: 120 }, (_, n) => pullRequest({ number: 100 + n, state: 'closed' }));
      github.pulls = [...merged, pullRequest({ number: 8, head: sha('stacked') }), pullRequest({ base: 'release' })];
    });
    expect(subject).toMatchObject({ pull: { number: 7 }, baseBranch: 'release' });
  });

  it('are no pull request for a commit that has been pushed over, or on a schedule', async () => {
    expect((await subjectOf(events.push('feature', OLDER))).pull).toBeUndefined();
    expect(await subjectOf(events.schedule())).toMatchObject({ sha: MAIN, baseBranch: 'main', misfiled: false });
  });

  it("are the queue's commit and the queued pull request in a merge group", async () => {
    const subject = await subjectOf(events.mergeGroup(sha('queue')));
    expect(subject).toMatchObject({ sha: sha('queue'), pull: { number: 7, commit: HEAD }, baseBranch: 'main' });
  });

  it('say why, where the look-up is refused', async () => {
    const refuse = (github: FakeGitHub) => delete github.permissions['pull-requests'];
    expect((await subjectOf(events.push(), refuse)).lookupFailure).toContain('pull-requests: read');
    await expect(subjectOf(events.issueComment(), refuse)).rejects.toThrow('pull-requests: read');
  });

  it('count as the default branch on a dispatch only if the commit is on it', async () => {
    const dispatch = (commit: string) =>
      subjectOf(events.vercel('success', URL, commit), (github) =>
        Object.assign(github.parents, { [MAIN]: sha('root') }),
      );
    const outcomes = await Promise.all([MAIN, sha('root'), OLDER].map(dispatch));
    expect(outcomes.map(({ misfiled }) => misfiled)).toEqual([false, false, true]);
  });
});

it('lists the changed files of every page', async () => {
  const { github, api } = await connect();
  github.changedFiles = Array.from({ length: 250 }, (_, n) => `page-${n}.md`);
  expect(await listChangedFiles(api, 7)).toEqual(github.changedFiles);
});
