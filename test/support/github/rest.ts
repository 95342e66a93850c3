import { digestOf } from './artifacts.js';
import {
  type Deployment,
  OWNER,
  REPO,
  REPOSITORY,
  type Reply,
  type Request,
  SERVER_URL,
  type State,
  TOKEN,
} from './state.js';

type Handler = (state: State, request: Request, ...captures: string[]) => Reply;

const refuse = (status: number, message: string): Reply => ({ status, body: { message } });
const ok = (body: unknown): Reply => (body ? { status: 200, body } : refuse(404, 'Not Found'));
const sent = (request: Request) => JSON.parse(request.body.toString());

function paged({ url }: Request, items: unknown[], key?: string): Reply {
  const size = Math.min(Number(url.searchParams.get('per_page') ?? 30), 100);
  const page = Number(url.searchParams.get('page') ?? 1);
  const slice = items.slice((page - 1) * size, page * size);
  const next = new URL(url);
  next.searchParams.set('page', String(page + 1));
  return {
    status: 200,
    body: key ? { total_count: items.length, [key]: slice } : slice,
    headers: page * size < items.length ? { link: `<${next}>; rel="next"` } : {},
  };
}

const ancestry = (state: State, commit?: string): string[] =>
  commit ? [commit, ...ancestry(state, state.parents[commit])] : [];

export function addComment(state: State, issue: number, body: string, login: string | null = state.login) {
  const id = state.nextId();
  const html_url = `${SERVER_URL}/${OWNER}/${REPO}/pull/${issue}#issuecomment-${id}`;
  const comment = { id, issue, body, user: login ? { login } : null, html_url };
  state.comments.push(comment);
  return comment;
}

function invalidComment(state: State, body: string): Reply | undefined {
  if (state.locked) return refuse(403, 'Unable to create comment because issue is locked.');
  return body.length > 65_536 ? refuse(422, 'Body is too long (maximum is 65536 characters)') : undefined;
}

const createComment: Handler = (state, request, number) => {
  const { body } = sent(request);
  return invalidComment(state, body) ?? { status: 201, body: addComment(state, Number(number), body) };
};

const updateComment: Handler = (state, request, id) => {
  const { body } = sent(request);
  const comment = state.comments.find((candidate) => candidate.id === Number(id));
  return invalidComment(state, body) ?? ok(comment && Object.assign(comment, { body }));
};

const listPulls: Handler = (state, request) => {
  const head = request.url.searchParams.get('head');
  const open = state.pulls.filter((pull) => pull.state === request.url.searchParams.get('state'));
  return paged(
    request,
    open.filter((pull) => !head || head === `${pull.head.repo.owner.login}:${pull.head.ref}`).reverse(),
  );
};

// As on GitHub, a fork's commit is associated with no pull request.
const listPullsOfCommit: Handler = (state, request, commit) =>
  paged(
    request,
    state.pulls.filter(
      ({ head, merged, merge_commit_sha }) =>
        (merged && merge_commit_sha === commit) ||
        (head.repo.id === REPOSITORY.id && ancestry(state, head.sha).includes(commit)),
    ),
  );

const listDeployments: Handler = (state, request) => {
  const fits = (row: Deployment) =>
    ['sha', 'environment'].every((key) => row[key] === (request.url.searchParams.get(key) ?? row[key]));
  const rows = state.deployments
    .filter(fits)
    .map(({ statuses, ...row }) => ({ ...row, updated_at: statuses.at(-1)?.id }));
  return paged(request, rows.reverse());
};

const compare: Handler = (state, _request, ...refs) => {
  const [base, head] = refs.map((ref) => state.branches[ref] ?? ref);
  const shared = ancestry(state, head).find((sha) => ancestry(state, base).includes(sha));
  const status = base === head ? 'identical' : shared === base ? 'ahead' : shared === head ? 'behind' : 'diverged';
  return ok({ status, merge_base_commit: { sha: shared } });
};

const createStatus: Handler = (state, request, sha) => {
  const status = { id: state.nextId(), sha, ...sent(request) };
  if (!['error', 'failure', 'pending', 'success'].includes(status.state)) return refuse(422, 'Validation Failed');
  if (status.description?.length > 140) return refuse(422, 'description is too long (maximum is 140 characters)');
  state.statuses.push(status);
  return { status: 201, body: status };
};

