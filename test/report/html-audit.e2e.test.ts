import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { SEVERITIES } from '../../src/model/severity.js';
import { renderHtml } from '../../src/report/html.js';
import { cli, folder, ROOT } from '../support/run.js';
import { COMPARED, errorResult, problem, result, SITE, screenshotOf } from './results.js';

/** What our own audit says of a site made of `files`, at the smallest phone width too. */
async function auditReports(files: Record<string, string>, ...flags: string[]) {
  const gate = ['--fail-on', 'minor', '--viewports', '1280x720,320x568', '--screenshots', '0'];
  const { code, problems } = await cli([folder(files), ...gate, ...flags]);
  const faults = problems.filter(({ severity }) => severity !== 'info').map(({ title, pages }) => `${title} ${pages}`);
  return { code, faults };
}

describe('our own audit of report.html', () => {
  it("passes the example site's report, which quotes a typo and dead links", async () => {
    const { out } = await cli([path.join(ROOT, 'example'), '--offline']);
    const report = readFileSync(path.join(out, 'report.html'), 'utf8');
    expect(report).toMatch(/recieve.*data:image|data:image.*recieve/s);
    expect(await auditReports({ 'index.html': report }, '--offline')).toEqual({ code: 0, faults: [] });
  });

  it('passes every view and every verdict, light and dark', async () => {
    const text = `Teh the the link to https://gone.example/${'long'.repeat(40)} is a error`;
    const pages = ['', 'a', 'b', 'c', 'long'.repeat(40)].map((page) => `${SITE}/${page}`);
    const fields = { title: text, observed: text, fix: text, pages, source: { file: text, line: 1 } };
    const problems = [
      ...SEVERITIES.map((severity) =>
        problem({ ...fields, severity }, { html: text, control: { label: text, selector: 'a' } }),
      ),
      problem({ ...fields, state: 'ignored', ignoredBy: { reason: text } }),
    ];
    const notChecked = [{ page: pages[4], check: 'all' as const, reason: text }];
    const failed = {
      ...result(problems, { ...COMPARED, fixed: [problem(fields)], notes: [text], notChecked }),
      screenshots: [screenshotOf(problems[0])],
    };
    const passed = result([], { baseline: { source: 'old', unusable: text } });
    // Without its script the report shows all views at once; the details are opened to match.
    const unfolded = renderHtml(failed)
      .replace(/<script>.*<\/script>/s, '')
      .replaceAll('<details>', '<details open>');
    const reports = [renderHtml(failed), unfolded, renderHtml(passed), renderHtml(errorResult(text))];
    const files = Object.fromEntries(
      reports
        .flatMap((report) => [report, report.replace('<html ', '<html data-theme="dark" ')])
        .map((report, index) => [index === 0 ? 'index.html' : `${index}.html`, report]),
    );
    const listed = Object.keys(files).flatMap((name) => ['--page', `/${name}`]);
    expect(await auditReports(files, '--offline', ...listed)).toEqual({ code: 0, faults: [] });
  });
});
