import { mkdtemp } from 'node:fs/promises';
import path from 'node:path';
import type { Artifact, ArtifactClient, UploadArtifactOptions } from '@actions/artifact';
import { AuditError } from '../model/errors.js';
import { within } from './deadline.js';
import type { Workflow } from './workflow.js';

/** The client retries by itself for up to two minutes. */
const TRANSFER_LIMIT_MS = 300_000;
const UPLOAD_GRACE_MS = 2_000;

/** The artifact service, within a time bound. Its client is large, so it loads on first use. */
export class ArtifactStore {
  constructor(
    private readonly workflow: Workflow,
    /** Scratch space that lasts as long as the step. */
    private readonly scratch: () => string,
    private readonly signal: AbortSignal,
  ) {}

  newFolder(): Promise<string> {
    return mkdtemp(path.join(this.scratch(), 'artifact-'));
  }

  /** Gives the address of the upload. */
  async upload(name: string, files: string[], root: string, options?: UploadArtifactOptions): Promise<string> {
    const { id } = await this.use((client) => client.uploadArtifact(name, files, root, options), UPLOAD_GRACE_MS);
    return `${this.workflow.runUrl}/artifacts/${id}`;
  }

  /** This run's artifacts. After a re-run, the latest of each name. */
  async list(): Promise<Artifact[]> {
    return (await this.use((client) => client.listArtifacts({ latest: true }))).artifacts;
  }

  /** Unpacks an artifact of this run, or of the run given, into a new folder. */
  async download(
    { id, name, digest }: { id: number; name: string; digest?: string | null },
    other?: { runId: number; token: string },
  ): Promise<string> {
    const folder = await this.newFolder();
    const { owner: repositoryOwner, repo: repositoryName } = this.workflow.repository;
    const findBy = other && { token: other.token, workflowRunId: other.runId, repositoryOwner, repositoryName };
    const { digestMismatch } = await this.use((client) =>
      client.downloadArtifact(id, { path: folder, findBy, expectedHash: digest ?? undefined }),
    );
    if (digestMismatch) throw new AuditError(`The artifact ${name} arrived damaged. Run the job again.`);
    return folder;
  }

  private async use<T>(work: (client: ArtifactClient) => Promise<T>, graceMs = 0): Promise<T> {
    const { default: client } = await import('@actions/artifact');
    return within(work(client), { limitMs: TRANSFER_LIMIT_MS, signal: this.signal, graceMs });
  }
}
