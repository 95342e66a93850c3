export const id = 186;
export const ids = [186];
export const modules = {

/***/ 61186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  serveFolder: () => (/* binding */ serveFolder)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:http"
var external_node_http_ = __webpack_require__(37067);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/model/limits.ts
var limits = __webpack_require__(10817);
;// CONCATENATED MODULE: ./src/net/folder/documents.ts




const NOT_PUBLISHED = /^(?:\.|(?:node_modules|bower_components|_layouts|_includes)$)/;
/** Deeper down, /issues/500.html is as likely a page of its own. */
const STAND_IN = /\/404\.html?$|^(?:\/[a-z]{2}(?:[-_][a-z]{2,4})?)?\/(?:200|40[0-5]|410|422|429|50[0-4x]|_?not[-_]?found|_?error|offline|__spa-fallback|index\.csr)(?:\/index)?\.html?$/i;
const VERIFICATION = /\/(?:google[\da-f]{12,}|yandex_[\da-f]{8,}|baidu_verify_[\w-]+|naver[\da-f]{16,}|pinterest-[\da-f]{5,})\.html?$/i;
const DOCUMENT_START = /^<(?:!doctype\s+html|html|head|body|title|meta)[\s>]/i;
const UNFILLED = /<title>\s*(?:\{[{%]|<[%?])/i;
/** Room for a licence in a comment before the first tag. */
const START_BYTES = 16_384;
/** The names of the HTML files that are pages, the shallowest first. Links to folders are not followed. */
function* documentsIn(files, note) {
    const folders = [''];
    let seen = 0;
    for (const folder of folders) {
        for (const entry of entriesOf(external_node_path_default().join(files.root, folder))) {
            if (++seen > limits/* LIMITS */.b.folderEntries) {
                const most = (0,model_text/* count */.U9)(limits/* LIMITS */.b.folderEntries, 'file');
                return note(`The folder has more than ${most}. Pages among the rest are audited only if they are linked.`);
            }
            if (NOT_PUBLISHED.test(entry.name))
                continue;
            const name = `${folder}/${entry.name}`;
            if (entry.isDirectory())
                folders.push(name);
            else if (isPageName(name) && isDocument(files.startOf(name, START_BYTES)))
                yield name;
        }
    }
}
function entriesOf(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).sort((a, b) => (0,model_text/* compareText */.n6)(a.name, b.name));
    }
    catch {
        return [];
    }
}
function isPageName(name) {
    return /\.html?$/.test(name) && !STAND_IN.test(name) && !VERIFICATION.test(name);
}
function isDocument(start) {
    const markup = start.replace(/<!--.*?(?:-->|$)|<\?xml[^>]*>?/gs, '').trimStart();
    return DOCUMENT_START.test(markup) && !UNFILLED.test(markup);
}

// EXTERNAL MODULE: ./src/net/folder/files.ts
var folder_files = __webpack_require__(53363);
// EXTERNAL MODULE: ./src/net/folder/host.ts
var folder_host = __webpack_require__(59428);
// EXTERNAL MODULE: ./node_modules/htmlparser2/dist/Parser.js + 7 modules
var Parser = __webpack_require__(81600);
;// CONCATENATED MODULE: ./src/net/folder/markup.ts


const READ_BYTES = 1_000_000;
const UNSEEN = new Set(['script', 'style', 'noscript', 'template', 'title', 'svg']);
function readMarkup(files, name) {
    const markup = { addresses: [], text: '', tags: new Set(), hasOwnScript: false };
    let unseen = 0;
    new Parser/* Parser */.i({
        onopentag(tag, { href, src, type = '' }) {
            const address = (src ?? href)?.trim();
            if (tag === 'base')
                markup.baseHref ??= address;
            else if (address)
                markup.addresses.push(address);
            if (tag === 'script' && /^(?:module)?$|javascript/i.test(type) && !(0,folder_host/* isOtherSite */.ki)(src ?? ''))
                markup.hasOwnScript = true;
            if (UNSEEN.has(tag))
                unseen++;
            else if (unseen === 0)
                markup.tags.add(tag);
        },
        onclosetag(tag) {
            if (UNSEEN.has(tag))
                unseen--;
        },
        ontext(text) {
            if (unseen === 0)
                markup.text += text;
        },
    }).end(files.startOf(name, READ_BYTES));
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
    for (const name of documentsIn(files, note)) {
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
    for (const name of documentsIn(files, note))
        if (name !== '/index.html')
            return false;
    return true;
}

// EXTERNAL MODULE: ./src/config/trust.ts
var trust = __webpack_require__(30800);
// EXTERNAL MODULE: ./src/net/folder/hosts/config-file.ts
var config_file = __webpack_require__(67087);
;// CONCATENATED MODULE: ./src/net/folder/hosts/find.ts






const REDIRECTS = '_redirects';
/** A reader and its parsers are loaded only for a folder that has its file. */
const HOSTS = [
    { names: ['netlify.toml'], load: () => Promise.all(/* import() */[__webpack_require__.e(895), __webpack_require__.e(901)]).then(__webpack_require__.bind(__webpack_require__, 95901)), readsRedirects: true },
    {
        names: ['wrangler.json', 'wrangler.jsonc', 'wrangler.toml'],
        load: () => Promise.all(/* import() */[__webpack_require__.e(895), __webpack_require__.e(73)]).then(__webpack_require__.bind(__webpack_require__, 1073)),
        readsRedirects: true,
    },
    { names: ['vercel.json'], load: () => Promise.all(/* import() */[__webpack_require__.e(895), __webpack_require__.e(550), __webpack_require__.e(945)]).then(__webpack_require__.bind(__webpack_require__, 20945)) },
    { names: ['firebase.json'], load: () => Promise.all(/* import() */[__webpack_require__.e(895), __webpack_require__.e(550), __webpack_require__.e(7)]).then(__webpack_require__.bind(__webpack_require__, 53007)) },
    { names: ['staticwebapp.config.json'], load: () => Promise.all(/* import() */[__webpack_require__.e(895), __webpack_require__.e(63)]).then(__webpack_require__.bind(__webpack_require__, 88063)) },
];
/** The host that the folder's files, or the project's, were written for. */
async function findHost(root, project, note) {
    const homes = homesOf(root, project);
    const within = homes.at(-1);
    const candidates = await findConfigs(root, homes, note);
    const redirectsFile = { path: external_node_path_default().join(root, REDIRECTS), name: REDIRECTS, within };
    const redirects = (0,folder_files/* statOf */._N)(redirectsFile.path)?.isFile() ? (0,config_file/* readHostText */.K_)(redirectsFile, note) : undefined;
    if (redirects !== undefined && !candidates.some(({ readsRedirects }) => readsRedirects)) {
        // The file does not say whose it is. Netlify's reading takes the most rules, and lets none hide a file unasked.
        const [site] = (await Promise.all(/* import() */[__webpack_require__.e(895), __webpack_require__.e(901)]).then(__webpack_require__.bind(__webpack_require__, 95901))).sitesIn({});
        if (site)
            candidates.push({ ...site, file: redirectsFile, readsRedirects: true });
    }
    const routes = ({ hasRouting, readsRedirects }) => hasRouting || !!(readsRedirects && redirects);
    const rank = (candidate) => 2 * Number(routes(candidate)) + Number(candidate.folder !== undefined);
    const [chosen, ...others] = candidates.sort((a, b) => rank(b) - rank(a));
    if (!chosen)
        return folder_host/* PLAIN_HOST */.U4;
    const unread = others.filter((other) => (chosen.readsRedirects ? other.hasRouting : routes(other)));
    if (unread.length > 0) {
        const names = unread.map(({ file }) => file.name).join(' and ');
        note(`The folder was served as ${chosen.file.name} says. The rules of ${names} were not applied.`);
    }
    const book = new (await Promise.all(/* import() */[__webpack_require__.e(895), __webpack_require__.e(805)]).then(__webpack_require__.bind(__webpack_require__, 74186))).RuleBook(note);
    const home = external_node_path_default().dirname(chosen.file.path);
    const host = chosen.read({ file: chosen.file.name, home, root, redirects: redirects ?? '', book });
    book.report();
    return host;
}
/** The folder and those above it, as far as the project. A project says nothing about a folder outside it. */
function homesOf(root, project) {
    const top = project !== undefined && (0,folder_files/* statOf */._N)(project) ? (0,external_node_fs_.realpathSync)(project) : root;
    const homes = [root];
    for (let home = root; home !== top && (0,trust/* isInside */.FK)(top, home);) {
        home = external_node_path_default().dirname(home);
        homes.push(home);
    }
    return homes;
}
/** For each host, the nearest config that publishes this folder or names none. */
async function findConfigs(root, homes, note) {
    const within = homes.at(-1);
    const candidates = [];
    for (const { names, load, readsRedirects } of HOSTS) {
        for (const place of homes.flatMap((home) => names.map((name) => external_node_path_default().join(home, name)))) {
            if (!(0,folder_files/* statOf */._N)(place)?.isFile())
                continue;
            const file = { path: place, name: external_node_path_default().relative(within, place).replaceAll((external_node_path_default()).sep, '/'), within };
            const config = await (0,config_file/* readHostData */.xv)(file, note);
            const sites = config ? (await load()).sitesIn(config) : [];
            const site = sites.find(({ folder }) => folder === undefined || publishes(external_node_path_default().dirname(place), folder, root));
            if (!site)
                continue;
            candidates.push({ ...site, file, readsRedirects });
            break;
        }
    }
    return candidates;
}
function publishes(home, folder, root) {
    // Hosts read `/dist` as a path from the project too.
    const named = folder.replaceAll('\\', '/');
    const place = external_node_path_default().join(home, named);
    if ((0,folder_files/* statOf */._N)(place) && (0,external_node_fs_.realpathSync)(place) === root)
        return true;
    // A build may copy the config into the folder that it names.
    return home === root && external_node_path_default().basename(named) === external_node_path_default().basename(root);
}

;// CONCATENATED MODULE: ./src/net/folder/pages.ts





/** A host may drop the ending in one redirect, and mend the slash in another. */
const RESPELLINGS = 3;
/** The URL path of each page that the host would show, in the spelling that it would not redirect. */
function listPages(router) {
    const { files, host, base, note } = router.site;
    const rules = [...host.rules, ...(host.lastRules ?? [])];
    const errorPages = new Set(rules.filter(({ status }) => status >= 400).map(({ to }) => to));
    const pages = new Set();
    for (const name of documentsIn(files, note)) {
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





async function respond(router, request, response) {
    const url = new URL(`http://host${request.url}`);
    const { pathname, search } = url;
    const { status, file, location, isRemote } = router.answer({ pathname, search, isPage: asksForPage(request, url) });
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
    const host = await findHost(files.root, options.project, note);
    const base = options.base?.replace(/^\/?/, '/').replace(/\/?$/, '/') ?? guessBase(files, note);
    const router = new Router({ files, host, base, note, fallback: chooseFallback(files, host, options.spa, note) });
    const server = (0,external_node_http_.createServer)((request, response) => {
        respond(router, request, response).catch(() => response.destroy());
    });
    await new Promise((resolve, reject) => server.once('error', reject).listen(0, '127.0.0.1', resolve));
    return {
        url: `http://127.0.0.1:${server.address().port}${base}`,
        base,
        notes,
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


/***/ }),

/***/ 53363:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O0: () => (/* binding */ encodePath),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   _N: () => (/* binding */ statOf),
/* harmony export */   sv: () => (/* binding */ Files)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_trust_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30800);



const NEVER_SERVED = /[\0\\]|\/\.(?:git|env[^/]*)(?:\/|$)/;
/** The files that may be served. A name is a decoded path from the top of the folder, such as `/a b.html`. */
class Files {
    root;
    constructor(root) {
        this.root = root;
    }
    /** The place on disk of the first of these names that is a file of the folder. */
    find(...names) {
        return names
            .filter((name) => !NEVER_SERVED.test(name))
            .map((name) => node_path__WEBPACK_IMPORTED_MODULE_1___default().join(this.root, name))
            .find((file) => statOf(file)?.isFile() && (0,_config_trust_js__WEBPACK_IMPORTED_MODULE_2__/* .isInside */ .FK)(this.root, node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(file)));
    }
    /** The first bytes of a file as text, good enough to read its tags. Empty where it cannot be read. */
    startOf(name, length) {
        const file = this.find(name);
        if (!file)
            return '';
        let descriptor;
        try {
            descriptor = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(file, 'r');
            const buffer = Buffer.allocUnsafe(length);
            const bytes = buffer.subarray(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(descriptor, buffer));
            const encoding = bytes[0] === 0xff ? 'utf-16le' : bytes[0] === 0xfe ? 'utf-16be' : 'utf-8';
            return new TextDecoder(encoding).decode(bytes);
        }
        catch {
            return '';
        }
        finally {
            if (descriptor !== undefined)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(descriptor);
        }
    }
}
/** The name that a URL path asks for, unless it lies outside `base` or is never served. */
function nameOf(pathname, base) {
    if (!`${pathname}/`.startsWith(base))
        return undefined;
    try {
        const name = decodeURIComponent(pathname.slice(base.length - 1));
        return NEVER_SERVED.test(name) ? undefined : name;
    }
    catch {
        return undefined;
    }
}
function encodePath(name) {
    return encodeURI(name).replace(/[?#]/g, encodeURIComponent);
}
function statOf(file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}


/***/ }),

/***/ 59428:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Mk: () => (/* binding */ escaped),
/* harmony export */   N6: () => (/* binding */ isRedirect),
/* harmony export */   U4: () => (/* binding */ PLAIN_HOST),
/* harmony export */   ki: () => (/* binding */ isOtherSite)
/* harmony export */ });
/* harmony import */ var _spelling_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(25920);

const PLAIN_HOST = { rules: [], spelling: _spelling_js__WEBPACK_IMPORTED_MODULE_0__/* .PLAIN_SPELLING */ .I };
function isRedirect(status) {
    return [301, 302, 303, 307, 308].includes(status);
}
function isOtherSite(address) {
    return /^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(address);
}
/** One spelling for rules and requests, which is also safe in a header. The buffer mends half a surrogate pair. */
function escaped(address) {
    return address
        .replace(/[^!-~]+/g, (text) => encodeURIComponent(Buffer.from(text).toString()))
        .replace(/%[\da-f]{2}/gi, (code) => code.toUpperCase());
}


/***/ }),

