import { describe, expect, it } from 'vitest';
import { classify } from '../../src/triage/compare/classify.js';

/** The truth about the gate: what is known of a problem, and the state that follows. Only `new` can block. */

// What the old side shows at one of the problem's targets.
const SAME = { kind: 'same' };
const RENAMED = { kind: 'renamed' };
const ALIKE = { kind: 'alike' };
const MILDER = { kind: 'milder', how: 'It answered 404.' };
const ABSENT = { kind: 'absent' };
const NO_PAGE = { kind: 'no-page' };
const UNCHECKED = { kind: 'unavailable', why: 'did not run that check' };
const IN_CHANGE = { kind: 'unavailable', why: 'did not open it, and it has changed', presumed: 'new' };
const IN_OLD_PART = { kind: 'unavailable', why: 'did not open it', presumed: 'old' };

/** A cause that pages share, such as a dead address or a style. */
const shared = (before, elsewhere?) => ({ causes: [{ before, elsewhere }] });
/** A cause that each page suffers from by itself, such as an exception. */
const perPage = (before, elsewhere?) => ({ causes: [{ before, elsewhere, isPerPage: true }] });

const outcome = ({ state, uncompared, unsteady, worsened }) =>
  (unsteady && 'unsteady') || (uncompared && 'uncompared') || (worsened && 'worsened') || state;

const TABLE = {
  'without an old side': [
    ['a fault', {}, 'new', 'no baseline'],
    ['a fault that shows again', { again: 'same' }, 'new', 'no baseline'],
    ['a fault that is gone on a fresh load', { again: 'gone' }, 'unsteady', 'loaded again'],
    ['a fault that another like it replaces on a fresh load', { again: 'alike' }, 'new', 'no baseline'],
    ['a fault whose page does not load again', { again: 'unavailable' }, 'new', 'no baseline'],
    ['an ignored fault', { isIgnored: true }, 'ignored', 'ignore'],
  ],
  'where the old side was seen at the same target': [
    ['it has the fault', shared([SAME], 'fault'), 'known', 'has it too'],
    ['it has it under other generated names', shared([RENAMED]), 'known', 'generated names'],
    ['it has its like, where each load differs', { ...shared([ALIKE]), again: 'alike' }, 'known', 'load to load'],
    ['it has it in a milder form', shared([MILDER], 'fault'), 'worsened', 'milder'],
    ['it is milder on one page and the same on another', shared([SAME, MILDER], 'fault'), 'worsened', 'milder'],
    ['it lacks the fault', { ...shared([ABSENT]), again: 'same' }, 'new', 'does not have it'],
    ['it lacks the fault, which is gone on a fresh load', { ...shared([ABSENT]), again: 'gone' }, 'unsteady', 'again'],
    ['it lacks the fault, which is ignored', { ...shared([ABSENT]), isIgnored: true }, 'ignored', 'ignore'],
    ['it lacks the page', shared([NO_PAGE]), 'new', 'no such page'],
    ['it had what is now lost', { ...shared([SAME], 'fault'), isRegression: true }, 'new', 'has lost'],
  ],
  'where the old side has the cause elsewhere': [
    ['a shared cause reaches one more page', shared([SAME, ABSENT], 'fault'), 'known', 'has it too'],
    ['a shared cause moves to another page', shared([ABSENT], 'fault'), 'known', 'another page'],
    ['a shared cause is on an added page', shared([NO_PAGE], 'fault'), 'known', 'another page'],
    ['a clean page starts to throw', perPage([SAME, ABSENT], 'fault'), 'new', 'not on this one'],
    ["an added page throws as its template's others do", perPage([NO_PAGE], 'fault'), 'known', 'another page'],
    ['an error comes and goes from page to page', perPage([ABSENT], 'wandering fault'), 'known', 'comes and goes'],
    ['a code sample has one more colour of an old theme', shared([ABSENT], 'theme'), 'uncompared', 'theme'],
    ['an old word is only now taken for a typo', shared([ABSENT], 'word'), 'known', 'this word'],
  ],
  'where stored facts are all that there is': [
    ['the baseline did not look for it', shared([UNCHECKED]), 'uncompared', 'did not run'],
    ['it did not look in one way, and lacks it in another', shared([UNCHECKED, ABSENT]), 'new', 'does not have it'],
    ['it stands in a part that has changed', shared([IN_CHANGE]), 'new', 'has changed'],
    ['it stands in an old part', shared([IN_OLD_PART]), 'uncompared', 'did not open'],
    ['it stands in an old part and in a new one', shared([IN_OLD_PART, IN_CHANGE]), 'uncompared', 'did not open'],
    ['it stands in an old part and on an added page', shared([IN_OLD_PART, NO_PAGE]), 'uncompared', 'did not open'],
    ['it stands in an old part, and on a page that was clean', shared([IN_OLD_PART, ABSENT]), 'new', 'does not have'],
    [
      'a known error is in a changed script of another page',
      perPage([IN_CHANGE, IN_OLD_PART], 'fault'),
      'new',
      'not on this one',
    ],
    [
      'a known error is on a page that was never opened',
      perPage([SAME, IN_OLD_PART], 'fault'),
      'uncompared',
      'did not open',
    ],
    ['an old word is a typo under other word lists', shared([UNCHECKED], 'word'), 'uncompared', 'did not run'],
  ],
  'with several causes': [
    ['one of them is new', { causes: [{ before: [SAME] }, { before: [ABSENT] }] }, 'new', 'does not have it'],
    ['one is known, and one uncompared', { causes: [{ before: [UNCHECKED] }, { before: [SAME] }] }, 'known', 'too'],
    [
      'none could be compared',
      { causes: [{ before: [UNCHECKED] }, { before: [IN_OLD_PART] }] },
      'uncompared',
      'did not',
    ],
  ],
};

describe.each(Object.entries(TABLE))('%s', (_, rows) => {
  it.each(rows)('%s', (_name, evidence, state, reason) => {
    const verdict = classify(evidence);
    expect([outcome(verdict), verdict.reason]).toEqual([state, expect.stringContaining(reason)]);
  });
});
