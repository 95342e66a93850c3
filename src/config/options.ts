import { availableParallelism } from 'node:os';
import type { z } from 'zod';
import type { IgnoreEntry } from '../model/result.js';
import { SEVERITIES } from '../model/severity.js';
import * as values from './values.js';

/** The one schema behind inputs, flags, config keys, `--help`, action.yml, the JSON Schema and docs/options.md. */
export interface OptionDefinition<Value = unknown> {
  /** `list` splits on newlines and commas, `lines` on newlines alone. `pairs` is a list of `name=value`. */
  form: 'text' | 'number' | 'boolean' | 'list' | 'lines' | 'pairs';
  /** Reads one value, or one item of a list. */
  item: z.ZodType<unknown, string>;
  fallback: Value;
  description: string;
  /** Stands for the value in `--help`. */
  placeholder?: string;
  /** Where the default is not plain from `fallback`. */
  shownDefault?: string;
  choices?: readonly string[];
  alias?: string;
  actionOnly?: true;
  /** A path, which a config file gives relative to itself. */
  path?: true;
  /** An empty input is a value, and not the absence of one. */
  emptyCounts?: true;
}

type Details = Partial<Omit<OptionDefinition, 'item' | 'fallback'>> & { description: string };
type Reader<T> = z.ZodType<T, string>;

function optional<T>(item: Reader<T>, details: Details): OptionDefinition<T | undefined> {
  return { form: 'text', item, fallback: undefined, ...details };
}
function single<T>(item: Reader<T>, fallback: T, details: Details): OptionDefinition<T> {
  return { form: typeof fallback === 'number' ? 'number' : 'text', item, fallback, ...details };
}
function oneOf<T extends string>(choices: readonly T[], fallback: T, details: Details): OptionDefinition<T> {
  return single(values.choice(choices), fallback, { choices, ...details });
}
function toggle(fallback: boolean, details: Details): OptionDefinition<boolean> {
  return { form: 'boolean', item: values.yesOrNo, fallback, ...details };
}
function list<T>(item: Reader<T>, details: Details, fallback: T[] = []): OptionDefinition<T[]> {
  return { form: 'list', item, fallback, ...details };
}

export const DEFAULT_CONFIG_FILE = '.site-audit.yml';

