import { existsSync } from 'node:fs';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { buildTrie, serializeTrie } from 'cspell-trie-lib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { AuditError } from '../../../src/model/errors.js';
import { folder } from '../../support/run.js';
import { serve } from '../../support/site.js';
import { checkPage, type Text } from './support.js';

const TEXT = 'We recieve fresh vegteables.';
const json = JSON.stringify;

afterEach(() => vi.restoreAllMocks());

function inRepository(files, dictionaries: string[] = [], texts: Text[] = [TEXT], below = '.') {
  const root = folder(files);
  vi.spyOn(process, 'cwd').mockReturnValue(path.join(root, below));
  return checkPage(texts, { dictionaries: dictionaries.map((name) => path.join(root, name)) });
}

describe('words and word lists', () => {
  it('accepts words in any case, and each word of a phrase', async () => {
    expect((await checkPage([TEXT], { words: ['Recieve', 'acme-vegteables'] })).fixes).toEqual([]);
  });

  it.each([
    ['plain', 'recieve\nvegteables\n'],
    ['a mark, CRLF, comments and spaces', '\uFEFF# ours\r\n\r\n  recieve  # why\r\nVegteables \r\n'],
    ['UTF-16', Buffer.from('\uFEFFrecieve\r\nvegteables', 'utf16le')],
    ['a spreadsheet', 'Word\n"recieve",\n"vegteables",\n'],
    ['one line', 'recieve, vegteables'],
  ])('reads a list saved as %s', async (_, content) => {
    expect((await inRepository({ 'words.txt': content }, ['words.txt'])).fixes).toEqual([]);
  });

  it('takes no word from a comment', async () => {
    const { fixes } = await inRepository({ 'words.txt': '# recieve\nvegteables' }, ['words.txt']);
    expect(fixes).toEqual(['recieve > receive']);
  });

  it.each([
    ['gone.txt', {}, /gone\.txt does not exist/],
    ['a.txt.gz', { 'a.txt.gz': 'not zipped' }, /a\.txt\.gz cannot be loaded/],
    ['a.trie', { 'a.trie': 'no trie' }, /a\.trie cannot be loaded/],
    ['a.trie', { 'a.trie': 'TrieXv9\nbase=10\n__DATA__\n' }, /a\.trie cannot be loaded/],
    ['de.dic', { 'de.dic': '1\nHaus/A', 'de.aff': '' }, /Hunspell/],
    ['c.json', { 'c.json': '{\n"words": [\n"a" "b"]}' }, /c\.json:3: .*not valid JSON/],
    ['c.yml', { 'c.yml': 'words: 3' }, /"words" is not/],
    ['c.json', { 'c.json': json({ name: 'x', dependencies: {} }) }, /holds no words/],
    [
      'c.json',
      { 'c.json': json({ import: '@cspell/dict-absent' }) },
      /dict-absent, which c\.json names, does not exist/,
    ],
    ['c.json', { 'c.json': json({ dictionaryDefinitions: [{ name: 'a', path: './a.txt' }] }) }, /a\.txt/],
  ])('ends the run where %s cannot be loaded', async (name, files, message) => {
    const error = await inRepository(files, [name]).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(AuditError);
    expect(error.message).toMatch(message);
  });
});