const listArtifacts: Handler = (state, request) => {
  const named = state.artifacts.filter(
    ({ name, finalized }) => finalized && name === request.url.searchParams.get('name'),
  );
  const rows = named.reverse().map(({ id, name, run, body, expired = false }) => ({
    id,
    name,
    expired,
    digest: digestOf(body),
    created_at: new Date(id * 1000).toISOString(),
    workflow_run: { ...run, repository_id: REPOSITORY.id },
  }));
  return paged(request, rows, 'artifacts');
};

const downloadArtifact: Handler = (state, { url }, id) =>
  state.artifacts.some((artifact) => artifact.id === Number(id) && !artifact.expired)
    ? { status: 302, headers: { location: `${url.origin}/account/container/${id}?sig=signature` } }
    : refuse(410, 'Artifact has expired');

const where = <T>(rows: T[], key: keyof T, value: unknown) => rows.filter((row) => String(row[key]) === String(value));

/** Method and path below the repository, the permission needed, and the answer. */
const ROUTES: [RegExp, string, Handler][] = [
  [/^GET $/, 'contents', () => ok(REPOSITORY)],
  [/^GET \/compare\/(.+)\.\.\.(.+)$/, 'contents', compare],
  [/^GET \/issues\/(\d+)\/comments$/, 'pull-requests', (s, r, number) => paged(r, where(s.comments, 'issue', number))],
  [/^POST \/issues\/(\d+)\/comments$/, 'pull-requests', createComment],
  [/^PATCH \/issues\/comments\/(\d+)$/, 'pull-requests', updateComment],
  [/^GET \/pulls$/, 'pull-requests', listPulls],
  [/^GET \/pulls\/(\d+)$/, 'pull-requests', (s, _r, number) => ok(where(s.pulls, 'number', number)[0])],
  [
    /^GET \/pulls\/\d+\/files$/,
    'pull-requests',
    (s, r) =>
      paged(
        r,
        s.changedFiles.map((filename) => ({ filename, status: 'modified' })),
      ),
  ],
  [/^GET \/commits\/(\w+)\/pulls$/, 'pull-requests', listPullsOfCommit],
  [/^GET \/deployments$/, 'deployments', listDeployments],
  [
    /^GET \/deployments\/(\d+)\/statuses$/,
    'deployments',
    (s, r, id) => paged(r, where(s.deployments, 'id', id)[0].statuses.toReversed()),
  ],
  [/^GET \/commits\/(\w+)\/statuses$/, 'statuses', (s, r, sha) => paged(r, where(s.statuses, 'sha', sha).reverse())],
  [/^POST \/statuses\/(\w+)$/, 'statuses', createStatus],
  [
    /^GET \/commits\/(\w+)\/check-runs$/,
    'checks',
    (s, r, sha) => paged(r, where(s.checkRuns, 'head_sha', sha).reverse(), 'check_runs'),
  ],
  [/^GET \/actions\/artifacts$/, 'actions', listArtifacts],
  [/^GET \/actions\/artifacts\/(\d+)\/zip$/, 'actions', downloadArtifact],
];

/** The REST and GraphQL API of one private repository. A read that answers 304 is not counted. */
export function answerRest(state: State, request: Request): Reply {
  const reply = route(state, request);
  const isRead = request.method === 'GET' && reply.status === 200;
  const etag = isRead ? `W/"${digestOf(Buffer.from(JSON.stringify(reply.body)))}"` : undefined;
  if (etag && etag === request.ifNoneMatch) return { status: 304, headers: { etag } };
  state.rateLimitUsed += 1;
  return etag ? { ...reply, headers: { ...reply.headers, etag } } : reply;
}

function route(state: State, request: Request): Reply {
  if (request.token !== TOKEN) return refuse(401, 'Bad credentials');
  const path = decodeURIComponent(request.url.pathname);
  if (path === '/graphql') return ok({ data: { viewer: { login: state.login } } });
  const line = `${request.method} ${path.replace(`/repos/${OWNER}/${REPO}`, '')}`;
  for (const [pattern, scope, handler] of ROUTES) {
    const match = pattern.exec(line);
    if (!match) continue;
    const granted = state.permissions[scope];
    const isAllowed = request.method === 'GET' ? granted !== undefined : granted === 'write';
    return isAllowed
      ? handler(state, request, ...match.slice(1))
      : refuse(403, 'Resource not accessible by integration');
  }
  return refuse(404, 'Not Found');
}
