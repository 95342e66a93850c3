import { CATALOGUE, outputOf } from '../../src/checks/index.js';
import { checkOf, type Finding } from '../../src/model/finding.js';
import type { AuditResult, Problem, RunSettings, Summary } from '../../src/model/result.js';
import { PIXEL } from '../support/site.js';

export const SITE = 'https://preview.example.com';

export const SETTINGS: RunSettings = {
  checks: CATALOGUE.checks,
  maxPages: 50,
  maxDuration: 600,
  pageTimeout: 30,
  viewports: ['1280x720', '375x667'],
  offline: false,
  externalLinks: true,
  interact: true,
  exclude: [],
  failOn: 'major',
  rules: [],
  budgets: [],
  dictionaries: [],
  credentials: false,
};

export const COMPARED = { baseline: { source: 'https://example.com/' } };

let problemsMade = 0;

/** A blocking dead link, unless `fields` say otherwise. `evidence` goes into its findings. */
export function problem(fields: Partial<Problem> = {}, evidence: Partial<Finding> = {}): Problem {
  const { rule = 'links/broken', severity = 'major', state = 'new', pages = [`${SITE}/`] } = fields;
  const id = fields.id ?? (++problemsMade).toString(16).padStart(12, '0');
  const { title = `Dead link ${problemsMade}`, observed = 'The link answers 404.' } = fields;
  const check = checkOf(rule);
  const finding = { type: outputOf(check).type, rule, severity, title, observed, group: id, timestamp: '' };
  return {
    ...{ id, rule, check, severity, title, state, pages, observed },
    findings: pages.length,
    fix: 'Correct the address.',
    grouping: 'They lead to one address.',
    blocking: state === 'new' && ['critical', 'major'].includes(severity),
    examples: pages.slice(0, 5).map((page) => ({ ...finding, page, ...evidence })),
    ...fields,
  };
}

export const many = (length: number, make: (index: number) => Problem = () => problem()) =>
  Array.from({ length }, (_, index) => make(index));

/** A run whose verdict, counts and pages follow from its problems. */
export function result(problems: Problem[] = [], fields: Partial<Summary> = {}): AuditResult {
  const counts = { critical: 0, major: 0, minor: 0, info: 0 };
  for (const { severity, state } of problems) if (state !== 'ignored') counts[severity]++;
  const urls = [...new Set([fields.url ?? `${SITE}/`, ...problems.flatMap(({ pages }) => pages)])].filter((url) =>
    url.startsWith('http'),
  );
  const failed = problems.some(({ blocking }) => blocking);
  const summary: Summary = {
    schemaVersion: 1,
    tool: { name: 'site-audit-action', version: '1.0.0' },
    status: failed ? 'failed' : 'passed',
    error: null,
    reason: failed ? 'Some problems are major or worse.' : 'No problem is major or worse.',
    url: `${SITE}/`,
    startedAt: '2026-03-01T14:05:09.000Z',
    durationMs: 12_300,
    pagesAudited: urls.length,
    pagesReused: 0,
    pagesSwept: 0,
    stopReason: 'exhausted',
    counts,
    problems,
    fixed: [],
    notChecked: [],
    baseline: null,
    staleIgnores: [],
    notes: [],
    settings: SETTINGS,
    ...fields,
  };
  const pages = urls.map((url) => ({ url, status: 200, depth: 0, title: 'A page', durationMs: 300, reused: false }));
  return { summary, pages, screenshots: [] };
}

/** A run that failed before it had options or an address. */
export function errorResult(error = 'No browser was found. Install Chrome, or set browser-path.'): AuditResult {
  return result([], { status: 'error', error, reason: error, url: '', settings: null });
}

export function screenshotOf({ id, pages }: Problem, image: Buffer = PIXEL) {
  const dataUrl = `data:image/png;base64,${image.toString('base64')}`;
  return { problem: id, page: pages[0], viewport: '375x667', width: 375, height: 200, dataUrl };
}

/** A run with `text` in every field that a page, a config file or a pull request can fill. */
export function resultQuoting(text: string): AuditResult {
  const page = `${SITE}/${text}`;
  const entry = { match: text, reason: text };
  const evidence = { target: text, text, context: text, selector: text, html: text, help_url: text };
  const quoting = (fields: Partial<Problem>) =>
    problem(
      {
        title: `T ${text}`,
        observed: text,
        fix: text,
        pages: [page],
        source: { file: `f${text}`, line: 1 },
        ...fields,
      },
      { ...evidence, control: { label: `L${text}`, selector: text } },
    );
  const problems = [quoting({}), quoting({ state: 'known' }), quoting({ state: 'ignored', ignoredBy: entry })];
  const made = result(problems, {
    reason: `R ${text}`,
    fixed: [quoting({})],
    notes: [`N ${text}`],
    notChecked: [{ page, check: 'all', reason: text }],
    staleIgnores: [{ entry, why: 'unused' }],
    baseline: { source: text },
    settings: { ...SETTINGS, exclude: [text] },
  });
  return { ...made, pages: made.pages.map((audited) => ({ ...audited, title: text })) };
}
