import { distinctBy } from '../../model/lists.js';
import { joinPast, type Past } from '../../triage/compare/past.js';
import type { Observed } from '../../triage/compare/side.js';

/** What was seen on the old site comes first, and what was stored or swept answers for the rest. */
export function layered(opened: Observed, facts: Observed, isStored: boolean): Observed {
  const unopened = facts.past.problems
    .map((problem) => ({ ...problem, pages: problem.pages.filter((page) => !opened.hasOpened?.(page)) }))
    .filter(({ pages }) => pages.length > 0);
  return {
    ids: new Set([...opened.ids, ...facts.ids]),
    idsAt: (path) => new Set([...opened.idsAt(path), ...facts.idsAt(path)]),
    findingsAt(path) {
      const seen = opened.findingsAt(path);
      const rules = new Set(seen.map(({ rule }) => rule));
      return [...seen, ...facts.findingsAt(path).filter(({ rule }) => !rules.has(rule))];
    },
    coverage: (finding) => opened.coverage(finding) ?? facts.coverage(finding),
    hasSeen: (text, aspect) => opened.hasSeen(text) || (isStored ? facts.hasSeen(text, aspect) : false),
    traits: distinctBy([...opened.traits, ...facts.traits], ({ path }) => path),
    past: isStored ? facts.past : { ...opened.past, problems: joinPast([...opened.past.problems, ...unopened]) },
  };
}

/** A baseline that did not sweep, or none at all, with the sweep of the old site. */
export function withSweep(stored: Past | undefined, swept: Past | undefined): Past | undefined {
  if (!stored?.coverage || !swept?.coverage?.print) return stored ?? swept;
  const covered = new Set(stored.coverage.print?.pages.map(({ path }) => path));
  const { print } = swept.coverage;
  const pages = print.pages.map((page) => ({ ...page, isCovered: covered.has(page.path) || undefined }));
  const moved = JSON.parse(
    JSON.stringify(swept.problems).replaceAll(`${swept.coverage.origin}/`, `${stored.coverage.origin}/`),
  );
  return {
    problems: joinPast([...stored.problems, ...moved]),
    coverage: { ...stored.coverage, print: { ...print, pages } },
  };
}
