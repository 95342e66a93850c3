import { createHash } from 'node:crypto';
import type { Artifact, Reply, Request, Run, State } from './state.js';

const MAX_BLOCK_BYTES = 8 * 1024 * 1024;

export const digestOf = (body: Buffer) => `sha256:${createHash('sha256').update(body).digest('hex')}`;

/** The client decodes this token, without verifying it, to learn its run and job. */
export function runtimeToken(run: Run) {
  const encode = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url');
  return `${encode({ alg: 'none' })}.${encode({ scp: `Actions.Results:${run.id}:attempt-${run.attempt}` })}.unsigned`;
}

const refuse = (status: number, code: string, msg: string): Reply => ({ status, body: { code, msg } });
const ok = (body: object): Reply => ({ status: 200, body });

/** The Twirp service that keeps a run's artifacts. */
export function answerArtifactService(state: State, request: Request): Reply {
  const run = state.runs.find((candidate) => runtimeToken(candidate) === request.token);
  if (!run) return refuse(401, 'unauthenticated', 'invalid token');
  const sent = JSON.parse(request.body.toString());
  const ofRun = state.artifacts.filter((artifact) => artifact.run.id === run.id);
  const named = ofRun.findLast(
    ({ name, run }) => name === sent.name && `attempt-${run.attempt}` === sent.workflow_job_run_backend_id,
  );
  const blobUrl = ({ id }: Artifact) => `${request.url.origin}/account/container/${id}?sig=signature`;

  switch (request.url.pathname.split('/').pop()) {
    case 'CreateArtifact': {
      if (state.storageFull) return refuse(403, 'permission_denied', 'insufficient usage to create artifact');
      if (/["<>:|*?\\/\r\n]/.test(sent.name)) return refuse(400, 'invalid_argument', 'the name is not valid');
      if (named) return refuse(409, 'already_exists', 'an artifact with this name already exists on the workflow run');
      const artifact = {
        id: state.nextId(),
        name: sent.name,
        run,
        body: Buffer.alloc(0),
        contentType: sent.mime_type,
        finalized: false,
      };
      state.artifacts.push(artifact);
      return ok({ ok: true, signed_upload_url: blobUrl(artifact) });
    }
    case 'FinalizeArtifact':
      if (!named) return refuse(404, 'not_found', 'artifact not found');
      if (Number(sent.size) !== named.body.length || sent.hash !== digestOf(named.body)) {
        return refuse(400, 'invalid_argument', 'the size or the hash does not match the upload');
      }
      named.finalized = true;
      return ok({ ok: true, artifact_id: String(named.id) });
    case 'ListArtifacts': {
      const listed = ofRun.filter(({ id, finalized }) => finalized && String(id) === (sent.id_filter ?? String(id)));
      return ok({ artifacts: listed.map(listEntry) });
    }
    case 'GetSignedArtifactURL':
      return named ? ok({ signed_url: blobUrl(named) }) : refuse(404, 'not_found', 'artifact not found');
    default:
      return refuse(404, 'bad_route', 'no such method');
  }
}

function listEntry({ id, name, run, body }: Artifact) {
  return {
    workflow_run_backend_id: String(run.id),
    workflow_job_run_backend_id: `attempt-${run.attempt}`,
    database_id: String(id),
    name,
    size: String(body.length),
    digest: digestOf(body),
  };
}

/** The blob storage behind the signed addresses. */
export function answerBlobStorage(state: State, { method, url, body }: Request): Reply {
  const artifact = state.artifacts.find(({ id }) => url.pathname.endsWith(`/${id}`));
  if (!artifact || url.searchParams.get('sig') !== 'signature') return { status: 403 };
  if (method === 'GET') return { status: 200, body: artifact.body, headers: { 'content-type': artifact.contentType } };
  if (url.searchParams.get('comp') === 'block') {
    if (body.length > MAX_BLOCK_BYTES) return { status: 413 };
    state.blocks.set(`${artifact.id} ${url.searchParams.get('blockid')}`, body);
    return { status: 201 };
  }
  const blocks = [...body.toString().matchAll(/<Latest>(.*?)</g)].map(([, id]) =>
    state.blocks.get(`${artifact.id} ${id}`),
  );
  if (!blocks.every((block) => block !== undefined)) return { status: 400 };
  artifact.body = Buffer.concat(blocks);
  return { status: 201 };
}
