import { tmpdir } from 'node:os';

/** What the runner says about the run that this step belongs to. */
export interface Workflow {
  eventName: string;
  eventPath: string | undefined;
  repository: { owner: string; repo: string };
  runId: number;
  /** GITHUB_SHA, which for several events is not the commit under audit. */
  sha: string;
  apiUrl: string;
  repositoryUrl: string;
  runUrl: string;
  tempDir: string;
}

export function readWorkflow(env: NodeJS.ProcessEnv): Workflow {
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
    tempDir: env.RUNNER_TEMP || tmpdir(),
  };
}

export function shortSha(sha: string): string {
  return sha.slice(0, 7);
}
