import { type Api, ApiError } from './api.js';
import { fromCheckRun, fromCommitStatus, fromDeployment, type Preview } from './hosts.js';
import type { Workflow } from './workflow.js';

const PAGE_SIZE = 100;
/** Each costs a request at every look. */
const MAX_ENVIRONMENTS = 30;

type Source = (api: Api, sha: string, workflow: Workflow) => Promise<(Preview | undefined)[]>;

const deployments: Source = (api, sha, workflow) =>
  api.call('deployments: read', async (octokit, repository) => {
    const { listDeployments, listDeploymentStatuses } = octokit.rest.repos;
    const all = await octokit.paginate(listDeployments, { ...repository, sha, per_page: PAGE_SIZE });
    const latest = newestOfEach(all, (deployment) => deployment.environment).slice(0, MAX_ENVIRONMENTS);
    return Promise.all(
      latest.map(async (deployment) => {
        const { data } = await listDeploymentStatuses({ ...repository, deployment_id: deployment.id });
        const [status] = data.sort((a, b) => b.id - a.id);
        const preview = fromDeployment(deployment, status);
        // A job with an `environment:` is itself a deployment in progress, and would wait for itself.
        const isThisRun = `${status?.log_url || status?.target_url}/`.startsWith(`${workflow.runUrl}/`);
        return isThisRun && preview.state === 'pending' ? undefined : preview;
      }),
    );
  });

const commitStatuses: Source = (api, ref) =>
  api.call('statuses: read', async (octokit, repository) => {
    const request = { ...repository, ref, per_page: PAGE_SIZE };
    const all = await octokit.paginate(octokit.rest.repos.listCommitStatusesForRef, request);
    return newestOfEach(all, (status) => status.context).map(fromCommitStatus);
  });

const checkRuns: Source = (api, ref) =>
  api.call('checks: read', async (octokit, repository) => {
    const all = await octokit.paginate(octokit.rest.checks.listForRef, { ...repository, ref, per_page: PAGE_SIZE });
    return newestOfEach(all, (run) => `${run.app?.slug} ${run.name}`).map(fromCheckRun);
  });

function newestOfEach<T extends { id: number }>(items: T[], keyOf: (item: T) => string): T[] {
  const newest = new Map<string, T>();
  for (const item of items.toSorted((a, b) => b.id - a.id)) {
    if (!newest.has(keyOf(item))) newest.set(keyOf(item), item);
  }
  return [...newest.values()];
}

/** Looks, as often as asked, at every place where a host announces a preview. */
export class PreviewSources {
  private readonly open = new Set([deployments, commitStatuses, checkRuns]);
  private readonly failures = new Map<Source, string>();

  constructor(
    private readonly api: Api,
    private readonly workflow: Workflow,
  ) {}

  /** A workflow need only grant the permission that its own host calls for, so one refusal is no error. */
  async list(sha: string): Promise<Preview[]> {
    const lists = await Promise.all([...this.open].map((source) => this.read(source, sha)));
    return lists.flat().filter((preview) => preview !== undefined);
  }

  get allRefused(): boolean {
    return this.open.size === 0;
  }

  /** Why the last look was incomplete. */
  get unread(): string[] {
    return [...new Set(this.failures.values())];
  }

  private async read(source: Source, sha: string): Promise<(Preview | undefined)[]> {
    try {
      const previews = await source(this.api, sha, this.workflow);
      this.failures.delete(source);
      return previews;
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      this.failures.set(source, error.message);
      if (error.lasting) this.open.delete(source);
      return [];
    }
  }
}
