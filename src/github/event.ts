import { readFileSync } from 'node:fs';
import { AuditError, messageOf } from '../model/errors.js';
import { type Deployment, type DeploymentStatus, fromDeployment, fromVercel, type Preview } from './hosts.js';
import type { Workflow } from './workflow.js';

export interface PullRequestData {
  number: number;
  state?: string;
  labels?: { name?: string }[];
  head: { sha: string; ref?: string; repo?: { id?: number; full_name?: string } | null };
  base: { ref: string; repo?: { id?: number; full_name?: string } };
}

/** The parts of the webhook payloads that are read. Each event has only its own. */
export interface Payload {
  action?: string;
  repository?: { id?: number; default_branch?: string };
  pull_request?: PullRequestData;
  issue?: { number: number; pull_request?: unknown };
  deployment?: Deployment & { sha: string };
  deployment_status?: DeploymentStatus;
  check_run?: { head_sha: string };
  check_suite?: { head_sha: string };
  merge_group?: { head_sha: string; head_ref: string; base_ref: string };
  workflow_run?: {
    name?: string;
    conclusion?: string | null;
    head_sha: string;
    head_branch?: string | null;
    repository?: { id?: number };
    head_repository?: { id?: number; owner?: { login: string } } | null;
    pull_requests?: PullRequestData[];
  };
  client_payload?: { url?: string; environment?: string; project?: { name?: string }; git?: { sha?: string } };
  ref?: string;
  after?: string;
  deleted?: boolean;
  sha?: string;
}

/** What an event says without asking GitHub. */
export interface EventFacts {
  /** The commit under audit. */
  sha: string;
  defaultBranch?: string;
  /** The pull request, or as much as the event tells of it. `none`: there is none to look for. */
  pull?: PullRequestData | { number: number } | 'none';
  /** The branch that a merge queue merges into. */
  queueBase?: string;
  /** `owner:branch`, by which a fork's pull request is found. */
  head?: string;
  fromFork?: boolean;
  /** The deployment that the event is about. */
  announced?: Preview;
  /** Why no preview that is not there yet will come. */
  noneComing?: string;
}

export function readPayload(workflow: Workflow): Payload {
  if (!workflow.eventPath) return {};
  try {
    return JSON.parse(readFileSync(workflow.eventPath, 'utf8')) ?? {};
  } catch (error) {
    throw new AuditError(`The event file ${workflow.eventPath} cannot be read: ${messageOf(error)}`);
  }
}

export function factsOf(workflow: Workflow, payload: Payload): EventFacts {
  const facts = READERS[workflow.eventName]?.(payload) ?? {};
  const pull = payload.pull_request;
  return {
    ...(pull && { pull }),
    ...facts,
    sha: facts.sha ?? pull?.head.sha ?? workflow.sha,
    defaultBranch: payload.repository?.default_branch,
  };
}

const READERS: Record<string, (payload: Payload) => Partial<EventFacts>> = {
  push: ({ after, deleted, ref }) =>
    deleted ? { pull: 'none', noneComing: `The push deleted ${ref}.` } : { sha: after },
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

function readMergeGroup({ merge_group: group }: Payload): Partial<EventFacts> {
  const number = /\/pr-(\d+)-[0-9a-f]+$/.exec(group?.head_ref ?? '')?.[1];
  return {
    sha: group?.head_sha,
    pull: number ? { number: Number(number) } : 'none',
    queueBase: group?.base_ref?.replace(/^refs\/heads\//, ''),
  };
}

function readWorkflowRun({ workflow_run: run, repository }: Payload): Partial<EventFacts> {
  if (!run) return {};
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
