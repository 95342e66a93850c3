import { type Api, ApiError } from './api.js';
import { DeploymentReader } from './deployments.js';
import { fromCheckRun, fromCommitStatus, type Preview } from './hosts.js';
import type { Subject } from './subject.js';
import type { Workflow } from './workflow.js';

const PAGE_SIZE = 100;

type Source = (api: Api, subject: Subject, workflow: Workflow) => Promise<(Preview | undefined)[]>;

const deployments: Source = (api, { sha }, workflow) =>
  api.poll('deployments: read', (octokit) => new DeploymentReader(octokit, workflow).list(sha));

const commitStatuses: Source = (api, { sha: ref, pull }) =>
  api.poll('statuses: read', async (octokit, repository) => {
    const request = { ...repository, ref, per_page: PAGE_SIZE };
    const all = await octokit.paginate(octokit.rest.repos.listCommitStatusesForRef, request);
    return newestOfEach(all, (status) => status.context).map((status) => fromCommitStatus(status, pull?.number));
  });

const checkRuns: Source = (api, { sha: ref }) =>
  api.poll('checks: read', async (octokit, repository) => {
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
  async list(subject: Subject): Promise<Preview[]> {
    const lists = await Promise.all([...this.open].map((source) => this.read(source, subject)));
    return lists.flat().filter((preview) => preview !== undefined);
  }

  get countedRequests(): number {
    return this.api.countedPolls;
  }

  get allRefused(): boolean {
    return this.open.size === 0;
  }

  /** Why the last look was incomplete. */
  get unread(): string[] {
    return [...new Set(this.failures.values())];
  }

  private async read(source: Source, subject: Subject): Promise<(Preview | undefined)[]> {
    try {
      const previews = await source(this.api, subject, this.workflow);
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
