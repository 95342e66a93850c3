import { HEAD, MAIN, pullRequest, REPOSITORY, sha } from './state.js';

/** A webhook, with the GITHUB_SHA that the runner sets and the branch under which GitHub files the run. */
export interface Event {
  name: string;
  sha: string;
  branch: string;
  payload: object;
}

const event = (name: string, payload: object, { sha = MAIN, branch = 'main' } = {}): Event => ({
  name,
  sha,
  branch,
  payload: { repository: REPOSITORY, ...payload },
});

export const events = {
  /** The payload is the pull request as it is now, and stays so for every re-run. */
  pullRequest: (pull = pullRequest(), action = 'synchronize') =>
    event(
      'pull_request',
      { action, number: pull.number, pull_request: structuredClone(pull) },
      { sha: sha('test merge'), branch: pull.head.ref },
    ),
  pullRequestTarget: (pull = pullRequest()) => event('pull_request_target', { pull_request: pull }),
  push: (branch = 'feature', after = HEAD) =>
    event('push', { ref: `refs/heads/${branch}`, after }, { sha: after, branch }),
  deploymentStatus: (deployment_status: object, environment = 'Preview', sha = HEAD) =>
    event(
      'deployment_status',
      { deployment: { id: 1, sha, environment }, deployment_status },
      { sha, branch: 'feature' },
    ),
  vercel: (type: string, url: string, sha = HEAD) =>
    event('repository_dispatch', {
      action: `vercel.deployment.${type}`,
      client_payload: { url, environment: 'preview', project: { name: 'shop' }, git: { sha }, state: { type } },
    }),
  workflowRun: (pull = pullRequest(), conclusion = 'success') =>
    event('workflow_run', {
      workflow_run: {
        name: 'Deploy',
        conclusion,
        head_sha: pull.head.sha,
        head_branch: pull.head.ref,
        head_repository: pull.head.repo,
        pull_requests: pull.head.repo.id === REPOSITORY.id ? [pull] : [],
      },
    }),
  mergeGroup(head_sha: string) {
    const branch = `gh-readonly-queue/main/pr-7-${MAIN}`;
    const merge_group = { head_sha, head_ref: `refs/heads/${branch}`, base_ref: 'refs/heads/main' };
    return event('merge_group', { merge_group }, { sha: head_sha, branch });
  },
  issueComment: () => event('issue_comment', { issue: { number: 7, pull_request: {} } }),
  status: () => event('status', { sha: HEAD }),
  schedule: () => event('schedule', {}),
};