export const OPTIONS = {
  url: optional(values.httpUrl, {
    placeholder: 'url',
    description: 'Start address, http or https. The action finds it from the event if none is given.',
  }),
  dir: optional(values.text, {
    placeholder: 'folder',
    path: true,
    description: 'A built site to serve on loopback and audit, in place of a URL.',
  }),
  spa: optional(values.yesOrNo, {
    form: 'boolean',
    shownDefault: 'from the folder',
    description: 'Serve index.html for a page that the folder lacks. A missing asset is still a 404.',
  }),
  config: optional(values.text, {
    placeholder: 'file',
    shownDefault: `${DEFAULT_CONFIG_FILE} if present`,
    description: 'Config file, YAML or JSON.',
  }),
  maxPages: single(values.whole(0), 50, {
    alias: 'max-routes',
    description: 'Pages to open in the browser, changed ones first. 0: the sweep alone, with no browser.',
  }),
  sweep: single(values.whole(0, 100_000), 2000, {
    shownDefault: '2000; 0 where max-depth, routes, page or a max-pages above 0 is set',
    description: 'Pages to read without a browser, for their links and to see which have changed.',
  }),
  changedFiles: list(values.text, {
    placeholder: 'files',
    shownDefault: "in the action, the pull request's",
    description: 'Changed source files. The pages that they suggest are opened first.',
  }),
  maxDepth: optional(values.whole(0), {
    form: 'number',
    description: 'Clicks from the start page, which is depth 0.',
  }),
  maxDuration: single(values.seconds(1), 600, {
    placeholder: 'seconds',
    description: 'Seconds after which the crawl stops and reports what was done.',
  }),
  pageTimeout: single(values.seconds(0.5), 30, {
    placeholder: 'seconds',
    description: 'Seconds for a page to load. Its checks get twice as many, and more on a very large page.',
  }),
  routes: optional(values.text, {
    placeholder: 'file',
    path: true,
    description: 'File with one URL or path a line. Replaces discovery.',
  }),
  page: list(values.text, {
    form: 'lines',
    placeholder: 'path',
    description: 'A URL or path to audit, like a line of the routes file. Replaces discovery.',
  }),
  sitemap: toggle(true, { description: 'Fill what is left of the page cap from the sitemap.' }),
  robots: toggle(false, { description: 'Obey robots.txt. Previews usually forbid everything.' }),
  include: list(values.text, { placeholder: 'globs', description: 'Audit only the paths that match.' }),
  exclude: list(values.text, { placeholder: 'globs', description: 'Never request the paths that match.' }),
  checks: list(values.text, { placeholder: 'names', shownDefault: 'all', description: 'Checks to run' }),
  externalLinks: toggle(true, { description: 'Check links to other sites.' }),
  offline: toggle(false, { description: 'Contact no host but the audited site and the baseline URL.' }),
  viewports: list(
    values.viewport,
    {
      placeholder: 'sizes',
      shownDefault: '1280x720,375x667',
      description:
        "Window sizes, the main one first. Left unset, layout is also judged at 320 px and at the site's breakpoints.",
    },
    [
      { width: 1280, height: 720 },
      { width: 375, height: 667 },
    ],
  ),
  colorSchemes: list(values.choice(['light', 'dark'] as const), {
    placeholder: 'schemes',
    shownDefault: 'light, and dark where the site has it',
    description: 'Colour schemes to judge contrast and resources in: light, dark.',
  }),
  interact: toggle(true, { description: 'Click tabs, accordions, menus and pagination, and audit what they reveal.' }),
  header: list(values.header, {
    form: 'lines',
    placeholder: 'header',
    description: '"Name: value", sent to the audited origin alone.',
  }),
  cookie: list(values.cookies, {
    form: 'lines',
    placeholder: 'cookie',
    description: '"name=value", sent to the audited origin alone.',
  }),
  loginUrl: optional(values.text, {
    placeholder: 'url',
    description: "URL or path of the site's login form. The audit logs in there once.",
  }),
  username: optional(values.text, { description: 'Name to log in with.' }),
  password: optional(values.text, {
    description: 'Password to log in with. Alone, it serves a site-wide password page.',
  }),
  insecure: toggle(false, { description: 'Accept the certificate of the audited origin, and of no other.' }),
  userAgent: optional(values.userAgent, {
    placeholder: 'text',
    shownDefault: "the browser's, without its mark of a headless run",
    description: 'User agent of the browser and the link probe.',
  }),
  storageState: optional(values.text, {
    placeholder: 'file',
    path: true,
    description: 'A Playwright session file. Only what belongs to the audited origin is used.',
  }),
  siteUrl: optional(values.httpUrl, {
    placeholder: 'url',
    shownDefault: 'baseline-url',
    description: 'Production address. Links, canonicals and sitemap entries that name it are checked on the preview.',
  }),
  baseline: optional(values.text, {
    placeholder: 'folder',
    path: true,
    description:
      'Output folder of an earlier run to compare with. In the action, "artifact" is the base branch\'s latest.',
  }),
  baselineUrl: optional(values.httpUrl, {
    placeholder: 'url',
    description: 'Audit the same paths at this address, and compare.',
  }),
  baselineDir: optional(values.text, {
    placeholder: 'folder',
    path: true,
    description: 'The site as built from the base commit. It is served, opened and compared.',
  }),
  keepSite: toggle(true, {
    description: "Keep an audited folder's files in the output, so that a later run can open them.",
  }),
  baselineHeader: list(values.header, {
    form: 'lines',
    placeholder: 'header',
    description: "As header, for baseline-url or the baseline's own deployment.",
  }),
  baselineCookie: list(values.cookies, {
    form: 'lines',
    placeholder: 'cookie',
    description: "As cookie, for baseline-url or the baseline's own deployment.",
  }),
  reuse: toggle(true, { description: 'Take results from the baseline for pages that are as they were.' }),
  failOn: oneOf([...SEVERITIES, 'never'] as const, 'major', {
    placeholder: 'severity',
    description: 'Fail on a problem of this severity or worse: critical, major, minor, info or never.',
  }),
  thresholds: list(values.threshold, {
    form: 'pairs',
    placeholder: 'limits',
    description: 'Problems allowed by severity, check or rule, such as "major=2,spelling=0".',
  }),
  alwaysFail: list(values.text, {
    placeholder: 'names',
    description: 'Rules, checks or severities that fail the run even when the baseline has them.',
  }),
  problem: list(values.problemId, {
    placeholder: 'ids',
    description: 'Fail on these problems alone, in place of the gate. For checking a fix.',
  }),
  rules: list(values.ruleSetting, {
    form: 'pairs',
    placeholder: 'settings',
    description: '"rule=severity" or "rule=off". Globs are allowed, and the last match wins.',
  }),
  words: list(values.text, { placeholder: 'words', description: 'Words to accept as correctly spelled.' }),
  dictionaries: list(values.text, {
    placeholder: 'files',
    path: true,
    description: 'Word lists, cspell configs and cspell dictionaries, those of other languages included.',
  }),
  budgets: list(values.budget, {
    form: 'pairs',
    placeholder: 'limits',
    description: `Limits for each page, as "name=limit": ${values.BUDGET_NAMES.join(', ')}.`,
  }),
  // One page more than there are cores keeps them busy while another page waits for the network.
  concurrency: single(values.whole(1, 32), Math.min(availableParallelism() + 1, 8), {
    shownDefault: 'cores + 1, at most 8',
    description: 'Pages to audit at once.',
  }),
  shard: optional(values.shard, {
    placeholder: 'i/n',
    description: 'Audit one share of the pages, such as "2/4". A shard fails only on an error; the merge gates.',
  }),
  screenshots: single(values.whole(0, 500), 30, {
    description: 'Problems to take a screenshot of for the HTML report. 0: no pictures at all.',
  }),
  changes: single(values.whole(0, 50), 10, {
    description: 'Changed pages to show before and after in the HTML report.',
  }),
  out: single(values.text, '.audit-data', { placeholder: 'folder', path: true, description: 'Output folder.' }),
  report: optional(values.text, {
    placeholder: 'file',
    path: true,
    shownDefault: 'audit-{host}-{YYYY-MM-DD}.md',
    description: 'Where to write the markdown report.',
  }),
  browserPath: optional(values.text, {
    placeholder: 'file',
    shownDefault: 'found',
    description: 'The Chromium, Chrome or Edge executable to use.',
  }),

  githubToken: optional(values.text, {
    actionOnly: true,
    shownDefault: "the workflow's token",
    description: 'Token for the comment, the commit status and look-ups.',
  }),
  comment: oneOf(['always', 'on-findings', 'never'] as const, 'always', {
    actionOnly: true,
    description: 'When to comment on the pull request: always, on-findings or never.',
  }),
  acceptLabel: single(values.text, 'site-audit: accept', {
    actionOnly: true,
    emptyCounts: true,
    description: 'With this label on the pull request, regressions are reported and do not gate. Empty: none.',
  }),
  commentKey: optional(values.text, {
    actionOnly: true,
    description: 'Keeps the comments of several audits on one pull request apart.',
  }),
  artifactName: single(values.text, 'site-audit', {
    actionOnly: true,
    emptyCounts: true,
    description: 'Name of the uploaded artifact. Empty: no upload.',
  }),
  commitStatus: toggle(false, {
    actionOnly: true,
    description: 'Set a commit status, so that any event can be a required check.',
  }),
  waitTimeout: single(values.seconds(0), 300, {
    actionOnly: true,
    description: 'Seconds to wait for the preview to be deployed and to answer.',
  }),
  environment: optional(values.text, {
    actionOnly: true,
    description: 'Chooses among several previews of one commit.',
  }),
  merge: optional(values.text, {
    actionOnly: true,
    description: "Pattern of the shards' artifact names. Joins them in place of an audit.",
  }),
};

