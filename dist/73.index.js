export const id = 73;
export const ids = [73,186];
export const modules = {

/***/ 1073:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   sitesIn: () => (/* binding */ sitesIn)
/* harmony export */ });
/* harmony import */ var _host_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(59428);
/* harmony import */ var _config_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(67087);
/* harmony import */ var _redirects_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(99148);
/* harmony import */ var _rule_book_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(74186);




const AUTO = { file: 'drop', folder: 'add', dropsEnding: true, status: 307 };
const HTML_HANDLING = new Map([
    ['force-trailing-slash', { ...AUTO, file: 'add' }],
    ['drop-trailing-slash', { ...AUTO, folder: 'drop' }],
    ['none', { status: 307 }],
]);
const RESERVED = ['/cdn-cgi/'];
const APP_RULE = { from: '/*', match: _rule_book_js__WEBPACK_IMPORTED_MODULE_3__.ANY_PATH, to: '/index.html', status: 200, force: false };
/** A Worker with neither assets nor a Pages folder serves no site. */
function sitesIn(config) {
    const pagesFolder = (0,_config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(config.pages_build_output_dir);
    if (pagesFolder !== undefined)
        return [{ folder: pagesFolder, hasRouting: false, read: readPages }];
    if (config.assets === undefined)
        return [];
    const assets = (0,_config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .dataOf */ .qu)(config.assets);
    const hasRouting = Boolean(assets.not_found_handling ?? assets.html_handling);
    return [{ folder: (0,_config_file_js__WEBPACK_IMPORTED_MODULE_1__/* .textOf */ .b6)(assets.directory), hasRouting, read: (context) => readWorker(config, assets, context) }];
}
function readPages(context) {
    const spelling = { ...AUTO, status: 308 };
    return { rules: rulesOf(context), spelling, reserved: RESERVED, hasNearest404: true, assumesApp: 'without-404' };
}
function readWorker(config, assets, context) {
    const handling = assets.not_found_handling;
    if (config.main !== undefined)
        context.book.note(`${context.file}: the Worker's script is not run, so addresses that only it answers are missing.`);
    return {
        rules: rulesOf(context),
        lastRules: handling === 'single-page-application' ? [APP_RULE] : [],
        spelling: HTML_HANDLING.get(assets.html_handling) ?? AUTO,
        reserved: RESERVED,
        hasNearest404: handling === '404-page',
        assumesApp: handling === undefined ? undefined : 'never',
    };
}
/** Unlike Netlify, Cloudflare follows a rule though a file has its address, and minds the final slash. */
function rulesOf({ redirects, book }) {
    return (0,_redirects_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readRedirects */ .I)(redirects, book).flatMap(({ place, from, to, status = 302, query, hasCondition }) => {
        const isRewrite = status === 200 && !(0,_host_js__WEBPACK_IMPORTED_MODULE_0__/* .isOtherSite */ .ki)(to ?? '');
        // The host would shorten the target to an address that the rule matches again.
        const isLoop = from.endsWith('/*') && /^\/(?:.*\/)?index(?:\.html)?$/.test(to ?? '');
        const isAccepted = (isRewrite || (0,_host_js__WEBPACK_IMPORTED_MODULE_0__/* .isRedirect */ .N6)(status)) && !isLoop && !hasCondition && query.length === 0;
        if (!to || !isAccepted || (0,_host_js__WEBPACK_IMPORTED_MODULE_0__/* .isOtherSite */ .ki)(from))
            return book.remark(place, 'refused');
        return book.rule(place, { from, to, status, force: true }, (pattern) => (0,_redirects_file_js__WEBPACK_IMPORTED_MODULE_2__/* .splatMatcher */ .V)(pattern.replace(/^\/?/, '/'), book, false));
    });
}


/***/ }),

/***/ 99148:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ readRedirects),
/* harmony export */   V: () => (/* binding */ splatMatcher)
/* harmony export */ });
/* harmony import */ var _rule_book_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74186);

