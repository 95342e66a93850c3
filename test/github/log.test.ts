import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import { annotate } from '../../src/github/annotations.js';
import { Log } from '../../src/github/log.js';
import type { Problem } from '../../src/model/result.js';

afterEach(() => void vi.restoreAllMocks());

function linesOf(write: (log: Log) => void) {
  const spy = vi.spyOn(process.stdout, 'write').mockReturnValue(true);
  write(new Log());
  const written = spy.mock.calls.map(([text]) => text).join('');
  spy.mockRestore();
  return written.replace(/\n$/, '').split(/[\r\n]/);
}

it('logs any text as one line that is no command', () => {
  const pieces = fc.constantFrom(
    '::',
    ':',
    '##[',
    '#',
    '[',
    'error',
    ']',
    ' ',
    '  ',
    '\n',
    '\r',
    '\t',
    '\u202E',
    '\u00A0',
  );
  const text = fc.array(pieces).map((parts) => parts.join(''));
  fc.assert(
    fc.property(text, (sample) => {
      const lines = linesOf((log) => log.info(sample));
      expect(lines).toHaveLength(1);
      expect(lines[0]).not.toMatch(/^\s*::|##\[/);
    }),
    { seed: 1, numRuns: 1000 },
  );
});

it('keeps a secret out of the log without relying on the runner', () => {
  const lines = linesOf((log) => {
    log.mask(['secret', 'secret-and-more']);
    log.info('  a  secret-and-more');
    log.warn('a secret');
  });
  expect(lines.slice(2)).toEqual(['  a  ***', '::warning title=Site audit::a ***']);
});

const problem = (title: string, details: Partial<Problem>) =>
  ({
    title,
    rule: 'links/broken',
    fix: 'Mend it.',
    severity: 'major',
    state: 'new',
    blocking: true,
    source: { file: 'a.md', line: 3 },
    ...details,
  }) as Problem;

it('annotates the worst first, within the limits, and leaves room for the verdict', () => {
  const many = Array.from({ length: 40 }, (_, n) => problem(`Major ${n}`, {}));
  const lines = linesOf((log) => {
    log.warn('An upload failed.');
    annotate([...many, problem('Critical', { severity: 'critical' })], log);
  });
  const amounts = ['error', 'warning', 'notice'].map(
    (level) => lines.filter((line) => line.startsWith(`::${level}`)).length,
  );
  expect(amounts).toEqual([9, 10, 10]);
  expect(lines[1]).toBe('::error title=links/broken,file=a.md,line=3::Critical. Mend it.');
  expect(lines.at(-1)).toContain('13 more problems');
});

it('annotates neither what the baseline has, nor what is ignored, nor what has no known place', () => {
  const problems = [
    problem('Known', { state: 'known', blocking: false }),
    problem('Ignored', { state: 'ignored', blocking: false }),
    problem('Unplaced', { source: undefined }),
    problem('Minor', { blocking: false }),
  ];
  expect(linesOf((log) => annotate(problems, log))).toEqual([expect.stringMatching(/^::warning .*::Minor/)]);
});
