import path from 'node:path';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { readRepositoryNames } from '../../../src/checks/spelling/repository-names.js';
import { loadUserWords } from '../../../src/checks/spelling/user-words.js';
import { folder } from '../../support/run.js';
import { checkSite } from './support.js';

const json = JSON.stringify;
const GIT = { '.git/HEAD': '' };

afterEach(() => vi.restoreAllMocks());

async function fixesWith(files, { text = 'Our kitchn opens at noon.', below = '.', address = '0' } = {}) {
  vi.spyOn(process, 'cwd').mockReturnValue(path.join(folder(files), below));
  return (await checkSite([{ texts: [text], address }])).fixes;
}

describe('names from the repository', () => {
  it.each([
    ['the package', { 'package.json': json({ name: '@acme/kitchn-ui' }) }],
    ['a command', { 'package.json': json({ bin: { kitchn: 'cli.js' } }) }],
    ['a dependency of a workspace', { ...GIT, 'apps/a/package.json': json({ devDependencies: { kitchn: '1' } }) }],
    ['the address of the repository', { 'package.json': json({ repository: { url: 'git@x.test:a/kitchn.git' } }) }],
    ['a crate', { 'Cargo.toml': '[[bin]]\nname = "kitchn"' }],
    ['a Python requirement', { 'pyproject.toml': '[project]\ndependencies = ["kitchn>=2"]' }],
    ['a source file', { ...GIT, 'src/kitchn.ts': '' }],
    ['a folder', { ...GIT, 'tools/kitchn/main.go': '' }],
  ])('accepts the name of %s', async (_, files) => {
    expect(await fixesWith(files)).toEqual([]);
  });

  it('accepts the name of the repository', async () => {
    expect(await fixesWith({ 'kitchn/.git/HEAD': '' }, { below: 'kitchn' })).toEqual([]);
  });

  it.each([
    ['a description', { 'package.json': json({ description: 'kitchn' }) }],
    ['a page', { ...GIT, 'posts/our-kitchn.md': '' }],
    ['the folder of a page', { ...GIT, 'app/kitchn/page.tsx': '' }],
    ['a picture', { ...GIT, 'img/kitchn.jpg': '' }],
    ['an installed package', { ...GIT, 'node_modules/kitchn/main.js': '' }],
    ['a folder that is no repository', { 'kitchn.ts': '' }],
    ['a broken manifest', { 'package.json': '{"name": "kitchn"', 'a/package.json': 'null', 'Cargo.toml': '[[' }],
  ])('takes nothing from %s', async (_, files) => {
    expect(await fixesWith(files)).toEqual(['kitchn > kitchen']);
  });

  it('does not excuse a known misspelling', async () => {
    const files = { 'package.json': json({ name: 'recieve' }), 'recieve.ts': '' };
    expect(await fixesWith(files, { text: 'We recieve mail.' })).toEqual(['recieve > receive']);
  });

  it('does not excuse a typo by the file of its own page', async () => {
    const files = { ...GIT, 'pages/vegteables.tsx': '' };
    const text = 'Fresh vegteables every day.';
    expect(await fixesWith(files, { text, address: 'vegteables' })).toHaveLength(1);
    expect(await fixesWith(files, { text })).toEqual([]);
  });

  it.each([
    [{ entries: 3 }, ['top']],
    [{ ms: 0 }, []],
    [{}, ['top', 'src', 'deep']],
  ])('keeps within %j', (bound, words) => {
    const root = folder({ ...GIT, 'top.js': '', 'src/deep.js': '' });
    const { files } = readRepositoryNames(root, { entries: 100, manifests: 100, ms: 60_000, ...bound });
    expect([...files]).toEqual(words);
  });

  it('leaves the fingerprint as it is', async () => {
    const fingerprint = async (files) =>
      (await loadUserWords({ words: [], dictionaries: [] }, folder(files))).fingerprint;
    expect(await fingerprint({ ...GIT, 'kitchn.ts': '' })).toBe(await fingerprint(GIT));
  });
});