/***/ 67087:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K_: () => (/* binding */ readHostText),
/* harmony export */   b6: () => (/* binding */ textOf),
/* harmony export */   c2: () => (/* binding */ statusOf),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   qu: () => (/* binding */ dataOf),
/* harmony export */   xv: () => (/* binding */ readHostData)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _config_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(24570);
/* harmony import */ var _config_trust_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30800);
/* harmony import */ var _model_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87206);
/* harmony import */ var _model_limits_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(10817);






const dataOf = (value) => (typeof value === 'object' && value !== null ? value : {});
const listOf = (value) => (value === undefined ? [] : [value].flat());
const textOf = (value) => (typeof value === 'string' ? value.trim() : undefined);
const statusOf = (value, fallback) => value === undefined ? fallback : typeof value === 'object' ? Number.NaN : Number(value);
/** A fault in a host's file is the host's to refuse. The audit goes on without the file. */
function readHostText(file, note) {
    try {
        if (!(0,_config_trust_js__WEBPACK_IMPORTED_MODULE_3__/* .isInside */ .FK)(file.within, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(file.path)))
            throw new _model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .AuditError */ .M_(`${file.name} is a link that leads out of the project. Put the file itself there.`);
        return (0,_config_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextFile */ .G)(file.path, 'host file', _model_limits_js__WEBPACK_IMPORTED_MODULE_4__/* .LIMITS */ .b.hostFileBytes);
    }
    catch (error) {
        note(`${(0,_model_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .messageOf */ .bD)(error).replaceAll(file.path, file.name)} Its rules were not applied.`);
        return undefined;
    }
}
async function readHostData(file, note) {
    const text = readHostText(file, note);
    if (text === undefined)
        return undefined;
    const isToml = node_path__WEBPACK_IMPORTED_MODULE_1___default().extname(file.path) === '.toml';
    try {
        return dataOf(isToml ? (await Promise.resolve(/* import() */).then(__webpack_require__.bind(__webpack_require__, 3292))).parse(text) : await parseJson(text.trim() ? text : '{}'));
    }
    catch (error) {
        // The parser's message quotes the file, which may hold a secret.
        const { line } = error;
        const place = `${file.name}${line ? `:${line}` : ''}`;
        note(`${place} is not valid ${isToml ? 'TOML' : 'JSON'}. Correct it. Its rules were not applied.`);
        return undefined;
    }
}
async function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        // Of a CommonJS module, only the default export survives every bundler.
        const { default: commented } = await __webpack_require__.e(/* import() */ 515).then(__webpack_require__.t.bind(__webpack_require__, 99515, 23));
        return commented.parse(text, undefined, true);
    }
}


