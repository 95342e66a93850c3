import { messageOf } from '../model/errors.js';
import type { Api } from './api.js';
import type { EventFacts, PullRequestData } from './event.js';
import type { Workflow } from './workflow.js';

/** The commit under audit, and the pull request that it belongs to. */
export interface Subject extends Omit<EventFacts, 'pull'> {
  /** `commit` differs from `sha` in a merge queue, which audits a commit of its own making. */
  pull?: { number: number; commit: string };
  /** Those of the pull request when the run began, or of the merged one that made this commit. */
  labels?: string[];
  /** The branch whose latest run is the baseline. */
  baseBranch?: string;
  /** Why it is not known whether there is a pull request. */
  lookupFailure?: string;
}

const PAGE_SIZE = 100;

export async function findSubject(api: Api, facts: EventFacts): Promise<Subject> {
  const { pull: told, ...rest } = facts;
  const alone: Subject = { ...rest, baseBranch: facts.queueBase ?? facts.defaultBranch };
  try {
    const pull = await findPull(api, facts);
    if (!pull) return alone;
    if (!told && pull.state !== 'open') return { ...alone, labels: labelsOf(pull) };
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
  } catch (error) {
    if (facts.queueBase && typeof told === 'object') return { ...alone, pull: { ...told, commit: facts.sha } };
    // A comment event names no commit, and the default branch's must not stand in for the pull request's.
    if (typeof told === 'object') throw error;
    return { ...alone, lookupFailure: messageOf(error) };
  }
}

export function labelsOf({ labels = [] }: PullRequestData): string[] {
  return labels.flatMap(({ name }) => name ?? []);
}

function isFromFork({ head, base }: PullRequestData): boolean {
  // A deleted fork leaves null.
  if (head.repo === null) return true;
  if (!head.repo || !base.repo) return false;
  return head.repo.id !== base.repo.id || head.repo.full_name !== base.repo.full_name;
}

/** The pull request that the event names, or the open one whose head the commit is, or the one merged as it. */
async function findPull(api: Api, { pull, sha, head }: EventFacts): Promise<PullRequestData | undefined> {
  if (pull === 'none') return undefined;
  if (pull) return 'head' in pull ? pull : readPull(api, pull.number);
  // The list also holds merged pull requests, and those stacked on this commit.
  const isHeadOf = (candidate: PullRequestData): boolean => candidate.state === 'open' && candidate.head.sha === sha;
  return api.call('pull-requests: read', async (octokit, repository) => {
    const { repos, pulls } = octokit.rest;
    const page = { ...repository, per_page: PAGE_SIZE };
    const holding = await octokit.paginate(repos.listPullRequestsAssociatedWithCommit, { ...page, commit_sha: sha });
    if (holding.some(isHeadOf)) return holding.find(isHeadOf);
    // A fork's commit may be associated with nothing. A pull request that was just pushed to is among the latest.
    const recent = await pulls.list({ ...page, state: 'open', head, sort: 'updated', direction: 'desc' });
    return recent.data.find(isHeadOf) ?? holding.find((merged) => merged.merged_at && merged.merge_commit_sha === sha);
  });
}

export function readPull(api: Api, number: number): Promise<PullRequestData> {
  return api.call(
    'pull-requests: read',
    async (octokit, repository) => (await octokit.rest.pulls.get({ ...repository, pull_number: number })).data,
  );
}

export async function listChangedFiles(api: Api, number: number): Promise<string[]> {
  const files = await api.call('pull-requests: read', (octokit, repository) =>
    octokit.paginate(octokit.rest.pulls.listFiles, { ...repository, pull_number: number, per_page: PAGE_SIZE }),
  );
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
export async function isMisfiled(api: Api, workflow: Workflow, subject: Subject): Promise<boolean> {
  if (!DETACHED_EVENTS.includes(workflow.eventName) || subject.sha === workflow.sha) return false;
  return subject.pull !== undefined || (await api.compare(workflow.sha, subject.sha)) !== 'behind';
}
