import { describe, expect, it } from 'vitest';
import { writeComment } from '../../src/github/comment.js';
import { connect } from '../support/github/client.js';
import { OUTAGE } from '../support/github/fake.js';
import { HEAD, OLDER, pullRequest, sha } from '../support/github/state.js';

async function setUp() {
  const { github, api } = await connect();
  const write = (text: string, { commit = HEAD, key = undefined as string | undefined, updateOnly = false } = {}) =>
    writeComment(api, { pull: { number: 7, commit }, key, text, updateOnly });
  const texts = () => github.comments.map(({ body }) => body.split('\n').at(-1));
  return { github, write, texts };
}

describe('the sticky comment', () => {
  it('is updated in place, on whichever page of comments it stands', async () => {
    const { github, write, texts } = await setUp();
    for (let n = 0; n < 230; n++) github.addComment('Looks good', n % 2 ? 'reviewer' : null);
    const first = await write('first');
    expect(await write('second')).toEqual({ ...first, done: 'updated' });
    expect(texts().slice(230)).toEqual(['second']);
  });

  it('leaves alone a copy by another author, and a quotation by its own', async () => {
    const { github, write, texts } = await setUp();
    github.addComment('<!-- site-audit -->\ncopied', 'visitor');
    github.addComment('<!-- site-audit -->\nlookalike', 'github-actions');
    github.addComment('> <!-- site-audit -->\nquoted');
    await write('ours');
    expect(texts()).toEqual(['copied', 'lookalike', 'quoted', 'ours']);
  });

  it.each(['release-app[bot]', 'maintainer'])('is found again when the token is that of %s', async (login) => {
    const { github, write, texts } = await setUp();
    github.login = login;
    await write('first');
    await write('second');
    expect(texts()).toEqual(['second']);
  });

  it("is found by the workflow's name where GraphQL is refused", async () => {
    const { github, write, texts } = await setUp();
    github.fail(/graphql/, { status: 403, body: { message: 'Forbidden' } });
    await write('first');
    await write('second');
    expect(texts()).toEqual(['second']);
  });

  it('is one for each key, whatever the key holds', async () => {
    const { write, texts } = await setUp();
    const keys = [undefined, 'docs', 'docs-v2', 'docs --> @all'];
    for (const round of [1, 2]) for (const key of keys) await write(`${key} ${round}`, { key });
    expect(texts()).toEqual(keys.map((key) => `${key} 2`));
  });

  it('is not posted twice when the answer to the first attempt is lost', async () => {
    const { github, write, texts } = await setUp();
    github.fail(/POST .*comments/, OUTAGE, { afterEffect: true });
    await write('once');
    expect(texts()).toEqual(['once']);
  });

  it('with nothing to say is not started, but is corrected', async () => {
    const { write, texts } = await setUp();
    expect(await write('passed', { updateOnly: true })).toEqual({ done: 'nothing' });
    await write('failed');
    await write('passed', { updateOnly: true });
    expect(texts()).toEqual(['passed']);
  });

  it('blames a locked thread on the lock, and not on a permission', async () => {
    const { github, write } = await setUp();
    github.locked = true;
    await expect(write('text')).rejects.toThrow(/issue is locked\.$/);
  });
});

describe('audits that finish out of order', () => {
  const NEWEST = sha('newest');

  it.each([
    ['an older commit does not overwrite the head', { head: HEAD, shown: HEAD, ours: OLDER }, 'shown'],
    ['nor a newer commit that is no longer the head', { head: NEWEST, shown: HEAD, ours: OLDER }, 'shown'],
    ['a newer commit overwrites, though not the head', { head: NEWEST, shown: OLDER, ours: HEAD }, 'ours'],
    ['an ancestor that was force-pushed overwrites', { head: OLDER, shown: HEAD, ours: OLDER }, 'ours'],
    ['a commit that was rebased away does not', { head: NEWEST, shown: HEAD, ours: sha('dropped') }, 'shown'],
  ])('%s', async (_name, { head, shown, ours }, stands) => {
    const { github, write, texts } = await setUp();
    github.pulls = [pullRequest({ head })];
    await write('shown', { commit: shown });
    await write('ours', { commit: ours });
    expect(texts()).toEqual([stands]);
  });
});
