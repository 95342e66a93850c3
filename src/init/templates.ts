import type { Host } from './detect.js';

const REPOSITORY = 'org/site-audit-action';

const APP_SETTING = `
# A single-page app: when its folder is audited, index.html answers for every route.
spa: true
`;

export function configTemplate(isApp: boolean): string {
  return `# yaml-language-server: $schema=https://raw.githubusercontent.com/${REPOSITORY}/v1/site-audit.schema.json
# Read by the action and by the command. An input or a flag of the same name wins.
# All options: https://github.com/${REPOSITORY}/blob/v1/docs/options.md
${isApp ? APP_SETTING : ''}
# Pages to open in the browser, changed ones first, and pages to read without it.
# Alone, max-pages would turn the sweep off, so set both.
# max-pages: 50
# sweep: 2000

# Fail on a problem of this severity or worse: critical, major, minor, info or never.
fail-on: major

# Problems allowed for a severity, a check or a rule, in place of fail-on.
# thresholds:
#   spelling: 0

# Paths never to request.
# exclude:
#   - /admin/**

# Another severity for a rule, or none.
# rules:
#   console/warning: "off"

# Words to accept as correctly spelled.
# words:
#   - Acme

# Problems to accept. They stay in the report, which also gives the entry to paste for each.
# ignore:
#   - rule: links/broken
#     page: /archive/**
#     reason: The archive is kept as it was published.
#     expires: 2030-12-31
`;
}

/** The permission with which the action can see each host's previews. */
const LOOK_UP = {
  vercel: ['deployments', 'statuses'],
  netlify: ['statuses'],
  pages: ['checks', 'deployments'],
  workers: ['checks', 'deployments'],
  render: ['deployments'],
  unknown: ['checks', 'deployments', 'statuses'],
  built: [],
};

const secret = (name: string): string => `\${{ secrets.${name} }}`;

const PRODUCTION_INPUTS = ['# To fail only on what a pull request broke:', '# baseline-url: https://www.example.com/'];
const ACCESS_INPUTS = [
  '# Behind Cloudflare Access:',
  '# header: |',
  `#   CF-Access-Client-Id: ${secret('CF_ACCESS_CLIENT_ID')}`,
  `#   CF-Access-Client-Secret: ${secret('CF_ACCESS_CLIENT_SECRET')}`,
];

const HOST_INPUTS: Record<Host['kind'], string[]> = {
  vercel: [
    '# With Deployment Protection on:',
    `# header: "x-vercel-protection-bypass: ${secret('VERCEL_AUTOMATION_BYPASS_SECRET')}"`,
  ],
  pages: ACCESS_INPUTS,
  workers: ACCESS_INPUTS,
  unknown: ['# If your host does not tell GitHub about its previews:', '# url: https://preview.example.com/'],
  netlify: ['# If previews have a password:', `# password: ${secret('NETLIFY_PREVIEW_PASSWORD')}`],
  render: [],
  built: [],
};

/** These hosts announce no address for a push to the production branch, so such a run could make no baseline. */
export function comparesWithProduction(host: Host): boolean {
  return ['netlify', 'workers', 'render', 'unknown'].includes(host.kind);
}

export function workflowTemplate(host: Host, defaultBranch: string): string {
  const keepsBaseline = !comparesWithProduction(host);
  const reads = [...(keepsBaseline ? ['actions'] : []), 'contents', ...LOOK_UP[host.kind]].sort();
  const inputs = [
    host.kind === 'built' ? `dir: ${host.build.dir}` : 'wait-timeout: 600',
    ...(keepsBaseline ? ['baseline: artifact'] : PRODUCTION_INPUTS),
    ...HOST_INPUTS[host.kind],
  ];
  const steps = [
    '- uses: actions/checkout@v7',
    '  with:',
    '    persist-credentials: false',
    ...(host.kind === 'built' ? host.build.steps : []),
    `- uses: ${REPOSITORY}@v1`,
    '  with:',
    ...indent(4, inputs),
  ];
  const onPush = ['  # Makes the baseline that pull requests are compared with.', '  push:'];
  return [
    'name: Site audit',
    '',
    'on:',
    '  pull_request:',
    '    # A label can accept a regression. Every label runs the audit, since a skipped job would pass the check.',
    '    types: [opened, synchronize, reopened, labeled, unlabeled]',
    ...(keepsBaseline ? [...onPush, `    branches: [${JSON.stringify(defaultBranch)}]`] : []),
    '',
    'permissions:',
    ...reads.map((scope) => `  ${scope}: read`),
    '  pull-requests: write',
    '',
    'concurrency:',
    `  group: site-audit-\${{ github.event.number || github.ref }}`,
    `  cancel-in-progress: \${{ github.event.action == 'synchronize' }}`,
    '',
    'jobs:',
    '  audit:',
    '    if: github.event.pull_request.merged != true',
    '    runs-on: ubuntu-latest',
    '    timeout-minutes: 30',
    '    steps:',
    ...indent(6, steps),
    '',
  ].join('\n');
}

function indent(spaces: number, lines: string[]): string[] {
  return lines.map((line) => ' '.repeat(spaces) + line);
}
