export const id = 548;
export const ids = [548];
export const modules = {

/***/ 13398:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ chromium),
/* harmony export */   x: () => (/* binding */ PLAYWRIGHT_FOLDER)
/* harmony export */ });
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98995);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_module__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _model_assets_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(32576);
/* harmony import */ var _install_system_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(80967);




const PLAYWRIGHT_FOLDER = (0,_model_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .assetPath */ .Q)('vendor', 'playwright-core');
/** Playwright finds its own files at run time, so it ships beside the bundle and not in it. */
function chromium() {
    const { RUNNER_TEMP } = process.env;
    // It reads this as it loads, and would otherwise download into the home folder.
    if (RUNNER_TEMP && !(0,_install_system_js__WEBPACK_IMPORTED_MODULE_3__/* .hasHome */ .gN)())
        process.env.PLAYWRIGHT_BROWSERS_PATH ??= node_path__WEBPACK_IMPORTED_MODULE_1___default().join(RUNNER_TEMP, 'ms-playwright');
    return (0,node_module__WEBPACK_IMPORTED_MODULE_0__.createRequire)((0,_model_assets_js__WEBPACK_IMPORTED_MODULE_2__/* .assetPath */ .Q)('index.js'))(PLAYWRIGHT_FOLDER).chromium;
}


/***/ }),

/***/ 72548:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  browserCandidates: () => (/* binding */ browserCandidates),
  findBrowser: () => (/* binding */ findBrowser),
  findOrInstallBrowser: () => (/* binding */ findOrInstallBrowser)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/browser/chromium/playwright.ts
var playwright = __webpack_require__(13398);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./src/model/limits.ts + 5 modules
var limits = __webpack_require__(44979);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/browser/install/system.ts
var install_system = __webpack_require__(80967);
;// CONCATENATED MODULE: ./src/browser/install/install.ts







const PLAYWRIGHT = [process.execPath, [playwright/* PLAYWRIGHT_FOLDER */.x, 'cli.js'].join((external_node_path_default()).sep)];
const APT_INSTALL = ['apt-get', 'install', '--yes', '--no-install-recommends'];
/** Where the system has a package, which brings its libraries with it. */
const PACKAGES = {
    debian: [
        ['apt-get', 'update'],
        [...APT_INSTALL, 'chromium-headless-shell', 'fonts-liberation'],
    ],
    alpine: [['apk', 'add', 'chromium', 'font-liberation']],
};
/** Gets a browser for a machine on which `find` has found none. System packages are added only to a disposable one. */
async function installBrowser(find, signal) {
    const system = (0,install_system/* distribution */.Nx)();
    const commands = PACKAGES[system];
    const asRoot = commands && (await wayToRoot(signal));
    const failures = [];
    if (commands && asRoot) {
        process.stderr.write("No browser is installed. Installing the system's Chromium.\n");
        let failure;
        for (const command of commands)
            failure = await run([...asRoot, ...command], signal);
        if (failure)
            failures.push(`Its package could not be installed (${failure}).`);
    }
    // Playwright's build needs glibc.
    if (!find() && system !== 'alpine') {
        process.stderr.write('No browser is installed. Downloading Chromium with Playwright.\n');
        const failure = await run([...PLAYWRIGHT, 'install', '--no-shell', 'chromium'], signal);
        if (failure)
            failures.push(`Playwright could not download one (${failure}).`);
    }
    const installed = find();
    if (installed)
        return installed;
    throw new errors/* AuditError */.M_(['No Chromium, Chrome or Edge was found.', ...failures, (0,install_system/* howToGetBrowser */._Y)(system)].join(' '));
}
/** Where this cannot be done, the browser's failure to start says what is missing. */
async function installLibraries(executable, signal) {
    const asRoot = (0,install_system/* missingLibraries */.QE)(executable).length > 0 && (await wayToRoot(signal));
    if (!asRoot)
        return;
    process.stderr.write("Installing Chromium's system libraries.\n");
    await run([...asRoot, ...PLAYWRIGHT, 'install-deps', 'chromium'], signal);
}
/** What to put before a command for it to run as root. Undefined where it may not. */
async function wayToRoot(signal) {
    if (!(0,install_system/* isDisposable */.Xm)())
        return undefined;
    if (process.getuid?.() === 0)
        return [];
    return (await run(['sudo', '-n', 'true'], signal)) ? undefined : ['sudo', '-n'];
}
/** Gives the line that says why it failed, or nothing. */
function run([file = '', ...args], signal) {
    const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
    return new Promise((resolve) => {
        const settings = { env, signal, timeout: limits/* LIMITS */.b.installMs, maxBuffer: 20_000_000 };
        (0,external_node_child_process_.execFile)(file, args, settings, (error, stdout, stderr) => {
            if (!error)
                return resolve(undefined);
            const lines = `${stderr}\n${stdout}`.split('\n');
            const told = lines.find((line) => /^(?:E|ERROR):|Error: |\bE[A-Z]{4,}\b/.test(line)) ?? error.message;
            const cause = error.killed ? 'it took too long' : told.replace(/^\s*(?:E|Error):/i, '');
            // It may quote a proxy's address.
            resolve((0,model_text/* truncate */.xv)((0,model_text/* oneLine */.TN)(cause.replace(/\/\/[^/\s]*@/g, '//')), 200));
        }).stdin?.end();
    });
}

