export const id = 922;
export const ids = [922];
export const modules = {

/***/ 64922:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  main: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/@actions/core/lib/core.js + 11 modules
var core = __webpack_require__(91659);
// EXTERNAL MODULE: ./src/model/errors.ts
var errors = __webpack_require__(87206);
// EXTERNAL MODULE: ./src/model/finding.ts
var finding = __webpack_require__(41300);
// EXTERNAL MODULE: ./src/model/text.ts
var model_text = __webpack_require__(5086);
// EXTERNAL MODULE: ./src/model/wrecks.ts
var wrecks = __webpack_require__(40022);
// EXTERNAL MODULE: ./src/report/addresses.ts
var addresses = __webpack_require__(55674);
// EXTERNAL MODULE: ./src/report/changes.ts
var changes = __webpack_require__(59059);
// EXTERNAL MODULE: ./src/report/digest.ts
var digest = __webpack_require__(67252);
// EXTERNAL MODULE: ./src/report/fold-missing.ts
var fold_missing = __webpack_require__(28526);
// EXTERNAL MODULE: ./src/report/markdown/blocks.ts
var blocks = __webpack_require__(53294);
// EXTERNAL MODULE: ./src/report/markdown/escape.ts
var markdown_escape = __webpack_require__(19587);
// EXTERNAL MODULE: ./src/report/markdown/parts.ts
var parts = __webpack_require__(16288);
// EXTERNAL MODULE: ./src/report/wording.ts
var wording = __webpack_require__(25594);
;// CONCATENATED MODULE: ./src/report/comment.ts











/** GitHub refuses more than 65,536, and the action adds its marker. */
const MAX_CHARACTERS = 60_000;
const OPEN_ROWS = 10;
const FOLDED_ROWS = 50;
function heading({ summary, links }) {
    const key = links.key ? ` (${markdown_escape/* inline */.mG.text(links.key, 60)})` : '';
    return `### ${parts/* STATUS_ICONS */.I[summary.status]} ${(0,wording/* headline */.Pl)(summary)}${key}`;
}
/** What changes how the verdict should be read, and so is never folded. */
function warnings({ summary }) {
    const missed = new Set(summary.notChecked.filter((gap) => gap.check === 'all' && !gap.clicksOnly && !gap.wasSwept).map((gap) => gap.page));
    const expired = summary.staleIgnores.filter(({ why }) => why === 'expired');
    const [onlyExpired] = expired.length === 1 ? expired : [];
    const sentences = [
        (0,wording/* baselineWarning */.uz)(summary),
        (0,changes/* unopenedWarning */.jX)(summary),
        summary.stopReason === 'time-limit' && `The crawl ${(0,wording/* earlyStop */.kd)(summary)}, so some pages were not audited.`,
        missed.size > 0 &&
            `${missed.has(finding/* WHOLE_SITE */.eF) ? 'The site' : (0,model_text/* count */.U9)(missed.size, 'page')} could not be checked in full. See “Not checked” below.`,
        onlyExpired && (0,wording/* staleIgnore */.Wy)(onlyExpired),
        expired.length > 1 && `${(0,wording/* number */.ai)(expired.length)} ignore entries have expired.`,
    ];
    return sentences.flatMap((sentence) => (sentence ? [`> ⚠️ ${markdown_escape/* inline */.mG.text(sentence)}`] : []));
}
function problemTable(problems, layout, describe) {
    const row = (problem) => [
        (0,blocks/* stacked */.OJ)((0,parts/* severityLabel */.yi)(problem.severity), problem.blocking && '**blocking**'),
        describe(problem),
        (0,parts/* whereCell */.G6)(problem, layout),
    ];
    return (0,blocks/* table */.tp)(['Severity', 'Problem', 'Where'], problems.map(row));
}
function withFix(problem) {
    const known = (0,wording/* standingOf */.YP)(problem) !== 'new' ? ` (${(0,wording/* standingOf */.YP)(problem)})` : '';
    // A title alone does not tell what a wreck has done, or why.
    const isWreck = wrecks/* WRECK_RULES */.T7.includes(problem.rule) || (0,wrecks/* isRegression */.kj)(problem);
    return (0,blocks/* stacked */.OJ)(`**${markdown_escape/* cell */.Hn.text(problem.title, 200)}**${known}`, isWreck && markdown_escape/* cell */.Hn.text(problem.observed, 400), markdown_escape/* cell */.Hn.text(problem.fix, 240) + (0,parts/* helpLink */.Cp)(problem));
}
/** "40 more problems, 12 blocking (links 30, spelling 10)" */
function foldLabel(noun, problems, { summary }) {
    const blocking = problems.filter((problem) => problem.blocking).length;
    const checks = (0,digest/* byCheck */.m0)(summary, problems)
        .filter((group) => group.problems.length > 0)
        .sort((a, b) => b.problems.length - a.problems.length)
        .map((group) => `${group.check} ${(0,wording/* number */.ai)(group.problems.length)}`);
    const makeUp = problems.length > OPEN_ROWS && checks.length > 1 ? ` (${checks.join(', ')})` : '';
    return `${(0,model_text/* count */.U9)(problems.length, noun)}${blocking > 0 ? `, ${(0,wording/* number */.ai)(blocking)} blocking` : ''}${makeUp}`;
}
function foldedProblems(noun, problems, layout) {
    const draw = (shown) => problemTable(shown, layout, ({ title }) => markdown_escape/* cell */.Hn.text(title, 200));
    return (problems.length > 0 &&
        (0,blocks/* folded */.TM)(foldLabel(noun, problems, layout), (0,blocks/* capped */.uo)((0,fold_missing/* foldMissingFiles */.X)(problems), layout.rows, draw, 'report.html')));
}
function acceptanceLine({ summary: { acceptance, problems } }) {
    if (!acceptance)
        return undefined;
    const label = markdown_escape/* inline */.mG.code(acceptance.label, 100);
    const accepted = problems.filter((problem) => (0,wording/* standingOf */.YP)(problem) === 'accepted').length;
    if (accepted > 0)
        return `The label ${label} accepts ${(0,model_text/* count */.U9)(accepted, 'regression')}. Take it off, and regressions count again.`;
    const isBlocked = problems.some((problem) => problem.blocking && (0,wrecks/* isRegression */.kj)(problem));
    return (isBlocked &&
        `If a regression is meant, add the label ${label} to this pull request, and re-run the job unless labelling does.`);
}
function picturesLine({ changes = [] }, { html, artifact }) {
    const target = html ? `${html}#changes` : artifact;
    return (changes.length > 0 &&
        target !== undefined &&
        `${(0,markdown_escape/* link */.nf)('What changed', target)}: ${(0,model_text/* count */.U9)(changes.length, 'page')} before and after${html ? '' : ', in report.html'}.`);
}
/** What this change has to answer for comes first. Notices at `info` are no call to act, so they fold. */
function problemBlocks(layout) {
    const { summary } = layout;
    const open = (0,wording/* openProblems */.t4)(summary);
    const urgent = open.filter(({ blocking, state, severity }) => blocking || (state === 'new' && severity !== 'info'));
    const shown = (0,fold_missing/* foldMissingFiles */.X)(urgent).slice(0, Math.min(OPEN_ROWS, layout.rows));
    const told = new Set(shown.flatMap(({ members }) => members));
    const rest = open.filter((problem) => !told.has(problem));
    const fresh = rest.filter(({ state }) => state === 'new');
    const known = rest.filter((problem) => (0,wording/* standingOf */.YP)(problem) === 'known');
    const uncompared = rest.filter((problem) => problem.uncompared);
    const adjectives = `${shown.length > 0 ? 'more ' : ''}${(0,wording/* wasCompared */.RN)(summary) ? 'new ' : ''}`;
    return [
        problemTable(shown, layout, withFix),
        acceptanceLine(layout),
        foldedProblems(`${adjectives}problem`, fresh, layout),
        summary.fixed.length > 0 && (0,blocks/* folded */.TM)((0,model_text/* count */.U9)(summary.fixed.length, 'fixed problem'), (0,parts/* fixedTable */.ns)(layout)),
        foldedProblems('uncompared problem', uncompared, layout),
        foldedProblems('known problem', known, layout),
    ];
}
function asides(layout) {
    const { notChecked, notes, staleIgnores } = layout.summary;
    const ignored = (0,wording/* inState */.ph)(layout.summary, 'ignored');
    const gaps = (0,digest/* condenseGaps */.ND)(notChecked);
    const stale = (0,model_text/* count */.U9)(staleIgnores.length, 'ignore entry', 'ignore entries');
    return [
        ignored.length > 0 && (0,blocks/* folded */.TM)((0,model_text/* count */.U9)(ignored.length, 'ignored problem'), (0,parts/* ignoredTable */.xP)(ignored, layout)),
        staleIgnores.length > 0 && (0,blocks/* folded */.TM)(`${stale} to clean up`, (0,parts/* staleIgnoreList */.GK)(layout)),
        gaps.length > 0 && (0,blocks/* folded */.TM)(`Not checked: ${(0,model_text/* count */.U9)(gaps.length, 'gap')}`, (0,parts/* gapTable */.Ln)(gaps, layout)),
        notes.length > 0 && (0,blocks/* folded */.TM)((0,model_text/* count */.U9)(notes.length, 'note'), (0,parts/* sentenceList */.MT)(notes, layout)),
    ];
}
function footer({ summary, addresses, links }) {
    const site = (0,markdown_escape/* link */.nf)(markdown_escape/* inline */.mG.code(addresses.shortSite, 100), addresses.href(summary.url));
    const facts = [
        site && `${(0,model_text/* count */.U9)(summary.pagesAudited || summary.pagesSwept, 'page')} of ${site}`,
        summary.stopReason === 'page-limit' && (0,wording/* earlyStop */.kd)(summary),
        summary.pagesReused > 0 && `accessibility results reused for ${(0,wording/* number */.ai)(summary.pagesReused)}`,
        links.commit && `commit ${markdown_escape/* inline */.mG.code(links.commit.slice(0, 7))}`,
    ].filter(Boolean);
    return (0,blocks/* stacked */.OJ)((0,parts/* linkLine */.pF)(links), facts.length > 0 && `<sub>${facts.join(' · ')}</sub>`);
}
function comment(layout, pictures) {
    const { summary } = layout;
    const cutShort = summary.status === 'error' && (0,wording/* openProblems */.t4)(summary).length > 0;
    return (0,blocks/* blocks */.Bv)(heading(layout), markdown_escape/* inline */.mG.text((0,wording/* explanation */.Qb)(summary), 2000), (0,parts/* changeLines */.Ow)(layout, OPEN_ROWS), pictures, ...warnings(layout), cutShort && `Found until then: ${(0,model_text/* count */.U9)((0,wording/* openProblems */.t4)(summary).length, 'problem')}.`, ...problemBlocks(layout), ...asides(layout), footer(layout));
}
/** The pull request comment, without the marker by which the action finds it again. */
function renderComment(result, links) {
    const { summary } = result;
    const layout = { summary, addresses: new addresses/* Addresses */.tb(summary), links, pagesShown: 1, linkPages: true };
    const fits = (text) => text.length < MAX_CHARACTERS;
    return ((0,blocks/* fitRows */.zV)(FOLDED_ROWS, (rows) => comment({ ...layout, rows }, picturesLine(result, links)), fits) ??
        heading({ ...layout, rows: 0 }));
}

// EXTERNAL MODULE: ./src/report/markdown.ts
var markdown = __webpack_require__(54285);
// EXTERNAL MODULE: ./src/report/terminal.ts
var terminal = __webpack_require__(87496);
// EXTERNAL MODULE: ./src/source/git.ts
var git = __webpack_require__(55521);
// EXTERNAL MODULE: ./src/model/severity.ts
var severity = __webpack_require__(11502);
;// CONCATENATED MODULE: ./src/github/annotations.ts


/** Marks the source lines of what blocks the merge as errors, and of other new problems as warnings. */
function annotate(problems, log) {
    const located = problems
        .filter((problem) => problem.source && (problem.blocking || problem.state === 'new'))
        .sort((a, b) => Number(b.blocking) - Number(a.blocking) || (0,severity/* compareSeverity */.zK)(a.severity, b.severity));
    let leftOut = 0;
    for (const { blocking, source, rule, title, fix } of located) {
        const levels = blocking ? ['error', 'warning', 'notice'] : ['warning', 'notice'];
        // One error is kept for the verdict.
        const level = levels.find((candidate) => log.room(candidate) > (candidate === 'error' ? 1 : 0));
        if (!level)
            leftOut += 1;
        else {
            const where = { title: rule, file: source?.file, startLine: source?.line, startColumn: source?.column };
            log.annotate(level, `${title.replace(/\.$/, '')}. ${fix}`, where);
        }
    }
    if (leftOut > 0)
        log.info(`GitHub has no room to annotate ${(0,model_text/* count */.U9)(leftOut, 'more problem')}. The report has all.`);
}

// EXTERNAL MODULE: ./src/config/options.ts
var options = __webpack_require__(6856);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./src/github/workflow.ts

function readWorkflow(env) {
    const [owner = '', repo = ''] = (env.GITHUB_REPOSITORY ?? '').split('/');
    const repositoryUrl = `${env.GITHUB_SERVER_URL || 'https://github.com'}/${owner}/${repo}`;
    const runId = Number(env.GITHUB_RUN_ID ?? 0);
    return {
        eventName: env.GITHUB_EVENT_NAME ?? '',
        eventPath: env.GITHUB_EVENT_PATH,
        repository: { owner, repo },
        runId,
        sha: env.GITHUB_SHA ?? '',
        apiUrl: env.GITHUB_API_URL || 'https://api.github.com',
        repositoryUrl,
        runUrl: `${repositoryUrl}/actions/runs/${runId}`,
        tempDir: env.RUNNER_TEMP || (0,external_node_os_.tmpdir)(),
    };
}
function shortSha(sha) {
    return sha.slice(0, 7);
}

;// CONCATENATED MODULE: ./src/github/artifact-names.ts


/** Without the characters that the artifact service refuses in names and paths. */
function legalName(name) {
    return name.replace(/["<>:|*?\\/\p{Cc}]+/gu, '-');
}
/** The name of a whole audit of this site, by which later runs find their baseline. */
function siteArtifactName({ artifactName, commentKey }) {
    const { fallback } = options/* OPTIONS */.lw.artifactName;
    const name = artifactName || fallback;
    return legalName(name === fallback && commentKey ? `${name}-${commentKey}` : name);
}
/**
 * The name for this run's upload. `misfiled` is the subject of a run that GitHub files under the default branch
 * although it audits another commit: under the plain name, its faults would become every pull request's baseline.
 */
function uploadName(options, misfiled) {
    const name = siteArtifactName(options);
    if (options.shard)
        return `${name}-shard-${options.shard.index}-of-${options.shard.total}`;
    if (!misfiled)
        return name;
    return `${name}-${misfiled.pull ? `pr-${misfiled.pull.number}` : shortSha(misfiled.sha)}`;
}

;// CONCATENATED MODULE: ./src/github/retry.ts
/** Which failed requests are worth another try, and when. */
const ATTEMPTS = 4;
const FIRST_WAIT_MS = 500;
/** GitHub asks for at least a minute where a rate limit names no time. */
const UNTIMED_LIMIT_MS = 60_000;
function statusOf(error) {
    return error?.status;
}
function isRateLimit(error) {
    const { status, message = '', response } = error;
    if (status !== 403)
        return status === 429;
    // The last request within the limit also reports none remaining, even when it is refused for another cause.
    return /rate limit|abuse/i.test(message) || response?.headers['retry-after'] !== undefined;
}
/** Octokit gives a lost connection the status 500, and passes on a time-out as it is. */
function isOutage(error) {
    return (statusOf(error) ?? 0) >= 500 || error.name === 'TimeoutError';
}
/** Milliseconds to wait after the given failed attempt, counting from 1. Undefined: do not try again. */
function retryDelay(error, attempt, now = Date.now()) {
    if (attempt >= ATTEMPTS || !(isRateLimit(error) || isOutage(error)))
        return undefined;
    const headers = error.response?.headers ?? {};
    const askedMs = Number(headers['retry-after']) * 1000;
    if (askedMs >= 0)
        return askedMs;
    if (isOutage(error))
        return FIRST_WAIT_MS * 2 ** (attempt - 1);
    const resetAt = Number(headers['x-ratelimit-reset']) * 1000;
    const spent = String(headers['x-ratelimit-remaining']) === '0' && resetAt > 0;
    // The reset time is cut to whole seconds.
    return spent ? Math.max(0, resetAt - now) + 1000 : UNTIMED_LIMIT_MS;
}

;// CONCATENATED MODULE: ./src/github/subject.ts

const PAGE_SIZE = 100;
async function findSubject(api, facts) {
    const { pull: told, ...rest } = facts;
    const alone = { ...rest, baseBranch: facts.queueBase ?? facts.defaultBranch };
    try {
        const pull = await findPull(api, facts);
        if (!pull)
            return alone;
        if (!told && pull.state !== 'open')
            return { ...alone, labels: labelsOf(pull) };
        const namedByNumber = typeof told === 'object' && !('head' in told);
        const sha = namedByNumber && !facts.queueBase ? pull.head.sha : facts.sha;
        return {
            ...alone,
            sha,
            pull: { number: pull.number, commit: facts.queueBase ? pull.head.sha : sha },
            labels: labelsOf(pull),
            baseBranch: facts.queueBase ?? pull.base.ref,
            // Only a maintainer can put a fork's commit in the queue.
            fromFork: !facts.queueBase && (facts.fromFork || isFromFork(pull)),
        };
    }
    catch (error) {
        if (facts.queueBase && typeof told === 'object')
            return { ...alone, pull: { ...told, commit: facts.sha } };
        // A comment event names no commit, and the default branch's must not stand in for the pull request's.
        if (typeof told === 'object')
            throw error;
        return { ...alone, lookupFailure: (0,errors/* messageOf */.bD)(error) };
    }
}
function labelsOf({ labels = [] }) {
    return labels.flatMap(({ name }) => name ?? []);
}
function isFromFork({ head, base }) {
    // A deleted fork leaves null.
    if (head.repo === null)
        return true;
    if (!head.repo || !base.repo)
        return false;
    return head.repo.id !== base.repo.id || head.repo.full_name !== base.repo.full_name;
}
/** The pull request that the event names, or the open one whose head the commit is, or the one merged as it. */
async function findPull(api, { pull, sha, head }) {
    if (pull === 'none')
        return undefined;
    if (pull)
        return 'head' in pull ? pull : readPull(api, pull.number);
    // The list also holds merged pull requests, and those stacked on this commit.
    const isHeadOf = (candidate) => candidate.state === 'open' && candidate.head.sha === sha;
    return api.call('pull-requests: read', async (octokit, repository) => {
        const { repos, pulls } = octokit.rest;
        const page = { ...repository, per_page: PAGE_SIZE };
        const holding = await octokit.paginate(repos.listPullRequestsAssociatedWithCommit, { ...page, commit_sha: sha });
        if (holding.some(isHeadOf))
            return holding.find(isHeadOf);
        // A fork's commit may be associated with nothing. A pull request that was just pushed to is among the latest.
        const recent = await pulls.list({ ...page, state: 'open', head, sort: 'updated', direction: 'desc' });
        return recent.data.find(isHeadOf) ?? holding.find((merged) => merged.merged_at && merged.merge_commit_sha === sha);
    });
}
function readPull(api, number) {
    return api.call('pull-requests: read', async (octokit, repository) => (await octokit.rest.pulls.get({ ...repository, pull_number: number })).data);
}
async function listChangedFiles(api, number) {
    const files = await api.call('pull-requests: read', (octokit, repository) => octokit.paginate(octokit.rest.pulls.listFiles, { ...repository, pull_number: number, per_page: PAGE_SIZE }));
    return files.filter((file) => file.status !== 'removed').map((file) => file.filename);
}
/** GitHub files runs of these events under the default branch, whichever commit they are about. */
const DETACHED_EVENTS = [
    'repository_dispatch',
    'workflow_run',
    'issue_comment',
    'pull_request_target',
    'status',
    'check_run',
    'check_suite',
];
/** Whether the run is filed under the default branch although it audits a commit from elsewhere. */
async function isMisfiled(api, workflow, subject) {
    if (!DETACHED_EVENTS.includes(workflow.eventName) || subject.sha === workflow.sha)
        return false;
    return subject.pull !== undefined || (await api.compare(workflow.sha, subject.sha)) !== 'behind';
}

;// CONCATENATED MODULE: ./src/github/comment.ts


const WORKFLOW_AUTHOR = 'github-actions[bot]';
function markerOf(key) {
    return key ? `<!-- site-audit:${encodeURIComponent(key)} -->` : '<!-- site-audit -->';
}
/** Keeps one comment for each key on a pull request. */
function writeComment(api, request) {
    const { pull, key, text, updateOnly } = request;
    const body = `${markerOf(key)}\n<!-- commit ${pull.commit} -->\n\n${text}`;
    return api.call('pull-requests: write', async (octokit, repository) => {
        const existing = await findOwn(octokit, repository, request);
        if (!existing) {
            if (updateOnly)
                return { done: 'nothing' };
            const { data } = await octokit.rest.issues.createComment({ ...repository, issue_number: pull.number, body });
            return { done: 'created', url: data.html_url };
        }
        if (await isAboutNewerCommit(api, existing, pull))
            return { done: 'superseded' };
        const { data } = await octokit.rest.issues.updateComment({ ...repository, comment_id: existing.id, body });
        return { done: 'updated', url: data.html_url };
    });
}
/** Anyone can paste the marker, and a quoted reply holds it, so its place and the author must both be right. */
async function findOwn(octokit, repository, { pull, key }) {
    const marked = await octokit.paginate(octokit.rest.issues.listComments, { ...repository, issue_number: pull.number, per_page: 100 }, ({ data }) => data.filter((comment) => comment.body?.startsWith(markerOf(key))));
    if (marked.length === 0)
        return undefined;
    const login = await ownLogin(octokit);
    return marked.find(({ user }) => user?.login === login || user?.login === `${login}[bot]`);
}
/** REST has no way to ask this with a workflow's or an app's token. */
async function ownLogin(octokit) {
    try {
        return (await octokit.graphql('query { viewer { login } }')).viewer.login;
    }
    catch (error) {
        if (isOutage(error) || isRateLimit(error))
            throw error;
        return WORKFLOW_AUTHOR;
    }
}
async function isAboutNewerCommit(api, comment, pull) {
    const shown = /^.*\r?\n<!-- commit (\w+) -->/.exec(comment.body ?? '')?.[1];
    if (!shown || shown === pull.commit)
        return false;
    // The head comes first because a force push can make an ancestor the newest commit.
    const head = (await readPull(api, pull.number).catch(() => undefined))?.head.sha;
    if (head === pull.commit)
        return false;
    if (head === shown)
        return true;
    const order = await api.compare(shown, pull.commit);
    return head === undefined ? order === 'behind' : order !== 'ahead';
}

;// CONCATENATED MODULE: ./src/github/commit-status.ts

const STATES = { running: 'pending', passed: 'success', failed: 'failure', error: 'error' };
const DESCRIPTION_LENGTH = 140;
async function setCommitStatus(api, { sha, key, status, description, link }) {
    // GitHub refuses a description with characters beyond the Basic Multilingual Plane, such as emoji.
    const plain = (0,model_text/* oneLine */.TN)(description.replace(/[\u{10000}-\u{10FFFF}]/gu, ''));
    await api.call('statuses: write', (octokit, repository) => octokit.rest.repos.createCommitStatus({
        ...repository,
        sha,
        state: STATES[status],
        context: key ? `site-audit/${key}` : 'site-audit',
        description: (0,model_text/* truncate */.xv)(plain, DESCRIPTION_LENGTH),
        target_url: link,
    }));
}

;// CONCATENATED MODULE: ./src/github/deadline.ts

/** Stops waiting for work that cannot itself be cancelled, such as a transfer by the artifact client. */
async function within(work, { limitMs, signal, graceMs = 0 }) {
    const timers = [];
    let onAbort = () => { };
    const overdue = new Promise((_resolve, reject) => {
        const giveUp = (afterMs, why) => void timers.push(setTimeout(() => reject(new errors/* AuditError */.M_(why)), afterMs));
        if (limitMs)
            giveUp(limitMs, `GitHub did not finish within ${limitMs / 1000} seconds.`);
        onAbort = () => giveUp(graceMs, 'The run was interrupted.');
    });
    if (signal.aborted)
        onAbort();
    else
        signal.addEventListener('abort', onAbort);
    try {
        return await Promise.race([work, overdue]);
    }
    finally {
        signal.removeEventListener('abort', onAbort);
        timers.forEach(clearTimeout);
    }
}

;// CONCATENATED MODULE: ./src/github/outputs.ts
/** The action's outputs, as action.yml describes them. */
const OUTPUTS = {
    status: 'passed, failed or error.',
    url: 'The address that was audited.',
    pages: 'Number of pages audited.',
    critical: 'Number of critical problems, ignored ones left out.',
    major: 'Number of major problems, ignored ones left out.',
    minor: 'Number of minor problems, ignored ones left out.',
    info: 'Number of info problems, ignored ones left out.',
    new: 'Number of problems that the baseline does not have. With no baseline, all that are not ignored.',
    fixed: "Number of the baseline's problems that are gone.",
    'report-path': 'Path of the markdown report.',
    'out-dir': 'Path of the output folder.',
    'artifact-url': 'Address of the uploaded output folder. Empty if there is none.',
    'comment-url': 'Address of the pull request comment. Empty if none was written.',
};
function outputsOf(summary, places) {
    return {
        status: summary.status,
        url: summary.url,
        pages: summary.pagesAudited,
        ...summary.counts,
        new: summary.problems.filter((problem) => problem.state === 'new').length,
        fixed: summary.fixed.length,
        'report-path': places.reportPath ?? '',
        'out-dir': places.outDir ?? '',
        'artifact-url': places.artifactUrl ?? '',
        'comment-url': places.commentUrl ?? '',
    };
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/output/files.ts
var output_files = __webpack_require__(22650);
;// CONCATENATED MODULE: ./src/github/upload.ts





const HTML_REPORT = 'report.html';
const NAMES_TO_TRY = 20;
/** Uploads what the audit wrote, and nothing else that its folder holds. */
async function uploadFolder(store, name, { outDir, reportPath }, log) {
    const sources = new Map(output_files/* OUTPUT_FILES */.Y7.map((file) => [file, external_node_path_default().join(outDir, file)]));
    if (reportPath) {
        const reportName = legalName(external_node_path_default().basename(reportPath));
        sources.set(sources.has(reportName) ? `audit-${reportName}` : reportName, reportPath);
    }
    // The report lies outside the folder, and an upload has one root.
    const root = await store.newFolder();
    const files = [];
    for (const [file, source] of sources) {
        if (!(await (0,promises_.lstat)(source).catch(() => undefined))?.isFile())
            continue;
        await (0,promises_.copyFile)(source, external_node_path_default().join(root, file));
        files.push(external_node_path_default().join(root, file));
    }
    return underFreeName(name, async (free) => {
        const url = await store.upload(free, files, root);
        if (free !== name) {
            log.warn(`This run already has an artifact named ${name}, so this one is ${free}. ` +
                'Give each audit its own "comment-key", or they will share one comment and one baseline.');
        }
        return url;
    });
}
/** A file that is not zipped opens in the browser. Its file name is the artifact's name. */
async function uploadHtml(store, name, outDir) {
    const root = await store.newFolder();
    return underFreeName(name, async (free) => {
        const file = external_node_path_default().join(root, `${free}.html`);
        await (0,promises_.copyFile)(external_node_path_default().join(outDir, HTML_REPORT), file);
        return store.upload(external_node_path_default().basename(file), [file], root, { skipArchive: true });
    });
}
/** Names are unique within a run, and replacing another job's upload would lose its findings. */
async function underFreeName(name, upload) {
    for (let attempt = 1;; attempt++) {
        try {
            return await upload(attempt === 1 ? name : `${name}-${attempt}`);
        }
        catch (error) {
            if (attempt === NAMES_TO_TRY || !(0,errors/* messageOf */.bD)(error).includes('(409)'))
                throw error;
        }
    }
}

;// CONCATENATED MODULE: ./src/github/deliver.ts















/** GitHub drops a summary of more than 1 MiB, and masking can lengthen it. */
const SUMMARY_BYTES = 1_000_000;
/** The runner kills a cancelled step after ten seconds, of which writing the reports may take five. */
const GRACE_MS = 2_000;
/** Sends the result everywhere that it should go. A delivery that fails is a warning, and stops no other. */
async function deliver(run, step) {
    const { result } = run;
    const { status, reason, error, problems } = result.summary;
    const { log, options } = step;
    for (const line of (0,terminal/* renderTerminal */.b)(result, run, false).split('\n'))
        log.info(line);
    const links = { ...(await linksOf(step)), ...(await uploadArtifacts(run, step)) };
    const [commentUrl] = await Promise.all([
        attempt(step, 'The comment was not written', () => deliver_comment(result, links, step)),
        attempt(step, 'The job summary was not written', () => writeSummary(result, links)),
        reportStatus(step, status, error ?? reason),
    ]);
    await attempt(step, 'The outputs were not set', async () => {
        const outputs = outputsOf(result.summary, { ...run, artifactUrl: links.artifact, commentUrl });
        for (const [name, value] of Object.entries(outputs))
            core/* setOutput */.uH(name, value);
    });
    if (!options.shard)
        annotate(problems, log);
    if (status !== 'passed')
        log.annotate('error', error ?? reason);
}
async function reportStatus(step, status, description) {
    const { options, api, workflow } = step;
    const subject = subjectOf(step);
    if (!options.commitStatus || options.shard || !subject)
        return;
    const request = { sha: subject.sha, key: options.commentKey, status, description, link: workflow.runUrl };
    const set = () => setCommitStatus(api, request);
    // One warning is enough, and the final status gives it.
    if (status === 'running')
        await within(set(), { signal: step.signal }).catch(() => undefined);
    else
        await attempt(step, 'The commit status was not set', set);
}
async function attempt({ log, signal }, failure, work) {
    try {
        return await within(work(), { signal, graceMs: GRACE_MS });
    }
    catch (error) {
        log.warn(`${failure}. ${(0,errors/* messageOf */.bD)(error)}`);
        return undefined;
    }
}
function subjectOf({ subject }) {
    return subject instanceof Error ? undefined : subject;
}
async function linksOf(step) {
    const { workflow, options } = step;
    const blobBase = `${workflow.repositoryUrl}/blob/${(await checkedOutCommit()) ?? workflow.sha}/`;
    return { run: workflow.runUrl, commit: subjectOf(step)?.sha, key: options.commentKey, blobBase };
}
/** Line numbers are those of the checkout, which need not be the commit under audit. */
async function checkedOutCommit() {
    return (await (0,git/* readGit */.l)(['rev-parse', 'HEAD'], process.cwd()).catch(() => undefined))?.trim();
}
async function uploadArtifacts({ outDir, reportPath }, step) {
    const { options, store, log } = step;
    if (!outDir || options.artifactName === '')
        return {};
    const name = nameUpload(step);
    const uploads = () => Promise.all([
        attempt(step, 'The output folder was not uploaded', async () => uploadFolder(store, await name, { outDir, reportPath }, log)),
        options.shard
            ? undefined
            : attempt(step, 'The HTML report was not uploaded', async () => uploadHtml(store, await name, outDir)),
    ]);
    // The artifact client logs every step.
    const [artifact, html] = await core/* group */.Os('Uploading artifacts', uploads);
    return { artifact, html };
}
async function nameUpload(step) {
    const subject = subjectOf(step);
    const misfiled = subject && (await isMisfiled(step.api, step.workflow, subject));
    return uploadName(step.options, misfiled ? subject : undefined);
}
async function writeSummary(result, links) {
    await core/* summary */.z.addRaw((0,markdown/* renderMarkdown */.G)(result, { maxBytes: SUMMARY_BYTES, links }), true).write();
}
async function deliver_comment(result, links, step) {
    const { options, api, log } = step;
    const subject = subjectOf(step);
    if (options.comment === 'never' || options.shard || !subject)
        return undefined;
    if (!subject.pull) {
        if (subject.lookupFailure)
            throw new Error(subject.lookupFailure);
        log.info(`No comment: ${shortSha(subject.sha)} is not the head of an open pull request.`);
        return undefined;
    }
    const { status, problems } = result.summary;
    const hasNews = status !== 'passed' || problems.some((problem) => problem.state === 'new');
    const outcome = await writeComment(api, {
        pull: subject.pull,
        key: options.commentKey,
        text: renderComment(result, links),
        updateOnly: options.comment === 'on-findings' && !hasNews,
    });
    if (outcome.done === 'superseded')
        log.info('The comment is about a newer commit, and was left as it is.');
    if (!('url' in outcome))
        return undefined;
    log.info(`Comment ${outcome.done}: ${outcome.url}`);
    return outcome.url;
}

;// CONCATENATED MODULE: ./src/github/log.ts


/** GitHub shows this many annotations of each level for a step, and cuts each at 4,096 characters. */
const ANNOTATIONS_PER_LEVEL = 10;
const ANNOTATION_LENGTH = 4_000;
const ANNOTATORS = { error: core/* error */.z3, warning: core/* warning */.$e, notice: core/* notice */.lm };
/** The step's log. Whatever goes through it holds no secret, and the runner takes none of it for a command. */
class Log {
    secrets = [];
    shown = { error: 0, warning: 0, notice: 0 };
    mask(values) {
        for (const value of values) {
            if (value === '' || this.secrets.includes(value))
                continue;
            core/* setSecret */.Pq(value);
            this.secrets = [...this.secrets, value].sort((a, b) => b.length - a.length);
        }
    }
    info(text) {
        // Runs of spaces align columns, so they are kept.
        core/* info */.pq(this.redact(text).replace(/[^ ]+(?: [^ ]+)*/g, model_text/* logSafe */.sN));
    }
    warn(text) {
        this.annotate('warning', text);
    }
    annotate(level, text, where = {}) {
        this.shown[level] += 1;
        const title = (0,model_text/* logSafe */.sN)(where.title ?? 'Site audit');
        ANNOTATORS[level]((0,model_text/* truncate */.xv)((0,model_text/* logSafe */.sN)(this.redact(text)), ANNOTATION_LENGTH), { ...where, title });
    }
    /** How many more annotations of this level GitHub will show. */
    room(level) {
        return Math.max(0, ANNOTATIONS_PER_LEVEL - this.shown[level]);
    }
    redact(text) {
        return this.secrets.reduce((rest, secret) => rest.replaceAll(secret, '***'), text);
    }
}
/** Resolves once all that was logged has left the process. Exiting sooner cuts a piped log short. */
function flushLog() {
    return new Promise((resolve) => process.stdout.write('', () => resolve()));
}

// EXTERNAL MODULE: ./src/config/secrets.ts
var secrets = __webpack_require__(38019);
// EXTERNAL MODULE: ./src/pipeline/audit.ts + 4 modules
var audit = __webpack_require__(491);
// EXTERNAL MODULE: ./src/pipeline/merge.ts + 2 modules
var merge = __webpack_require__(68950);
// EXTERNAL MODULE: ./src/pipeline/run.ts + 28 modules
var pipeline_run = __webpack_require__(95065);
// EXTERNAL MODULE: ./src/report/progress.ts
var progress = __webpack_require__(18991);
;// CONCATENATED MODULE: ./src/github/acceptance.ts



/** Whether the pull request has the label now. A re-run gets the event of the first attempt, so that cannot tell. */
async function readAcceptance(label, subject, step) {
    if (label === '')
        return undefined;
    // GitHub takes two names that differ only in case for one label.
    const isAmong = (names) => names.some((name) => name.toLowerCase() === label.toLowerCase());
    // What was accepted in a pull request must not fail the branch that it was merged into.
    if (!subject.pull)
        return isAmong(subject.labels ?? []) ? { label, isGiven: true } : undefined;
    try {
        return { label, isGiven: isAmong(labelsOf(await within(readPull(step.api, subject.pull.number), step))) };
    }
    catch (error) {
        step.log.info(`The pull request's labels are taken as they were when the run began. ${(0,errors/* messageOf */.bD)(error)}`);
        return { label, isGiven: isAmong(subject.labels ?? []) };
    }
}

// EXTERNAL MODULE: ./src/net/start-request.ts + 2 modules
var start_request = __webpack_require__(48418);
;// CONCATENATED MODULE: ./src/github/await-answer.ts



/** A host reports success a little before its edge serves the site, and a sleeping service takes time to wake. */
async function awaitAnswer(options, wait, log) {
    if (wait.seconds === 0)
        return;
    wait.quicken();
    let lastSaid = '';
    for (;;) {
        const { status, error } = await (0,start_request/* pingSite */.M)(options, wait.signal);
        if (!isStarting(status, options))
            return;
        const answer = status === 0 ? (error ?? 'no answer') : `HTTP ${status}`;
        if (wait.leftMs === 0) {
            throw new errors/* AuditError */.M_(`The site did not come up within ${(0,model_text/* count */.U9)(wait.seconds, 'second')} (${answer}). ` +
                'Check its address and its deployment, or raise "wait-timeout".');
        }
        if (answer !== lastSaid)
            log.info(`Waiting for the site to answer: ${answer}.`);
        lastSaid = answer;
        await wait.pause();
    }
}
/** Netlify keeps new teams' previews behind its own login, which no header or secret of the audit's can pass. */
async function refusePrivatePreview(options, { signal }) {
    if (options.password || (await (0,start_request/* pingSite */.M)(options, signal)).status !== 401)
        return;
    throw new errors/* AuditError */.M_("Netlify's preview answers 401. If it is private, as new teams' are, only a person can log in: in Netlify, under " +
        'Project configuration > General > Visitor access > Project visibility, make previews public or set a password. ' +
        'Pass a password as "password" and basic authentication as "header", or build the site in the job and set "dir".');
}
/** A login wall does not go away with time, so the audit is left to name it. */
function isStarting(status, options) {
    // A list of routes need not include the start page.
    if (status === 404)
        return options.routes === undefined && options.page.length === 0;
    return status === 0 || status === 408 || status === 429 || status >= 500;
}

// EXTERNAL MODULE: ./src/model/result.ts
var result = __webpack_require__(12960);
;// CONCATENATED MODULE: ./src/github/baseline.ts





/** Pull requests upload under the same name, so the base branch's latest can be far down the list. */
const MAX_PAGES = 10;
const MAX_CANDIDATES = 10;
/** The finished audit of the base branch that the preview builds on, else the latest. Where there is none, the reason. */
async function fetchBaseline(search) {
    const { api, store, name } = search;
    let source = `the ${name} artifact`;
    try {
        const branch = search.branch ?? (await defaultBranch(api));
        source = `the ${name} artifact of ${branch}`;
        let unusable = `No run on ${branch} has uploaded it, or it has expired. Run this workflow on ${branch} too.`;
        const start = search.head && (await api.mergeBase(branch, search.head));
        for (const candidate of await listCandidates(search, branch, start)) {
            // A tag or a deployment can carry a branch's name without being on it.
            const order = await api.compare(branch, candidate.sha);
            if (order === 'ahead' || order === 'diverged')
                continue;
            try {
                const folder = await store.download(candidate, { runId: candidate.runId, token: api.token ?? '' });
                const summary = await finishedAudit(folder);
                if (summary) {
                    const vouched = summary.settings?.dir === undefined ? await search.deploymentsOf(candidate.sha) : [];
                    return { source: `${branch} at ${shortSha(candidate.sha)}`, folder, vouched };
                }
                unusable = `The latest runs on ${branch} did not finish an audit.`;
            }
            catch (error) {
                unusable = `It could not be downloaded: ${(0,errors/* messageOf */.bD)(error)}`;
            }
        }
        return { source, unusable };
    }
    catch (error) {
        return { source, unusable: (0,errors/* messageOf */.bD)(error) };
    }
}
function defaultBranch(api) {
    return api.call('contents: read', async (octokit, repository) => (await octokit.rest.repos.get(repository)).data.default_branch);
}
/** Those of `start` first, then the newest. A fork can name its branch `main` and upload anything, so its runs never count. */
async function listCandidates({ api, workflow, name }, branch, start) {
    return api.call('actions: read', async (octokit, repository) => {
        const found = [];
        const request = { ...repository, name, per_page: 100 };
        const isStart = ({ sha }) => sha === start;
        let pages = 0;
        for await (const { data } of octokit.paginate.iterator(octokit.rest.actions.listArtifactsForRepo, request)) {
            for (const { id, digest, expired, created_at, workflow_run: run } of data) {
                if (expired || !run?.id || !run.head_sha || run.id === workflow.runId || run.head_branch !== branch)
                    continue;
                if (run.head_repository_id === undefined || run.head_repository_id !== run.repository_id)
                    continue;
                found.push({ id, name, digest, runId: run.id, sha: run.head_sha, createdAt: Date.parse(created_at ?? '') });
            }
            const hasEnough = found.length >= MAX_CANDIDATES && (!start || found.some(isStart));
            if (hasEnough || ++pages === MAX_PAGES)
                break;
        }
        // By run, so that re-running an old commit does not make it the latest.
        return found
            .sort((a, b) => Number(isStart(b)) - Number(isStart(a)) || b.runId - a.runId || b.createdAt - a.createdAt)
            .slice(0, MAX_CANDIDATES);
    });
}
async function finishedAudit(folder) {
    try {
        const summary = JSON.parse(await (0,promises_.readFile)(external_node_path_default().join(folder, 'summary.json'), 'utf8'));
        const hasVerdict = summary.status === 'passed' || summary.status === 'failed';
        return summary.schemaVersion === result/* SCHEMA_VERSION */.f && hasVerdict && !summary.settings?.shard ? summary : undefined;
    }
    catch {
        return undefined;
    }
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
var picomatch_default = /*#__PURE__*/__webpack_require__.n(picomatch);
;// CONCATENATED MODULE: ./src/github/hosts.ts
/** How each preview host tells GitHub about a deployment. */
/** Every job with an `environment:` makes a deployment, though it may only read secrets. Only an address tells. */
function isBareJob({ by, url }) {
    return by === 'job' && url === undefined;
}
/** A status links to these while a build runs, and after one that made no site. */
const DASHBOARDS = ['github.com', 'vercel.com', 'app.netlify.com', 'dashboard.render.com', 'dash.cloudflare.com'];
const RUN_PATH = /\/actions\/runs\/\d+/;
const NOT_BUILT = /\b(cancell?ed|skipped)\b/i;
function siteAddress(url) {
    if (!url || !/^https?:\/\//i.test(url) || !URL.canParse(url))
        return undefined;
    const { hostname, pathname } = new URL(url);
    return DASHBOARDS.includes(hostname) || RUN_PATH.test(pathname) ? undefined : url;
}
function finished(preview, url) {
    return { ...preview, state: url ? 'ready' : 'unlisted', url };
}
/** Vercel, Render, and any workflow that deploys to an environment. */
function fromDeployment(deployment, status) {
    const name = status?.environment || deployment.environment || 'deployment';
    const isJob = deployment.performed_via_github_app?.slug === 'github-actions' ||
        RUN_PATH.test(status?.log_url || status?.target_url || '');
    const url = siteAddress(status?.environment_url);
    const preview = { name, url, detail: status?.description || status?.state, by: isJob ? 'job' : undefined };
    switch (status?.state) {
        case 'success':
            return finished(preview, url ?? siteAddress(status.target_url));
        case 'failure':
        case 'error':
            return { ...preview, state: 'failed' };
        case 'inactive':
            return { ...preview, state: 'withdrawn' };
        default:
            return { ...preview, state: 'pending', listedAs: name, awaitsApproval: status?.state === 'waiting' };
    }
}
function fromCommitStatus(status, pullNumber) {
    const { context: name, state, target_url, description } = status;
    const isNetlify = /^netlify\/.+\/deploy-preview$|^deploy\/netlify$/.test(name);
    if (!isNetlify && !/^Vercel( – .+)?$/.test(name))
        return undefined;
    const detail = description || state;
    if (state === 'pending')
        return { name, state, detail };
    if (state !== 'success')
        return { name, state: 'failed', detail };
    if (NOT_BUILT.test(detail))
        return { name, state: 'withdrawn', detail };
    // Vercel's status links to its dashboard. The address comes with the deployment.
    if (!isNetlify)
        return undefined;
    return finished({ name, detail, by: 'netlify' }, siteAddress(target_url) ?? netlifyAddress(status, pullNumber));
}
function isOnNetlify(url) {
    return new URL(url).hostname.endsWith('.netlify.app');
}
/** Where the status links to the dashboard: the pull request's address on that site, or else the deploy's own. */
function netlifyAddress({ context, target_url }, pullNumber) {
    const dashboard = /^https:\/\/app\.netlify\.com\/(?:sites|projects)\/([a-z\d-]+)(?:\/deploys\/([a-f\d]{24}))?/i;
    const [, linkedSite, deploy] = dashboard.exec(target_url ?? '') ?? [];
    const site = linkedSite ?? /^netlify\/([a-z\d-]+)\//i.exec(context)?.[1];
    const prefix = pullNumber === undefined ? deploy : `deploy-preview-${pullNumber}`;
    return site && prefix ? `https://${prefix}--${site}.netlify.app/` : undefined;
}
function fromCheckRun({ name, status, conclusion, app, output }) {
    // A pull request can give one of its own jobs any name, so the app decides.
    if (!app?.slug?.startsWith('cloudflare'))
        return undefined;
    const detail = output?.title || conclusion || status;
    if (status !== 'completed')
        return { name, state: 'pending', detail };
    if (conclusion === 'skipped' || conclusion === 'neutral')
        return { name, state: 'withdrawn', detail };
    if (conclusion !== 'success')
        return { name, state: 'failed', detail };
    return finished({ name, detail, by: 'cloudflare' }, cloudflareAddress(output?.summary ?? ''));
}
/** The commit's own address, and not the branch's, which moves on with the next push. */
function cloudflareAddress(summary) {
    const labelled = /(?<!Branch )Preview URL[\s\S]{0,80}?(https?:\/\/[^\s'"<>)\]|]+)/.exec(summary)?.[1];
    return siteAddress(labelled) ?? /https:\/\/[\w.-]+\.(?:pages|workers)\.dev\b/.exec(summary)?.[0];
}
const VERCEL_STATES = {
    success: 'ready',
    ready: 'ready',
    promoted: 'ready',
    pending: 'pending',
    ignored: 'withdrawn',
    skipped: 'withdrawn',
};
/** Vercel's `repository_dispatch`, named as its deployment is where a repository has several projects. */
function fromVercel(action, sent) {
    const [, detail] = /^vercel\.deployment\.(.+)$/.exec(action) ?? [];
    if (!detail)
        return undefined;
    const name = [sent.environment ?? 'Vercel', sent.project?.name].filter(Boolean).join(' – ');
    const state = VERCEL_STATES[detail] ?? 'failed';
    if (state !== 'ready')
        return { name, state, detail };
    const url = sent.url && (sent.url.includes('://') ? sent.url : `https://${sent.url}`);
    return finished({ name, detail }, siteAddress(url));
}

;// CONCATENATED MODULE: ./src/github/choose-preview.ts



/**
 * Whether `environment` names this preview: its whole name, one part of it ("docs" in "Preview – docs" and in
 * "netlify/docs/deploy-preview"), or a glob. A mere substring would take "docs-v2" when that is ready first.
 */
function isNamed(preview, environment) {
    if (!environment)
        return true;
    const parts = preview.name.split(/ [–-] |: |\/| PR #\d+$/).filter(Boolean);
    const plain = (text) => text.toLowerCase().replaceAll('–', '-').replaceAll('/', ' ');
    const matches = picomatch_default()(plain(environment), { dot: true });
    return [preview.name, ...parts].map(plain).some((name) => name === plain(environment) || matches(name));
}
/** A commit can be both previewed and released. A pull request is about the preview, and a branch about the release. */
function narrow(previews, environment, forPull) {
    const named = withoutIdleJobs(previews.filter((preview) => isNamed(preview, environment)), environment !== undefined);
    const live = named.filter(isLive);
    const fitting = live.filter((preview) => /^production\b/i.test(preview.name) !== forPull);
    if (fitting.length > 0)
        return fitting;
    return live.length > 0 ? live : named;
}
function isLive({ state }) {
    return state !== 'withdrawn' && state !== 'unlisted';
}
/** A job that names no address counts only where it may be what deploys the site. */
function withoutIdleJobs(previews, wereAskedFor) {
    const announced = previews.filter((preview) => isLive(preview) && !isBareJob(preview));
    const mayDeploy = ({ state, awaitsApproval }) => {
        if (announced.length === 0)
            return wereAskedFor || state === 'pending';
        // Where jobs deploy, one that is running may yet bring a second site.
        return state === 'pending' && !awaitsApproval && announced.every(({ by }) => by === 'job');
    };
    return previews.filter((preview) => !isBareJob(preview) || mayDeploy(preview));
}
function describe(previews) {
    return previews.map(({ name, state, detail }) => `"${name}" (${detail ?? state})`).join(', ');
}
/**
 * The preview to audit, or undefined while it is too early to say. Throws where waiting cannot help.
 * `lastLook` settles for the one that is ready while others are not.
 */
function choosePreview(candidates, lastLook) {
    const inState = (state) => candidates.filter((preview) => preview.state === state);
    const ready = inState('ready').filter((preview) => preview.url !== undefined);
    if (inState('failed').length > 0) {
        const others = ready.length > 0 ? ` To audit ${describe(ready)} alone, name it in "environment".` : '';
        throw new errors/* AuditError */.M_(`The deployment failed, so there is nothing to audit: ${describe(inState('failed'))}.${others}`);
    }
    if (new Set(ready.map((preview) => preview.url)).size > 1) {
        const names = ready.map(({ name }) => `"${name}"`).join(', ');
        throw new errors/* AuditError */.M_(`This commit has several previews: ${names}. Choose one with the "environment" input.`);
    }
    return inState('pending').length === 0 || lastLook ? ready[0] : undefined;
}

;// CONCATENATED MODULE: ./src/github/find-preview.ts





/** In a repository with several sites, one host's "nothing to build" can come before another has said a word. */
const STRAGGLER_MS = 20_000;
/** The commit's preview, once it is deployed. No outcome but an address lets the run go on. */
async function findPreview(search) {
    const announced = announcementFor(search);
    if (!announced || (isBareJob(announced) && !search.environment))
        return poll(search);
    return follow(announced, search);
}
async function follow(announced, search) {
    if (announced.state === 'pending')
        return poll({ ...search, environment: search.environment ?? announced.listedAs });
    const preview = choosePreview([announced], true);
    if (preview)
        return preview;
    throw nothingToAudit([announced]);
}
/** Where `url` is given, it serves an earlier commit until the deployment that the event is about has succeeded. */
async function awaitAnnounced(search, url) {
    const { noneComing } = search.subject;
    if (noneComing)
        throw new errors/* AuditError */.M_(`${noneComing} The site may not show this commit, so it was not audited.`);
    const announced = announcementFor(search);
    if (!announced || announced.state === 'ready' || announced.state === 'unlisted')
        return;
    await follow(announced, { ...search, fallbackUrl: url });
}
/** An event about another site's deployment says nothing about this one. */
function announcementFor({ subject, environment }) {
    return subject.announced && isNamed(subject.announced, environment) ? subject.announced : undefined;
}
async function poll(search) {
    const { subject, environment, sources, wait, log } = search;
    let lastSaid = '';
    for (;;) {
        const previews = (await sources.list(subject)).map((preview) => withFallback(preview, search.fallbackUrl));
        const candidates = narrow(previews, environment, subject.pull !== undefined);
        const isUnderWay = candidates.some((preview) => preview.state === 'pending');
        const lastLook = wait.leftMs === 0 || sources.allRefused || (!!subject.noneComing && !isUnderWay);
        const chosen = choosePreview(candidates, lastLook);
        if (chosen)
            return chosen;
        const isOver = candidates.length > 0 && candidates.every((preview) => isLastWord(preview, environment));
        if (isOver && (environment || lastLook || wait.waitedMs > STRAGGLER_MS))
            throw nothingToAudit(candidates);
        if (lastLook)
            throw notFound(search, previews);
        const seen = previews.length > 0 ? describe(previews) : 'none announced yet';
        if (seen !== lastSaid)
            log.info(`Waiting for the preview of ${shortSha(subject.sha)}: ${seen}.`);
        lastSaid = seen;
        await wait.pause(sources.countedRequests);
    }
}
function withFallback(preview, url) {
    return url && preview.state === 'unlisted' ? { ...preview, state: 'ready', url } : preview;
}
/** A deployment with no address may be a database's, with the site's still to come, unless a site's host made it. */
function isLastWord({ state, by }, environment) {
    if (state !== 'unlisted')
        return state === 'withdrawn';
    return environment !== undefined || by === 'cloudflare' || by === 'netlify';
}
function nothingToAudit(previews) {
    const unlisted = previews.find(({ state }) => state === 'unlisted');
    if (unlisted) {
        const fix = unlisted.by === 'cloudflare'
            ? 'A Worker has one only on other branches than production, and with Preview URLs on. Audit pull requests ' +
                'alone and compare them with "baseline-url", set "url", or choose another with "environment".'
            : 'Set "url", or choose another with "environment".';
        return new errors/* AuditError */.M_(`The deployment "${unlisted.name}" has finished and names no address. ${fix}`);
    }
    return new errors/* AuditError */.M_(`The host has no preview of this commit: ${describe(previews)}. ` +
        'Deploy the commit, or skip this job for changes that leave the site alone.');
}
function notFound({ subject, environment, sources, wait }, previews) {
    const wanted = `preview${environment ? ` named "${environment}"` : ''} of commit ${shortSha(subject.sha)}`;
    const waited = wait.leftMs === 0;
    const sentences = [
        waited ? `No ${wanted} was ready within ${(0,model_text/* count */.U9)(wait.seconds, 'second')}.` : `No ${wanted} was found.`,
        subject.noneComing,
        previews.length > 0 && `Seen: ${describe(previews)}.`,
        !environment &&
            previews.some((preview) => isBareJob(preview) && preview.state === 'failed') &&
            'If the job that failed deploys the site, name it in "environment", and the audit will not wait.',
        ...sources.unread,
        waited ? 'Raise "wait-timeout", or set "url" or "dir".' : 'You can set "url" or "dir".',
    ];
    return new errors/* AuditError */.M_(sentences.filter(Boolean).join(' '));
}

// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js
var github = __webpack_require__(61351);
// EXTERNAL MODULE: ./src/model/version.ts
var version = __webpack_require__(52621);
;// CONCATENATED MODULE: ./src/github/conditional.ts

/**
 * Has a client that only reads ask "has this changed?" for whatever it has read before. GitHub does not count the
 * answer "no" against the rate limit; `onCounted` hears of every other.
 */
function askConditionally(octokit, onCounted) {
    const kept = new Map();
    octokit.hook.wrap('request', async (request, options) => {
        const { url } = octokit.request.endpoint.parse(options);
        const earlier = kept.get(url);
        if (earlier)
            options.headers['if-none-match'] = earlier.headers.etag;
        try {
            const response = await request(options);
            onCounted();
            // Pagination rewrites the response that it is given.
            if (response.headers.etag)
                kept.set(url, structuredClone(response));
            return response;
        }
        catch (error) {
            if (earlier && statusOf(error) === 304)
                return structuredClone(earlier);
            onCounted();
            throw error;
        }
    });
}

;// CONCATENATED MODULE: ./src/github/api.ts







const REQUEST_TIMEOUT_MS = 20_000;
/** All the waiting between attempts that one step may do. */
const WAIT_BUDGET_MS = 150_000;
/** A request that failed for good. */
class ApiError extends errors/* AuditError */.M_ {
    lasting;
    constructor(message, 
    /** Whether asking again later is pointless. */
    lasting) {
        super(message);
        this.lasting = lasting;
    }
}
/** GitHub's API for one repository, with bounded retries and errors that say what to change. */
class Api {
    token;
    workflow;
    log;
    signal;
    /** How many requests of `poll` the rate limit has counted. */
    countedPolls = 0;
    octokit;
    poller;
    waitLeftMs = WAIT_BUDGET_MS;
    constructor(token, workflow, log, signal) {
        this.token = token;
        this.workflow = workflow;
        this.log = log;
        this.signal = signal;
        if (!token)
            return;
        this.octokit = newClient(token, workflow);
        this.poller = newClient(token, workflow);
        askConditionally(this.poller, () => this.countedPolls++);
    }
    /**
     * Runs `requests`, and runs all of them again after an outage or a rate limit. Octokit's retry plugin repeats the
     * one request, which posts a comment twice when the first answer was lost.
     */
    call(needs, requests) {
        return this.attempt(this.octokit, needs, requests);
    }
    /** As `call`, for reads that are repeated. One whose answer has not changed is free. */
    poll(needs, requests) {
        return this.attempt(this.poller, needs, requests);
    }
    async attempt(octokit, needs, requests) {
        if (!octokit)
            throw new ApiError('The github-token input is empty.', true);
        for (let attempt = 1;; attempt++) {
            try {
                return await requests(octokit, this.workflow.repository);
            }
            catch (error) {
                const waitMs = retryDelay(error, attempt);
                if (waitMs === undefined || waitMs > this.waitLeftMs || this.signal?.aborted)
                    throw explain(error, needs);
                this.waitLeftMs -= waitMs;
                this.log.info(`${answerOf(error)} Trying again in ${Math.ceil(waitMs / 1000)} s.`);
                await (0,external_node_timers_promises_.setTimeout)(waitMs, undefined, { signal: this.signal }).catch(() => Promise.reject(explain(error, needs)));
            }
        }
    }
    /** Where `head` stands against `base`. Undefined where GitHub will not say. */
    async compare(base, head) {
        return (await this.comparison(base, head))?.status;
    }
    /** The latest commit that both have. Undefined where GitHub will not say. */
    async mergeBase(base, head) {
        return (await this.comparison(base, head))?.merge_base_commit?.sha;
    }
    async comparison(base, head) {
        const comparison = await this.call('contents: read', (octokit, repository) => 
        // The second page leaves out the list of files, which can be megabytes.
        octokit.rest.repos.compareCommitsWithBasehead({
            ...repository,
            basehead: `${base}...${head}`,
            per_page: 1,
            page: 2,
        })).catch(() => undefined);
        return comparison?.data;
    }
}
function newClient(token, { apiUrl }) {
    const octokit = (0,github/* getOctokit */.Q)(token, { baseUrl: apiUrl, userAgent: `${version/* TOOL */.j.name}/${version/* TOOL */.j.version}` });
    octokit.hook.before('request', (options) => {
        options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
    });
    return octokit;
}
function answerOf(error) {
    const message = (0,model_text/* truncate */.xv)((0,model_text/* oneLine */.TN)((0,errors/* messageOf */.bD)(error)).replace(/ - https:\/\/\S+$/, ''), 200).replace(/\.$/, '');
    const answered = error.response !== undefined;
    return answered ? `GitHub answered ${statusOf(error)}: ${message}.` : `GitHub did not answer: ${message}.`;
}
function explain(error, needs) {
    const answer = answerOf(error);
    if (isRateLimit(error))
        return new ApiError(`${answer} Run the job again when the rate limit has reset.`, false);
    if (isOutage(error))
        return new ApiError(`${answer} Run the job again later.`, false);
    const status = statusOf(error);
    if (status === 401)
        return new ApiError(`${answer} Check the github-token input.`, true);
    if ((status !== 403 && status !== 404) || /locked/i.test(answer))
        return new ApiError(answer, true);
    const forks = needs.endsWith('write') ? ' Runs from forks get a read-only token regardless.' : '';
    return new ApiError(`${answer} Add "${needs}" to the workflow's permissions.${forks}`, true);
}

// EXTERNAL MODULE: ./src/model/limits.ts + 5 modules
var limits = __webpack_require__(44979);
;// CONCATENATED MODULE: ./src/github/deployments.ts


const deployments_PAGE_SIZE = 100;
const newestFirst = (items) => items.toSorted((a, b) => b.id - a.id);
/** Reads a commit's deployments as previews, one for each environment. */
class DeploymentReader {
    octokit;
    workflow;
    constructor(octokit, workflow) {
        this.octokit = octokit;
        this.workflow = workflow;
    }
    async list(sha) {
        const request = { ...this.workflow.repository, sha, per_page: deployments_PAGE_SIZE };
        const all = newestFirst(await this.octokit.paginate(this.octokit.rest.repos.listDeployments, request));
        const environments = [...new Set(all.map(({ environment }) => environment))].slice(0, limits/* LIMITS */.b.environments);
        return Promise.all(environments.map((name) => this.previewAmong(all.filter(({ environment }) => environment === name))));
    }
    /** A job that uses an environment for its secrets must not hide what was deployed there before it. */
    async previewAmong(deployments) {
        let newestJob;
        for (const deployment of deployments.slice(0, limits/* LIMITS */.b.deploymentsPerEnvironment)) {
            const statuses = await this.statusesOf(deployment);
            const preview = await this.previewOf(deployment, statuses);
            if (!isBareJob(preview))
                return preview;
            // This job is a deployment too if it has an `environment:`, and so is each earlier attempt at it.
            if (!this.isOfThisRun(statuses[0]) || preview.state === 'unlisted')
                newestJob ??= preview;
        }
        return newestJob;
    }
    /** GitHub marks a deployment inactive when any later one to its environment succeeds, another pull request's too. */
    async previewOf(deployment, statuses) {
        const latest = fromDeployment(deployment, statuses[0]);
        if (latest.state === 'pending' && this.isOfThisRun(statuses[0]))
            return { ...latest, by: 'job', url: undefined };
        if (latest.state !== 'withdrawn' || deployment.transient_environment)
            return latest;
        const before = fromDeployment(deployment, statuses.find(({ state }) => state !== 'inactive'));
        if (before.state === 'unlisted')
            return before;
        if (before.state !== 'ready')
            return latest;
        const loss = await this.lossOfAddress(deployment, before.url);
        return loss ? { ...latest, detail: loss } : before;
    }
    /** Why an inactive deployment's address no longer serves it. Undefined where it was merely outranked. */
    async lossOfAddress(deployment, url) {
        const request = { ...this.workflow.repository, environment: deployment.environment, per_page: deployments_PAGE_SIZE };
        const { data } = await this.octokit.rest.repos.listDeployments(request);
        const later = newestFirst(data).filter(({ id }) => id > deployment.id);
        // An address that is shared at all is shared within a branch, or by the whole environment.
        const isSameBranch = ({ ref }) => Number(ref === deployment.ref);
        const suspects = later.sort((a, b) => isSameBranch(b) - isSameBranch(a)).slice(0, limits/* LIMITS */.b.laterDeployments);
        let isOutranked = later.length > suspects.length;
        for (const other of suspects) {
            const success = (await this.statusesOf(other)).find(({ state }) => state === 'success');
            if (!success)
                continue;
            isOutranked = true;
            const isTaken = other.sha !== deployment.sha && isSameAddress(fromDeployment(other, success).url, url);
            if (isTaken)
                return 'its address now serves a later deployment';
        }
        return isOutranked ? undefined : 'taken down';
    }
    async statusesOf({ id }) {
        const request = { ...this.workflow.repository, deployment_id: id };
        return newestFirst((await this.octokit.rest.repos.listDeploymentStatuses(request)).data);
    }
    isOfThisRun(status) {
        return `${status?.log_url || status?.target_url}/`.startsWith(`${this.workflow.runUrl}/`);
    }
}
function isSameAddress(a, b) {
    const place = (url) => new URL(url).host + new URL(url).pathname.replace(/\/$/, '');
    return a !== undefined && b !== undefined && place(a) === place(b);
}

;// CONCATENATED MODULE: ./src/github/list-previews.ts



const list_previews_PAGE_SIZE = 100;
const deployments = (api, { sha }, workflow) => api.poll('deployments: read', (octokit) => new DeploymentReader(octokit, workflow).list(sha));
const commitStatuses = (api, { sha: ref, pull }) => api.poll('statuses: read', async (octokit, repository) => {
    const request = { ...repository, ref, per_page: list_previews_PAGE_SIZE };
    const all = await octokit.paginate(octokit.rest.repos.listCommitStatusesForRef, request);
    return newestOfEach(all, (status) => status.context).map((status) => fromCommitStatus(status, pull?.number));
});
const checkRuns = (api, { sha: ref }) => api.poll('checks: read', async (octokit, repository) => {
    const all = await octokit.paginate(octokit.rest.checks.listForRef, { ...repository, ref, per_page: list_previews_PAGE_SIZE });
    return newestOfEach(all, (run) => `${run.app?.slug} ${run.name}`).map(fromCheckRun);
});
function newestOfEach(items, keyOf) {
    const newest = new Map();
    for (const item of items.toSorted((a, b) => b.id - a.id)) {
        if (!newest.has(keyOf(item)))
            newest.set(keyOf(item), item);
    }
    return [...newest.values()];
}
/** Looks, as often as asked, at every place where a host announces a preview. */
class PreviewSources {
    api;
    workflow;
    open = new Set([deployments, commitStatuses, checkRuns]);
    failures = new Map();
    constructor(api, workflow) {
        this.api = api;
        this.workflow = workflow;
    }
    /** A workflow need only grant the permission that its own host calls for, so one refusal is no error. */
    async list(subject) {
        const lists = await Promise.all([...this.open].map((source) => this.read(source, subject)));
        return lists.flat().filter((preview) => preview !== undefined);
    }
    get countedRequests() {
        return this.api.countedPolls;
    }
    get allRefused() {
        return this.open.size === 0;
    }
    /** Why the last look was incomplete. */
    get unread() {
        return [...new Set(this.failures.values())];
    }
    async read(source, subject) {
        try {
            const previews = await source(this.api, subject, this.workflow);
            this.failures.delete(source);
            return previews;
        }
        catch (error) {
            if (!(error instanceof ApiError))
                throw error;
            this.failures.set(source, error.message);
            if (error.lasting)
                this.open.delete(source);
            return [];
        }
    }
}

// EXTERNAL MODULE: ./node_modules/p-limit/index.js + 1 modules
var p_limit = __webpack_require__(70370);
;// CONCATENATED MODULE: ./src/github/shards.ts




const DOWNLOADS_AT_ONCE = 4;
/** Unpacks this run's artifacts that match `pattern`, each into its own folder. */
async function downloadShards(store, pattern, mergedName) {
    const isMatch = picomatch_default()(pattern, { dot: true });
    try {
        const all = (await store.list()).sort((a, b) => (0,model_text/* compareText */.n6)(a.name, b.name));
        // On a re-run, a wide pattern also matches what the first merge uploaded.
        const shards = all.filter(({ name }) => isMatch(name) && name !== mergedName && !name.endsWith('.html'));
        if (shards.length > 0)
            return await (0,p_limit/* default */.A)(DOWNLOADS_AT_ONCE).map(shards, (shard) => store.download(shard));
        const present = all.length > 0 ? `It has: ${all.map(({ name }) => name).join(', ')}.` : 'It has none at all.';
        throw new errors/* AuditError */.M_(`No artifact of this run matches "${pattern}". ${present} ` +
            'Check the "merge" pattern, and that this job "needs" the shards.');
    }
    catch (error) {
        if (error instanceof errors/* AuditError */.M_)
            throw error;
        throw new errors/* AuditError */.M_(`The shards could not be downloaded: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}

;// CONCATENATED MODULE: ./src/github/trust.ts


/**
 * Refuses to send credentials to an address that the workflow's author did not choose, unless the repository's own
 * code serves it. Only someone with write access can announce a preview, but a fork writes the code that runs there.
 */
function checkTrust(url, options, subject) {
    const opensPreview = (0,secrets/* hasCredentials */.Lk)((0,secrets/* readCredentials */.L1)(options)) || Boolean(options.password);
    // These never reach the preview, but its links choose which of the baseline's pages are read and reported.
    const opensBaseline = options.baselineHeader.length > 0 || options.baselineCookie.length > 0;
    if (!opensPreview && !opensBaseline)
        return;
    const doubt = doubtAboutCode(subject) ?? (opensPreview ? doubtAboutAddress(new URL(url)) : undefined);
    if (!doubt)
        return;
    const refusal = opensPreview
        ? 'The header, cookie, password or session was not sent to the preview.'
        : "The baseline's header or cookie was not used with this preview.";
    throw new errors/* AuditError */.M_(`${refusal} ${doubt} To send it regardless, set "url".`);
}
function doubtAboutCode({ fromFork, lookupFailure }) {
    if (fromFork)
        return 'The commit comes from a fork, whose code could misuse it.';
    return lookupFailure && `The commit may come from a fork, whose code could misuse it. ${lookupFailure}`;
}
function doubtAboutAddress({ protocol, hostname }) {
    const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/.test(hostname);
    return protocol === 'http:' && !isLoopback ? 'Its address is not https, so others could read it.' : undefined;
}

;// CONCATENATED MODULE: ./src/github/wait-budget.ts


const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 10_000;
/**
 * All of a repository's workflows share 1,000 requests an hour, and a list of checks that changes all the time is
 * never free. So past the first few, each counted request is paid for with time: ten minutes allow about forty.
 */
const REQUESTS_UP_FRONT = 12;
const MS_PER_REQUEST = 25_000;
const LONGEST_SAVING_PAUSE_MS = 90_000;
const REAL_CLOCK = { now: Date.now, sleep: (ms, signal) => (0,external_node_timers_promises_.setTimeout)(ms, undefined, { signal }) };
/** The one `wait-timeout` that finding the preview and waiting for its answer share. */
class WaitBudget {
    seconds;
    signal;
    clock;
    startedAt;
    pauseMs = FIRST_PAUSE_MS;
    constructor(seconds, signal, clock = REAL_CLOCK) {
        this.seconds = seconds;
        this.signal = signal;
        this.clock = clock;
        this.startedAt = clock.now();
    }
    get waitedMs() {
        return this.clock.now() - this.startedAt;
    }
    get leftMs() {
        return Math.max(0, this.seconds * 1000 - this.waitedMs);
    }
    /** Pauses grow, and none passes the deadline. `requestsSoFar` are those that the rate limit has counted. */
    async pause(requestsSoFar = 0) {
        const owedMs = (requestsSoFar - REQUESTS_UP_FRONT) * MS_PER_REQUEST - this.waitedMs;
        const pauseMs = Math.max(this.pauseMs, Math.min(owedMs, LONGEST_SAVING_PAUSE_MS));
        await this.clock.sleep(Math.min(pauseMs, this.leftMs), this.signal).catch(() => {
            throw new errors/* AuditError */.M_('The run was interrupted while it waited for the preview.');
        });
        this.pauseMs = Math.min(this.pauseMs * 1.5, LONGEST_PAUSE_MS);
    }
    quicken() {
        this.pauseMs = FIRST_PAUSE_MS;
    }
}

;// CONCATENATED MODULE: ./src/github/run-step.ts



















/** Audits the preview or merges the shards. Whatever goes wrong becomes a run with the status `error`. */
async function runStep(step) {
    if (step.invalid)
        return (0,pipeline_run/* failedRun */.XZ)(step.invalid.error, step.invalid.output);
    const { subject, signal, log } = step;
    let { options } = step;
    try {
        if (subject instanceof Error)
            throw subject;
        if (options.merge) {
            const folders = await downloadShards(step.store, options.merge, siteArtifactName(options));
            log.info(`Merging ${(0,model_text/* count */.U9)(folders.length, 'shard')}.`);
            return await (0,merge/* merge */.h)(folders, options, await within(gatherHooks(step, subject), { signal }));
        }
        let isOfHead = false;
        if (!options.dir) {
            const wait = new WaitBudget(options.waitTimeout, signal);
            ({ options, isOfHead } = await within(withDeployedUrl(step, subject, wait), { signal }));
            await awaitAnswer(options, wait, log);
        }
        return await (0,audit/* audit */.s)(options, await within(gatherHooks(step, subject, isOfHead), { signal }));
    }
    catch (error) {
        return (0,pipeline_run/* failedRun */.XZ)(error, options);
    }
}
async function withDeployedUrl(step, subject, wait) {
    const { options, api, workflow, log } = step;
    const sources = new PreviewSources(api, workflow);
    const search = { subject, environment: options.environment, sources, wait, log };
    if (options.url) {
        await awaitAnnounced(search, options.url);
        if (isOnNetlify(options.url))
            await refusePrivatePreview(options, wait);
        return { options, isOfHead: false };
    }
    const preview = await findPreview(search);
    const url = new URL(preview.url);
    const found = { ...options, url: url.href };
    log.mask((0,secrets/* secretsOf */.Fj)(found));
    log.info(`Found the preview at ${url.origin}${url.pathname}`);
    checkTrust(url.href, options, subject);
    if (preview.by === 'netlify')
        await refusePrivatePreview(found, wait);
    return { options: found, isOfHead: preview.by !== 'job' && preview.by !== 'netlify' };
}
async function gatherHooks(step, subject, isOfHead = false) {
    const { options, api, store, workflow, signal } = step;
    const head = isOfHead && subject.pull ? subject.sha : undefined;
    const deploymentsOf = async (sha) => {
        // Without them the baseline still serves, by its stored facts.
        const previews = await new PreviewSources(api, workflow).list({ ...subject, sha, pull: undefined }).catch(() => []);
        return previews.flatMap(({ state, url }) => (state === 'ready' && url) || []);
    };
    const search = {
        api,
        store,
        workflow,
        name: siteArtifactName(options),
        branch: subject.baseBranch,
        head,
        deploymentsOf,
    };
    const [changedFiles, baseline] = await Promise.all([
        changedFilesOf(step, subject),
        options.baseline === 'artifact' ? fetchBaseline(search) : undefined,
    ]);
    const acceptance = options.shard ? undefined : () => readAcceptance(options.acceptLabel, subject, step);
    return { signal, changedFiles, baseline, acceptance, onProgress: (0,progress/* createProgress */.m)(process.stdout).update };
}
async function changedFilesOf({ api, log, options }, { pull }) {
    if (!pull || options.changedFiles.length > 0 || (options.shard && options.sweep === 0))
        return undefined;
    try {
        return await listChangedFiles(api, pull.number);
    }
    catch (error) {
        log.info(`The pull request's files cannot guide the choice of pages and source lines. ${(0,errors/* messageOf */.bD)(error)}`);
        return undefined;
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./src/checks/index.ts + 77 modules
var checks = __webpack_require__(1286);
// EXTERNAL MODULE: ./src/config/load.ts + 4 modules
var load = __webpack_require__(33092);
;// CONCATENATED MODULE: ./src/github/artifact-store.ts




/** The client retries by itself for up to two minutes. */
const TRANSFER_LIMIT_MS = 300_000;
const UPLOAD_GRACE_MS = 2_000;
/** The artifact service, within a time bound. Its client is large, so it loads on first use. */
class ArtifactStore {
    workflow;
    scratch;
    signal;
    constructor(workflow, 
    /** Scratch space that lasts as long as the step. */
    scratch, signal) {
        this.workflow = workflow;
        this.scratch = scratch;
        this.signal = signal;
    }
    newFolder() {
        return (0,promises_.mkdtemp)(external_node_path_default().join(this.scratch(), 'artifact-'));
    }
    /** Gives the address of the upload. */
    async upload(name, files, root, options) {
        const { id } = await this.use((client) => client.uploadArtifact(name, files, root, options), UPLOAD_GRACE_MS);
        return `${this.workflow.runUrl}/artifacts/${id}`;
    }
    /** This run's artifacts. After a re-run, the latest of each name. */
    async list() {
        return (await this.use((client) => client.listArtifacts({ latest: true }))).artifacts;
    }
    /** Unpacks an artifact of this run, or of the run given, into a new folder. */
    async download({ id, name, digest }, other) {
        const folder = await this.newFolder();
        const { owner: repositoryOwner, repo: repositoryName } = this.workflow.repository;
        const findBy = other && { token: other.token, workflowRunId: other.runId, repositoryOwner, repositoryName };
        const { digestMismatch } = await this.use((client) => client.downloadArtifact(id, { path: folder, findBy, expectedHash: digest ?? undefined }));
        if (digestMismatch)
            throw new errors/* AuditError */.M_(`The artifact ${name} arrived damaged. Run the job again.`);
        return folder;
    }
    async use(work, graceMs = 0) {
        const { default: client } = await Promise.all(/* import() */[__webpack_require__.e(239), __webpack_require__.e(645)]).then(__webpack_require__.bind(__webpack_require__, 9645));
        return within(work(client), { limitMs: TRANSFER_LIMIT_MS, signal: this.signal, graceMs });
    }
}

;// CONCATENATED MODULE: ./src/github/event.ts



function readPayload(workflow) {
    if (!workflow.eventPath)
        return {};
    try {
        return JSON.parse((0,external_node_fs_.readFileSync)(workflow.eventPath, 'utf8')) ?? {};
    }
    catch (error) {
        throw new errors/* AuditError */.M_(`The event file ${workflow.eventPath} cannot be read: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
function factsOf(workflow, payload) {
    const facts = READERS[workflow.eventName]?.(payload) ?? {};
    const pull = payload.pull_request;
    return {
        ...(pull && { pull }),
        ...facts,
        sha: facts.sha ?? pull?.head.sha ?? workflow.sha,
        defaultBranch: payload.repository?.default_branch,
    };
}
const READERS = {
    push: ({ after, deleted, ref }) => deleted ? { pull: 'none', noneComing: `The push deleted ${ref}.` } : { sha: after },
    schedule: () => ({ pull: 'none' }),
    status: ({ sha }) => ({ sha }),
    check_run: ({ check_run }) => ({ sha: check_run?.head_sha }),
    check_suite: ({ check_suite }) => ({ sha: check_suite?.head_sha }),
    issue_comment: ({ issue }) => ({ pull: issue?.pull_request ? { number: issue.number } : 'none' }),
    deployment: ({ deployment }) => ({ sha: deployment?.sha }),
    deployment_status: ({ deployment, deployment_status }) => ({
        sha: deployment?.sha,
        announced: deployment && fromDeployment(deployment, deployment_status),
    }),
    repository_dispatch: ({ action = '', client_payload: sent = {} }) => ({
        sha: sent?.git?.sha,
        announced: fromVercel(action, sent ?? {}),
    }),
    merge_group: readMergeGroup,
    workflow_run: readWorkflowRun,
};
function readMergeGroup({ merge_group: group }) {
    const number = /\/pr-(\d+)-[0-9a-f]+$/.exec(group?.head_ref ?? '')?.[1];
    return {
        sha: group?.head_sha,
        pull: number ? { number: Number(number) } : 'none',
        queueBase: group?.base_ref?.replace(/^refs\/heads\//, ''),
    };
}
function readWorkflowRun({ workflow_run: run, repository }) {
    if (!run)
        return {};
    const ownId = repository?.id ?? run.repository?.id;
    const owner = run.head_repository?.owner?.login;
    // The list also holds pull requests that forks opened, in their own repositories, from this branch.
    const pull = run.pull_requests?.find(({ base }) => (base.repo?.id ?? ownId) === ownId);
    const unsuccessful = run.conclusion && run.conclusion !== 'success';
    return {
        sha: run.head_sha,
        pull,
        head: owner && run.head_branch ? `${owner}:${run.head_branch}` : undefined,
        fromFork: run.head_repository === null || (run.head_repository?.id ?? ownId) !== ownId,
        noneComing: unsuccessful ? `The workflow "${run.name}" ended with "${run.conclusion}".` : undefined,
    };
}

// EXTERNAL MODULE: ./src/model/suggest.ts
var suggest = __webpack_require__(2691);
;// CONCATENATED MODULE: ./src/github/inputs.ts



const PREFIX = 'INPUT_';
/** Masking "1" or "true" would blank it throughout the log, and make the runner drop outputs that hold it. */
const SHORTEST_SECRET = 6;
const WHOLE_INPUTS = ['github-token', 'password'];
const HEADER_INPUTS = ['header', 'baseline-header'];
const COOKIE_INPUTS = ['cookie', 'baseline-cookie'];
const URL_INPUTS = ['url', 'baseline-url', 'site-url', 'login-url'];
/** The inputs that the workflow set. The runner passes an omitted input as an empty one. */
function readInputs(env) {
    const inputs = {};
    for (const [variable, raw = ''] of Object.entries(env)) {
        if (!variable.startsWith(PREFIX))
            continue;
        const name = variable.slice(PREFIX.length).toLowerCase();
        const text = raw.trim();
        const option = (0,options/* findOption */.$K)(name);
        // Where empty is a value, action.yml has to supply the default, and that must not mask the config file.
        const isAbsent = option?.emptyCounts ? text === option.fallback : text === '';
        if (!isAbsent)
            inputs[name] = [text];
    }
    return inputs;
}
/** The runner only warns of an unknown input, which would let a mistyped gate pass. */
function refuseUnknown(inputs) {
    const unknown = Object.keys(inputs).find((name) => !(0,options/* findOption */.$K)(name));
    if (unknown === undefined)
        return;
    if (unknown === 'ignore')
        throw new errors/* AuditError */.M_('"ignore" is not an input. Put it in the config file.');
    const hint = (0,suggest/* didYouMean */.a)(unknown, options/* NAMED_OPTIONS */.Bd.map(({ name }) => name));
    const fix = hint || ` Remove it from "with", or unset ${PREFIX}${unknown.toUpperCase()} if "env" sets it.`;
    throw new errors/* AuditError */.M_(`"${unknown}" is not an input of this action.${fix}`);
}
/** What may be secret in the inputs, however malformed they are. */
function secretsIn(inputs) {
    const partsOf = (name, separator) => (inputs[name] ?? []).flatMap((text) => text.split(separator));
    const after = (mark, text) => text.slice(text.indexOf(mark) + 1).trim();
    const headerValues = HEADER_INPUTS.flatMap((name) => partsOf(name, /[\r\n]/)).map((line) => after(':', line));
    return [
        ...WHOLE_INPUTS.flatMap((name) => inputs[name] ?? []),
        ...headerValues,
        ...headerValues.map((value) => value.replace(/^(basic|bearer|token) +/i, '')),
        ...COOKIE_INPUTS.flatMap((name) => partsOf(name, /[\r\n;]/)).map((pair) => after('=', pair)),
        ...URL_INPUTS.flatMap((name) => partsOf(name, /\n/)).map(passwordIn),
    ].filter((secret) => secret.length >= SHORTEST_SECRET);
}
function passwordIn(url) {
    return /^[^/:@]*:(.*)@/.exec(url.replace(/^\w+:\/+/, ''))?.[1] ?? '';
}
/** Where the options as a whole are invalid: enough of them to deliver the error as the workflow asked. */
function deliveryOptions(inputs, readable) {
    const entries = options/* NAMED_OPTIONS */.Bd.map(({ key, name, item, fallback, actionOnly }) => {
        const text = inputs[name]?.[0];
        const isWanted = (actionOnly || key === 'shard') && text !== undefined;
        return [key, (isWanted ? item.safeParse(text).data : undefined) ?? readable?.[key] ?? fallback];
    });
    return { ...Object.fromEntries(entries), ignore: [] };
}

;// CONCATENATED MODULE: ./src/github/step.ts














/** Never throws, since a failure here has to be delivered too. */
async function openStep(env, signal) {
    const log = new Log();
    const { options, invalid } = readOptions(readInputs(env), log);
    const workflow = readWorkflow(env);
    const api = new Api(options.githubToken, workflow, log, signal);
    const store = new ArtifactStore(workflow, scratchFolder(workflow), signal);
    const subject = await within(readSubject(api, workflow), { signal }).catch((error) => error);
    return { options, invalid, subject, workflow, api, store, log, signal };
}
function readOptions(inputs, log) {
    try {
        refuseUnknown(inputs);
        const options = (0,load/* loadOptions */.Z)(inputs, checks/* CATALOGUE */.yh);
        log.mask((0,secrets/* secretsOf */.Fj)(options));
        if (options.merge && options.shard) {
            throw new errors/* AuditError */.M_('"merge" and "shard" exclude each other. Merge in a job that needs the shards.');
        }
        return { options };
    }
    catch (error) {
        log.mask(secretsIn(inputs));
        const output = (0,load/* loadOutputOptions */.m)(inputs, checks/* CATALOGUE */.yh);
        // The message may quote a secret that stands in the wrong place, and the runner does not mask comments.
        const invalid = { error: new errors/* AuditError */.M_(log.redact((0,errors/* messageOf */.bD)(error))), output };
        return { options: deliveryOptions(inputs, output), invalid };
    }
}
async function readSubject(api, workflow) {
    return findSubject(api, factsOf(workflow, readPayload(workflow)));
}
function scratchFolder({ tempDir }) {
    let folder;
    process.on('exit', () => folder && (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true, maxRetries: 2 }));
    return () => {
        folder ??= (0,external_node_fs_.mkdtempSync)(external_node_path_default().join(tempDir, 'site-audit-'));
        return folder;
    };
}

;// CONCATENATED MODULE: ./src/action.ts





async function main() {
    const step = await openStep(process.env, (0,pipeline_run/* abortOnSignals */.PB)());
    // Otherwise an earlier run's success would stand while this one works.
    await reportStatus(step, 'running', 'The audit is running.');
    const run = await runStep(step);
    await deliver(run, step);
    await flushLog();
    // A transfer that was given up would keep the process alive.
    process.exit(run.result.summary.status === 'passed' ? 0 : 1);
}


/***/ })

};
