import { describe, expect, it } from 'vitest';
import { renderJunit } from '../../src/report/junit.js';
import { all, parseXml, textOf } from './parsers.js';
import { errorResult, problem, result, SETTINGS, SITE } from './results.js';

const junit = (run) => parseXml(renderJunit(run));
const messages = (tree, name: string) => all(tree, name).map(({ attributes }) => attributes.message);

describe('junit.xml', () => {
  const mixed = result(
    [
      problem({ title: 'Over its threshold', rule: 'spelling/typo', severity: 'minor', blocking: true }),
      problem({ severity: 'critical', blocking: false }),
      problem({ state: 'known' }),
      problem({ state: 'ignored', ignoredBy: { reason: 'Later' } }),
    ],
    { notChecked: [{ page: `${SITE}/`, check: 'layout', reason: 'Timed out' }] },
  );

  it('fails exactly the problems that block, whatever their severity', () => {
    expect(messages(junit(mixed), 'failure')).toEqual(['Over its threshold']);
  });

  it('skips tolerated problems and gaps, and says why', () => {
    expect(messages(junit(mixed), 'skipped')).toEqual([
      'This critical problem does not fail the run',
      'Known: the baseline has it too',
      'Ignored: Later',
      'Not checked: Timed out',
    ]);
  });

  it('has totals that agree with the cases', () => {
    const tree = junit(mixed);
    for (const suite of [...all(tree, 'testsuites'), ...all(tree, 'testsuite')]) {
      const { tests, failures, errors, skipped } = suite.attributes;
      const counted = ['testcase', 'failure', 'error', 'skipped'].map((name) => String(all(suite, name).length));
      expect([tests, failures, errors, skipped]).toEqual(counted);
    }
  });

  it('gives a failure its pages, source and fix, and each case a name of its own', () => {
    const twins = [problem({ title: 'Same', source: { file: 'a.html', line: 2 } }), problem({ title: 'Same' })];
    const tree = junit(result(twins));
    expect(textOf(all(tree, 'failure')[0])).toMatch(/Pages: \/\nSource: a.html:2\nFix: Correct the address\.$/);
    expect(new Set(all(tree, 'testcase').map(({ attributes }) => attributes.name))).toContain(`Same [${twins[1].id}]`);
  });

  it('has a passing case for each check that ran clean', () => {
    const tree = junit(result([], { settings: { ...SETTINGS, checks: ['links', 'layout'] } }));
    expect(all(tree, 'testcase').map(({ attributes, children }) => [attributes.classname, children.length])).toEqual([
      ['audit', 0],
      ['links', 0],
      ['layout', 0],
    ]);
  });

  it.each([errorResult('No browser.'), result([], { status: 'error', error: 'No browser.' })])(
    'is an error with no passing case when the run is (%#)',
    (run) => {
      expect(messages(junit(run), 'error')).toEqual(['No browser.']);
      expect(all(junit(run), 'testcase')).toHaveLength(1);
    },
  );
});
