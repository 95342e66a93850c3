import type { BUDGET_NAMES } from '../../config/values.js';
import type { Gap, Observation } from '../../model/finding.js';
import type { PageMetrics } from '../../model/result.js';
import { truncate } from '../../model/text.js';
import { pathKey } from '../../model/urls.js';
import type { Check, Rule } from '../check.js';
import type * as InPage from './in-page/index.js';

interface Budget {
  metric: keyof PageMetrics;
  label: string;
  unit: string;
  fix: string;
}

const BUDGETS: Record<(typeof BUDGET_NAMES)[number], Budget> = {
  'page-kb': {
    metric: 'pageKb',
    label: 'Page weight',
    unit: ' kB',
    fix: 'Compress or remove the largest files. pages.jsonl lists their sizes.',
  },
  requests: {
    metric: 'requests',
    label: 'Request count',
    unit: '',
    fix: 'Bundle small files, and load what is out of view lazily.',
  },
  'lcp-ms': {
    metric: 'lcpMs',
    label: 'Largest Contentful Paint',
    unit: ' ms',
    fix: 'Shrink and preload the largest image, and defer what blocks rendering.',
  },
  cls: {
    metric: 'cls',
    label: 'Cumulative Layout Shift',
    unit: '',
    fix: 'Reserve space for images, embeds and content that arrives late.',
  },
};

const rules: Rule[] = Object.entries(BUDGETS).map(([name, { label, fix }]) => ({
  id: `budgets/${name}`,
  severity: 'major',
  meaning: `${label} is over the limit set with \`budgets: ${name}=…\`. With no limit set, nothing is reported.`,
  fix,
  grouping: 'They concern one page.',
}));

export const budgetsCheck: Check = {
  name: 'budgets',
  output: { file: 'findings-budgets.jsonl', type: 'budget' },
  rules,
  editions: (rule, { budgets }) => [String(budgets.findLast(({ name }) => rule === `budgets/${name}`)?.limit)],
  reader: ({ options }) => ({
    at: ['load'],
    // From a warm cache, every page but the first would paint sooner than it does for a first visitor.
    needsColdCache: options.budgets.some(({ name }) => name === 'lcp-ms'),
    async read({ tab, snapshot }) {
      const requests = tab.requests.requests.filter(({ withheld, speculative }) => !withheld && !speculative);
      const pageKb = Math.round(requests.reduce((sum, request) => sum + request.bytes, 0) / 1000);
      snapshot.metrics = {
        pageKb,
        requests: requests.length,
        ...(await tab.script<typeof InPage>('budgets').vitals()),
      };
    },
  }),
  judge({ url, metrics }, { options, site }) {
    const observations: Observation[] = [];
    const gaps: Gap[] = [];
    for (const [name, limit] of new Map(options.budgets.map((budget) => [budget.name, budget.limit]))) {
      const { metric, label, unit } = BUDGETS[name];
      const rule = `budgets/${name}`;
      const value = metrics?.[metric];
      if (value === null)
        gaps.push({ page: url, check: 'budgets', rules: [rule], reason: `The browser reported no ${label}.` });
      if (typeof value !== 'number' || value <= limit) continue;
      const message = `${label} is ${value}${unit}, over the budget of ${limit}${unit}.`;
      const title = `${label} of ${truncate(site.display(url), 80)} is over budget (${value}${unit})`;
      observations.push({ page: url, rule, cause: pathKey(url), title, observed: message, message });
    }
    return { observations, gaps };
  },
};
