import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { messageOf } from '../model/errors.js';
import { SCHEMA_VERSION, type Summary } from '../model/result.js';
import type { RunHooks } from '../pipeline/run.js';
import type { Api } from './api.js';
import type { ArtifactStore } from './artifact-store.js';
import { shortSha, type Workflow } from './workflow.js';

/** Pull requests upload under the same name, so the base branch's latest can be far down the list. */
const MAX_PAGES = 10;
const MAX_CANDIDATES = 10;

interface Candidate {
  id: number;
  name: string;
  digest?: string | null;
  runId: number;
  sha: string;
}

export interface BaselineSearch {
  api: Api;
  store: ArtifactStore;
  workflow: Workflow;
  name: string;
  branch: string | undefined;
  /** Set where the preview lacks what the base has gained since this commit's branch left it. */
  head?: string;
  /** The addresses at which the repository's hosts say that a commit is deployed. */
  deploymentsOf(sha: string): Promise<string[]>;
}

/** The finished audit of the base branch that the preview builds on, else the latest. Where there is none, the reason. */
export async function fetchBaseline(search: BaselineSearch): Promise<NonNullable<RunHooks['baseline']>> {
  const { api, store, name } = search;
  let source = `the ${name} artifact`;
  try {
    const branch = search.branch ?? (await defaultBranch(api));
    source = `the ${name} artifact of ${branch}`;
    let unusable = `No run on ${branch} has uploaded it, or it has expired. Run this workflow on ${branch} too.`;
    const start = search.head && (await api.mergeBase(branch, search.head));
    for (const candidate of await listCandidates(search, branch, start)) {
      // A tag or a deployment can carry a branch's name without being on it.
      const order = await api.compare(branch, candidate.sha);
      if (order === 'ahead' || order === 'diverged') continue;
      try {
        const folder = await store.download(candidate, { runId: candidate.runId, token: api.token ?? '' });
        const summary = await finishedAudit(folder);
        if (summary) {
          const vouched = summary.settings?.dir === undefined ? await search.deploymentsOf(candidate.sha) : [];
          return { source: `${branch} at ${shortSha(candidate.sha)}`, folder, vouched };
        }
        unusable = `The latest runs on ${branch} did not finish an audit.`;
      } catch (error) {
        unusable = `It could not be downloaded: ${messageOf(error)}`;
      }
    }
    return { source, unusable };
  } catch (error) {
    return { source, unusable: messageOf(error) };
  }
}

function defaultBranch(api: Api): Promise<string> {
  return api.call(
    'contents: read',
    async (octokit, repository) => (await octokit.rest.repos.get(repository)).data.default_branch,
  );
}

/** Those of `start` first, then the newest. A fork can name its branch `main` and upload anything, so its runs never count. */
async function listCandidates(
  { api, workflow, name }: BaselineSearch,
  branch: string,
  start?: string,
): Promise<Candidate[]> {
  return api.call('actions: read', async (octokit, repository) => {
    const found: (Candidate & { createdAt: number })[] = [];
    const request = { ...repository, name, per_page: 100 };
    const isStart = ({ sha }: Candidate): boolean => sha === start;
    let pages = 0;
    for await (const { data } of octokit.paginate.iterator(octokit.rest.actions.listArtifactsForRepo, request)) {
      for (const { id, digest, expired, created_at, workflow_run: run } of data) {
        if (expired || !run?.id || !run.head_sha || run.id === workflow.runId || run.head_branch !== branch) continue;
        if (run.head_repository_id === undefined || run.head_repository_id !== run.repository_id) continue;
        found.push({ id, name, digest, runId: run.id, sha: run.head_sha, createdAt: Date.parse(created_at ?? '') });
      }
      const hasEnough = found.length >= MAX_CANDIDATES && (!start || found.some(isStart));
      if (hasEnough || ++pages === MAX_PAGES) break;
    }
    // By run, so that re-running an old commit does not make it the latest.
    return found
      .sort((a, b) => Number(isStart(b)) - Number(isStart(a)) || b.runId - a.runId || b.createdAt - a.createdAt)
      .slice(0, MAX_CANDIDATES);
  });
}

async function finishedAudit(folder: string): Promise<Summary | undefined> {
  try {
    const summary: Summary = JSON.parse(await readFile(path.join(folder, 'summary.json'), 'utf8'));
    const hasVerdict = summary.status === 'passed' || summary.status === 'failed';
    return summary.schemaVersion === SCHEMA_VERSION && hasVerdict && !summary.settings?.shard ? summary : undefined;
  } catch {
    return undefined;
  }
}
