import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { SEED_PAGE } from '../../src/model/finding.js';
import { renderMarkdown } from '../../src/report/markdown.js';
import { all, parseMarkdown, texts } from './parsers.js';
import { COMPARED, errorResult, many, problem, result, SETTINGS, SITE } from './results.js';

const rows = (markdown: string) => all(parseMarkdown(markdown), 'tr').map((row) => texts(row, 'td'));
const section = (markdown: string, title: string) => markdown.split(/^## /m).find((part) => part.startsWith(title));

describe('the markdown report', () => {
  it('gives the verdict, the run, the counts, each check, the gaps and the pages, in that order', () => {
    const problems = [problem(), problem({ rule: 'spelling/typo', severity: 'minor' })];
    const notChecked = [{ page: `${SITE}/`, check: 'accessibility' as const, reason: 'axe ran out of time' }];
    const markdown = renderMarkdown(result(problems, { notChecked, stopReason: 'page-limit' }));
    expect(markdown).toMatch(/^# ❌ Site audit failed: 2 problems\n\nSome problems are major or worse\./);
    expect(texts(parseMarkdown(markdown), 'h2')).toEqual([
      'Links',
      'Spelling',
      'Accepting a problem',
      'Not checked',
      'Pages',
    ]);
    expect(rows(markdown)).toEqual(
      expect.arrayContaining([
        ['URL', `${SITE}/`],
        ['Crawl', 'Stopped at the page limit of 50'],
        ['Duration', '12.3 s'],
        ['Started', '2026-03-01 14:05 UTC'],
        ['Links', '0', '1', '0', '0', '1'],
        ['Total', '0', '1', '1', '0', '2'],
      ]),
    );
  });

  it('does not count the row of listed routes as a page', () => {
    const audit = result(many(50, () => problem({ pages: [SEED_PAGE] })));
    const markdown = renderMarkdown(audit);
    expect(section(markdown, 'Pages')).toContain('(listed route)');
    expect(markdown).toContain('[Pages](#pages) (1)');
  });

  it('has no row of zeros for a check that was off or had no limit to judge by', () => {
    const markdown = renderMarkdown(result([], { settings: { ...SETTINGS, checks: ['links', 'budgets'] } }));
    expect(markdown).toContain('Links');
    expect(markdown).not.toMatch(/Spelling|Budgets/);
  });

  it("shows the site's pages as paths, with the control and the source line", () => {
    const pages = ['/a', '/b?q=1', '/c', '/d', '/e'].map((path) => SITE + path);
    const source = { file: 'docs/a b.md', line: 7 };
    const found = problem({ pages, source }, { control: { label: 'Iced', selector: '#iced' } });
    const links = section(
      renderMarkdown(result([found]), { links: { blobBase: 'https://g.example/blob/1/' } }),
      'Links',
    );
    expect(links).toContain('`/a`, `/b?q=1`, `/c` and\u00A02\u00A0more<br>after clicking “Iced”');
    expect(links).toContain('[`docs/a b.md:7`](https://g.example/blob/1/docs/a%20b.md?plain=1#L7)');
  });

  it('names a served folder, and not its passing address', () => {
    const markdown = renderMarkdown(
      result([], { url: 'http://127.0.0.1:4000/', settings: { ...SETTINGS, dir: 'site' } }),
    );
    expect(rows(markdown)).toContainEqual(['Folder', 'site']);
    expect(markdown).not.toContain('127.0.0.1');
  });

  it('marks problems new or known and lists the fixed ones after a comparison', () => {
    const fixed = [problem({ title: 'Mended link' })];
    const markdown = renderMarkdown(
      result([problem(), problem({ state: 'known' })], { ...COMPARED, fixed, pagesReused: 3 }),
    );
    expect(markdown).toContain('1 new, 1 fixed, 1 known');
    expect(section(markdown, 'Links')).toMatch(/<br>new<br>\*\*blocking\*\*.*\n.*<br>known /);
    expect(section(markdown, 'Fixed')).toContain('Mended link');
    expect(rows(markdown)).toContainEqual(['Pages reused', '3 (accessibility results from the baseline)']);
  });

  it('says why a baseline was not used, and then calls nothing known', () => {
    const markdown = renderMarkdown(
      result([problem()], { baseline: { source: 'old', unusable: 'It has no summary.' } }),
    );
    expect(markdown).toContain('could not be used, so every problem counts as new: It has no summary.');
    expect(markdown).not.toContain('known');
  });

  it('keeps ignored problems visible but uncounted, and names stale entries', () => {
    const ignoredBy = { rule: 'links/*', reason: 'Moves in spring', expires: '2026-05-01' };
    const staleIgnores = [
      { entry: { rule: 'console/error', reason: 'Vendor', expires: '2026-01-01' }, why: 'expired' as const },
      { entry: { match: 'teh', reason: 'Quoted' }, why: 'unused' as const },
    ];
    const markdown = renderMarkdown(result([problem({ state: 'ignored', ignoredBy })], { staleIgnores }));
    expect(markdown).toContain('passed: no problems');
    expect(section(markdown, 'Ignored')).toContain('Moves in spring (until 2026-05-01)');
    expect(section(markdown, 'Ignore entries')).toMatch(
      /console\/error expired on 2026-01-01.*\n.*match teh is unused/,
    );
  });

  it('gives an ignore entry whose id stays text even where it looks like a number', () => {
    const [entry] = texts(parseMarkdown(renderMarkdown(result([problem({ id: '12e456789012' })]))), 'pre');
    expect(parse(entry)).toEqual({ ignore: [{ group: '12e456789012', reason: expect.any(String) }] });
  });

  it('condenses gaps by reason, with missed pages first', () => {
    const notChecked = [
      ...['/a', '/b', '/c', '/d'].map((path) => ({ page: SITE + path, check: 'spelling' as const, reason: 'French' })),
      { page: `${SITE}/e`, check: 'all' as const, reason: 'Timed out' },
    ];
    expect(rows(`## ${section(renderMarkdown(result([], { notChecked })), 'Not checked')}`).slice(1)).toEqual([
      ['All checks', 'Timed out', '/e'],
      ['Spelling', 'French', '/a, /b, /c and\u00A01\u00A0more'],
    ]);
  });

  it('puts the page with the worst problem first, however many lesser ones another has', () => {
    const problems = [
      problem({ severity: 'critical', pages: [`${SITE}/z`] }),
      ...many(3, () => problem({ pages: [`${SITE}/a`] })),
    ];
    const index = rows(`## ${section(renderMarkdown(result(problems)), 'Pages')}`).slice(1);
    expect(index.map(([page]) => page)).toEqual(['/z', '/a', '/']);
  });

  it('has a table of contents from 50 problems up', () => {
    expect(renderMarkdown(result(many(49)))).not.toContain('## Contents');
    expect(renderMarkdown(result(many(50)))).toContain('## Contents\n\n- [Links](#links) (50)\n- [Pages](#pages) (1)');
  });

  it('stops a section at 100 rows and points to the JSONL', () => {
    const links = section(renderMarkdown(result(many(130))), 'Links');
    expect(links.match(/Dead link/g)).toHaveLength(100);
    expect(links).toContain('And 30 more in `findings-broken-links.jsonl`.');
  });

  it.each([1_000_000, 20_000, 3000, 200])('fits 10,000 problems in %i bytes with the true total', (maxBytes) => {
    const problems = many(10_000, (index) => problem({ title: '誤'.repeat(400), pages: [`${SITE}/${index % 2000}`] }));
    const markdown = renderMarkdown(result(problems), { maxBytes });
    expect(Buffer.byteLength(markdown)).toBeLessThanOrEqual(maxBytes);
    expect(markdown).toContain('Site audit failed: 10,000 problems');
  });

  it('gives an error its cause, and nothing that reads as a clean site', () => {
    const markdown = renderMarkdown(errorResult());
    expect(markdown).toMatch(/^# ⚠️ Site audit ended with an error\n\nNo browser was found\./);
    expect(markdown).not.toMatch(/no problems|Total|## |undefined/);
  });
});
