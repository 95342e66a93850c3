import { describe, expect, it } from 'vitest';
import { uploadName } from '../../src/github/artifact-names.js';
import { deliveryOptions, readInputs, refuseUnknown, secretsIn } from '../../src/github/inputs.js';

describe('inputs', () => {
  it('are absent when empty, so that the config file counts', () => {
    const env = { 'INPUT_FAIL-ON': '', INPUT_URL: ' \n', 'INPUT_MAX-ROUTES': ' 5 ', PATH: '/bin' };
    expect(readInputs(env)).toEqual({ 'max-routes': ['5'] });
  });

  it('tell an empty artifact name from the default that action.yml supplies', () => {
    expect(readInputs({ 'INPUT_ARTIFACT-NAME': '' })).toEqual({ 'artifact-name': [''] });
    expect(readInputs({ 'INPUT_ARTIFACT-NAME': 'site-audit' })).toEqual({});
  });

  it.each([
    ['fail_on', 'Did you mean "fail-on"?'],
    ['ignore', 'config file'],
    ['zzzzzzzz', 'unset INPUT_ZZZZZZZZ'],
  ])('refuse "%s"', (name, hint) => {
    expect(() => refuseUnknown({ [name]: ['x'] })).toThrow(hint);
  });

  it('give up their secrets however malformed they are', () => {
    const secrets = secretsIn({
      header: ['Authorization: Bearer first-secret\nsecond-secret\nx-flag: 1'],
      cookie: ['a=third-secret; fourth-secret'],
      password: ['sixth secret'],
      'baseline-header': ['x-key seventh-secret\nx-key: eighth-secret'],
      'baseline-cookie': ['b=ninth-secret'],
      url: ['htp://user:fifth@secret@host/'],
    });
    expect(secrets).toEqual(
      expect.arrayContaining(['first-secret', 'second-secret', 'third-secret', 'fourth-secret', 'fifth@secret']),
    );
    expect(secrets).toEqual(expect.arrayContaining(['sixth secret', 'eighth-secret', 'ninth-secret']));
    expect(secrets).not.toContain('1');
  });

  it('still say how to deliver an error when some are invalid', () => {
    const options = deliveryOptions(
      { comment: ['often'], 'comment-key': ['docs'], 'commit-status': ['true'] },
      undefined,
    );
    expect(options).toMatchObject({ comment: 'always', commentKey: 'docs', commitStatus: true });
  });
});

it.each([
  [{}, undefined, 'site-audit'],
  [{ commentKey: 'apps/docs: en' }, undefined, 'site-audit-apps-docs- en'],
  [{ commentKey: 'docs', artifactName: 'mine' }, undefined, 'mine'],
  [{ commentKey: 'docs', shard: { index: 2, total: 4 } }, undefined, 'site-audit-docs-shard-2-of-4'],
  [{}, { sha: 'abcdef0123', pull: { number: 7, commit: '' } }, 'site-audit-pr-7'],
  [{}, { sha: 'abcdef0123' }, 'site-audit-abcdef0'],
])('the artifact of %o and %o is %s', (options, misfiled, name) => {
  const defaults = { artifactName: 'site-audit', commentKey: undefined, shard: undefined };
  expect(uploadName({ ...defaults, ...options }, misfiled)).toBe(name);
});
