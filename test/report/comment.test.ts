import { describe, expect, it } from 'vitest';
import { renderComment } from '../../src/report/comment.js';
import { all, parseMarkdown, textOf, texts } from './parsers.js';
import { COMPARED, errorResult, many, problem, result, SETTINGS, SITE } from './results.js';

const unfolded = (comment: string) => textOf(parseMarkdown(comment), 'details');
const folds = (comment: string) => texts(parseMarkdown(comment), 'summary');
const hrefs = (comment: string) => all(parseMarkdown(comment), 'a').map(({ attributes }) => attributes.href);

describe('the pull request comment', () => {
  it('shows the verdict and the new problems with page and fix, and folds the rest', () => {
    const fresh = [problem({ title: 'Fresh fault', pages: [`${SITE}/plans`] }), problem({ severity: 'minor' })];
    const known = many(14, () => problem({ state: 'known', title: 'Old fault' }));
    const comment = renderComment(result([...fresh, ...known], { ...COMPARED, fixed: [problem()] }), {});
    expect(comment).toMatch(/^### ❌ Site audit failed: 2 new, 1 fixed, 14 known\n/);
    expect(unfolded(comment)).toMatch(/Fresh fault\nCorrect the address\.\s+\/plans/);
    expect(unfolded(comment)).not.toContain('Old fault');
    expect(folds(comment)).toEqual(['1 fixed problem', '14 known problems']);
  });

  it('says in a line what changed, and links each changed page to the preview', () => {
    const changes = {
      added: ['/new'],
      changed: ['/a', '/b'],
      removed: [],
      notRendered: ['/b'],
      assets: [],
      reframed: 0,
    };
    const comment = renderComment(result([], { ...COMPARED, pagesAudited: 2, pagesSwept: 1_200, changes }), {});
    expect(unfolded(comment)).toContain('2 pages changed, 1 added (2 opened). 2 pages opened, 1,200 swept.');
    expect(unfolded(comment)).toContain('1 changed page did not fit within max-pages');
    expect(hrefs(comment).slice(0, 3)).toEqual(['/a', '/new', '/b'].map((path) => SITE + path));
  });

  it('does not fold a known problem that fails the run', () => {
    const comment = renderComment(result([problem({ state: 'known', blocking: true, title: 'Old' })], COMPARED), {});
    expect(unfolded(comment)).toContain('Old (known)');
  });

  it('shows ten problems, and says how many of the folded ones block', () => {
    const comment = renderComment(result([...many(12), problem({ severity: 'info' })]), {});
    expect(unfolded(comment).match(/Dead link/g)).toHaveLength(10);
    expect(folds(comment)).toEqual(['3 more problems, 2 blocking']);
  });

  it('says what a long folded list is made of', () => {
    const typos = many(20, () => problem({ rule: 'spelling/typo', severity: 'minor' }));
    expect(folds(renderComment(result([...many(12), ...typos]), {}))).toEqual([
      '22 more problems, 2 blocking (spelling 20, links 2)',
    ]);
  });

  it('is three lines for a clean site', () => {
    expect(renderComment(result(), {}).split('\n\n')).toEqual([
      '### ✅ Site audit passed: no problems',
      'No problem is major or worse.',
      `<sub>1 page of [\`preview.example.com\`](${SITE}/)</sub>`,
    ]);
  });

  it('never folds what weakens a pass or explains a sudden failure', () => {
    const comment = renderComment(
      result([], {
        stopReason: 'time-limit',
        baseline: { source: 'artifact', unusable: 'None was found.' },
        notChecked: [{ page: `${SITE}/a`, check: 'all', reason: 'Timed out' }],
        staleIgnores: [{ entry: { rule: 'links/*', reason: 'Later', expires: '2026-01-01' }, why: 'expired' }],
      }),
      {},
    );
    for (const warning of ['None was found', 'time limit of 600 s', 'could not be checked', 'expired on 2026-01-01']) {
      expect(unfolded(comment)).toContain(warning);
    }
    expect(folds(comment)).toEqual(['1 ignore entry to clean up', 'Not checked: 1 gap']);
  });

  it('links the page, the source line, the report, the run and the artifact', () => {
    const links = { html: 'https://g.example/h', run: 'https://g.example/r', artifact: 'https://g.example/a' };
    const found = problem({ pages: [`${SITE}/a`], source: { file: 'src/a.html', line: 3 } });
    const comment = renderComment(result([found]), {
      ...links,
      blobBase: 'https://g.example/blob/1/',
      commit: 'abcdef0123456789',
      key: 'docs',
    });
    expect(hrefs(comment)).toEqual([
      `${SITE}/a`,
      'https://g.example/blob/1/src/a.html#L3',
      ...Object.values(links),
      `${SITE}/`,
    ]);
    expect(comment).toMatch(/^### .*\(docs\)\n.*commit `abcdef0`/s);
  });

  it("links axe's help page, and no other address that a page puts in its place", () => {
    const help = 'https://dequeuniversity.com/rules/axe/4.14/label';
    const problems = [help, 'https://a.example/'].map((url) =>
      problem({ rule: 'accessibility/label' }, { help_url: url }),
    );
    expect(hrefs(renderComment(result(problems), {})).filter((href) => !href.startsWith(SITE))).toEqual([help]);
  });

  it('does not link to a site that was served on the runner', () => {
    const url = 'http://127.0.0.1:4000/';
    const served = result([problem({ pages: [url] })], { url, settings: { ...SETTINGS, dir: 'site' } });
    expect(hrefs(renderComment(served, {}))).toEqual([]);
  });

  it('stays under 60,000 characters with true totals, however long each text is', () => {
    const long = '|*'.repeat(2000);
    const pages = [`${SITE}/${'('.repeat(450)}`];
    const big = (state) => many(5000, () => problem({ state, title: long, fix: long, pages }));
    const notChecked = many(500).map(({ id }) => ({ page: pages[0], check: 'links' as const, reason: id + long }));
    const fields = { ...COMPARED, fixed: big('new'), notChecked, notes: Array(500).fill(long) };
    const comment = renderComment(result([...big('new'), ...big('known')], fields), {});
    expect(comment.length).toBeLessThan(60_000);
    expect(comment).toContain('5,000 new, 5,000 fixed, 5,000 known');
    expect(all(parseMarkdown(comment), 'details')).toHaveLength(5);
  });

  it('gives an error its cause and the link to the run', () => {
    expect(renderComment(errorResult('No browser.'), { run: 'https://g.example/r' })).toBe(
      '### ⚠️ Site audit ended with an error\n\nNo browser.\n\n[Workflow run](https://g.example/r)',
    );
  });

  it('keeps what an interrupted run had found', () => {
    const fields = { status: 'error' as const, error: 'Interrupted.', stopReason: 'interrupted' as const };
    const comment = renderComment(result([problem({ title: 'Early find', blocking: false })], fields), {});
    expect(unfolded(comment)).toMatch(/Interrupted\..*Found until then: 1 problem\..*Early find/s);
  });
});
