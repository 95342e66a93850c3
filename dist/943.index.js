export const id = 943;
export const ids = [943];
export const modules = {

/***/ 51943:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serveFolder: () => (/* binding */ serveFolder)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/net/folder/documents.ts
var documents = __webpack_require__(38710);
// EXTERNAL MODULE: ./src/net/folder/files.ts
var folder_files = __webpack_require__(53363);
// EXTERNAL MODULE: ./src/net/folder/host.ts
var folder_host = __webpack_require__(59428);
// EXTERNAL MODULE: ./src/net/html-walk.ts
var html_walk = __webpack_require__(6730);
;// CONCATENATED MODULE: ./src/net/folder/markup.ts


const READ_BYTES = 1_000_000;
const UNSEEN = new Set(['script', 'style', 'noscript', 'template', 'title', 'svg']);
function readMarkup(files, name) {
    const markup = { addresses: [], text: '', tags: new Set(), hasOwnScript: false };
    (0,html_walk/* walkHtml */.f)(files.startOf(name, READ_BYTES), {
        unseen: UNSEEN,
        openTag(tag, { href, src, type = '' }, { isUnseen }) {
            const address = (src ?? href)?.trim();
            if (tag === 'base')
                markup.baseHref ??= address;
            else if (address)
                markup.addresses.push(address);
            if (tag === 'script' && /^(?:module)?$|javascript/i.test(type) && !(0,folder_host/* isOtherSite */.ki)(src ?? ''))
                markup.hasOwnScript = true;
            if (!isUnseen)
                markup.tags.add(tag);
        },
        text(text, { isUnseen }) {
            if (!isUnseen)
                markup.text += text;
        },
    });
    return { ...markup, text: markup.text.replace(/\s+/g, ' ').trim() };
}

// EXTERNAL MODULE: ./src/net/folder/spelling.ts
var spelling = __webpack_require__(25920);
;// CONCATENATED MODULE: ./src/net/folder/base.ts






const SAMPLE_PAGES = 25;
const DEEPEST_BASE = 5;
/** Files that are named below one of these and lie at the top were put in the wrong place. */
const ASSET_FOLDER = /\/(?:assets|static|css|styles?|js|scripts?|img|images|media|fonts|dist|build|public|src)\/$/i;
/** The path that the folder was built for, where its own addresses leave no doubt, and otherwise `/`. */
function guessBase(files, note) {
    const paths = new Set(rootPathsOn(files, '/index.html'));
    // The home page alone settles it for nearly every site, and the others are then not read.
    if (sharedFolders([...paths]).length === 0 || [...paths].some((path) => fileAt(files, path, '/')))
        return '/';
    let sampled = 0;
    for (const name of (0,documents/* documentsIn */.a)(files, note)) {
        if (++sampled > SAMPLE_PAGES)
            break;
        for (const path of rootPathsOn(files, name))
            paths.add(path);
    }
    const base = sharedFolders([...paths]).find((folder) => explains(files, [...paths], folder));
    if (!base)
        return '/';
    note(`The folder's addresses start with ${(0,model_text/* truncate */.xv)(base, 100)}, so it was served below that path. ` +
        'Set "site-url" to the address of the site to choose the path yourself.');
    return base;
}
function rootPathsOn(files, name) {
    const { addresses, baseHref = '' } = readMarkup(files, name);
    const isFromRoot = (address) => /^\/(?![/\\])/.test(address);
    const hasBase = isFromRoot(baseHref);
    const against = `http://host${hasBase ? baseHref : '/'}`;
    return addresses
        .filter((address) => isFromRoot(address) || (hasBase && !(0,folder_host/* isOtherSite */.ki)(address)))
        .flatMap((address) => (URL.canParse(address, against) ? new URL(address, against).pathname : []));
}
/** The folders that hold every one of the paths, the shallowest first. */
function sharedFolders(paths) {
    const segments = paths[0]?.split('/').filter(Boolean).slice(0, DEEPEST_BASE) ?? [];
    return segments
        .map((_, index) => `/${segments.slice(0, index + 1).join('/')}/`)
        .filter((folder) => !ASSET_FOLDER.test(folder) && paths.every((path) => `${path}/`.startsWith(folder)));
}
/** Any site has a home page, and one other page of the same name may be chance. A stylesheet or a script is not. */
function explains(files, paths, base) {
    const telling = paths.filter((path) => !/^(?:index\.html?)?$/.test(path.slice(base.length)));
    const found = telling.flatMap((path) => fileAt(files, path, base) ?? []);
    return found.length * 2 >= telling.length && (found.length > 1 || found.some((file) => !/\.html?$/.test(file)));
}
function fileAt(files, path, base) {
    const name = (0,folder_files/* nameOf */.Vb)(path, base);
    return name === undefined ? undefined : (0,spelling/* locate */.x)(files, name, spelling/* PLAIN_SPELLING */.I)?.file;
}

;// CONCATENATED MODULE: ./src/net/folder/fallback.ts



const TURN_OFF = 'Set "spa: false" to have such pages answer 404.';
/** Room for "Loading…" and the app's name. */
const SHELL_TEXT_LENGTH = 100;
const CONTENT_TAGS = ['a', 'area', 'form', 'iframe', 'frame', 'video', 'article', 'table', 'ul', 'ol'];
/** An address that only a catch-all matches. */
const UNKNOWN_PAGE = '/site-audit-no-such-page';
/** The file that answers for a page that the folder lacks, where the host's rules leave that open. */
function chooseFallback(files, host, spa, note) {
    if (spa === false)
        return undefined;
    const index = files.find('/index.html', '/index.htm');
    // Where index.html is a prerendered home page, 200.html is the empty shell.
    const shell = files.find('/200.html');
    if (spa) {
        if (!shell && !index)
            note('"spa" is set, but the folder has no index.html to answer for its routes.');
        return shell ?? index;
    }
    if (host.assumesApp === 'never' || hasCatchAll(host))
        return undefined;
    // Some generators write a 200.html whatever the host, and the hosts that have a config do not look for one.
    if (shell && host === folder_host/* PLAIN_HOST */.U4) {
        note(`The folder has a 200.html, so that answers for any page that it lacks, as on Surge. ${TURN_OFF}`);
        return shell;
    }
    if (index && host.assumesApp === 'without-404' && !files.find('/404.html')) {
        note(`The folder has no 404.html, so index.html answers for any page that it lacks, as on Cloudflare Pages. ${TURN_OFF}`);
        return index;
    }
    if (!looksLikeApp(files, note))
        return undefined;
    note('The folder looks like a single-page app, so it was assumed that the host answers with index.html for any ' +
        `page that it lacks. ${TURN_OFF}`);
    return index;
}
function hasCatchAll({ rules, lastRules = [] }) {
    const takesAll = ({ match, to, isRemote }) => Boolean((to ?? isRemote) && match(UNKNOWN_PAGE, ''));
    return rules.some(takesAll) || lastRules.some(takesAll);
}
function looksLikeApp(files, note) {
    const { hasOwnScript, text, tags } = readMarkup(files, '/index.html');
    if (!hasOwnScript || text.length > SHELL_TEXT_LENGTH || CONTENT_TAGS.some((tag) => tags.has(tag)))
        return false;
    // A few words are a page's content too, unless they ask the visitor to wait.
    if (text && !/load|wait|javascript|…|\.\.\./i.test(text))
        return false;
    for (const name of (0,documents/* documentsIn */.a)(files, note))
        if (name !== '/index.html')
            return false;
    return true;
}

// EXTERNAL MODULE: ./src/net/folder/hosts/find.ts
var find = __webpack_require__(84805);
// EXTERNAL MODULE: ./src/model/limits.ts + 5 modules
var limits = __webpack_require__(44979);
;// CONCATENATED MODULE: ./src/net/folder/pages.ts





/** A host may drop the ending in one redirect, and mend the slash in another. */
const RESPELLINGS = 3;
/** The URL path of each page that the host would show, in the spelling that it would not redirect. */
function listPages(router) {
    const { files, host, base, note } = router.site;
    const rules = [...host.rules, ...(host.lastRules ?? [])];
    const errorPages = new Set(rules.filter(({ status }) => status >= 400).map(({ to }) => to));
    const pages = new Set();
    for (const name of (0,documents/* documentsIn */.a)(files, note)) {
        if (name !== '/index.html' && errorPages.has(name))
            continue;
        if (pages.size === limits/* LIMITS */.b.folderPages) {
            note(`The folder has more than ${(0,model_text/* count */.U9)(pages.size, 'page')}. The rest are audited only if they are linked.`);
            break;
        }
        const full = base + (0,folder_files/* encodePath */.O0)(name.slice(1));
        const short = host.spelling.folder || name === '/index.html' ? full.replace(/\/index\.html?$/, '/') : full;
        const page = addressOf(router, short, files.find(name));
        if (page)
            pages.add(page);
    }
    return [...pages].sort();
}
/** Undefined where a rule hides the file. */
function addressOf(router, start, wanted) {
    let pathname = start;
    for (let hop = 0; hop <= RESPELLINGS; hop++) {
        const { status, file, location } = router.answer({ pathname, search: '', isPage: false });
        if (!location)
            return status === 200 && file === wanted ? pathname : undefined;
        if ((0,folder_host/* isOtherSite */.ki)(location))
            break;
        pathname = location.replace(/[?#].*/, '');
    }
    return undefined;
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/send/index.js
var send = __webpack_require__(60814);
var send_default = /*#__PURE__*/__webpack_require__.n(send);
// EXTERNAL MODULE: ./src/model/urls.ts
var urls = __webpack_require__(62127);
;// CONCATENATED MODULE: ./src/net/folder/respond.ts





async function respond(router, request, response, onFile) {
    const url = new URL(`http://host${request.url}`);
    const { pathname, search } = url;
    const { status, file, location, isRemote } = router.answer({ pathname, search, isPage: asksForPage(request, url) });
    if (file)
        onFile(file);
    if (isRemote)
        return void response.writeHead(status).end();
    if (request.method !== 'GET' && request.method !== 'HEAD')
        return void response.writeHead(405).end();
    if (location)
        return void response.writeHead(status, { location }).end();
    if (file?.endsWith('.html') || file?.endsWith('.htm'))
        return sendHtml(response, status, file);
    if (file && status === 200) {
        // Nothing changes during an audit, so the browser need not ask twice.
        return void send_default()(request, (0,folder_files/* encodePath */.O0)(file), { dotfiles: 'allow', maxAge: '1h' }).pipe(response);
    }
    response.writeHead(status, { 'content-type': 'text/plain' }).end(status === 404 ? 'Not found' : '');
}
/** A dot does not make a file: /users/jane.doe is a page. But a link to a missing PDF is asked for as a page is. */
function asksForPage({ headers }, url) {
    if ((0,urls/* looksLikeFile */.QM)(url.href))
        return false;
    const destination = headers['sec-fetch-dest'];
    // A service worker passes a navigation on as `empty`, with its Accept unchanged.
    if (destination && destination !== 'empty')
        return /^(?:document|i?frame)$/.test(String(destination));
    return /\btext\/html\b/i.test(headers.accept ?? '');
}
/** A charset in the header would overrule the page's own, so it is sent only where it is true. */
async function sendHtml(response, status, file) {
    const bytes = await (0,promises_.readFile)(file);
    const declaresCharset = /charset\s*=/i.test(bytes.toString('latin1', 0, 1024));
    const charset = !declaresCharset && (0,external_node_buffer_.isUtf8)(bytes) ? '; charset=utf-8' : '';
    response.writeHead(status, { 'content-type': `text/html${charset}`, 'content-length': bytes.length }).end(bytes);
}

;// CONCATENATED MODULE: ./src/net/folder/router.ts




/** With no content, a link there is neither broken nor a page to audit. */
const REMOTE = { status: 204, isRemote: true };
/** Decides what the host would answer to an address. */
class Router {
    site;
    /** Rules that name the base were written for whole paths, and the others for paths from the top of the folder. */
    forWholePaths;
    constructor(site) {
        this.site = site;
        const { base, host } = site;
        const namesBase = ({ from, to }) => [from, to].some((part) => `${part}/`.startsWith(base));
        this.forWholePaths = new Set(base === '/' ? [] : host.rules.filter(namesBase));
    }
    answer(asked) {
        const { files, host, base, fallback } = this.site;
        const { pathname, search } = asked;
        const name = (0,folder_files/* nameOf */.Vb)(pathname, base);
        if (name === undefined)
            return this.notFound('/');
        const moveTo = (place) => ({ status: host.spelling.status, location: onSite(place) + search });
        const inner = pathname.slice(base.length - 1);
        const respelled = inner && host.respell?.(inner);
        if (respelled && respelled !== inner)
            return moveTo(base.slice(0, -1) + respelled);
        const found = (0,spelling/* locate */.x)(files, name, host.spelling);
        const ruled = name ? this.follow(host.rules, asked, name, found !== undefined) : undefined;
        if (ruled)
            return ruled;
        if (found) {
            const place = found.respell?.(pathname) ?? pathname;
            return place === pathname ? { status: 200, file: found.file } : moveTo(place);
        }
        if (this.isReserved(name))
            return REMOTE;
        const last = this.follow(host.lastRules ?? [], asked, name, false);
        if (last && last.status !== 404)
            return last;
        return fallback && asked.isPage ? { status: 200, file: fallback } : (last ?? this.notFound(name));
    }
    follow(rules, { pathname, search }, name, exists) {
        if (rules.length === 0)
            return undefined;
        const whole = (0,folder_host/* escaped */.Mk)(pathname);
        const inner = (0,folder_host/* escaped */.Mk)(pathname.slice(this.site.base.length - 1));
        const hasWhole = this.forWholePaths.size > 0;
        for (const rule of rules) {
            const captures = rule.match(hasWhole && this.forWholePaths.has(rule) ? whole : inner, search);
            if (!captures)
                continue;
            if (exists && !rule.force)
                return undefined;
            // A catch-all does not hide the host's own services.
            if (!exists && this.isReserved(name))
                return REMOTE;
            if (rule.isRemote)
                return REMOTE;
            if (rule.to === undefined)
                return rule.status < 400 ? undefined : { status: rule.status };
            const target = this.targetOf(rule.to, captures, pathname);
            if ((0,folder_host/* isRedirect */.N6)(rule.status))
                return { status: rule.status, location: withQuery(target, search) };
            const answer = this.rewrite(target, rule.status);
            if (answer)
                return answer;
            if (!rule.mayMiss)
                return { ...this.notFound(name), status: rule.status < 400 ? 404 : rule.status };
        }
        return undefined;
    }
    targetOf(to, captures, pathname) {
        const { base } = this.site;
        const filled = (0,folder_host/* escaped */.Mk)(to).replace(/:(\w+)(?:[*+]|\?(?=\/|$))?|\$(\d+|[a-z]\w*)/gi, (text, name, number) => captures.get(name ?? number) ?? text);
        if ((0,folder_host/* isOtherSite */.ki)(to))
            return filled;
        const place = /^[?#]/.test(to) ? pathname + filled : onSite(`/${filled}`);
        return `${place}/`.startsWith(base) ? place : base + place.slice(1);
    }
    rewrite(target, status) {
        const { files, base } = this.site;
        const name = (0,folder_files/* nameOf */.Vb)(target.replace(/[?#].*/, ''), base);
        if (name === undefined)
            return undefined;
        const file = (0,spelling/* locate */.x)(files, name, { file: 'either', folder: 'either', status })?.file;
        if (file)
            return { status, file };
        return this.isReserved(name) ? REMOTE : undefined;
    }
    isReserved(name) {
        const prefix = this.site.host.reserved?.find((reserved) => `${name}/`.startsWith(reserved));
        if (prefix)
            this.site.note(`The host itself answers addresses below ${prefix}, so they were not checked.`);
        return prefix !== undefined;
    }
    notFound(name) {
        const { files, host } = this.site;
        const folders = host.hasNearest404 ? name.split('/').slice(0, -1) : [];
        const nearer = folders.map((_, index) => external_node_path_default().posix.join('/', ...folders.slice(0, index + 1), '404.html'));
        return { status: 404, file: files.find(...nearer.reverse(), '/404.html') };
    }
}
/** A browser reads `//a` as another site. */
function onSite(place) {
    return place.replace(/^[/\\]+/, '/');
}
function withQuery(target, search) {
    return /^[^#]*\?/.test(target) ? target : target.replace(/(?=#)|$/, () => search);
}

;// CONCATENATED MODULE: ./src/net/folder-server.ts












/** Serves a built site on loopback as its host would. */
async function serveFolder(folder, options = {}) {
    if (!(0,folder_files/* statOf */._N)(folder)?.isDirectory()) {
        throw new errors/* AuditError */.M_(`${folder} is not a folder. Build the site first, and name the folder that holds index.html.`);
    }
    const notes = [];
    const note = (text) => void (notes.includes(text) || notes.push(text));
    const files = new folder_files/* Files */.sv(external_node_fs_.realpathSync.native(folder));
    const own = await (0,find/* findHost */.my)(files.root, options.project, note);
    const other = own === folder_host/* PLAIN_HOST */.U4 && options.otherBuild;
    const host = other ? await (0,find/* findHostAbove */.p8)(external_node_fs_.realpathSync.native(other), options.project) : own;
    const base = options.base?.replace(/^\/?/, '/').replace(/\/?$/, '/') ?? guessBase(files, note);
    const router = new Router({ files, host, base, note, fallback: chooseFallback(files, host, options.spa, note) });
    const served = new Set();
    const onFile = (file) => served.add(file.slice(files.root.length).replaceAll((external_node_path_default()).sep, '/'));
    const server = (0,external_node_http_.createServer)((request, response) => {
        respond(router, request, response, onFile).catch(() => response.destroy());
    });
    await new Promise((resolve, reject) => server.once('error', reject).listen(0, '127.0.0.1', resolve));
    return {
        url: `http://127.0.0.1:${server.address().port}${base}`,
        base,
        notes,
        served,
        pages: () => listPages(router),
        hasFile: (pathname) => {
            const name = (0,folder_files/* nameOf */.Vb)(pathname, base);
            return (name !== undefined && files.find(name, `${name}.html`, `${name}/index.html`, `${name}/index.htm`) !== undefined);
        },
        close: () => {
            server.closeAllConnections();
            server.close();
        },
    };
}


/***/ })

};