;// CONCATENATED MODULE: ./src/browser/install/find.ts






/** The headless shell opens pages about three times as fast. Ubuntu's sandbox rules exempt only Google's own Chrome. */
const COMMANDS = [
    'chromium-headless-shell',
    'chrome-headless-shell',
    'google-chrome-stable',
    'google-chrome',
    'chromium',
    'chromium-browser',
    'microsoft-edge-stable',
    'microsoft-edge',
];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_APPS = [
    'Google\\Chrome\\Application\\chrome.exe',
    'Chromium\\Application\\chrome.exe',
    'Microsoft\\Edge\\Application\\msedge.exe',
];
const STUB_BYTES = 20_000;
/** Where a system's browsers are installed, best first. */
function browserCandidates(platform, env) {
    if (platform === 'win32') {
        const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].flatMap((root) => root ?? []);
        return WINDOWS_APPS.flatMap((app) => roots.map((root) => external_node_path_default().win32.join(root, app)));
    }
    const folders = (env.PATH ?? '').split(':').filter((folder) => folder.startsWith('/'));
    const onPath = COMMANDS.flatMap((command) => folders.map((folder) => `${folder}/${command}`));
    if (platform !== 'darwin')
        return [...onPath, '/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge'];
    const roots = ['/Applications', `${env.HOME ?? (0,external_node_os_.homedir)()}/Applications`];
    return [...MAC_APPS.flatMap((app) => roots.map((root) => `${root}/${app}.app/Contents/MacOS/${app}`)), ...onPath];
}
function findBrowser(explicitPath) {
    return findInstalled(explicitPath) ?? [(0,playwright/* chromium */.B)().executablePath()].find(isFile);
}
function findInstalled(explicitPath) {
    if (explicitPath) {
        if (isFile(explicitPath))
            return explicitPath;
        throw new errors/* AuditError */.M_(`browser-path: ${explicitPath} is not a file. Name a Chromium, Chrome or Edge executable.`);
    }
    const { CHROME_PATH, CHROME_BIN } = process.env;
    return [CHROME_PATH, CHROME_BIN, ...browserCandidates(process.platform, process.env)].find((file) => isFile(file) && !isSnapStub(file ?? ''));
}
async function findOrInstallBrowser(explicitPath, signal) {
    const installed = findInstalled(explicitPath);
    if (installed)
        return installed;
    const found = findBrowser() ?? (await installBrowser(findBrowser, signal));
    // A download of an earlier run may lack its libraries too, in a container that has been made anew.
    await installLibraries(found, signal);
    return found;
}
/** Ubuntu's `chromium-browser` only starts a snap, and a container has none. */
function isSnapStub(file) {
    if (!file.endsWith('/chromium-browser') || (0,external_node_fs_.statSync)(file).size > STUB_BYTES)
        return false;
    return (0,external_node_fs_.readFileSync)(file, 'latin1').includes('/snap/bin/chromium') && !(0,external_node_fs_.existsSync)('/snap/bin/chromium');
}
function isFile(file) {
    try {
        return Boolean(file) && (0,external_node_fs_.statSync)(file ?? '').isFile();
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 80967:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Nx: () => (/* binding */ distribution),
/* harmony export */   QE: () => (/* binding */ missingLibraries),
/* harmony export */   SF: () => (/* binding */ launchAdvice),
/* harmony export */   Xm: () => (/* binding */ isDisposable),
/* harmony export */   _Y: () => (/* binding */ howToGetBrowser),
/* harmony export */   gN: () => (/* binding */ hasHome),
/* harmony export */   uM: () => (/* binding */ browserEnvironment)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);



/** What a machine has for a browser, and what it lacks. */
const LDD_TIMEOUT_MS = 10_000;
const NAMED_LIBRARIES = 5;
const PLAYWRIGHT_INSTALL = 'npx playwright install --with-deps chromium';
/** By the `ID` of /etc/os-release. Ubuntu's own Chromium is a snap, which no container can run. */
const PACKAGE_COMMANDS = {
    debian: 'apt-get update && apt-get install -y chromium-headless-shell fonts-liberation',
    alpine: 'apk add chromium font-liberation',
    fedora: 'dnf install -y chromium',
    arch: 'pacman -Sy --noconfirm chromium',
};
function distribution() {
    const release = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)('/etc/os-release') ? (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)('/etc/os-release', 'utf8') : '';
    return /^ID="?([\w-]+)/m.exec(release)?.[1] ?? '';
}
/** A container that runs as a user of the host's has none. */
function hasHome() {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.accessSync)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.homedir)(), node_fs__WEBPACK_IMPORTED_MODULE_1__.constants.W_OK);
        return true;
    }
    catch {
        return false;
    }
}
/** Whether the machine is thrown away after the job, so that nobody minds a package being added to it. */
function isDisposable({ CI, RUNNER_ENVIRONMENT, KUBERNETES_SERVICE_HOST } = process.env) {
    const isContainer = Boolean(KUBERNETES_SERVICE_HOST) || ['/.dockerenv', '/run/.containerenv'].some(node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync);
    return RUNNER_ENVIRONMENT === 'github-hosted' || (CI === 'true' && isContainer);
}
function missingLibraries(executable) {
    if (process.platform !== 'linux')
        return [];
    const { stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)('ldd', [executable], { encoding: 'utf8', timeout: LDD_TIMEOUT_MS });
    return [...new Set([...(stdout ?? '').matchAll(/(\S+) => not found/g)].map(([, name = '']) => name))];
}
function browserEnvironment() {
    // The browser has no use for the job's token or the action's inputs, and gets its proxies as flags.
    const kept = Object.entries(process.env).filter(([name]) => !/^INPUT_|TOKEN|SECRET|PASSW|^https?_proxy$/i.test(name));
    // Chrome does not start where it cannot make its folders.
    const home = process.platform === 'linux' && !hasHome() ? { HOME: process.env.RUNNER_TEMP ?? (0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)() } : {};
    return { ...Object.fromEntries(kept), ...home };
}
/** What to add to a machine that has no browser that works. */
function howToGetBrowser(system = distribution()) {
    const other = 'name a Chromium, Chrome or Edge with browser-path';
    if (process.platform !== 'linux')
        return `Install Chrome, or ${other}.`;
    const command = PACKAGE_COMMANDS[system] ?? PLAYWRIGHT_INSTALL;
    return `Run "${command}" as root, in an earlier step or in the image, or ${other}. max-pages: 0 checks links with no browser.`;
}
function launchAdvice(executable) {
    const missing = missingLibraries(executable);
    const more = missing.length > NAMED_LIBRARIES ? ` and ${missing.length - NAMED_LIBRARIES} more` : '';
    const lacks = missing.length > 0 ? `It lacks ${missing.slice(0, NAMED_LIBRARIES).join(', ')}${more}. ` : '';
    return lacks + howToGetBrowser();
}


