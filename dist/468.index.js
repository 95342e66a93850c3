export const id = 468;
export const ids = [468];
export const modules = {

/***/ 72468:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  init: () => (/* binding */ init)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/config/options.ts
var options = __webpack_require__(6856);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
;// CONCATENATED MODULE: ./src/init/detect.ts


const WRANGLER_FILES = ['wrangler.toml', 'wrangler.json', 'wrangler.jsonc'];
const HOST_FILES = [
    ['vercel', ['vercel.json', 'vercel.ts', '.vercel']],
    ['netlify', ['netlify.toml', '.netlify']],
    ['workers', WRANGLER_FILES],
    ['render', ['render.yaml']],
];
/** Packages that build a static site, and where to. Frameworks come before the bundler that they use. */
const BUILDERS = {
    '@docusaurus/core': 'build',
    '@11ty/eleventy': '_site',
    gatsby: 'public',
    astro: 'dist',
    '@sveltejs/adapter-static': 'build',
    'react-scripts': 'build',
    parcel: 'dist',
    vite: 'dist',
};
/** These use one of the above, but need a server. */
const SERVER_FRAMEWORKS = /^(next|nuxt|@remix-run\/dev|@react-router\/dev|@astrojs\/(node|vercel|netlify|cloudflare))$/;
/** These write one index.html, where the other builders write a file for each page. */
const BUNDLERS = ['react-scripts', 'parcel', 'vite'];
const ROUTERS = /^(react-router(-dom)?|vue-router|wouter(-preact)?|preact-(router|iso)|svelte-(routing|navigator)|navigo|@(reach|solidjs|vaadin|lit-labs|angular)\/router|@tanstack\/(react|solid|vue)-router|@roxi\/routify)$/;
/** These use a bundler and a router, and still write a file for each page. */
const PRERENDERERS = /^(vitepress|vuepress|vike|iles|react-snap|vite-(react-)?ssg|vite-plugin-ssr|vite-prerender-plugin|@tanstack\/\w+-start|@solidjs\/start)$/;
/** Where the repository's previews come from, by the files that it holds. */
function detectHost(root) {
    const has = (file) => (0,external_node_fs_.existsSync)(external_node_path_default().join(root, file));
    const hosted = HOST_FILES.find(([, files]) => files.some(has));
    if (hosted)
        return { kind: hosted[0] === 'workers' && isPagesProject(root) ? 'pages' : hosted[0] };
    const { scripts, packages } = readManifest(root);
    const dir = staticOutput(packages);
    if (dir && scripts.includes('build'))
        return { kind: 'built', build: { steps: buildSteps(has), dir, isApp: isRoutedApp(packages) } };
    // A generator's templates and a framework's shell are no site yet.
    if (scripts.includes('build') || has('_config.yml'))
        return { kind: 'unknown' };
    const plain = ['.', 'public', 'docs', 'site', 'www'].find((folder) => has(`${folder}/index.html`));
    return plain ? { kind: 'built', build: { steps: [], dir: plain } } : { kind: 'unknown' };
}
/** Cloudflare Pages and Workers share their config file. This key, outside a comment, tells them apart. */
function isPagesProject(root) {
    const key = /(?:^|[{,])[ \t]*"?pages_build_output_dir"?\s*[=:]/m;
    return WRANGLER_FILES.some((file) => key.test(textIn(root, file).replace(/^\s*(?:#|\/\/).*/gm, '')));
}
/** Empty where the file is missing or cannot be read. */
function textIn(root, file) {
    try {
        return (0,external_node_fs_.readFileSync)(external_node_path_default().join(root, file), 'utf8').replace(/^\uFEFF/, '');
    }
    catch {
        return '';
    }
}
function staticOutput(packages) {
    const isServedKit = packages.includes('@sveltejs/kit') && !packages.includes('@sveltejs/adapter-static');
    if (isServedKit || packages.some((name) => SERVER_FRAMEWORKS.test(name)))
        return undefined;
    return Object.entries(BUILDERS).find(([name]) => packages.includes(name))?.[1];
}
function isRoutedApp(packages) {
    const builder = Object.keys(BUILDERS).find((name) => packages.includes(name)) ?? '';
    const uses = (names) => packages.some((name) => names.test(name));
    return BUNDLERS.includes(builder) && uses(ROUTERS) && !uses(PRERENDERERS);
}
function readManifest(root) {
    try {
        const manifest = JSON.parse(textIn(root, 'package.json'));
        const packages = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
        return { scripts: Object.keys(manifest.scripts ?? {}), packages };
    }
    catch {
        return { scripts: [], packages: [] };
    }
}
function buildSteps(has) {
    const run = (...commands) => commands.map((command) => `- run: ${command}`);
    if (has('bun.lock') || has('bun.lockb'))
        return ['- uses: oven-sh/setup-bun@v2', ...run('bun install', 'bun run build')];
    const node = ['- uses: actions/setup-node@v7', '  with:', '    node-version: 24'];
    if (has('pnpm-lock.yaml'))
        return [...node, ...run('corepack enable', 'pnpm install', 'pnpm run build')];
    if (has('yarn.lock'))
        return [...node, ...run('corepack enable', 'yarn install', 'yarn run build')];
    return [...node, ...run(has('package-lock.json') ? 'npm ci' : 'npm install', 'npm run build')];
}
/** The branch that the remote calls its default, as far as the clone remembers. */
function detectDefaultBranch(root) {
    const read = (file) => textIn(root, `.git/${file}`);
    const remote = /refs\/remotes\/origin\/(\S+)/.exec(read('refs/remotes/origin/HEAD'))?.[1];
    return remote ?? /refs\/heads\/(master|trunk)$/m.exec(read('HEAD'))?.[1] ?? 'main';
}

;// CONCATENATED MODULE: ./src/init/templates.ts
const REPOSITORY = 'org/site-audit-action';
const APP_SETTING = `
# A single-page app: when its folder is audited, index.html answers for every route.
spa: true
`;
function configTemplate(isApp) {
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
const secret = (name) => `\${{ secrets.${name} }}`;
const PRODUCTION_INPUTS = ['# To fail only on what a pull request broke:', '# baseline-url: https://www.example.com/'];
const ACCESS_INPUTS = [
    '# Behind Cloudflare Access:',
    '# header: |',
    `#   CF-Access-Client-Id: ${secret('CF_ACCESS_CLIENT_ID')}`,
    `#   CF-Access-Client-Secret: ${secret('CF_ACCESS_CLIENT_SECRET')}`,
];
const HOST_INPUTS = {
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
function comparesWithProduction(host) {
    return ['netlify', 'workers', 'render', 'unknown'].includes(host.kind);
}
function workflowTemplate(host, defaultBranch) {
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
function indent(spaces, lines) {
    return lines.map((line) => ' '.repeat(spaces) + line);
}

;// CONCATENATED MODULE: ./src/init/init.ts






const WORKFLOW_FOLDER = '.github/workflows';
const WORKFLOW_FILE = `${WORKFLOW_FOLDER}/site-audit.yml`;
const HOST_NAMES = {
    vercel: 'Vercel',
    netlify: 'Netlify',
    pages: 'Cloudflare',
    workers: 'Cloudflare',
    render: 'Render',
};
/** Writes a config file, and a workflow for the host that the repository uses. Never overwrites. */
function init(cwd) {
    const outcome = { written: [], kept: [], advice: [] };
    const host = detectHost(cwd);
    const branch = detectDefaultBranch(cwd);
    const isApp = host.kind === 'built' && host.build.isApp === true;
    const config = configInUse(cwd) ?? options/* DEFAULT_CONFIG_FILE */.Cu;
    const files = [
        [config, configTemplate(isApp)],
        [workflowInUse(cwd) ?? WORKFLOW_FILE, workflowTemplate(host, branch)],
    ];
    for (const [file, text] of files)
        outcome[create(cwd, file, text) ? 'written' : 'kept'].push(file);
    if (outcome.written.includes(WORKFLOW_FILE))
        outcome.advice.push(...workflowAdvice(host, branch));
    if (isApp && outcome.written.length > 0)
        outcome.advice.push(appAdvice(config, outcome.written.includes(config)));
    if (outcome.written.length > 0)
        outcome.advice.push(...repositoryAdvice(cwd));
    return outcome;
}
/** A new file under the default name would hide one with another ending. */
function configInUse(cwd) {
    const names = ['yml', 'yaml', 'json'].map((ending) => options/* DEFAULT_CONFIG_FILE */.Cu.replace(/yml$/, ending));
    return names.find((name) => (0,external_node_fs_.existsSync)(external_node_path_default().join(cwd, name)));
}
/** A second workflow would fight the first over one comment. */
function workflowInUse(cwd) {
    try {
        const files = (0,external_node_fs_.readdirSync)(external_node_path_default().join(cwd, WORKFLOW_FOLDER)).filter((name) => /\.ya?ml$/.test(name));
        return files
            .map((name) => `${WORKFLOW_FOLDER}/${name}`)
            .find((file) => /^[^#\n]*uses:.*\/site-audit-action@/m.test((0,external_node_fs_.readFileSync)(external_node_path_default().join(cwd, file), 'utf8')));
    }
    catch {
        return undefined;
    }
}
function create(cwd, file, text) {
    const place = external_node_path_default().join(cwd, file);
    try {
        (0,external_node_fs_.mkdirSync)(external_node_path_default().dirname(place), { recursive: true });
        (0,external_node_fs_.writeFileSync)(place, text, { flag: 'wx' });
        return true;
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) === 'EEXIST' && error.syscall === 'open')
            return false;
        throw new errors/* AuditError */.M_(`${file} cannot be written: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function workflowAdvice(host, branch) {
    const baseline = comparesWithProduction(host)
        ? 'Set "baseline-url" in the workflow to your production address, so that only new problems fail a pull request.'
        : `Until the workflow has run on ${branch} there is no baseline, and every problem counts as new.`;
    if (host.kind === 'built')
        return [`The workflow audits the folder "${host.build.dir}". Change "dir" if the site is elsewhere.`, baseline];
    if (host.kind === 'unknown') {
        return [
            'No host was recognised. The workflow waits for any preview; set "url" or "dir" if none is announced.',
            baseline,
        ];
    }
    const protection = host.kind === 'netlify'
        ? 'New teams\' previews are private: make them public, or give them a password and set "password".'
        : 'If that is protected, set "header" or "cookie".';
    return [`The workflow waits for ${HOST_NAMES[host.kind]}'s preview. ${protection}`, baseline];
}
function appAdvice(config, isWritten) {
    return isWritten
        ? `The site has a router, so ${config} sets "spa: true". Remove that if your host answers 404 for its routes.`
        : `The site has a router. Set "spa: true" in ${config}, so that index.html answers for its routes.`;
}
function repositoryAdvice(cwd) {
    const out = options/* OPTIONS */.lw.out.fallback;
    const ignoreFile = external_node_path_default().join(cwd, '.gitignore');
    const isIgnored = (0,external_node_fs_.existsSync)(ignoreFile) && (0,external_node_fs_.readFileSync)(ignoreFile, 'utf8').includes(out);
    return [
        ...((0,external_node_fs_.existsSync)(external_node_path_default().join(cwd, '.git')) ? [] : ['GitHub reads workflows only at the root of a repository.']),
        ...(isIgnored ? [] : [`Add ${out}/ and audit-*.md to .gitignore.`]),
    ];
}


/***/ })

};
