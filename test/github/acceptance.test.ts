import { describe, expect, it } from 'vitest';
import { readAcceptance } from '../../src/github/acceptance.js';
import { factsOf } from '../../src/github/event.js';
import { findSubject } from '../../src/github/subject.js';
import { connect } from '../support/github/client.js';
import { type Event, events } from '../support/github/events.js';
import { MAIN, OLDER, pullRequest, sha } from '../support/github/state.js';

const LABEL = 'site-audit: accept';
const labelled = (details = {}) => ({ ...pullRequest(), labels: [{ name: LABEL }], ...details });

async function setUp(event: Event, pull = pullRequest()) {
  const { github, api, workflow, log, lines } = await connect(event);
  github.pulls = [pull];
  const subject = await findSubject(api, factsOf(workflow, event.payload));
  const read = (label = LABEL) => readAcceptance(label, subject, { api, log, signal: new AbortController().signal });
  return { github, lines, read };
}

describe('the label that accepts regressions', () => {
  it.each([
    events.pullRequest(),
    events.pullRequestTarget(),
    events.push(),
    events.deploymentStatus({ state: 'success' }),
    events.vercel('success', 'preview.example'),
    events.workflowRun(),
    events.mergeGroup(sha('queue')),
    events.issueComment(),
    events.status(),
  ])('is read afresh on $name', async (event) => {
    const { github, read } = await setUp(event);
    expect(await read()).toEqual({ label: LABEL, isGiven: false });
    github.pulls[0].labels = [{ name: 'Site-Audit: Accept' }];
    expect(await read()).toEqual({ label: LABEL, isGiven: true });
  });

  it("no longer counts once it is taken off, though a re-run's event still has it", async () => {
    const { read } = await setUp(events.pullRequest(labelled(), 'labeled'));
    expect(await read()).toMatchObject({ isGiven: false });
  });

  it.each([
    [labelled(), true],
    [pullRequest(), false],
  ])('is taken from the event where GitHub refuses, and the log says so: %#', async (pull, isGiven) => {
    const { github, lines, read } = await setUp(events.pullRequest(pull));
    github.permissions = {};
    expect(await read()).toMatchObject({ isGiven });
    expect(lines).toEqual([expect.stringMatching(/labels are taken as they were.*pull-requests: read/)]);
  });

  it('holds for the commit that its pull request was merged as, and for no other', async () => {
    const merged = labelled({ state: 'closed', merged: true, merged_at: '2030-01-01', merge_commit_sha: MAIN });
    const readOn = async (event: Event, pull = merged) => (await setUp(event, pull)).read();
    expect(await readOn(events.push('main', MAIN))).toMatchObject({ isGiven: true });
    expect(await readOn(events.push('main', MAIN), { ...merged, labels: [] })).toBeUndefined();
    expect(await readOn(events.push('main', OLDER))).toBeUndefined();
    expect(await readOn(events.schedule())).toBeUndefined();
  });

  it('is not asked for where the input is empty', async () => {
    const { github, read } = await setUp(events.pullRequest(labelled()), labelled());
    expect([await read(''), github.requests]).toEqual([undefined, []]);
  });
});