/***/ }),

/***/ 32576:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ assetPath)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);


const here = node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(import.meta.url));
// Run from source, as unit tests do, the files still come from a build.
const bundleFolder = import.meta.url.endsWith('.ts')
    ? (process.env.SITE_AUDIT_DIST ?? [here, '..', '..', 'dist'].join((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep)))
    : here;
/** A file that ships beside the bundle. The path is computed so that the bundler leaves it alone. */
function assetPath(...parts) {
    return [bundleFolder, ...parts].join((node_path__WEBPACK_IMPORTED_MODULE_0___default().sep));
}


/***/ }),

/***/ 87206:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   M_: () => (/* binding */ AuditError),
/* harmony export */   bD: () => (/* binding */ messageOf)
/* harmony export */ });
/** A failure that the user can mend. Its message names the cause and the fix, and is shown without a stack trace. */
class AuditError extends Error {
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
function codeOf(error) {
    if (!(error instanceof Error))
        return undefined;
    const { code } = error;
    return typeof code === 'string' ? code : codeOf(error.cause);
}


/***/ }),

/***/ 44979:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ LIMITS)
});

// UNUSED EXPORTS: LIMIT_TABLE

;// CONCATENATED MODULE: ./src/model/limits/baseline.ts
/** On what a run keeps for later ones, and does to compare with an earlier one. */
const BASELINE_LIMITS = {
    sweptWords: [
        300_000,
        'Distinct words that a baseline remembers of swept pages',
        'A typo is blamed on any change of its page',
    ],
    keptSourceLength: [
        60_000_000,
        'Characters of changed pages kept to tell old faults from new',
        'Any fault of such a page is blamed on its change',
    ],
    secondLookPages: [30, 'Pages loaded again to confirm new problems', 'The other problems block as seen once; noted'],
    keptSiteFiles: [20_000, 'Files of a folder that a run keeps', 'The site is not kept; noted'],
    keptSiteBytes: [100_000_000, 'Bytes in those files', 'The rest are taken from the new site where they are the same'],
    keptMediaBytes: [300_000, 'Bytes in one picture, film or archive among them', 'Taken from the new site likewise'],
    comparedDataFiles: [
        2_000,
        'Data files of a folder that are compared with the old ones',
        'The rest put no page first',
    ],
    lookalikePages: [
        8,
        'Old pages opened to see whether an added page has its faults from them',
        'Its faults count as new',
    ],
    storedPictureBytes: [
        12_000_000,
        'Bytes in the pictures of pages that a run stores',
        'Other pages have no "before" in a later run',
    ],
    newPictures: [
        12,
        'Unchanged pages that a run photographs for later ones',
        'Other pages have no "before" in a later run',
    ],
    storedFingerprints: [
        20_000,
        'Unusual words and stylesheets that a baseline remembers',
        'After a change of word lists, no typo is compared',
    ],
    rememberedBytes: [
        20_000_000,
        'Bytes that a baseline keeps of what its loads showed',
        'A later run opens the other pages',
    ],
    witnessedBytes: [200_000_000, 'Bytes fetched to see that pages are as they were', 'The other pages are opened'],
    storedKinds: [5_000, 'Such kinds that a baseline remembers', 'The rest count as brought by the change'],
};

