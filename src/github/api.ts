import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { AuditError, messageOf } from '../model/errors.js';
import { oneLine, truncate } from '../model/text.js';
import { TOOL } from '../model/version.js';
import { askConditionally } from './conditional.js';
import type { Log } from './log.js';
import { isOutage, isRateLimit, retryDelay, statusOf } from './retry.js';
import type { Workflow } from './workflow.js';

export type Octokit = ReturnType<typeof getOctokit>;
export type Permission =
  | `${'actions' | 'checks' | 'contents' | 'deployments' | 'pull-requests' | 'statuses'}: read`
  | `${'pull-requests' | 'statuses'}: write`;

type Requests<T> = (octokit: Octokit, repository: Workflow['repository']) => Promise<T>;

const REQUEST_TIMEOUT_MS = 20_000;
/** All the waiting between attempts that one step may do. */
const WAIT_BUDGET_MS = 150_000;

/** A request that failed for good. */
export class ApiError extends AuditError {
  constructor(
    message: string,
    /** Whether asking again later is pointless. */
    readonly lasting: boolean,
  ) {
    super(message);
  }
}

/** GitHub's API for one repository, with bounded retries and errors that say what to change. */
export class Api {
  /** How many requests of `poll` the rate limit has counted. */
  countedPolls = 0;
  private readonly octokit: Octokit | undefined;
  private readonly poller: Octokit | undefined;
  private waitLeftMs = WAIT_BUDGET_MS;

  constructor(
    readonly token: string | undefined,
    private readonly workflow: Workflow,
    private readonly log: Log,
    private readonly signal?: AbortSignal,
  ) {
    if (!token) return;
    this.octokit = newClient(token, workflow);
    this.poller = newClient(token, workflow);
    askConditionally(this.poller, () => this.countedPolls++);
  }

  /**
   * Runs `requests`, and runs all of them again after an outage or a rate limit. Octokit's retry plugin repeats the
   * one request, which posts a comment twice when the first answer was lost.
   */
  call<T>(needs: Permission, requests: Requests<T>): Promise<T> {
    return this.attempt(this.octokit, needs, requests);
  }

  /** As `call`, for reads that are repeated. One whose answer has not changed is free. */
  poll<T>(needs: Permission, requests: Requests<T>): Promise<T> {
    return this.attempt(this.poller, needs, requests);
  }

  private async attempt<T>(octokit: Octokit | undefined, needs: Permission, requests: Requests<T>): Promise<T> {
    if (!octokit) throw new ApiError('The github-token input is empty.', true);
    for (let attempt = 1; ; attempt++) {
      try {
        return await requests(octokit, this.workflow.repository);
      } catch (error) {
        const waitMs = retryDelay(error, attempt);
        if (waitMs === undefined || waitMs > this.waitLeftMs || this.signal?.aborted) throw explain(error, needs);
        this.waitLeftMs -= waitMs;
        this.log.info(`${answerOf(error)} Trying again in ${Math.ceil(waitMs / 1000)} s.`);
        await sleep(waitMs, undefined, { signal: this.signal }).catch(() => Promise.reject(explain(error, needs)));
      }
    }
  }

  /** Where `head` stands against `base`. Undefined where GitHub will not say. */
  async compare(base: string, head: string): Promise<Comparison['status'] | undefined> {
    return (await this.comparison(base, head))?.status;
  }

  /** The latest commit that both have. Undefined where GitHub will not say. */
  async mergeBase(base: string, head: string): Promise<string | undefined> {
    return (await this.comparison(base, head))?.merge_base_commit?.sha;
  }

  private async comparison(base: string, head: string): Promise<Comparison | undefined> {
    const comparison = await this.call('contents: read', (octokit, repository) =>
      // The second page leaves out the list of files, which can be megabytes.
      octokit.rest.repos.compareCommitsWithBasehead({
        ...repository,
        basehead: `${base}...${head}`,
        per_page: 1,
        page: 2,
      }),
    ).catch(() => undefined);
    return comparison?.data;
  }
}

interface Comparison {
  status: 'ahead' | 'behind' | 'identical' | 'diverged';
  merge_base_commit?: { sha: string };
}

function newClient(token: string, { apiUrl }: Workflow): Octokit {
  const octokit = getOctokit(token, { baseUrl: apiUrl, userAgent: `${TOOL.name}/${TOOL.version}` });
  octokit.hook.before('request', (options) => {
    options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS) };
  });
  return octokit;
}

function answerOf(error: unknown): string {
  const message = truncate(oneLine(messageOf(error)).replace(/ - https:\/\/\S+$/, ''), 200).replace(/\.$/, '');
  const answered = (error as { response?: unknown }).response !== undefined;
  return answered ? `GitHub answered ${statusOf(error)}: ${message}.` : `GitHub did not answer: ${message}.`;
}

function explain(error: unknown, needs: Permission): ApiError {
  const answer = answerOf(error);
  if (isRateLimit(error)) return new ApiError(`${answer} Run the job again when the rate limit has reset.`, false);
  if (isOutage(error)) return new ApiError(`${answer} Run the job again later.`, false);
  const status = statusOf(error);
  if (status === 401) return new ApiError(`${answer} Check the github-token input.`, true);
  if ((status !== 403 && status !== 404) || /locked/i.test(answer)) return new ApiError(answer, true);
  const forks = needs.endsWith('write') ? ' Runs from forks get a read-only token regardless.' : '';
  return new ApiError(`${answer} Add "${needs}" to the workflow's permissions.${forks}`, true);
}
