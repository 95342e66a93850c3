export const id = 49;
export const ids = [49];
export const modules = {

/***/ 73049:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   browserCandidates: () => (/* binding */ browserCandidates),
/* harmony export */   findBrowser: () => (/* binding */ findBrowser),
/* harmony export */   findOrInstallBrowser: () => (/* binding */ findOrInstallBrowser)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_child_process__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_os__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87206);
/* harmony import */ var _playwright_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(32001);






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
const INSTALL_TIMEOUT_MS = 300_000;
/** Where a system's browsers are installed, best first. */
function browserCandidates(platform, env) {
    if (platform === 'win32') {
        const roots = [env.PROGRAMFILES, env['PROGRAMFILES(X86)'], env.LOCALAPPDATA].flatMap((root) => root ?? []);
        return WINDOWS_APPS.flatMap((app) => roots.map((root) => node_path__WEBPACK_IMPORTED_MODULE_3___default().win32.join(root, app)));
    }
    const folders = (env.PATH ?? '').split(':').filter((folder) => folder.startsWith('/'));
    const onPath = COMMANDS.flatMap((command) => folders.map((folder) => `${folder}/${command}`));
    if (platform !== 'darwin')
        return [...onPath, '/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge'];
    const roots = ['/Applications', `${env.HOME ?? (0,node_os__WEBPACK_IMPORTED_MODULE_2__.homedir)()}/Applications`];
    return [...MAC_APPS.flatMap((app) => roots.map((root) => `${root}/${app}.app/Contents/MacOS/${app}`)), ...onPath];
}
function findBrowser(explicitPath) {
    if (explicitPath) {
        if (isFile(explicitPath))
            return explicitPath;
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .AuditError */ .M_(`browser-path: ${explicitPath} is not a file. Name a Chromium, Chrome or Edge executable.`);
    }
    const { CHROME_PATH, CHROME_BIN } = process.env;
    const installed = [CHROME_PATH, CHROME_BIN, ...browserCandidates(process.platform, process.env)].find(isFile);
    return installed ?? [(0,_playwright_js__WEBPACK_IMPORTED_MODULE_4__/* .chromium */ .B)().executablePath()].find(isFile);
}
async function findOrInstallBrowser(explicitPath, signal) {
    const found = findBrowser(explicitPath);
    if (found)
        return found;
    process.stderr.write('No browser is installed. Downloading Chromium with Playwright.\n');
    await new Promise((resolve) => {
        const command = [[_playwright_js__WEBPACK_IMPORTED_MODULE_4__/* .PLAYWRIGHT_FOLDER */ .x, 'cli.js'].join((node_path__WEBPACK_IMPORTED_MODULE_3___default().sep)), 'install', '--no-shell', 'chromium'];
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(process.execPath, command, { stdio: 'ignore', signal, timeout: INSTALL_TIMEOUT_MS })
            .on('error', resolve)
            .on('close', resolve);
    });
    const installed = findBrowser();
    if (installed)
        return installed;
    throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .AuditError */ .M_('No Chromium, Chrome or Edge was found, and Playwright could not download one. Install Chrome or Chromium ' +
        '(on Debian: apt-get install chromium-headless-shell), or name a browser with browser-path or CHROME_PATH.');
}
function isFile(file) {
    try {
        return Boolean(file) && (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(file ?? '').isFile();
    }
    catch {
        return false;
    }
}


/***/ }),

/***/ 32001:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ chromium),
/* harmony export */   x: () => (/* binding */ PLAYWRIGHT_FOLDER)
/* harmony export */ });
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(98995);
/* harmony import */ var node_module__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_module__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _model_assets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(32576);


const PLAYWRIGHT_FOLDER = (0,_model_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)('vendor', 'playwright-core');
/** Playwright finds its own files at run time, so it ships beside the bundle and not in it. */
function chromium() {
    return (0,node_module__WEBPACK_IMPORTED_MODULE_0__.createRequire)((0,_model_assets_js__WEBPACK_IMPORTED_MODULE_1__/* .assetPath */ .Q)('index.js'))(PLAYWRIGHT_FOLDER).chromium;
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


/***/ })

};