;// CONCATENATED MODULE: ./src/model/limits/crawl.ts
/** On reading a site without a browser. */
const CRAWL_LIMITS = {
    sitemapBytes: [60_000_000, 'Bytes in all sitemaps, after gunzip', 'The rest is not read; noted'],
    sitemapFiles: [200, 'Sitemap files', 'The rest are not read; noted'],
    sitemapNesting: [4, 'Levels of sitemap indexes', 'Deeper ones are not read; noted'],
    sitemapEntries: [100_000, 'Sitemap entries', 'The rest are not read; noted'],
    hostFileBytes: [2_000_000, "Bytes in a host's config or `_redirects` file", 'The file is not read; noted'],
    hostRules: [10_000, 'Redirect and rewrite rules of a host', 'The rest are left out; noted'],
    hostPatternSize: [1_000, "Characters in a rule's address, and parts in its pattern", 'The rule is left out; noted'],
    hostPathLength: [2_000, 'Characters in a path, for such a pattern', 'Only exact rules apply to it'],
    hostPatternSteps: [50_000_000, 'Steps to match such patterns in a run', 'Only exact rules apply from then on; noted'],
    folderEntries: [500_000, 'Files and folders searched for pages', 'The rest are audited only if linked; noted'],
    folderPages: [50_000, 'Pages listed from a folder', 'The rest are audited only if linked; noted'],
    redirects: [20, 'Redirects from one address', 'The link is broken, as in a browser'],
    urlLength: [8_000, 'Characters in a URL', 'Not requested; listed as not checked'],
    probedHtmlBytes: [
        10_000_000,
        'Bytes read of a linked page beyond the cap',
        'Its fragments are judged in the browser',
    ],
    confirmations: [200, 'Pages beyond the cap opened to judge a fragment or a soft 404', 'Listed as not checked'],
    sweepQueue: [100_000, 'Addresses that the sweep keeps in line', 'The rest are not read; noted'],
    sweptAssets: [
        500,
        'Stylesheets and scripts that are compared with the baseline',
        'A change in the rest is not seen; noted',
    ],
    sweptDataFiles: [1_000, 'JSON files that are compared with the baseline', 'A change in the rest is not seen; noted'],
    dataFilesPerPage: [20, 'JSON files taken from the source of one page', 'The rest do not choose that page'],
    sweptNames: [20_000, 'Classes, ids and tags whose rules are compared', 'Pages are chosen by template alone'],
    namesPerPage: [2_000, 'Classes, ids and tags kept of one page', 'The rest do not choose that page'],
    namedCodeLength: [2_000_000, 'Characters of a stylesheet or script searched for names', 'The rest choose no page'],
    pagesForNames: [20, 'Pages chosen for what changed code names', 'The rest are sampled by template'],
    pagesForElements: [
        8,
        'Pages chosen for their kinds of element, under changed code',
        'The rest are sampled by template',
    ],
    modelledPages: [8, 'Added pages whose most similar old page is opened too', 'The rest are compared by template'],
    sweptConfirmations: [
        10,
        'Pages opened to judge a fragment or a soft 404 that only the sweep met, new ones first',
        'Listed as not checked',
    ],
    retryAfterMs: [10_000, 'Milliseconds of `Retry-After` obeyed', 'The link is unverified'],
};

