import type { Finding } from '../../model/finding.js';
import { addTo } from '../../model/lists.js';
import type { Problem } from '../../model/result.js';
import { truncate } from '../../model/text.js';
import { pathKey } from '../../model/urls.js';

/** What may tell two problems apart, the most helpful first. */
const DETAILS: ((finding: Finding) => string | undefined)[] = [
  ({ near }) => near && `near "${near}"`,
  ({ context }) => context && `in "${truncate(context, 40)}"`,
  ({ page }) => `on ${truncate(pathKey(page), 50)}`,
  ({ selector }) => selector && `at ${truncate(selector.split(' > ').slice(-2).join(' > '), 70)}`,
  ({ group }) => `id ${group}`,
];

/** Adds to titles that are the same, until no two are. */
export function withDistinctTitles(problems: Problem[], details = DETAILS): Problem[] {
  const [detailOf, ...finer] = details;
  const byTitle = new Map<string, Problem[]>();
  for (const problem of problems) addTo(byTitle, problem.title, problem);
  for (const twins of detailOf ? [...byTitle.values()].filter(({ length }) => length > 1) : []) {
    const added = twins.map(({ examples: [lead] }) => lead && detailOf?.(lead));
    for (const [index, twin] of new Set(added).size > 1 ? twins.entries() : [])
      if (added[index]) twin.title += `, ${added[index]}`;
    withDistinctTitles(twins, finer);
  }
  return problems;
}
