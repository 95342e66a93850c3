import { audit } from '../../support/run.js';
import { html, PIXEL, serve } from '../../support/site.js';

/** Markup by name. `ID` stands for an id that is made from the name. */
export type Cases = Record<string, string>;

export const idOf = (name: string) => name.replace(/\W+/g, '-');

/** Audits the pages for one rule. */
export async function auditFor(rule: string, pages: Record<string, string>, ...args: string[]) {
  const site = await serve({
    ...pages,
    '*': (_, response) => response.writeHead(200, { 'content-type': 'image/png' }).end(PIXEL),
  });
  const paths = Object.keys(pages).flatMap((path) => ['--page', path]);
  const rules = `accessibility/*=off,${rule}=minor`;
  const run = await audit(
    site.origin + Object.keys(pages)[0],
    'accessibility',
    '--no-interact',
    '--rules',
    rules,
    ...paths,
    ...args,
  );
  const told = run.problems.map(({ title, observed, fix }) => `${title}. ${observed} ${fix}`).join('\n');
  const pagesAtFault = [...new Set(run.findings.map(({ page }) => new URL(page).pathname))].sort();
  return { ...run, site, told, pagesAtFault };
}

/** Puts each table of cases on a page, and gives the names of those that break the rule, in their order. */
export async function casesAtFault(rule: string, ...tables: Cases[]) {
  const pageOf = (cases: Cases) =>
    html(
      Object.entries(cases)
        .map(([name, markup]) => `<section style="margin:60px">${markup.replaceAll('ID', idOf(name))}</section>`)
        .join(''),
    );
  const run = await auditFor(rule, Object.fromEntries(tables.map((cases, index) => [`/p${index}`, pageOf(cases)])));
  const isAtFault = (name: string) => run.findings.some(({ html }) => html.includes(`id="${idOf(name)}"`));
  const names = tables.flatMap(Object.keys).filter(isAtFault);
  return { ...run, names };
}