;// CONCATENATED MODULE: ./src/model/limits/page.ts
/** On what is read of one page in the browser. */
const PAGE_LIMITS = {
    linksPerPage: [25_000, 'Distinct links on a page', 'The rest are listed as not checked'],
    resourcesPerPage: [5_000, 'Files that the markup of a page names', 'The rest are listed as not checked'],
    textPerPage: [2_000_000, 'Characters of text on a page', 'The rest is listed as not checked'],
    elementsForAxe: [75_000, 'Elements on a page, for axe', 'Its accessibility is listed as not checked'],
    messagesPerPage: [500, 'Distinct console messages of each kind on a page', 'The rest are listed as not checked'],
    messageLength: [2_000, 'Characters in a console message', 'Cut, with an ellipsis'],
    requestsPerPage: [5_000, 'Requests that a page makes', 'The rest are listed as not checked'],
    clicksPerPage: [20, 'Safe clicks on a page', 'The rest are listed as not checked'],
    settleMs: [8_000, 'Milliseconds for a loaded page to come to rest', 'Audited as it is; pending requests are listed'],
    loadingMs: [5_000, 'Milliseconds for a page that says it is loading', 'Audited as it is'],
    scrolledBoxes: [
        5,
        'Boxes on a page that are scrolled through, the largest first',
        'What the others load late is not seen',
    ],
    fadedSections: [40, 'Faded sections on a page that are scrolled into view', 'The rest are judged as they are'],
    tracedElements: [60, "Faulty elements on a page traced to a vendor's script", "The rest count as the site's own"],
    extraPassPages: [
        100,
        'Pages that get each deeper look: more widths, the keyboard, a phone, the dark scheme',
        'The rest are judged without it; noted',
    ],
    breakpoints: [20, 'Breakpoints of a page, between 320 and 2,560 px', 'The rest are listed as not checked'],
    containerQueries: [12, 'Thresholds of container queries on a page', 'The rest are listed as not checked'],
    rangeProbes: [12, 'Widths tried on a page to find where its faults begin and end', 'Ranges are told too short'],
    reloadedWidths: [
        4,
        'Breakpoints at which a page is loaded anew, to confirm what its scripts size',
        'The rest of those faults are not reported',
    ],
    kindsPerPage: [2_000, 'Kinds of element and style by which a page earns a deeper look', 'The rest earn it none'],
    suspectTexts: [5_000, 'Texts on a page that are weighed as possible leaks', 'The rest are listed as not checked'],
    leaksPerPage: [100, 'Distinct leaks of each rule on a page', 'The rest are listed as not checked'],
    measuredTexts: [
        20_000,
        'Pieces of text on a page that are measured for overlaps and cuts',
        'The rest are listed as not checked',
    ],
    suspectLines: [
        2_000,
        'Lines on a page that seem to collide or to be cut, and are looked at closely',
        'The rest are listed as not checked',
    ],
    focusedKinds: [300, 'Kinds of control on a page that are given the focus', 'The rest are listed as not checked'],
    focusTrials: [
        16,
        'Controls on a page that are photographed with and without the focus',
        'The rest are listed as not checked',
    ],
    tabStops: [400, 'Controls at each end of a page that are followed past its fixed bars', 'The rest are not followed'],
    restyledElements: [
        20_000,
        'Elements of a page whose text is enlarged and spaced',
        'The page is listed as not checked',
    ],
    reloads: [4, 'Times in a row that a page may reload itself', 'It is held, and reported as reloading without end'],
    reloadMs: [4_500, 'Milliseconds within which a reload counts as part of a loop', 'The page counts as refreshing'],
    colourSuspects: [
        300,
        'Texts and pictures on a page that have the colour of their background, and are looked at closely',
        'The rest are listed as not checked',
    ],
    pixelTrials: [
        8,
        'Kinds of text or picture on a page that are photographed to see whether they show',
        'The rest are listed as not checked',
    ],
    sampledPictures: [12, 'Logos and icons on a page whose colours are read', 'The rest are not judged'],
    iconKinds: [400, 'Kinds of icon on a page that are looked up in their font', 'The rest are listed as not checked'],
    emptyLinks: [200, 'Links without an address on a page', 'The rest are listed as not checked'],
    jumpTargets: [200, "Targets of a page's links that are held against its fixed bars", 'The rest are not judged'],
    faultsBeyondAxe: [200, 'Elements on a page reported by each accessibility rule beyond axe', 'The rest are left out'],
};

