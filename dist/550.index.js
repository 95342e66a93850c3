export const id = 550;
export const ids = [550,186];
export const modules = {

/***/ 84868:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = ({ value: true });
exports.MM = __webpack_unused_export__ = __webpack_unused_export__ = __webpack_unused_export__ = __webpack_unused_export__ = __webpack_unused_export__ = __webpack_unused_export__ = void 0;
/**
 * Tokenize input string.
 */
function lexer(str) {
    var tokens = [];
    var i = 0;
    while (i < str.length) {
        var char = str[i];
        if (char === "*" || char === "+" || char === "?") {
            tokens.push({ type: "MODIFIER", index: i, value: str[i++] });
            continue;
        }
        if (char === "\\") {
            tokens.push({ type: "ESCAPED_CHAR", index: i++, value: str[i++] });
            continue;
        }
        if (char === "{") {
            tokens.push({ type: "OPEN", index: i, value: str[i++] });
            continue;
        }
        if (char === "}") {
            tokens.push({ type: "CLOSE", index: i, value: str[i++] });
            continue;
        }
        if (char === ":") {
            var name = "";
            var j = i + 1;
            while (j < str.length) {
                var code = str.charCodeAt(j);
                if (
                // `0-9`
                (code >= 48 && code <= 57) ||
                    // `A-Z`
                    (code >= 65 && code <= 90) ||
                    // `a-z`
                    (code >= 97 && code <= 122) ||
                    // `_`
                    code === 95) {
                    name += str[j++];
                    continue;
                }
                break;
            }
            if (!name)
                throw new TypeError("Missing parameter name at ".concat(i));
            tokens.push({ type: "NAME", index: i, value: name });
            i = j;
            continue;
        }
        if (char === "(") {
            var count = 1;
            var pattern = "";
            var j = i + 1;
            if (str[j] === "?") {
                throw new TypeError("Pattern cannot start with \"?\" at ".concat(j));
            }
            while (j < str.length) {
                if (str[j] === "\\") {
                    pattern += str[j++] + str[j++];
                    continue;
                }
                if (str[j] === ")") {
                    count--;
                    if (count === 0) {
                        j++;
                        break;
                    }
                }
                else if (str[j] === "(") {
                    count++;
                    if (str[j + 1] !== "?") {
                        throw new TypeError("Capturing groups are not allowed at ".concat(j));
                    }
                }
                pattern += str[j++];
            }
            if (count)
                throw new TypeError("Unbalanced pattern at ".concat(i));
            if (!pattern)
                throw new TypeError("Missing pattern at ".concat(i));
            tokens.push({ type: "PATTERN", index: i, value: pattern });
            i = j;
            continue;
        }
        tokens.push({ type: "CHAR", index: i, value: str[i++] });
    }
    tokens.push({ type: "END", index: i, value: "" });
    return tokens;
}
/**
 * Parse a string for the raw tokens.
 */
function parse(str, options) {
    if (options === void 0) { options = {}; }
    var tokens = lexer(str);
    var _a = options.prefixes, prefixes = _a === void 0 ? "./" : _a, _b = options.delimiter, delimiter = _b === void 0 ? "/#?" : _b;
    var result = [];
    var key = 0;
    var i = 0;
    var path = "";
    var tryConsume = function (type) {
        if (i < tokens.length && tokens[i].type === type)
            return tokens[i++].value;
    };
    var mustConsume = function (type) {
        var value = tryConsume(type);
        if (value !== undefined)
            return value;
        var _a = tokens[i], nextType = _a.type, index = _a.index;
        throw new TypeError("Unexpected ".concat(nextType, " at ").concat(index, ", expected ").concat(type));
    };
    var consumeText = function () {
        var result = "";
        var value;
        while ((value = tryConsume("CHAR") || tryConsume("ESCAPED_CHAR"))) {
            result += value;
        }
        return result;
    };
    var isSafe = function (value) {
        for (var _i = 0, delimiter_1 = delimiter; _i < delimiter_1.length; _i++) {
            var char = delimiter_1[_i];
            if (value.indexOf(char) > -1)
                return true;
        }
        return false;
    };
    var safePattern = function (prefix) {
        var prev = result[result.length - 1];
        var prevText = prefix || (prev && typeof prev === "string" ? prev : "");
        if (prev && !prevText) {
            throw new TypeError("Must have text between two parameters, missing text after \"".concat(prev.name, "\""));
        }
        if (!prevText || isSafe(prevText))
            return "[^".concat(escapeString(delimiter), "]+?");
        return "(?:(?!".concat(escapeString(prevText), ")[^").concat(escapeString(delimiter), "])+?");
    };
    while (i < tokens.length) {
        var char = tryConsume("CHAR");
        var name = tryConsume("NAME");
        var pattern = tryConsume("PATTERN");
        if (name || pattern) {
            var prefix = char || "";
            if (prefixes.indexOf(prefix) === -1) {
                path += prefix;
                prefix = "";
            }
            if (path) {
                result.push(path);
                path = "";
            }
            result.push({
                name: name || key++,
                prefix: prefix,
                suffix: "",
                pattern: pattern || safePattern(prefix),
                modifier: tryConsume("MODIFIER") || "",
            });
            continue;
        }
        var value = char || tryConsume("ESCAPED_CHAR");
        if (value) {
            path += value;
            continue;
        }
        if (path) {
            result.push(path);
            path = "";
        }
        var open = tryConsume("OPEN");
        if (open) {
            var prefix = consumeText();
            var name_1 = tryConsume("NAME") || "";
            var pattern_1 = tryConsume("PATTERN") || "";
            var suffix = consumeText();
            mustConsume("CLOSE");
            result.push({
                name: name_1 || (pattern_1 ? key++ : ""),
                pattern: name_1 && !pattern_1 ? safePattern(prefix) : pattern_1,
                prefix: prefix,
                suffix: suffix,
                modifier: tryConsume("MODIFIER") || "",
            });
            continue;
        }
        mustConsume("END");
    }
    return result;
}
__webpack_unused_export__ = parse;
/**
 * Compile a string to a template function for the path.
 */
function compile(str, options) {
    return tokensToFunction(parse(str, options), options);
}
__webpack_unused_export__ = compile;
/**
 * Expose a method for transforming tokens into the path function.
 */
function tokensToFunction(tokens, options) {
    if (options === void 0) { options = {}; }
    var reFlags = flags(options);
    var _a = options.encode, encode = _a === void 0 ? function (x) { return x; } : _a, _b = options.validate, validate = _b === void 0 ? true : _b;
    // Compile all the tokens into regexps.
    var matches = tokens.map(function (token) {
        if (typeof token === "object") {
            return new RegExp("^(?:".concat(token.pattern, ")$"), reFlags);
        }
    });
    return function (data) {
        var path = "";
        for (var i = 0; i < tokens.length; i++) {
            var token = tokens[i];
            if (typeof token === "string") {
                path += token;
                continue;
            }
            var value = data ? data[token.name] : undefined;
            var optional = token.modifier === "?" || token.modifier === "*";
            var repeat = token.modifier === "*" || token.modifier === "+";
            if (Array.isArray(value)) {
                if (!repeat) {
                    throw new TypeError("Expected \"".concat(token.name, "\" to not repeat, but got an array"));
                }
                if (value.length === 0) {
                    if (optional)
                        continue;
                    throw new TypeError("Expected \"".concat(token.name, "\" to not be empty"));
                }
                for (var j = 0; j < value.length; j++) {
                    var segment = encode(value[j], token);
                    if (validate && !matches[i].test(segment)) {
                        throw new TypeError("Expected all \"".concat(token.name, "\" to match \"").concat(token.pattern, "\", but got \"").concat(segment, "\""));
                    }
                    path += token.prefix + segment + token.suffix;
                }
                continue;
            }
            if (typeof value === "string" || typeof value === "number") {
                var segment = encode(String(value), token);
                if (validate && !matches[i].test(segment)) {
                    throw new TypeError("Expected \"".concat(token.name, "\" to match \"").concat(token.pattern, "\", but got \"").concat(segment, "\""));
                }
                path += token.prefix + segment + token.suffix;
                continue;
            }
            if (optional)
                continue;
            var typeOfMessage = repeat ? "an array" : "a string";
            throw new TypeError("Expected \"".concat(token.name, "\" to be ").concat(typeOfMessage));
        }
        return path;
    };
}
__webpack_unused_export__ = tokensToFunction;
/**
 * Create path match function from `path-to-regexp` spec.
 */
function match(str, options) {
    var keys = [];
    var re = pathToRegexp(str, keys, options);
    return regexpToFunction(re, keys, options);
}
__webpack_unused_export__ = match;
/**
 * Create a path match function from `path-to-regexp` output.
 */
function regexpToFunction(re, keys, options) {
    if (options === void 0) { options = {}; }
    var _a = options.decode, decode = _a === void 0 ? function (x) { return x; } : _a;
    return function (pathname) {
        var m = re.exec(pathname);
        if (!m)
            return false;
        var path = m[0], index = m.index;
        var params = Object.create(null);
        var _loop_1 = function (i) {
            if (m[i] === undefined)
                return "continue";
            var key = keys[i - 1];
            if (key.modifier === "*" || key.modifier === "+") {
                params[key.name] = m[i].split(key.prefix + key.suffix).map(function (value) {
                    return decode(value, key);
                });
            }
            else {
                params[key.name] = decode(m[i], key);
            }
        };
        for (var i = 1; i < m.length; i++) {
            _loop_1(i);
        }
        return { path: path, index: index, params: params };
    };
}
__webpack_unused_export__ = regexpToFunction;
/**
 * Escape a regular expression string.
 */
function escapeString(str) {
    return str.replace(/([.+*?=^!:${}()[\]|/\\])/g, "\\$1");
}
/**
 * Get the flags for a regexp from the options.
 */
function flags(options) {
    return options && options.sensitive ? "" : "i";
}
/**
 * Pull out keys from a regexp.
 */
function regexpToRegexp(path, keys) {
    if (!keys)
        return path;
    var groupsRegex = /\((?:\?<(.*?)>)?(?!\?)/g;
    var index = 0;
    var execResult = groupsRegex.exec(path.source);
    while (execResult) {
        keys.push({
            // Use parenthesized substring match if available, index otherwise
            name: execResult[1] || index++,
            prefix: "",
            suffix: "",
            modifier: "",
            pattern: "",
        });
        execResult = groupsRegex.exec(path.source);
    }
    return path;
}
/**
 * Transform an array into a regexp.
 */
function arrayToRegexp(paths, keys, options) {
    var parts = paths.map(function (path) { return pathToRegexp(path, keys, options).source; });
    return new RegExp("(?:".concat(parts.join("|"), ")"), flags(options));
}
/**
 * Create a path regexp from string input.
 */
function stringToRegexp(path, keys, options) {
    return tokensToRegexp(parse(path, options), keys, options);
}
/**
 * Expose a function for taking tokens and returning a RegExp.
 */
function tokensToRegexp(tokens, keys, options) {
    if (options === void 0) { options = {}; }
    var _a = options.strict, strict = _a === void 0 ? false : _a, _b = options.start, start = _b === void 0 ? true : _b, _c = options.end, end = _c === void 0 ? true : _c, _d = options.encode, encode = _d === void 0 ? function (x) { return x; } : _d, _e = options.delimiter, delimiter = _e === void 0 ? "/#?" : _e, _f = options.endsWith, endsWith = _f === void 0 ? "" : _f;
    var endsWithRe = "[".concat(escapeString(endsWith), "]|$");
    var delimiterRe = "[".concat(escapeString(delimiter), "]");
    var route = start ? "^" : "";
    // Iterate over the tokens and create our regexp string.
    for (var _i = 0, tokens_1 = tokens; _i < tokens_1.length; _i++) {
        var token = tokens_1[_i];
        if (typeof token === "string") {
            route += escapeString(encode(token));
        }
        else {
            var prefix = escapeString(encode(token.prefix));
            var suffix = escapeString(encode(token.suffix));
            if (token.pattern) {
                if (keys)
                    keys.push(token);
                if (prefix || suffix) {
                    if (token.modifier === "+" || token.modifier === "*") {
                        var mod = token.modifier === "*" ? "?" : "";
                        route += "(?:".concat(prefix, "((?:").concat(token.pattern, ")(?:").concat(suffix).concat(prefix, "(?:").concat(token.pattern, "))*)").concat(suffix, ")").concat(mod);
                    }
                    else {
                        route += "(?:".concat(prefix, "(").concat(token.pattern, ")").concat(suffix, ")").concat(token.modifier);
                    }
                }
                else {
                    if (token.modifier === "+" || token.modifier === "*") {
                        throw new TypeError("Can not repeat \"".concat(token.name, "\" without a prefix and suffix"));
                    }
                    route += "(".concat(token.pattern, ")").concat(token.modifier);
                }
            }
            else {
                route += "(?:".concat(prefix).concat(suffix, ")").concat(token.modifier);
            }
        }
    }
    if (end) {
        if (!strict)
            route += "".concat(delimiterRe, "?");
        route += !options.endsWith ? "$" : "(?=".concat(endsWithRe, ")");
    }
    else {
        var endToken = tokens[tokens.length - 1];
        var isEndDelimited = typeof endToken === "string"
            ? delimiterRe.indexOf(endToken[endToken.length - 1]) > -1
            : endToken === undefined;
        if (!strict) {
            route += "(?:".concat(delimiterRe, "(?=").concat(endsWithRe, "))?");
        }
        if (!isEndDelimited) {
            route += "(?=".concat(delimiterRe, "|").concat(endsWithRe, ")");
        }
    }
    return new RegExp(route, flags(options));
}
__webpack_unused_export__ = tokensToRegexp;
/**
 * Normalize the given path string, returning a regular expression.
 *
 * An empty array can be passed in for the keys, which will hold the
 * placeholder key descriptions. For example, using `/user/:id`, `keys` will
 * contain `[{ name: 'id', delimiter: '/', optional: false, repeat: false }]`.
 */
function pathToRegexp(path, keys, options) {
    if (path instanceof RegExp)
        return regexpToRegexp(path, keys);
    if (Array.isArray(path))
        return arrayToRegexp(path, keys, options);
    return stringToRegexp(path, keys, options);
}
exports.MM = pathToRegexp;
//# sourceMappingURL=index.js.map

/***/ }),

/***/ 98550:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ pathMatcher)
/* harmony export */ });
/* harmony import */ var path_to_regexp__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(84868);
/* harmony import */ var _rule_book_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(74186);


/** For `/:name`, `/:rest*` and `/(regex)`. Vercel reads them with version 6 of the library; later ones drop that syntax. */
function pathMatcher(pattern, book, strict) {
    if (strict && /^[\w/.%~-]*$/.test(pattern))
        return (0,_rule_book_js__WEBPACK_IMPORTED_MODULE_0__.exactly)(pattern);
    const keys = [];
    const { source } = (0,path_to_regexp__WEBPACK_IMPORTED_MODULE_1__/* .pathToRegexp */ .MM)(pattern, keys, { strict, sensitive: true, delimiter: '/' });
    // Unnamed groups are counted from 0 here, and from 1 in a destination.
    const names = keys.map(({ name }, index) => (typeof name === 'string' ? name : String(index + 1)));
    return book.regex(source, names);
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