describe("the repository's cspell config", () => {
  it.each([
    ['cspell.json', '{ // ours\n"words": ["recieve",], "ignoreWords": ["vegteables"] }'],
    ['.cspell.json', json({ overrides: [{ filename: '*.md', words: ['recieve', 'vegteables'] }] })],
    ['.vscode/cspell.json', json({ words: ['recieve', 'vegteables'] })],
    ['cspell.config.yaml', 'words:\n  - recieve\n  - 404\n  - vegteables\nignoreWords:\n'],
    ['cspell.config.toml', 'words = ["recieve", "vegteables"]'],
    ['package.json', json({ name: 'site', cspell: { words: ['recieve', 'vegteables'] } })],
    ['cspell.json', json({ patterns: [{ name: 'ours', pattern: '/rec.*les/' }], ignoreRegExpList: ['ours'] })],
  ])('is found as %s', async (name, content) => {
    expect(await inRepository({ [name]: content })).toMatchObject({ fixes: [], gaps: [] });
  });

  it('is found from a folder inside the repository', async () => {
    const files = { '.git/HEAD': '', 'cspell.json': json({ words: ['recieve'] }), 'site/package.json': '{}' };
    expect((await inRepository(files, [], [TEXT], 'site')).fixes).toEqual(['vegteables > vegetables']);
  });

  it('follows imports, a circle of them too, and loads only the dictionaries that are on', async () => {
    const dictionaryDefinitions = ['on', 'off'].map((name) => ({ name, path: `./${name}.txt` }));
    const { fixes } = await inRepository({
      'cspell.json': json({ import: './more/base.json', dictionaries: ['on', 'typescript'] }),
      'more/base.json': json({ import: ['../cspell.json'], dictionaryDefinitions }),
      'more/on.txt': 'recieve',
      'more/off.txt': 'vegteables',
    });
    expect(fixes).toEqual(['vegteables > vegetables']);
  });

  it('reports forbidden words, unless they are ignored', async () => {
    const config = { flagWords: ['whitelist->allowlist', 'simply', 'easy'], words: ['!just'], ignoreWords: ['easy'] };
    const { fixes } = await inRepository({ 'cspell.json': json(config) }, [], ['Simply whitelist it, just easy.']);
    expect(fixes).toEqual(['Simply > ', 'whitelist > allowlist', 'just > ']);
  });

  it('runs no code, found or imported, and says so', async () => {
    const marker = path.join(folder(), 'ran');
    const code = `require('node:fs').writeFileSync(${json(marker)}, ''); module.exports = { words: ['recieve'] };`;
    const files = {
      'cspell.config.cjs': code,
      'a.cjs': code,
      'b.js': code,
      'cspell.json': json({ import: './a.cjs' }),
    };
    const { fixes, gaps } = await inRepository(files, ['b.js']);
    expect(existsSync(marker)).toBe(false);
    expect(fixes).toHaveLength(2);
    expect(gaps).toEqual(['b.js', 'a.cjs', 'cspell.config.cjs'].map((name) => expect.stringContaining(name)));
  });

  it('fetches nothing, and says so', async () => {
    const { origin, requests } = await serve({ '*': '{}' });
    const dictionaryDefinitions = [{ name: 'far', path: `${origin}/words.txt` }];
    const config = { import: `${origin}/c.json?token=hush`, dictionaryDefinitions, dictionaries: ['far'] };
    const { gaps } = await inRepository({ 'cspell.json': json(config) });
    expect(requests).toEqual([]);
    expect(gaps).toEqual(Array(2).fill(expect.stringContaining('was not fetched')));
    expect(gaps.join()).not.toContain('hush');
  });

  it('goes on without a package that is not installed, and says so', async () => {
    const { fixes, gaps } = await inRepository({
      'cspell.json': json({ import: '@cspell/dict-absent/cspell-ext.json' }),
    });
    expect(fixes).toHaveLength(2);
    expect(gaps).toEqual([expect.stringContaining('is not installed')]);
  });

  it('gives up a pattern that never ends or does not parse, and says so', async () => {
    const files = { 'cspell.json': json({ ignoreRegExpList: ['/(a+)+$/', '/(/'] }) };
    const { fixes, gaps } = await inRepository(files, [], [TEXT, `${'a'.repeat(60)}!`]);
    expect(fixes).toHaveLength(2);
    expect(gaps).toEqual(Array(2).fill(expect.stringContaining('was not applied')));
  });
});

describe('a dictionary of another language', () => {
  const words = ['wir', 'haben', 'eine', 'schöne', 'Wohnung', 'gefunden', 'Volumenwohnung', 'reciever'];
  const trie = gzipSync([...serializeTrie(buildTrie(words).root, { version: 3, base: 32 })].join(''));
  const files = {
    'node_modules/dict-de/de_DE.trie.gz': trie,
    'node_modules/dict-de/cspell-ext.json': json({
      dictionaryDefinitions: [{ name: 'de', path: './de_DE.trie.gz' }],
      languageSettings: [{ languageId: '*', locale: 'de,de_DE', dictionaries: ['de'] }],
    }),
  };
  const texts = [
    { text: 'Wir haben eine schöne Wohnnug und Volumewohnung in Zorblax gefnuden.', lang: 'de-at' },
    'Pick up the reciever.',
  ];

  it.each(['node_modules/dict-de/cspell-ext.json', 'node_modules/dict-de/de_DE.trie.gz', 'dict-de'])(
    'serves text in that language alone when named as %s',
    async (name) => {
      const { fixes, gaps } = await inRepository(files, [name], texts);
      expect(fixes).toEqual(['reciever > receiver', 'Wohnnug > Wohnung', 'gefnuden > gefunden']);
      expect(gaps).toEqual([]);
    },
  );
});
