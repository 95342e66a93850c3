export const id = 23;
export const ids = [23];
export const modules = {

/***/ 5023:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   serveFolder: () => (/* binding */ serveFolder)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51455);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(node_fs_promises__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(37067);
/* harmony import */ var node_http__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(node_http__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var send__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(60814);
/* harmony import */ var send__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(send__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var _config_trust_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(30800);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(87206);








/** Serves a built site on loopback as static hosts do. `base` is the path that it was built for, such as `/docs/`. */
async function serveFolder(folder, base = '/') {
    if (!statOf(folder)?.isDirectory()) {
        throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .AuditError */ .M_(`${folder} is not a folder. Build the site first, and name the folder that holds index.html.`);
    }
    const root = (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(folder);
    const server = (0,node_http__WEBPACK_IMPORTED_MODULE_3__.createServer)((request, response) => {
        respond(root, base, request, response).catch(() => response.destroy());
    });
    await new Promise((resolve, reject) => server.once('error', reject).listen(0, '127.0.0.1', resolve));
    return {
        url: `http://127.0.0.1:${server.address().port}${base}`,
        close: () => {
            server.closeAllConnections();
            server.close();
        },
    };
}
async function respond(root, base, request, response) {
    if (request.method !== 'GET' && request.method !== 'HEAD')
        return void response.writeHead(405).end();
    const { pathname, search } = new URL(`http://host${request.url}`);
    const name = nameOf(pathname, base);
    const file = name === undefined ? undefined : fileFor(root, name);
    if (file?.endsWith('.html') || file?.endsWith('.htm'))
        return sendHtml(response, 200, file);
    if (file) {
        // Nothing changes during an audit, so the browser need not ask twice.
        return void send__WEBPACK_IMPORTED_MODULE_5___default()(request, encodeURI(file).replace(/[?#]/g, encodeURIComponent), {
            dotfiles: 'allow',
            maxAge: '1h',
        }).pipe(response);
    }
    if (name !== undefined && !pathname.endsWith('/') && fileFor(root, `${name}/`)) {
        return void response.writeHead(301, { location: `${pathname.replace(/^\/+/, '/')}/${search}` }).end();
    }
    const notFound = fileFor(root, '/404.html');
    if (notFound)
        return sendHtml(response, 404, notFound);
    response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
}
function nameOf(pathname, base) {
    if (!`${pathname}/`.startsWith(base))
        return undefined;
    try {
        const name = decodeURIComponent(pathname.slice(base.length - 1));
        return /[\0\\]|\/\.(?:git|env[^/]*)(?:\/|$)/.test(name) ? undefined : name;
    }
    catch {
        return undefined;
    }
}
function fileFor(root, name) {
    const candidates = name.endsWith('/') ? [`${name}index.html`, `${name}index.htm`] : [name, `${name}.html`];
    return candidates
        .map((candidate) => node_path__WEBPACK_IMPORTED_MODULE_4___default().join(root, candidate))
        .find((file) => statOf(file)?.isFile() && (0,_config_trust_js__WEBPACK_IMPORTED_MODULE_6__/* .isInside */ .FK)(root, (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.realpathSync)(file)));
}
function statOf(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.statSync)(file);
    }
    catch {
        return undefined;
    }
}
/** A charset in the header would overrule the page's own, so it is sent only where it is true. */
async function sendHtml(response, status, file) {
    const bytes = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_2__.readFile)(file);
    const declaresCharset = /charset\s*=/i.test(bytes.toString('latin1', 0, 1024));
    const charset = !declaresCharset && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes) ? '; charset=utf-8' : '';
    response.writeHead(status, { 'content-type': `text/html${charset}`, 'content-length': bytes.length }).end(bytes);
}


/***/ })

};