const STATUS = /^(\d{3})(!?)$/;
const PAIR = /^([^/=]+)=(.*)$/;
/** Reads lines of `from [name=value…] to [status[!]] [condition=value…]`. */
function readRedirects(text, book) {
    return text.split('\n').flatMap((line, index) => {
        const place = { file: '_redirects', label: `line ${index + 1}` };
        const uncommented = line.replace(/(?:^|\s)#.*/s, '').trim();
        const [from, ...words] = uncommented.split(/\s+/);
        if (!from)
            return [];
        const queryLength = words.findIndex((word) => !PAIR.test(word));
        if (queryLength < 0)
            return book.remark(place, 'malformed');
        const query = words.splice(0, queryLength).map((word) => PAIR.exec(word)?.slice(1));
        const to = STATUS.test(words[0] ?? '') ? undefined : words.shift();
        const [, status, force] = STATUS.exec(words[0] ?? '') ?? [];
        const extras = words.slice(status ? 1 : 0);
        if (!extras.every((word) => PAIR.test(word)))
            return book.remark(place, 'malformed');
        // A signature is sent to the proxied server, and does not narrow the rule.
        const hasCondition = extras.some((word) => !/^sign(?:ed)?=/i.test(word));
        return { place, from, to, status: status ? Number(status) : undefined, force: force === '!', query, hasCondition };
    });
}
/** For `*` and `:placeholder`. With `ignoresSlash`, `/a` and `/a/` are one path, and `/a/*` matches both. */
function splatMatcher(from, book, ignoresSlash) {
    const pattern = ignoresSlash ? from.replace(/\/$/, '') : from;
    const parts = pattern.split(ignoresSlash ? /(\/\*$|\*|:[a-z]\w*)/i : /(\*|:[a-z]\w*)/i);
    if (parts.length === 1)
        return ignoresSlash ? (0,_rule_book_js__WEBPACK_IMPORTED_MODULE_0__.exactly)(pattern, `${pattern}/`) : (0,_rule_book_js__WEBPACK_IMPORTED_MODULE_0__.exactly)(pattern);
    const names = [];
    const source = parts.map((part, index) => {
        if (index % 2 === 0)
            return (0,_rule_book_js__WEBPACK_IMPORTED_MODULE_0__.literal)(part);
        names.push(part.startsWith(':') ? part.slice(1) : 'splat');
        return part === '/*' ? '(?:/(.*))?' : part === '*' ? '(.*)' : '([^/]+)';
    });
    return book.regex(source.join('') + (ignoresSlash ? '/?' : ''), names);
}


/***/ }),

/***/ 74186:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  ANY_PATH: () => (/* binding */ ANY_PATH),
  RuleBook: () => (/* binding */ RuleBook),
  exactly: () => (/* binding */ exactly),
  literal: () => (/* binding */ literal)
});

// EXTERNAL MODULE: ./src/model/limits.ts + 5 modules
var limits = __webpack_require__(44979);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/net/folder/host.ts
var host = __webpack_require__(59428);
// EXTERNAL MODULE: ./node_modules/@eslint-community/regexpp/index.mjs
var regexpp = __webpack_require__(91895);
;// CONCATENATED MODULE: ./src/net/folder/hosts/safe-regex.ts


