import type { Finding } from '../../src/model/finding.js';
import type { Problem } from '../../src/model/result.js';
import type { Expectation } from './list.js';

/** What a reader is shown of a finding. Its page is left out, lest a word in the address pass for the bug. */
const TOLD = [
  'title',
  'observed',
  'target',
  'written',
  'text',
  'word',
  'context',
  'message',
  'source',
  'resource_url',
  'element',
  'selector',
  'details',
  'html',
] as const satisfies (keyof Finding)[];

/** One spelling for `/a`, `/a/`, `/a.html` and `/a/index.html`. */
const stemOf = (pathname: string): string => pathname.replace(/\/index\.html$|\.html$|\/$/, '');

function liesOn(problem: Problem, pathname: string): boolean {
  return problem.pages.some((page) => URL.canParse(page) && stemOf(new URL(page).pathname) === stemOf(pathname));
}

/** Whether a problem is the expected bug. What is told as a consequence of it counts too. */
export function fits(problem: Problem, { page, signs }: Expectation, base: string): boolean {
  if (page && !liesOn(problem, base + page.slice(1))) return false;
  const statements = [
    { rule: problem.rule, said: `${problem.title}\n${problem.observed}` },
    ...(problem.consequences ?? []).map(({ rule, title }) => ({ rule, said: title })),
    ...problem.examples.map((finding) => ({
      rule: finding.rule,
      said: [...TOLD.map((field) => finding[field]), finding.control?.label].join('\n'),
    })),
  ];
  return signs.some((sign) =>
    statements.some(({ rule, said }) => sign.rule.test(rule) && (sign.text?.test(said) ?? true)),
  );
}
