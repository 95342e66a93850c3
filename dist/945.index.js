export const id = 945;
export const ids = [945];
export const modules = {

/***/ 20945:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sitesIn: () => (/* binding */ sitesIn)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53363);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(67087);
/* harmony import */ var _path_pattern_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(98550);




const ROUTING_KEYS = ['redirects', 'rewrites', 'routes', 'cleanUrls', 'trailingSlash'];
/** Next.js, Nuxt and SvelteKit tell Vercel the short address of each page themselves. */
const FRAMEWORK_FOLDERS = ['_next', '_nuxt', '_app'];
function sitesIn(config) {
    const hasRouting = ROUTING_KEYS.some((key) => key in config);
    return [{ folder: (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(config.outputDirectory), hasRouting, read: (context) => read(config, context) }];
}
function read(config, context) {
    const { file, home, root, book } = context;
    const isClean = config.cleanUrls === true;
    const hasShortNames = isClean || FRAMEWORK_FOLDERS.some((name) => (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(root, name)));
    if (config.bulkRedirectsPath !== undefined)
        book.remark({ file, label: 'bulkRedirectsPath' }, 'malformed');
    return {
        rules: [
            ...rulesOf(config, 'redirects', context),
            ...routesOf(config, context),
            ...rulesOf(config, 'rewrites', context),
        ],
        spelling: { file: hasShortNames ? 'either' : undefined, folder: 'either', status: 308 },
        respell: (pathname) => withSlashRule(isClean ? shortened(pathname) : pathname, config.trailingSlash),
        reserved: ['/_vercel/', ...((0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .statOf */ ._N)(node_path__WEBPACK_IMPORTED_MODULE_0___default().join(home, 'api'))?.isDirectory() ? ['/api/'] : [])],
    };
}
function shortened(pathname) {
    return pathname.replace(/\/index(?:\.html)?\/?$|\.html\/?$/, '') || '/';
}
function withSlashRule(pathname, trailingSlash) {
    const bare = pathname.replace(/\/$/, '');
    if (!bare || typeof trailingSlash !== 'boolean')
        return pathname;
    if (!trailingSlash)
        return bare;
    if (`${bare}/`.startsWith('/.well-known/'))
        return pathname;
    const last = node_path__WEBPACK_IMPORTED_MODULE_0___default().posix.basename(bare);
    return /.\.\w+$/.test(last) ? bare : last.includes('.') ? pathname : `${bare}/`;
}
function hasCondition({ has, missing }) {
    return (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(has).length + (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(missing).length > 0;
}
function rulesOf(config, key, { file, book }) {
    const force = key === 'redirects';
    return (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(config[key])
        .map(_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .dataOf */ .qu)
        .flatMap((entry, index) => {
        const from = (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(entry.source) ?? '';
        const place = { file, label: from || `entry ${index + 1} of ${key}` };
        if (hasCondition(entry))
            return book.remark(place, 'condition');
        const status = (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(entry.statusCode, force ? (entry.permanent === false ? 307 : 308) : 200);
        const draft = { from, to: (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(entry.destination) ?? '', status, force, mayMiss: true };
        return book.rule(place, draft, (pattern) => (0,_path_pattern_js__WEBPACK_IMPORTED_MODULE_3__/* .pathMatcher */ .k)(pattern, book, true));
    });
}
/** The older form: regular expressions, which come before the files until a `handle` entry says otherwise. */
function routesOf(config, { file, book }) {
    let force = true;
    return (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(config.routes)
        .map(_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .dataOf */ .qu)
        .flatMap((entry, index) => {
        if (entry.handle !== undefined)
            force = false;
        const isForGet = entry.methods === undefined || (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(entry.methods).includes('GET');
        if (entry.handle !== undefined || entry.continue === true || !isForGet)
            return [];
        const from = (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(entry.src) ?? '';
        const place = { file, label: from || `entry ${index + 1} of routes` };
        if (hasCondition(entry))
            return book.remark(place, 'condition');
        const headers = (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .dataOf */ .qu)(entry.headers);
        const to = (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .textOf */ .b6)(headers.Location ?? headers.location ?? entry.dest);
        return book.rule(place, { from, to, status: (0,_config_file_js__WEBPACK_IMPORTED_MODULE_2__/* .statusOf */ .c2)(entry.status, 200), force }, (source) => book.regex(source));
    });
}


/***/ })

};
