import type { Gap } from '../model/finding.js';
import type { Problem } from '../model/result.js';
import { pathKey } from '../model/urls.js';
import { WRECK_RULES } from '../model/wrecks.js';

/** What a wrecked page means for its other problems. */

const NAMED = 2;
/** What a page without its content or its styling fails as a matter of course. Errors and missing files may be the cause. */
const FOLLOWS = /^(?:accessibility|layout|content|metadata|regression)\/|^links\/(?:fragment|soft-404)$/;

const FOLLOWS_A_LAYER = /^regression\/(?:dead-control|hidden|disabled)$/;

/** Wrecked pages as blind spots: what is missing there is not mended, and what turns up after the repair is not new. */
export function gapsOfWrecks(problems: Problem[], rules = WRECK_RULES): Gap[] {
  return problems
    .filter(({ rule, state, unsteady }) => rules.includes(rule) && state !== 'ignored' && !unsteady)
    .flatMap(({ pages }) => pages.map((page) => ({ page, check: 'all', reason: 'The page is wrecked.' })));
}

function rankOf({ rule }: Problem): number {
  return WRECK_RULES.includes(rule) ? WRECK_RULES.indexOf(rule) : WRECK_RULES.length;
}

/** The pages whose state a problem is about. */
function placesOf({ rule, pages, examples }: Problem): string[] {
  return (rule.startsWith('links/') ? examples.map(({ target }) => target ?? '') : pages).map(pathKey);
}

/** Takes out the new problems that only follow from a new wreck, and tells them with it. What blocks is never lost so. */
export function foldUnderWrecks(problems: Problem[], blocking: ReadonlySet<string>): Problem[] {
  const folded = new Set<Problem>();
  const wrecks = problems
    .filter(({ rule, state, acceptedBy }) => WRECK_RULES.includes(rule) && state === 'new' && !acceptedBy)
    .sort((a, b) => rankOf(a) - rankOf(b));
  for (const wreck of wrecks) {
    if (folded.has(wreck)) continue;
    const pages = new Set(wreck.pages.map(pathKey));
    // A layer or a lock leaves the page as it was, with faults of its own.
    const follows = (problem: Problem): boolean =>
      (wreck.check === 'layout' ? FOLLOWS_A_LAYER.test(problem.rule) : FOLLOWS.test(problem.rule)) &&
      problem.state === 'new' &&
      rankOf(problem) > rankOf(wreck) &&
      (blocking.has(wreck.id) || !blocking.has(problem.id)) &&
      placesOf(problem).every((page) => pages.has(page));
    const consequences = problems.filter((problem) => !folded.has(problem) && follows(problem));
    for (const problem of consequences) folded.add(problem);
    if (consequences.length > 0) tellWith(wreck, consequences);
  }
  return problems.filter((problem) => !folded.has(problem));
}

function tellWith(wreck: Problem, consequences: Problem[]): void {
  wreck.consequences = consequences.map(({ id, aliases, rule, title }) => ({ id, aliases, rule, title }));
  const loss = consequences.find(({ rule }) => rule === 'regression/content-lost');
  const before = loss?.examples.find(({ page }) => page === wreck.examples[0]?.page)?.details;
  const others = consequences.filter((problem) => problem !== loss);
  const named = others
    .slice(0, NAMED)
    .map(({ title }) => title)
    .join('; ');
  const rest = others.length > NAMED ? `; and ${others.length - NAMED} more` : '';
  wreck.observed = [wreck.observed, before, named && `It leads to: ${named}${rest}.`].filter(Boolean).join(' ');
}
