import { createHash } from 'node:crypto';

export const OWNER = 'acme';
export const REPO = 'shop';
export const REPOSITORY = { id: 1, full_name: `${OWNER}/${REPO}`, default_branch: 'main', owner: { login: OWNER } };
export const FORK = { id: 2, full_name: `visitor/${REPO}`, default_branch: 'main', owner: { login: 'visitor' } };
/** The artifact client refuses every server but github.com and `*.localhost`. Only links are made from this. */
export const SERVER_URL = 'https://github.localhost';
export const TOKEN = 'ghs_workflowTokenOfTheFake';

export const sha = (label: string) => createHash('sha1').update(label).digest('hex');
export const MAIN = sha('main');
export const OLDER = sha('older');
export const HEAD = sha('head');

export function pullRequest({ number = 7, head = HEAD, repo = REPOSITORY, base = 'main', state = 'open' } = {}) {
  return {
    number,
    state,
    labels: [] as { name: string }[],
    merged: false,
    merged_at: null as string | null,
    merge_commit_sha: sha('test merge'),
    head: { sha: head, ref: 'feature', repo },
    base: { ref: base, repo: REPOSITORY },
  };
}

export interface Run {
  id: number;
  attempt: number;
  head_branch: string;
  head_sha: string;
  head_repository_id: number;
}

export interface Artifact {
  id: number;
  name: string;
  run: Run;
  body: Buffer;
  contentType: string;
  finalized: boolean;
  expired?: boolean;
}

type Row = Record<string, unknown> & { id: number };
export type Deployment = Row & { sha: string; environment: string; statuses: Row[] };
export type Comment = Row & { issue: number; body: string; user: { login: string } | null; html_url: string };

/** What the fake knows. Tests change it directly. Lists are oldest first. */
export function newState() {
  let lastId = 1000;
  return {
    nextId: () => ++lastId,
    login: 'github-actions[bot]',
    permissions: {
      actions: 'read',
      checks: 'read',
      contents: 'read',
      deployments: 'read',
      'pull-requests': 'write',
      statuses: 'write',
    } as Record<string, 'read' | 'write' | undefined>,
    /** Each commit's parent. */
    parents: { [OLDER]: MAIN, [HEAD]: OLDER } as Record<string, string>,
    branches: { main: MAIN } as Record<string, string>,
    pulls: [pullRequest()],
    changedFiles: [] as string[],
    locked: false,
    comments: [] as Comment[],
    deployments: [] as Deployment[],
    statuses: [] as (Row & { sha: string })[],
    checkRuns: [] as (Row & { head_sha: string })[],
    runs: [] as Run[],
    artifacts: [] as Artifact[],
    blocks: new Map<string, Buffer>(),
    storageFull: false,
    /** Requests to the API that its hourly limit has counted. */
    rateLimitUsed: 0,
  };
}

export type State = ReturnType<typeof newState>;

export interface Request {
  method: string;
  url: URL;
  token: string | undefined;
  ifNoneMatch: string | undefined;
  body: Buffer;
}

export interface Reply {
  status: number;
  body?: unknown;
  headers?: Record<string, string>;
}