/***/ }),

/***/ 25920:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ PLAIN_SPELLING),
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
const PLAIN_SPELLING = { file: 'missing', folder: 'add', status: 301 };
const addSlash = (path) => `${path}/`;
const dropSlash = (path) => path.replace(/\/$/, '');
function locate(files, name, spelling) {
    const hasSlash = name.endsWith('/');
    const exact = hasSlash ? undefined : files.find(name);
    if (exact)
        return { file: exact, respell: spelling.dropsEnding ? shortener(name, spelling) : undefined };
    const stem = dropSlash(name);
    const asFile = () => {
        const { file: slash } = spelling;
        const file = slash && stem && !(hasSlash && slash === 'missing') && files.find(`${stem}.html`);
        if (!file)
            return undefined;
        if (spelling.dropsEnding && stem.endsWith('/index'))
            return { file, respell: (path) => dropSlash(path).replace(/index$/, '') };
        return { file, respell: slashMender(slash, hasSlash) };
    };
    const asFolder = () => {
        // The top of a site always has its slash, and its index.
        const slash = stem ? spelling.folder : 'add';
        const file = slash && files.find(`${stem}/index.html`, `${stem}/index.htm`);
        return file ? { file, respell: slashMender(slash, hasSlash) } : undefined;
    };
    return hasSlash ? (asFolder() ?? asFile()) : (asFile() ?? asFolder());
}
function slashMender(slash, hasSlash) {
    if (hasSlash)
        return slash === 'drop' ? dropSlash : undefined;
    return slash === 'add' ? addSlash : undefined;
}
function shortener(name, { file, folder }) {
    if (!name.endsWith('.html'))
        return undefined;
    const isIndex = name.endsWith('/index.html');
    const keepsSlash = isIndex ? folder !== 'drop' || name === '/index.html' : file === 'add';
    return (path) => path.replace(isIndex ? /\/index\.html$/ : /\.html$/, keepsSlash ? '/' : '');
}


/***/ })

};
