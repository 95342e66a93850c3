import { symlinkSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { parseCommandLine } from '../../src/config/flags.js';
import { optionsFrom } from '../support/options.js';
import { folder } from '../support/run.js';

function load(args: string[], config?: string | Buffer) {
  const { given, error } = parseCommandLine(args);
  if (error) throw error;
  const file = config === undefined ? [] : [path.join(folder({ 'audit.yml': config }), 'audit.yml')];
  return optionsFrom({ ...given, config: file });
}

describe('flags and the config file', () => {
  it('lets a flag win over the file, and the file over the default', () => {
    const options = load(
      ['--max-routes', '7', '--no-sitemap', '--offline', 'true'],
      'max-pages: 9\nfail-on: minor\nsitemap: true',
    );
    expect(options).toMatchObject({ maxPages: 7, failOn: 'minor', sitemap: false, offline: true, pageTimeout: 30 });
  });

  it('splits lists on commas and newlines, but not headers, cookies or braces', () => {
    const options = load([
      '--exclude',
      '/a,/{b,c}\n/d',
      '--exclude',
      '/e',
      '--header',
      'Accept: a, b',
      '--cookie',
      'a=1,2; b=3',
    ]);
    expect(options.exclude).toEqual(['/a', '/{b,c}', '/d', '/e']);
    expect(options.header).toEqual([{ name: 'Accept', value: 'a, b' }]);
    expect(options.cookie.flat()).toEqual([
      { name: 'a', value: '1,2' },
      { name: 'b', value: '3' },
    ]);
  });

  it('takes pairs as a mapping, a list or a line, and keeps scalars as written', () => {
    const expected = [
      { name: 'major', allowed: 2 },
      { name: 'spelling', allowed: 0 },
    ];
    for (const form of ['{ major: 2, spelling: 0 }', '[major=2, spelling=0]', 'major = 2, spelling=0']) {
      expect(load([], `thresholds: ${form}`).thresholds).toEqual(expected);
    }
    const options = load([], 'words: [no, 1e3]\nignore: [{ group: 123456e78901, reason: Why }]');
    expect([options.words, options.ignore[0].group]).toEqual([['no', '1e3'], '123456e78901']);
  });

  it('reads a file the same however it was saved', () => {
    const text = '# Ours\n\nmax-pages: 7  \nwords:\n  - "café"\n';
    const utf16 = Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`, 'utf16le');
    const json = '{\n\t"max-pages": 7,\n\t"words": ["café"]\n}';
    for (const saved of [text, `\uFEFF${text}`, utf16, Buffer.from(utf16).swap16(), utf16.subarray(2), json]) {
      expect(load([], saved)).toMatchObject({ maxPages: 7, words: ['café'] });
    }
    expect(() => load([], Buffer.from(text, 'latin1'))).toThrow(/audit.yml:5: .*Save it as UTF-8/);
  });

  it.each(
    [
      ['\nmax-page: 3', /audit.yml:2: unknown option "max-page". Did you mean "max-pages"\?/],
      ['fail-on: majr', /audit.yml:1: fail-on: .*Did you mean "major"/],
      ['max-pages: [1, 2]', /must be a single value/],
      ['max-pages: 1\nmax-routes: 2', /audit.yml:2: max-pages is set twice/],
      ['exclude: [/a', /audit.yml:1: not valid YAML/],
      ['exclude: *.pdf', /Quote a value that starts with "\*"/],
      ['rules: { links/brokn: off }', /Did you mean "links\/broken"/],
      ['thresholds: color-contrast=1', /Did you mean "accessibility\/color-contrast"/],
      ['ignore:\n  - rule: spelling', /audit.yml:2: .*needs a "reason"/],
      ['ignore:\n  - { rule: spelling, reson: x }', /Did you mean "reason"/],
      ['ignore:\n  - { reason: All }', /would hide everything/],
      ['ignore:\n  - { page: /a, reason: x, expires: 01/02/2027 }', /YYYY-MM-DD/],
      ['baseline: a\nbaseline-url: https://example.invalid/', /Both baseline and baseline-url/],
      [`# ${'x'.repeat(5_000_000)}`, /larger than the limit/],
    ].map(([config, message]) => ({ config: config as string, message })),
  )('refuses with $message', ({ config, message }) => {
    expect(() => load([], config)).toThrow(message);
  });

  it('does not repeat a malformed secret', () => {
    for (const args of [
      ['--header', 's3cret'],
      ['--cookie', 's3cret'],
      ['--url', 'htp://me:s3cret@host/?token=s3cret'],
    ]) {
      expect(() => load(args)).toThrow(expect.objectContaining({ message: expect.not.stringContaining('s3cret') }));
    }
  });
});

describe('a config file that a pull request can edit', () => {
  it('cannot choose where a secret goes', () => {
    const config = 'url: https://elsewhere.invalid/';
    expect(() => load(['--header', 'X-Key: s3cret'], config)).toThrow(/choose where/);
    expect(load(['--header', 'X-Key: s3cret', '--url', 'https://preview.invalid/'], config).url).toBe(
      'https://preview.invalid/',
    );
  });

  it.each([
    'browser-path: ./chrome',
    'browser-path: /bin/sh',
    'routes: /etc/hosts',
    'out: ../../elsewhere',
    'report: run.sh',
    'out: .git/hooks',
  ])('cannot set %s', (config) => expect(() => load([], config)).toThrow(/a config file may only name/));

  it('cannot leave the project through a link', () => {
    const root = folder({ 'audit.yml': 'dir: site' });
    symlinkSync(folder(), path.join(root, 'site'));
    expect(() => optionsFrom({ config: [path.join(root, 'audit.yml')] })).toThrow(/inside the project/);
  });
});
