import { LIMITS } from '../model/limits.js';
import type { Octokit } from './api.js';
import { type Deployment, type DeploymentStatus, fromDeployment, isBareJob, type Preview } from './hosts.js';
import type { Workflow } from './workflow.js';

const PAGE_SIZE = 100;

interface Listed extends Deployment {
  id: number;
  sha: string;
  ref: string;
  environment: string;
  transient_environment?: boolean;
}

const newestFirst = <T extends { id: number }>(items: T[]): T[] => items.toSorted((a, b) => b.id - a.id);

/** Reads a commit's deployments as previews, one for each environment. */
export class DeploymentReader {
  constructor(
    private readonly octokit: Octokit,
    private readonly workflow: Workflow,
  ) {}

  async list(sha: string): Promise<(Preview | undefined)[]> {
    const request = { ...this.workflow.repository, sha, per_page: PAGE_SIZE };
    const all = newestFirst(await this.octokit.paginate(this.octokit.rest.repos.listDeployments, request));
    const environments = [...new Set(all.map(({ environment }) => environment))].slice(0, LIMITS.environments);
    return Promise.all(
      environments.map((name) => this.previewAmong(all.filter(({ environment }) => environment === name))),
    );
  }

  /** A job that uses an environment for its secrets must not hide what was deployed there before it. */
  private async previewAmong(deployments: Listed[]): Promise<Preview | undefined> {
    let newestJob: Preview | undefined;
    for (const deployment of deployments.slice(0, LIMITS.deploymentsPerEnvironment)) {
      const statuses = await this.statusesOf(deployment);
      const preview = await this.previewOf(deployment, statuses);
      if (!isBareJob(preview)) return preview;
      // This job is a deployment too if it has an `environment:`, and so is each earlier attempt at it.
      if (!this.isOfThisRun(statuses[0]) || preview.state === 'unlisted') newestJob ??= preview;
    }
    return newestJob;
  }

  /** GitHub marks a deployment inactive when any later one to its environment succeeds, another pull request's too. */
  private async previewOf(deployment: Listed, statuses: DeploymentStatus[]): Promise<Preview> {
    const latest = fromDeployment(deployment, statuses[0]);
    if (latest.state === 'pending' && this.isOfThisRun(statuses[0])) return { ...latest, by: 'job', url: undefined };
    if (latest.state !== 'withdrawn' || deployment.transient_environment) return latest;
    const before = fromDeployment(
      deployment,
      statuses.find(({ state }) => state !== 'inactive'),
    );
    if (before.state === 'unlisted') return before;
    if (before.state !== 'ready') return latest;
    const loss = await this.lossOfAddress(deployment, before.url);
    return loss ? { ...latest, detail: loss } : before;
  }

  /** Why an inactive deployment's address no longer serves it. Undefined where it was merely outranked. */
  private async lossOfAddress(deployment: Listed, url: string | undefined): Promise<string | undefined> {
    const request = { ...this.workflow.repository, environment: deployment.environment, per_page: PAGE_SIZE };
    const { data } = await this.octokit.rest.repos.listDeployments(request);
    const later = newestFirst(data).filter(({ id }) => id > deployment.id);
    // An address that is shared at all is shared within a branch, or by the whole environment.
    const isSameBranch = ({ ref }: Listed): number => Number(ref === deployment.ref);
    const suspects = later.sort((a, b) => isSameBranch(b) - isSameBranch(a)).slice(0, LIMITS.laterDeployments);
    let isOutranked = later.length > suspects.length;
    for (const other of suspects) {
      const success = (await this.statusesOf(other)).find(({ state }) => state === 'success');
      if (!success) continue;
      isOutranked = true;
      const isTaken = other.sha !== deployment.sha && isSameAddress(fromDeployment(other, success).url, url);
      if (isTaken) return 'its address now serves a later deployment';
    }
    return isOutranked ? undefined : 'taken down';
  }

  private async statusesOf({ id }: Listed): Promise<DeploymentStatus[]> {
    const request = { ...this.workflow.repository, deployment_id: id };
    return newestFirst((await this.octokit.rest.repos.listDeploymentStatuses(request)).data);
  }

  private isOfThisRun(status: DeploymentStatus | undefined): boolean {
    return `${status?.log_url || status?.target_url}/`.startsWith(`${this.workflow.runUrl}/`);
  }
}

function isSameAddress(a: string | undefined, b: string | undefined): boolean {
  const place = (url: string): string => new URL(url).host + new URL(url).pathname.replace(/\/$/, '');
  return a !== undefined && b !== undefined && place(a) === place(b);
}
