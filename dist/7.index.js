export const id = 7;
export const ids = [7];
export const modules = {

/***/ 53007:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sitesIn: () => (/* binding */ sitesIn)
/* harmony export */ });
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(14006);
/* harmony import */ var picomatch__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(picomatch__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(67087);
/* harmony import */ var _path_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(98550);
/* harmony import */ var _rule_book_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(74186);




const ROUTING_KEYS = ['redirects', 'rewrites', 'cleanUrls', 'trailingSlash'];
/** `hosting` is one site or a list of them, and is absent where the project uses only other services. */
function sitesIn(config) {
    return (0,_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(config.hosting)
        .map(_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .dataOf */ .qu)
        .map((site) => ({
        folder: (0,_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(site.public),
        hasRouting: ROUTING_KEYS.some((key) => key in site),
        read: (context) => read(site, context),
    }));
}
function read(site, context) {
    const { cleanUrls, trailingSlash } = site;
    if (site.i18n !== undefined)
        context.book.remark({ file: context.file, label: 'i18n' }, 'condition');
    return {
        rules: [...rulesOf(site, 'redirects', context), ...rulesOf(site, 'rewrites', context)],
        spelling: {
            file: cleanUrls === true ? (trailingSlash === true ? 'add' : 'drop') : undefined,
            folder: trailingSlash === false ? 'drop' : 'add',
            dropsEnding: cleanUrls === true,
            status: 301,
        },
        reserved: ['/__/'],
    };
}
function rulesOf(site, key, { file, book }) {
    const force = key === 'redirects';
    return (0,_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(site[key])
        .map(_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .dataOf */ .qu)
        .flatMap((entry, index) => {
        const regex = (0,_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry.regex);
        const from = regex ?? (0,_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry.source ?? entry.glob) ?? '';
        const place = { file, label: from || `entry ${index + 1} of ${key}` };
        const isRemote = !force && Boolean(entry.function ?? entry.run ?? entry.dynamicLinks);
        const to = isRemote ? undefined : ((0,_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .textOf */ .b6)(entry.destination) ?? '');
        const status = force ? (0,_config_file_js__WEBPACK_IMPORTED_MODULE_0__/* .statusOf */ .c2)(entry.type, 301) : 200;
        return book.rule(place, { from, to, status, force, isRemote }, (pattern) => regex ? book.regex(pattern.replaceAll('(?P<', '(?<')) : globMatcher(pattern, book));
    });
}
function globMatcher(source, book) {
    if (source.startsWith('!')) {
        const match = globMatcher(source.replace(/^!+/, ''), book);
        return (path, query) => (match(path, query) ? undefined : new Map());
    }
    const glob = source.replace(/^\/?/, '/');
    if (glob === '/**')
        return _rule_book_js__WEBPACK_IMPORTED_MODULE_2__.ANY_PATH;
    if (/\/:[a-z]/i.test(glob))
        return (0,_path_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .pathMatcher */ .k)(glob, book, false);
    if (/^[\w/.%~-]*$/.test(glob))
        return (0,_rule_book_js__WEBPACK_IMPORTED_MODULE_2__.exactly)(glob, glob.endsWith('/') ? glob.slice(0, -1) : `${glob}/`);
    // Inside braces, picomatch reads `**` as `*`, and `/a{,/**}` is Firebase's own example.
    const [, stem] = /^(.*)\{,\/\*\*\}$/.exec(glob) ?? [];
    // It also lets a first `**` match no folder only where no slash stands before it.
    const globs = (stem === undefined ? [glob] : [stem, `${stem}/**`]).map((part) => part.replace(/^\/(?=\*\*\/)/, ''));
    const sources = globs.map((part) => picomatch__WEBPACK_IMPORTED_MODULE_3___default().makeRe(part, { dot: true, strictSlashes: true, windows: false, debug: true }).source);
    const match = book.regex(sources.join('|'));
    return (path, query) => match(path, query) ?? match(path.replace(/\/$/, ''), query);
}


/***/ })

};