;// CONCATENATED MODULE: ./src/model/limits/regression.ts
/** On the `regression` check. */
const REGRESSION_LIMITS = {
    toggleTrials: [
        24,
        'Controls that opened something in the baseline, tried again on a fresh load',
        'Listed as not checked',
    ],
    learningTrials: [
        4,
        'Loads to learn what menus and other controls open, beyond the usual clicks',
        'A later run cannot find the rest dead',
    ],
    togglesPerTrial: [5, 'Controls tried in such a load', 'A later run cannot find the rest dead'],
    offersPerView: [
        300,
        'Texts, pictures, links, controls and fields of a page that are compared, at each width',
        'The loss of the rest is not seen; each landmark has its share',
    ],
    elementsForOffers: [2_500, 'Elements read to find them', 'The loss of the rest is not seen'],
    itemsPerList: [24, 'Items of one list that are read, beside its last', 'The rest are only counted'],
    listsPerPage: [16, 'Lists of a page that are compared', 'The rest cannot be found emptied'],
    hitTests: [80, 'Offers of a page tested for what lies over them, at each width', 'The rest count as uncovered'],
    lossesPerView: [4, 'Causes of lost offers told for a page at one width', 'The rest are told once those are mended'],
    lesserSecondLooks: [
        40,
        'Loads to see again a loss that does not block, or a list that is gone',
        'A loss is told as first seen, and a list is not',
    ],
    dataResponses: [
        8,
        "Responses read again to see whether an emptied list's items were sent",
        'The rest are no evidence',
    ],
    unlinkedVisits: [
        6,
        'Pages opened to see whether what is no longer linked is still there',
        'The rest are taken to be like them',
    ],
    removedPages: [200, 'Pages that are no longer found, asked for again', 'The rest are not reported; noted'],
};

