export const id = 186;
export const ids = [186];
export const modules = {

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
