import type { Api, Octokit } from './api.js';
import { isOutage, isRateLimit } from './retry.js';
import { readPull } from './subject.js';
import type { Workflow } from './workflow.js';

export interface CommentRequest {
  pull: { number: number; commit: string };
  key: string | undefined;
  text: string;
  /** Correct an earlier comment, but start none. */
  updateOnly: boolean;
}

export type CommentOutcome = { done: 'created' | 'updated'; url: string } | { done: 'nothing' | 'superseded' };

interface Comment {
  id: number;
  body?: string;
  user: { login: string } | null;
}

const WORKFLOW_AUTHOR = 'github-actions[bot]';

function markerOf(key: string | undefined): string {
  return key ? `<!-- site-audit:${encodeURIComponent(key)} -->` : '<!-- site-audit -->';
}

/** Keeps one comment for each key on a pull request. */
export function writeComment(api: Api, request: CommentRequest): Promise<CommentOutcome> {
  const { pull, key, text, updateOnly } = request;
  const body = `${markerOf(key)}\n<!-- commit ${pull.commit} -->\n\n${text}`;
  return api.call('pull-requests: write', async (octokit, repository) => {
    const existing = await findOwn(octokit, repository, request);
    if (!existing) {
      if (updateOnly) return { done: 'nothing' };
      const { data } = await octokit.rest.issues.createComment({ ...repository, issue_number: pull.number, body });
      return { done: 'created', url: data.html_url };
    }
    if (await isAboutNewerCommit(api, existing, pull)) return { done: 'superseded' };
    const { data } = await octokit.rest.issues.updateComment({ ...repository, comment_id: existing.id, body });
    return { done: 'updated', url: data.html_url };
  });
}

/** Anyone can paste the marker, and a quoted reply holds it, so its place and the author must both be right. */
async function findOwn(
  octokit: Octokit,
  repository: Workflow['repository'],
  { pull, key }: CommentRequest,
): Promise<Comment | undefined> {
  const marked = await octokit.paginate(
    octokit.rest.issues.listComments,
    { ...repository, issue_number: pull.number, per_page: 100 },
    ({ data }) => data.filter((comment) => comment.body?.startsWith(markerOf(key))),
  );
  if (marked.length === 0) return undefined;
  const login = await ownLogin(octokit);
  return marked.find(({ user }) => user?.login === login || user?.login === `${login}[bot]`);
}

/** REST has no way to ask this with a workflow's or an app's token. */
async function ownLogin(octokit: Octokit): Promise<string> {
  try {
    return (await octokit.graphql<{ viewer: { login: string } }>('query { viewer { login } }')).viewer.login;
  } catch (error) {
    if (isOutage(error) || isRateLimit(error)) throw error;
    return WORKFLOW_AUTHOR;
  }
}

async function isAboutNewerCommit(api: Api, comment: Comment, pull: CommentRequest['pull']): Promise<boolean> {
  const shown = /^.*\r?\n<!-- commit (\w+) -->/.exec(comment.body ?? '')?.[1];
  if (!shown || shown === pull.commit) return false;
  // The head comes first because a force push can make an ancestor the newest commit.
  const head = (await readPull(api, pull.number).catch(() => undefined))?.head.sha;
  if (head === pull.commit) return false;
  if (head === shown) return true;
  const order = await api.compare(shown, pull.commit);
  return head === undefined ? order === 'behind' : order !== 'ahead';
}
