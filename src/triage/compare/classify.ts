import type { Problem } from '../../model/result.js';

/** Gives a problem its state, and the reason for it. `test/triage/classify.test.ts` has every case as a table. */

/** What a fresh load of the new side showed. `alike`: not this problem, but another of its rule that the first load lacked. */
export type Again = 'same' | 'alike' | 'gone' | 'unavailable';

/** Whether the old side could have shown a finding. `why` completes "The baseline …". */
export type Coverage =
  | { kind: 'absent' | 'no-page' }
  /** `presumed` is the best guess, where there is one: whether the fault stands in something that the change has brought. */
  | { kind: 'unavailable'; why: string; presumed?: 'new' | 'old' };

/** What the old side shows at the target of one finding. `renamed`: the same fault under another id. */
export type Before = { kind: 'same' | 'renamed' | 'alike' } | { kind: 'milder'; how: string } | Coverage;

export interface CauseEvidence {
  /** Whether each page suffers from it by itself, as from an exception, so that one page does not excuse the next. */
  isPerPage?: boolean;
  /**
   * What the old side has of it apart from these targets: the fault, the fault on pages that are free of it now, the
   * theme that gives its colours, or its word.
   */
  elsewhere?: 'fault' | 'wandering fault' | 'theme' | 'word';
  before: Before[];
}

export interface Evidence {
  isIgnored?: boolean;
  /** It was found by comparing the sides, and so is new by its nature. */
  isRegression?: boolean;
  /** Absent where no second load was needed. */
  again?: Again;
  /** Absent where there is no old side. */
  causes?: CauseEvidence[];
}

export type Verdict = Pick<Problem, 'state' | 'uncompared' | 'unsteady' | 'worsened'> & { reason: string };

const known = (reason: string): Verdict => ({ state: 'known', reason });
const fresh = (reason: string): Verdict => ({ state: 'new', reason });

function uncompared(why: string): Verdict {
  const reason = `The baseline ${why}.`;
  return { state: 'known', reason, uncompared: reason };
}

const SHOWN: Partial<Record<Before['kind'], string>> = {
  same: 'The old site has it too.',
  renamed: 'The old site has it too, under other generated names or with another address.',
  alike: 'It differs from load to load, and the old site has its like on that page.',
};

export function classify({ isIgnored, isRegression, again, causes }: Evidence): Verdict {
  if (isIgnored) return { state: 'ignored', reason: 'An ignore entry or mark covers it.' };
  const verdict = isRegression
    ? fresh('The old site had what this one has lost.')
    : causes
      ? weightiest(causes.map(classifyCause))
      : fresh('There is no baseline to compare with.');
  if (verdict.state !== 'new' || again !== 'gone') return verdict;
  return { state: 'new', unsteady: true, reason: 'It was gone when its page was loaded again.' };
}

/** One new cause makes a problem new. It is uncompared only where none of its causes could be compared. */
function weightiest(verdicts: Verdict[]): Verdict {
  const rank = ({ state, uncompared }: Verdict): number => (state === 'new' ? 0 : uncompared ? 2 : 1);
  const [first] = verdicts.toSorted((a, b) => rank(a) - rank(b) || (a.reason < b.reason ? -1 : 1));
  return first ?? fresh('The old site does not have it.');
}

function classifyCause({ isPerPage, elsewhere, before }: CauseEvidence): Verdict {
  const milder = before.find((answer) => answer.kind === 'milder');
  if (milder) return { ...fresh('The old site has it in a milder form.'), worsened: milder.how };

  const shown = before.flatMap(({ kind }) => SHOWN[kind] ?? [])[0];
  const open = before.filter((answer): answer is Coverage => !SHOWN[answer.kind]);
  if (elsewhere === 'wandering fault') return known('The old site has it too, and it comes and goes there.');
  if (shown || elsewhere === 'fault') {
    // An added page shares the faults of its template.
    const others = isPerPage ? open.filter(({ kind }) => kind !== 'no-page') : [];
    if (others.length === 0) return known(shown ?? 'The old site has it too, on another page.');
    const verdict = weigh(others, false);
    return verdict.state === 'new' ? fresh('The old site has it on other pages, but not on this one.') : verdict;
  }
  if (elsewhere === 'theme') return uncompared('did not show this colour of an unchanged theme');
  const verdict = weigh(open, true);
  return verdict.state === 'new' && elsewhere === 'word' ? known('The old site has this word too.') : verdict;
}

/** For targets at which the old side has not shown the cause. With `isOneFault`, one old sighting makes them all old. */
function weigh(answers: Coverage[], isOneFault: boolean): Verdict {
  if (answers.length === 0 || answers.some(({ kind }) => kind === 'absent'))
    return fresh('The old site does not have it on that page.');
  const unavailable = answers.filter((answer) => answer.kind === 'unavailable');
  const [presumedOld, presumedNew] = (['old', 'new'] as const).map((guess) =>
    unavailable.find(({ presumed }) => presumed === guess),
  );
  if (presumedOld && (isOneFault || !presumedNew)) return uncompared(presumedOld.why);
  if (presumedNew) return fresh(`The baseline ${presumedNew.why}.`);
  if (unavailable.length < answers.length) return fresh('The old site has no such page, nor the fault on another.');
  return uncompared(unavailable.map(({ why }) => why).sort()[0] ?? '');
}