export type OptionKey = keyof typeof OPTIONS;

export type Options = { [Key in OptionKey]: (typeof OPTIONS)[Key]['fallback'] } & {
  /** From the config file alone. */
  ignore: IgnoreEntry[];
  /** Whether `max-pages` was given, and so asks for that many pages, changed or not. */
  hasOwnCap?: boolean;
  /** Whether `viewports` was given, and so asks for those sizes and no others. */
  hasOwnViewports?: boolean;
  /** Whether `site-url` is a flag or an input, which a pull request cannot edit. */
  hasOwnSiteUrl?: boolean;
};

export interface NamedOption extends OptionDefinition {
  key: OptionKey;
  /** As input, flag and config key. */
  name: string;
}

export const NAMED_OPTIONS: NamedOption[] = Object.entries(OPTIONS).map(([key, definition]) => ({
  ...definition,
  key: key as OptionKey,
  name: key.replace(/[A-Z]/g, (capital) => `-${capital.toLowerCase()}`),
}));

/** The default as help and docs show it; empty where there is none. */
export function shownDefault(option: OptionDefinition): string {
  return option.shownDefault ?? String(option.fallback ?? '');
}

export function findOption(name: string): NamedOption | undefined {
  return NAMED_OPTIONS.find((option) => option.name === name || option.alias === name);
}

/** The checks lie above this folder, so whoever reads or shows the `checks` option supplies their names. */
export function withChecks(option: NamedOption, names: string[]): NamedOption {
  if (option.key !== 'checks') return option;
  const description = `${option.description}: ${names.join(', ')}.`;
  return { ...option, item: values.choice(names), choices: names, description };
}
