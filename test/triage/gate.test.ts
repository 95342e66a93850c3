import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { SEVERITIES } from '../../src/model/severity.js';
import { RuleBook } from '../../src/triage/collect/findings.js';
import { applyGate } from '../../src/triage/gate.js';
import { optionsFrom } from '../support/options.js';

const SEEDED = { seed: 1, numRuns: 200 };
const RULES = ['links/broken', 'links/external', 'spelling/typo', 'console/exception'];
const optionsOf = (given: Record<string, string>) =>
  optionsFrom(Object.fromEntries(Object.entries(given).map(([name, value]) => [name, [value]])));

let made = 0;
const problem = (rule: string, severity: string, state = 'new') => ({
  id: `p${made++}`,
  rule,
  check: rule.split('/')[0],
  severity,
  state,
});
const fails = (problems, given = {}) => applyGate(problems, optionsOf(given), true).blocking.size > 0;
const anyProblem = fc
  .tuple(fc.constantFrom(...RULES), fc.constantFrom(...SEVERITIES), fc.constantFrom('new', 'known', 'ignored'))
  .map((parts) => problem(...parts));
const anyThresholds = fc.uniqueArray(
  fc.tuple(fc.constantFrom(...RULES, ...SEVERITIES, 'links', 'links/*'), fc.nat(3)),
  { selector: ([name]) => name },
);
const written = (thresholds) => thresholds.map((pair) => pair.join('=')).join(',');

describe('the gate', () => {
  const broken = () => problem('links/broken', 'major');

  it('counts a problem against the most specific threshold alone', () => {
    expect(fails([broken(), broken()], { thresholds: 'major=2' })).toBe(false);
    expect(fails([broken(), broken(), broken()], { thresholds: 'major=2' })).toBe(true);
    expect(fails([broken()], { thresholds: 'major=0,links=1' })).toBe(false);
    expect(fails([broken()], { thresholds: 'links=5,links/broken=0' })).toBe(true);
    expect(fails([problem('spelling/typo', 'minor')], { thresholds: 'spelling=0', 'fail-on': 'never' })).toBe(true);
    expect(fails([problem('console/exception', 'critical')], { thresholds: 'major=9' })).toBe(true);
  });

  it('lets always-fail reach known problems, but not ignored ones', () => {
    expect(fails([problem('console/exception', 'critical', 'known')], { 'always-fail': 'major' })).toBe(true);
    expect(fails([problem('links/broken', 'major', 'known')], { 'always-fail': 'console/*' })).toBe(false);
    expect(fails([problem('links/broken', 'major', 'ignored')], { 'always-fail': 'links' })).toBe(false);
  });

  it('fails exactly when a new problem reaches fail-on', () => {
    fc.assert(
      fc.property(fc.array(anyProblem), fc.constantFrom(...SEVERITIES), (problems, floor) => {
        const reaches = problems.some(
          ({ state, severity }) => state === 'new' && SEVERITIES.indexOf(severity) <= SEVERITIES.indexOf(floor),
        );
        expect(fails(problems, { 'fail-on': floor })).toBe(reaches);
      }),
      SEEDED,
    );
  });

  it('is never mended by one more problem, nor changed by order', () => {
    fc.assert(
      fc.property(fc.array(anyProblem), anyProblem, anyThresholds, (problems, extra, thresholds) => {
        const given = { thresholds: written(thresholds) };
        if (fails(problems, given)) expect(fails([...problems, extra], given)).toBe(true);
        expect(fails(problems.toReversed(), { thresholds: written(thresholds.toReversed()) })).toBe(
          fails(problems, given),
        );
      }),
      SEEDED,
    );
  });
});

describe('the threshold grammar', () => {
  it('reads what it is given, with any spacing', () => {
    fc.assert(
      fc.property(
        anyThresholds,
        fc.constantFrom(',', ' , ', '\n', '\r\n'),
        fc.constantFrom('=', ' = '),
        (thresholds, comma, equals) => {
          const text = thresholds.map((pair) => pair.join(equals)).join(comma);
          expect(optionsOf({ thresholds: text }).thresholds).toEqual(
            thresholds.map(([name, allowed]) => ({ name, allowed })),
          );
        },
      ),
      SEEDED,
    );
  });

  it('refuses any limit that is not a whole number', () => {
    const notWhole = fc.string().filter((text) => !/^\s*\d+\s*(,|$)/.test(text));
    fc.assert(
      fc.property(
        notWhole,
        (limit) => void expect(() => optionsOf({ thresholds: `major=${limit}` })).toThrow(/^thresholds: /),
      ),
      SEEDED,
    );
  });
});

it('regrades rules by the last match, and turns an optional rule on only by its name', () => {
  const rules = new RuleBook(
    optionsOf({ rules: 'links/*=info,links/broken=critical,accessibility=off,spelling/*=major' }),
  );
  const ids = [
    'links/external',
    'links/broken',
    'accessibility/label',
    'spelling/typo',
    'spelling/unknown-word',
    'console/error',
  ];
  expect(ids.map((id) => rules.severityOf(id))).toEqual(['info', 'critical', 'off', 'major', 'off', 'major']);
  expect(new RuleBook(optionsOf({ rules: 'spelling/unknown-word=info' })).isOn('spelling/unknown-word')).toBe(true);
});