;// CONCATENATED MODULE: ./src/model/limits/run.ts
/** On a run's input, login, look-ups and pictures. */
const RUN_LIMITS = {
    inputFileBytes: [5_000_000, 'Bytes in a config, routes or session file', 'The run ends with `error`'],
    pictureHeight: [2_000, 'Pixels of a page in its picture', 'Cut off; the view says so'],
    pictureText: [
        20_000,
        "Characters of a page's text kept with its picture",
        'The rest is not compared; the view says so',
    ],
    comparisonBytes: [6_000_000, 'Bytes in the pictures of "What changed"', 'Further pages are left out; noted'],
    screenshotBytes: [6_000_000, 'Bytes in all screenshots', 'Further problems have none; noted'],
    screenshotMs: [30_000, 'Milliseconds for all screenshots', 'Further problems have none; noted'],
    loginTimeouts: [2, 'Times `page-timeout` for a whole login', 'The run ends with `error`'],
    loginQuietMs: [5_000, 'Milliseconds for an idle login page to show its form or its answer', 'The login has failed'],
    sessionRenewals: [1, 'Logins after the first, for a session that has ended', 'The run ends with `error`'],
    sessionTokens: [500, "Tokens of a login's session that are masked", 'Later ones are not; noted'],
    installMs: [300_000, 'Milliseconds for each step of installing a browser', 'The run ends with `error`'],
    environments: [30, 'Environments of a commit in which a preview is looked for', 'The older ones are not seen'],
    deploymentsPerEnvironment: [
        10,
        "A commit's deployments to one environment, read to get past jobs that name no address",
        'The older ones are not seen',
    ],
    laterDeployments: [
        10,
        'Later deployments read to see whether one took the address of an inactive preview',
        "The address counts as the commit's own",
    ],
};

;// CONCATENATED MODULE: ./src/model/limits.ts





/** Bounds on what a site or a file can make the audit do. The table in docs/limits.md is drawn from this one. */
const LIMIT_TABLE = {
    ...CRAWL_LIMITS,
    ...PAGE_LIMITS,
    ...REGRESSION_LIMITS,
    ...BASELINE_LIMITS,
    ...RUN_LIMITS,
};
const LIMITS = Object.fromEntries(Object.entries(LIMIT_TABLE).map(([name, [limit]]) => [name, limit]));


/***/ }),

/***/ 5086:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   U9: () => (/* binding */ count),
/* harmony export */   ht: () => (/* binding */ detached),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   sN: () => (/* binding */ logSafe),
/* harmony export */   xv: () => (/* binding */ truncate)
/* harmony export */ });
/** Cuts text to a length, with an ellipsis, and never through a surrogate pair. */
function truncate(text, length) {
    if (text.length <= length)
        return text;
    return `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}
/** Puts text on one line, without the control and direction characters that could disguise what follows. */
function oneLine(text) {
    return text
        .replace(/[\p{Cc}\s]+/gu, ' ')
        .replace(/[\u202A-\u202E\u2066-\u2069]/g, '')
        .trim();
}
/** One line that neither a terminal nor an Actions runner takes as a command. */
function logSafe(text) {
    return oneLine(text).replaceAll('##[', '## [').replace(/^::/, ': :');
}
/** "1 page", "1,200 pages" */
function count(amount, singular, plural = `${singular}s`) {
    return `${amount.toLocaleString('en-US')} ${amount === 1 ? singular : plural}`;
}
/** Orders text the same on every machine, which `localeCompare` does not. */
function compareText(a, b) {
    return a < b ? -1 : Number(a > b);
}
/** A slice of a string keeps the whole of it in memory; a copy does not. */
function detached(text) {
    return text.length < 13 ? text : Buffer.from(text, 'utf16le').toString('utf16le');
}


/***/ })

};
