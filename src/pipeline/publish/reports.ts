import type { AuditResult } from '../../model/result.js';
import { FILES } from '../../output/files.js';
import { type OutputFolder, writeWhole } from '../../output/folder.js';
import { renderFixes } from '../../report/fixes.js';
import { renderHtml } from '../../report/html.js';
import { renderJunit } from '../../report/junit.js';
import { renderMarkdown } from '../../report/markdown.js';
import { renderSarif } from '../../report/sarif.js';

const RENDERERS: [string, (result: AuditResult) => string][] = [
  [FILES.html, renderHtml],
  [FILES.junit, renderJunit],
  [FILES.sarif, renderSarif],
  [FILES.fixes, renderFixes],
];

export function defaultReportPath({ url, startedAt }: AuditResult['summary']): string | undefined {
  if (!url) return undefined;
  const host = new URL(url).hostname.replace(/[^\w-]+/g, '-').replace(/^-|-$/g, '');
  return `audit-${host}-${startedAt.slice(0, 10)}.md`;
}

export function writeMarkdown(result: AuditResult, file: string): void {
  writeWhole(file, renderMarkdown(result));
}

/** The summary goes last: it is what marks the folder as finished. */
export function writeReports(result: AuditResult, output: OutputFolder): void {
  for (const [name, render] of RENDERERS) output.write(name, render(result));
  output.write(FILES.summary, `${JSON.stringify(result.summary, null, 2)}\n`);
}
