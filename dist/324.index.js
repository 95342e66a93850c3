export const id = 324;
export const ids = [324];
export const modules = {

/***/ 63324:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __webpack_require__(57336);
var picocolors_default = /*#__PURE__*/__webpack_require__.n(picocolors);
// EXTERNAL MODULE: ./src/checks/index.ts + 77 modules
var checks = __webpack_require__(1286);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/suggest.ts
var suggest = __webpack_require__(2691);
// EXTERNAL MODULE: ./src/config/options.ts
var options = __webpack_require__(6856);
;// CONCATENATED MODULE: ./src/config/flags.ts




const FLAGS = options/* NAMED_OPTIONS */.Bd.filter(({ actionOnly }) => !actionOnly);
const PARSER_OPTIONS = Object.fromEntries(FLAGS.flatMap(({ name, alias, form }) => [name, alias ?? name].map((flag) => [flag, { type: form === 'boolean' ? 'boolean' : 'string' }])));
function parseCommandLine(args) {
    const line = { positionals: [], given: {}, help: false, version: false };
    const { tokens } = (0,external_node_util_.parseArgs)({ args: joinBooleanValues(args), options: PARSER_OPTIONS, strict: false, tokens: true });
    for (const token of tokens) {
        if (token.kind === 'positional')
            line.positionals.push(token.value);
        if (token.kind !== 'option')
            continue;
        if (token.name === 'help' || token.name === 'h')
            line.help = true;
        else if (token.name === 'version' || token.name === 'v')
            line.version = true;
        else {
            const flag = readFlag(token.name, token.rawName, token.value);
            if (flag instanceof errors/* AuditError */.M_)
                line.error ??= flag;
            else
                line.given[flag.name] = [...(line.given[flag.name] ?? []), flag.value];
        }
    }
    return line;
}
/** `--offline true` is what people who know the action's inputs type. */
function joinBooleanValues(args) {
    return args.reduce((joined, arg) => {
        const previous = joined.at(-1) ?? '';
        const follows = previous.startsWith('--') && (0,options/* findOption */.$K)(previous.slice(2))?.form === 'boolean';
        if (follows && /^(true|false)$/i.test(arg))
            joined[joined.length - 1] = `${previous}=${arg}`;
        else
            joined.push(arg);
        return joined;
    }, []);
}
function readFlag(name, typed, value) {
    const negated = name.startsWith('no-') ? (0,options/* findOption */.$K)(name.slice(3)) : undefined;
    const option = negated?.form === 'boolean' ? negated : (0,options/* findOption */.$K)(name);
    if (!option) {
        const flags = FLAGS.flatMap((flag) => [
            `--${flag.name}`,
            ...(flag.form === 'boolean' ? [`--no-${flag.name}`] : []),
        ]);
        return new errors/* AuditError */.M_(`Unknown option ${typed}.${(0,suggest/* didYouMean */.a)(typed, flags) || ' See site-audit --help.'}`);
    }
    if (option.actionOnly)
        return new errors/* AuditError */.M_(`${typed} is an input of the action alone. Remove it.`);
    if (option === negated) {
        return value === undefined ? { name: option.name, value: 'false' } : new errors/* AuditError */.M_(`${typed} takes no value.`);
    }
    if (option.form === 'boolean')
        return { name: option.name, value: value ?? 'true' };
    if (value === undefined || value.startsWith('--'))
        return new errors/* AuditError */.M_(`${typed} needs a value.`);
    return { name: option.name, value };
}

;// CONCATENATED MODULE: ./src/config/help.ts


const WIDTH = 100;
const FLAG_COLUMN = 28;
function renderHelp(checks) {
    return `Audits a site in Chromium for broken links, typos, console errors, failed resources, layout faults
and accessibility violations.

Usage:
  site-audit <url | folder> [options]          Audit
  site-audit merge <out-folder>... [options]   Join shards, then report and gate
  site-audit init                              Write a config file and a workflow

Options:
${FLAGS.map((flag) => describe((0,options/* withChecks */.cX)(flag, checks))).join('\n')}
${row('--help', 'Show this text.')}
${row('--version', 'Show the version.')}

Separate the items of a list with commas, or repeat the flag. Each option is also a key of the config
file, and a flag wins over the file.

Exit codes: 0 passed, 1 failed, 2 error (nothing trustworthy to say).
`;
}
function describe(option) {
    const { name, form, placeholder = 'n', description, alias } = option;
    const flag = form === 'boolean' ? `--[no-]${name}` : `--${name} <${placeholder}>`;
    const fallback = (0,options/* shownDefault */.rG)(option);
    return row(flag, [description, alias && `Alias: --${alias}.`, fallback && `Default: ${fallback}.`].join(' '));
}
function row(flag, text) {
    const lines = text.replace(/ +/g, ' ').match(new RegExp(`\\S.{0,${WIDTH - FLAG_COLUMN - 2}}(?=\\s|$)`, 'g')) ?? [];
    return `  ${flag} `.padEnd(FLAG_COLUMN) + lines.map((line) => line.trim()).join(`\n${' '.repeat(FLAG_COLUMN)}`);
}

// EXTERNAL MODULE: ./src/config/load.ts + 4 modules
var load = __webpack_require__(33092);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/model/version.ts
var version = __webpack_require__(52621);
// EXTERNAL MODULE: ./src/pipeline/audit.ts + 4 modules
var audit = __webpack_require__(491);
// EXTERNAL MODULE: ./src/pipeline/merge.ts + 2 modules
var merge = __webpack_require__(68950);
// EXTERNAL MODULE: ./src/pipeline/run.ts + 28 modules
var pipeline_run = __webpack_require__(95065);
// EXTERNAL MODULE: ./src/report/progress.ts
var report_progress = __webpack_require__(18991);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(87496);
;// CONCATENATED MODULE: ./src/cli.ts















const EXIT_CODES = { passed: 0, failed: 1, error: 2 };
async function main(args) {
    // A reader that leaves early, as `head` does, must not cost the reports or the exit code.
    for (const stream of [process.stdout, process.stderr])
        stream.on('error', () => { });
    let code = EXIT_CODES.error;
    try {
        code = await runCommand(parseCommandLine(args));
    }
    catch (error) {
        process.stderr.write(`Error: ${(0,model_text/* logSafe */.sN)((0,errors/* messageOf */.bD)(error))}\n`);
    }
    // Exiting by hand ends whatever a site left hanging, but would cut output that a pipe has not yet taken.
    await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
    process.exit(code);
}
async function runCommand(line) {
    if (line.help || line.version) {
        process.stdout.write(line.help ? renderHelp(checks/* CATALOGUE */.yh.checks) : `${version/* TOOL */.j.version}\n`);
        return 0;
    }
    if (line.positionals[0] === 'init')
        return runInit(line);
    const progress = (0,report_progress/* createProgress */.m)(process.stderr);
    const run = await runAudit(line, { signal: (0,pipeline_run/* abortOnSignals */.PB)(), onProgress: (page) => progress.update(page) });
    progress.clear();
    const { status } = run.result.summary;
    const stream = status === 'error' ? process.stderr : process.stdout;
    const colour = (picocolors_default()).isColorSupported && (stream.isTTY || Boolean(process.env.FORCE_COLOR || process.env.GITHUB_ACTIONS));
    stream.write(`${(0,terminal/* renderTerminal */.b)(run.result, run, colour).trimEnd()}\n`);
    return EXIT_CODES[status];
}
async function runAudit({ positionals, given, error }, hooks) {
    const isMerge = positionals[0] === 'merge';
    let options;
    try {
        if (error)
            throw error;
        options = (0,load/* loadOptions */.Z)(isMerge ? given : { ...given, ...targetOf(positionals, given) }, checks/* CATALOGUE */.yh);
    }
    catch (fault) {
        return (0,pipeline_run/* failedRun */.XZ)(fault, isMerge ? undefined : (0,load/* loadOutputOptions */.m)(given, checks/* CATALOGUE */.yh));
    }
    return isMerge ? (0,merge/* merge */.h)(positionals.slice(1), options, hooks) : (0,audit/* audit */.s)(options, hooks);
}
function targetOf(positionals, given) {
    const [target, ...surplus] = positionals;
    if (target === undefined)
        return {};
    // The surplus is not repeated: it is often the value of an unquoted header.
    if (surplus.length > 0 || given.url || given.dir) {
        const hint = (0,suggest/* didYouMean */.a)(target, ['merge']) || ' Quote a value that holds spaces.';
        throw new errors/* AuditError */.M_(`Give one URL or folder to audit.${hint}`);
    }
    if ((0,external_node_fs_.existsSync)(target))
        return { dir: [target] };
    if (/:\/|@/.test(target) && !/^[a-z]:/i.test(target))
        return { url: [target] };
    throw new errors/* AuditError */.M_(`"${target}" is neither an http or https URL nor a folder that exists.` +
        ((0,suggest/* didYouMean */.a)(target, ['merge', 'init']) || ' Write an address as https://example.com/.'));
}
async function runInit({ positionals, given, error }) {
    if (error)
        throw error;
    if (positionals.length > 1 || Object.keys(given).length > 0)
        throw new errors/* AuditError */.M_('init takes no arguments.');
    const { init } = await __webpack_require__.e(/* import() */ 468).then(__webpack_require__.bind(__webpack_require__, 72468));
    const { written, kept, advice } = init(process.cwd());
    const lines = [
        ...written.map((file) => `Wrote ${file}`),
        ...kept.map((file) => `Kept ${file}, which exists already`),
        ...advice,
    ];
    process.stdout.write(`${lines.join('\n')}\n`);
    return 0;
}


/***/ })

};