const DONE = 0;
/** A part stays in memory for the whole run, so it costs more than a step that passes. */
const STEPS_PER_PART = 50;
/** Matches the whole text. Throws for a pattern that is invalid, too large, or looks back. */
function compileRegex(source, spend) {
    const { alternatives } = new regexpp/* RegExpParser */.HA().parsePattern(source);
    const states = [{ kind: 'done' }];
    const groups = new Set();
    let parts = 0;
    const add = (state) => states.push(state) - 1;
    function anyOf(options, next) {
        const starts = options.map(({ elements }) => elements.reduceRight((after, part) => element(part, after), next));
        return starts.length === 1 ? starts[0] : add({ kind: 'either', options: starts });
    }
    function repeat({ element: body, min, max, greedy }, next) {
        const choice = (again) => (greedy ? [again, next] : [next, again]);
        let start = next;
        if (max === Number.POSITIVE_INFINITY) {
            const options = [];
            start = add({ kind: 'either', options });
            options.push(...choice(element(body, start)));
        }
        else {
            for (let turn = min; turn < max; turn++)
                start = add({ kind: 'either', options: choice(element(body, start)) });
        }
        for (let turn = 0; turn < min; turn++)
            start = element(body, start);
        return start;
    }
    function element(node, next) {
        if (++parts > limits/* LIMITS */.b.hostPatternSize || !spend(STEPS_PER_PART))
            throw new RangeError('The pattern is too large.');
        if (node.type === 'Quantifier')
            return repeat(node, next);
        if (node.type === 'Group' && !node.modifiers)
            return anyOf(node.alternatives, next);
        if (node.type === 'CapturingGroup') {
            groups.add(node);
            const inner = anyOf(node.alternatives, add({ kind: 'mark', slot: node.end - 1, next }));
            return add({ kind: 'mark', slot: node.start, next: inner });
        }
        if (node.type === 'Character' || node.type === 'CharacterClass' || node.type === 'CharacterSet')
            return add({ kind: 'character', test: characterTest(node.raw), next });
        if (node.type === 'Assertion' && (node.kind === 'start' || node.kind === 'end'))
            return add({ kind: node.kind, next });
        if (node.type === 'Assertion' && node.kind === 'lookahead')
            return add({ kind: 'ahead', inner: anyOf(node.alternatives, DONE), negate: node.negate, next });
        throw new SyntaxError(`${node.raw} is not supported.`);
    }
    const first = anyOf(alternatives, add({ kind: 'end', next: DONE }));
    const needed = neededText(alternatives);
    const ordered = [...groups].sort((a, b) => a.start - b.start);
    return (text) => {
        if (text.length > limits/* LIMITS */.b.hostPathLength || !text.includes(needed))
            return undefined;
        const result = run(states, first, text, spend);
        return result && capturesOf(ordered, result.marks, text);
    };
}
/** The longest plain text that every match holds. Looking for it first spares most paths the search. */
function neededText([only, ...others]) {
    if (!only || others.length > 0)
        return '';
    const plain = only.elements.map((part) => (part.type === 'Character' ? String.fromCharCode(part.value) : '\n'));
    return plain
        .join('')
        .split('\n')
        .reduce((longest, text) => (text.length > longest.length ? text : longest));
}
/** Thousands of rules are made of the same few dozen characters. */
const characterTests = new Map();
function characterTest(source) {
    const test = characterTests.get(source) ?? new RegExp(source);
    if (source.length <= 2)
        characterTests.set(source, test);
    return test;
}
function run(states, first, text, spend) {
    const lookaheads = new Map();
    let isSpent = false;
    function search(from, start) {
        const tried = new Set();
        const pending = [[from, start, undefined]];
        for (let task = pending.pop(); task; task = pending.pop()) {
            isSpent ||= !spend(1);
            if (isSpent)
                break;
            const [index, at, marks] = task;
            const state = states[index];
            const key = at * states.length + index;
            if (state.kind === 'done')
                return { marks };
            if (state.kind === 'either') {
                if (tried.has(key))
                    continue;
                tried.add(key);
                for (const option of state.options.toReversed())
                    pending.push([option, at, marks]);
            }
            else if (state.kind === 'character') {
                if (state.test.test(text.charAt(at)))
                    pending.push([state.next, at + 1, marks]);
            }
            else if (state.kind === 'mark') {
                pending.push([state.next, at, { slot: state.slot, at, earlier: marks }]);
            }
            else if (state.kind === 'ahead') {
                if (!lookaheads.has(key))
                    lookaheads.set(key, search(state.inner, at) !== undefined);
                if (lookaheads.get(key) !== state.negate)
                    pending.push([state.next, at, marks]);
            }
            else if (at === (state.kind === 'start' ? 0 : text.length))
                pending.push([state.next, at, marks]);
        }
        return undefined;
    }
    return search(first, 0);
}
function capturesOf(groups, marks, text) {
    const places = new Map();
    for (let mark = marks; mark; mark = mark.earlier)
        if (!places.has(mark.slot))
            places.set(mark.slot, mark.at);
    const captures = new Map();
    groups.forEach(({ start, end, name }, index) => {
        const value = text.slice(places.get(start) ?? 0, places.get(end - 1) ?? 0);
        captures.set(String(index + 1), value);
        if (name)
            captures.set(name, value);
    });
    return captures;
}

