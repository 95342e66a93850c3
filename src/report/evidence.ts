import type { Finding } from '../model/finding.js';
import type { Problem } from '../model/result.js';
import { describeRanges } from '../model/width-ranges.js';
import type { Addresses } from './addresses.js';

export type Evidence = [label: string, value: string][];

/** The fields of a finding that help to find it again, but for its page. */
function evidenceOf(finding: Finding, problem: Problem, addresses: Addresses): Evidence {
  const { target, resource_url: resource, written, source, control, observed } = finding;
  const address = addresses.path(target ?? resource ?? '');
  const fields: [string, string | false | undefined][] = [
    [finding.consequence ? 'Leads to' : 'Observed', observed !== problem.observed && observed],
    [target === undefined ? 'Resource' : 'Link target', address],
    ['Written as', written !== address && written],
    ['Link text', finding.text],
    ['Context', finding.context],
    ['Script', source && addresses.path(source)],
    ['Element', finding.selector || finding.element],
    ['Markup', finding.html],
    ['Viewport', finding.viewport],
    ['Shows', finding.widths && describeRanges(finding.widths)],
    ['Device', finding.look === 'phone' && 'a phone: a touch screen and a mobile user agent'],
    ['Colour scheme', finding.colorScheme],
    ['After clicking', control && `${control.label} (${control.selector})`],
  ];
  return fields.filter((field): field is [string, string] => Boolean(field[1]));
}

/**
 * Up to `limit` findings that differ in more than their page, then one that follows from them, as an exception follows
 * a missing script.
 */
export function examplesOf(problem: Problem, limit: number, addresses: Addresses): Evidence[] {
  const distinct = (findings: Finding[]): Evidence[] => {
    const examples = new Map<string, Evidence>();
    for (const finding of findings) {
      const evidence = evidenceOf(finding, problem, addresses);
      const key = JSON.stringify(evidence);
      if (evidence.length === 0 || examples.has(key)) continue;
      examples.set(key, [['Page', addresses.label(finding.page)], ...evidence]);
    }
    return [...examples.values()];
  };
  const causes = distinct(problem.examples.filter((finding) => !finding.consequence));
  const consequences = distinct(problem.examples.filter((finding) => finding.consequence));
  return limit === 0 ? [] : [...causes.slice(0, limit), ...consequences.slice(0, 1)];
}
