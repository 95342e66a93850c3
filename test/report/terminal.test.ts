import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createProgress } from '../../src/report/progress.js';
import { renderTerminal } from '../../src/report/terminal.js';
import { COMPARED, errorResult, many, problem, result, SITE } from './results.js';

describe('the terminal summary', () => {
  it('lists the problems, then the verdict, then the files', () => {
    const found = problem({
      title: 'Dead link',
      pages: [`${SITE}/`, `${SITE}/a`],
      source: { file: 'a.html', line: 2 },
    });
    expect(renderTerminal(result([found]), { outDir: 'out', reportPath: 'audit.md' }, false).split('\n')).toEqual([
      '✖ major    Dead link',
      '           on / and 1 more · a.html:2 · links/broken',
      '',
      '✖ Site audit failed: 1 problem',
      '  Some problems are major or worse.',
      '  2 pages in 12.3 s · 1 major',
      '',
      '  Report audit.md',
      `  HTML   ${path.join('out', 'report.html')}`,
      `  Fixes  ${path.join('out', 'fixes.md')}`,
      '  Data   out',
      '',
    ]);
  });

  it('stays short, and leaves known problems to the report', () => {
    const known = problem({ state: 'known', title: 'Old fault' });
    const output = renderTerminal(
      result([...many(500), known], { ...COMPARED, notes: Array(50).fill('A note') }),
      {},
      false,
    );
    expect(output.split('\n').length).toBeLessThan(35);
    expect(output).toMatch(/and 490 more.*Note: 47 more.*500 new, 0 fixed, 1 known/s);
    expect(output).not.toContain('Old fault');
  });

  it('says what was not checked', () => {
    const notChecked = ['/a', '/b'].map((page) => ({
      page: SITE + page,
      check: 'spelling' as const,
      reason: 'French',
    }));
    expect(renderTerminal(result([], { notChecked }), {}, false)).toContain('Not checked: French (spelling, 2 pages)');
  });

  it('adds colour and nothing else when asked', () => {
    const run = result([problem()]);
    const coloured = renderTerminal(run, {}, true);
    expect(coloured).toContain('\u001B[31m');
    expect(stripVTControlCharacters(coloured)).toBe(renderTerminal(run, {}, false));
  });

  it('gives an error its cause alone', () => {
    expect(renderTerminal(errorResult('No browser.'), {}, false)).toBe(
      '! Site audit ended with an error\n  No browser.\n',
    );
  });
});

describe('progress', () => {
  afterEach(() => vi.unstubAllEnvs());

  function written(stream: object, env: Record<string, string>, url = `${SITE}/docs`) {
    for (const [name, value] of Object.entries({ CI: '', TERM: 'xterm', ...env })) vi.stubEnv(name, value);
    const writes: string[] = [];
    const progress = createProgress({ ...stream, write: (text) => writes.push(text) } as never);
    for (const done of [1, 2]) progress.update({ url, done, planned: 4, findings: 3, durationMs: 420 });
    progress.clear();
    progress.clear();
    return writes;
  }

  it.each([
    ['a pipe', {}, {}],
    ['a terminal in CI', { isTTY: true }, { CI: 'true' }],
    ['a dumb terminal', { isTTY: true }, { TERM: 'dumb' }],
  ])('is a plain line a page on %s', (_name, stream, env) => {
    expect(written(stream, env)).toEqual(['[1/4] /docs (3 findings, 0.4 s)\n', '[2/4] /docs (3 findings, 0.4 s)\n']);
  });

  it('is one line on a terminal, redrawn and erased once', () => {
    expect(written({ isTTY: true, columns: 80 }, {}).slice(1)).toEqual([
      '\r\u001B[2K████████░░░░░░░░ 2/4 · 6 findings · /docs',
      '\r\u001B[2K',
    ]);
  });

  it('never fills the width of the terminal', () => {
    const [line] = written({ isTTY: true, columns: 50 }, {}, `${SITE}/${'a'.repeat(99)}`);
    expect(stripVTControlCharacters(line).trim()).toHaveLength(49);
  });

  it('lets no address give the runner a command', () => {
    expect(written({}, {}, `${SITE}/a##[error]b\n::error::c`)[0]).toMatch(
      /^\[1\/4\] \/a## \[error\]b ::error::c .*\n$/,
    );
  });
});