;// CONCATENATED MODULE: ./src/net/folder/hosts/rule-book.ts




const REMARKS = {
    malformed: 'Left out as not understood',
    pattern: 'Left out, since the pattern is invalid, too large or not supported',
    condition: 'Left out, since a folder cannot tell the country, language, role, cookie, header or host name',
    refused: 'Left out, since the host does not accept it',
    remote: 'Answered by another server or a function, so links there were not checked and requests got no content',
    role: 'Served without the login that the host asks for',
    surplus: `Left out beyond the limit of ${(0,model_text/* count */.U9)(limits/* LIMITS */.b.hostRules, 'rule')}`,
};
const NAMED_RULES = 5;
/** Checks and collects a host's rules, and remembers those that cannot be followed. */
class RuleBook {
    note;
    remarks = new Map();
    size = 0;
    steps = limits/* LIMITS */.b.hostPatternSteps;
    constructor(note) {
        this.note = note;
    }
    /** The rule, or none. `compile` gets the pattern in the spelling that requests are matched in, and may throw. */
    rule(place, draft, compile) {
        const { from, to, status } = draft;
        if (++this.size > limits/* LIMITS */.b.hostRules)
            return this.remark(place, 'surplus');
        const isKnown = (0,host/* isRedirect */.N6)(status) ? Boolean(to) : status === 200 || (status >= 400 && status < 600);
        if (!from || to === '' || !isKnown || !Number.isInteger(status))
            return this.remark(place, 'malformed');
        if (Math.max(from.length, to?.length ?? 0) > limits/* LIMITS */.b.hostPatternSize)
            return this.remark(place, 'pattern');
        try {
            const match = compile((0,host/* escaped */.Mk)(from));
            const isRemote = draft.isRemote || (!(0,host/* isRedirect */.N6)(status) && (0,host/* isOtherSite */.ki)(to ?? ''));
            if (isRemote)
                this.remark(place, 'remote');
            return [{ ...draft, match, isRemote }];
        }
        catch {
            return this.remark(place, 'pattern');
        }
    }
    remark({ file, label }, kind) {
        const heading = `${file}: ${REMARKS[kind]}`;
        const labels = this.remarks.get(heading) ?? [];
        labels.push(label);
        this.remarks.set(heading, labels);
        return [];
    }
    /** One note for each file and cause. */
    report() {
        for (const [heading, labels] of this.remarks) {
            const named = labels.slice(0, NAMED_RULES).map((label) => (0,model_text/* truncate */.xv)((0,model_text/* oneLine */.TN)(label), 60));
            const more = labels.length - named.length;
            this.note(`${heading}: ${named.join(', ')}${more > 0 ? ` and ${(0,model_text/* count */.U9)(more, 'more', 'more')}` : ''}.`);
        }
    }
    /** Matches whole paths. `names` are those of the groups, in order. */
    regex(source, names = []) {
        const match = compileRegex(source, this.spend);
        return (path) => {
            const captures = match(path);
            if (captures)
                for (const [index, name] of names.entries())
                    captures.set(name, captures.get(`${index + 1}`) ?? '');
            return captures;
        };
    }
    spend = (steps) => {
        if (this.steps <= 0)
            return false;
        this.steps -= steps;
        if (this.steps <= 0)
            this.note("The host's patterns took too long to match, so only its exact rules were applied from then on.");
        return this.steps > 0;
    };
}
function exactly(...paths) {
    return (path) => (paths.includes(path) ? new Map() : undefined);
}
const ANY_PATH = () => new Map();
function literal(text) {
    return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}


/***/ })

};
