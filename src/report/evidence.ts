import type { Finding } from '../model/finding.js';

const LABELS = {
  target: 'Link target',
  resource_url: 'Resource',
  written: 'Written as',
  text: 'Link text',
  context: 'Context',
  source: 'Script',
  selector: 'Element',
  html: 'Markup',
  viewport: 'Viewport',
} as const satisfies Partial<Record<keyof Finding, string>>;

export type Evidence = [label: string, value: string][];

/** The fields of a finding that help to find it again. `shorten` turns the site's own addresses into paths. */
export function evidenceOf(finding: Finding, shorten: (url: string) => string): Evidence {
  const address = shorten(finding.target ?? finding.resource_url ?? '');
  const fields: Finding = {
    ...finding,
    target: finding.target && address,
    resource_url: finding.resource_url && address,
    written: finding.written === address ? undefined : finding.written,
    source: finding.source && shorten(finding.source),
    selector: finding.selector || finding.element,
  };
  const evidence: Evidence = Object.entries(LABELS).map(([key, label]) => [
    label,
    fields[key as keyof typeof LABELS] ?? '',
  ]);
  const { control } = finding;
  if (control) evidence.push(['After clicking', `${control.label} (${control.selector})`.trim()]);
  return evidence.filter(([, value]) => value !== '');
}
