import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { unzipSync, zipSync } from 'fflate';
import { onTestFinished } from 'vitest';
import { answerArtifactService, answerBlobStorage } from './artifacts.js';
import { addComment, answerRest } from './rest.js';
import {
  type Deployment,
  HEAD,
  MAIN,
  newState,
  REPOSITORY,
  type Reply,
  type Request,
  type Run,
  type State,
} from './state.js';

export * from './state.js';

type Fault = Reply | 'reset' | 'stall';

export const OUTAGE: Reply = { status: 502, body: { message: 'Server Error' } };

export const secondaryLimit = (seconds = 1, status = 403): Reply => ({
  status,
  headers: { 'retry-after': String(seconds) },
  body: { message: 'You have exceeded a secondary rate limit. Please wait a few minutes before you try again.' },
});

export const primaryLimit = (secondsToReset = 0): Reply => ({
  status: 403,
  headers: {
    'x-ratelimit-remaining': '0',
    'x-ratelimit-reset': String(Math.floor(Date.now() / 1000) + secondsToReset),
  },
  body: { message: 'API rate limit exceeded for installation.' },
});

function send(response: ServerResponse, reply: Fault) {
  if (reply === 'stall') return;
  if (reply === 'reset') return void response.destroy();
  const { status, body, headers } = reply;
  if (body === undefined || Buffer.isBuffer(body)) return void response.writeHead(status, headers).end(body);
  response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
}

/** A success makes inactive the environment's earlier successes, but for transient and production ones. */
function addDeploymentStatus(state: State, deployment: Deployment, status: { state?: string }) {
  deployment.statuses.push({ id: state.nextId(), ...status });
  if (status.state !== 'success') return;
  for (const earlier of state.deployments.slice(0, state.deployments.indexOf(deployment))) {
    const isSpared = earlier.transient_environment || earlier.production_environment;
    if (earlier.environment === deployment.environment && !isSpared && earlier.statuses.at(-1)?.state === 'success')
      earlier.statuses.push({ id: state.nextId(), state: 'inactive', environment_url: '', target_url: '' });
  }
}

/** GitHub's API, artifact service and blob storage on one loopback port, until the test ends. */
export async function fakeGitHub() {
  const state = newState();
  /** `METHOD /path?query`, in order. */
  const requests: string[] = [];
  const faults: { pattern: RegExp; fault: Fault; times: number; afterEffect: boolean }[] = [];

  function answer(request: Request): Reply {
    if (request.url.pathname.startsWith('/twirp/')) return answerArtifactService(state, request);
    if (request.url.pathname.startsWith('/account/')) return answerBlobStorage(state, request);
    return answerRest(state, request);
  }

  const server = createServer(async (incoming, response) => {
    const { method = '', headers } = incoming;
    const body = await buffer(incoming).catch(() => Buffer.alloc(0));
    const request = {
      method,
      url: new URL(incoming.url ?? '', url),
      token: headers.authorization?.split(' ')[1],
      ifNoneMatch: headers['if-none-match'],
      body,
    };
    const line = `${method} ${incoming.url}`;
    requests.push(line);
    const planned = faults.find(({ pattern, times }) => times > 0 && pattern.test(line));
    if (!planned) return send(response, answer(request));
    planned.times -= 1;
    if (planned.afterEffect) answer(request);
    send(response, planned.fault);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  function newRun(details: Partial<Run> = {}): Run {
    const run = {
      id: state.nextId(),
      attempt: 1,
      head_branch: 'main',
      head_sha: MAIN,
      head_repository_id: REPOSITORY.id,
      ...details,
    };
    state.runs.push(run);
    return run;
  }

  return Object.assign(state, {
    url,
    requests,
    newRun,
    count: (pattern: RegExp) => requests.filter((line) => pattern.test(line)).length,
    /** Answers matching requests with the fault. `afterEffect`: the request is carried out, and its answer lost. */
    fail(pattern: RegExp, fault: Fault, { times = 1, afterEffect = false } = {}) {
      faults.push({ pattern, fault, times, afterEffect });
    },
    addComment: (body: string, login?: string | null) => addComment(state, 7, body, login),
    /** Makes a deployment with a first status, and gives a function that adds further ones. */
    deploy(environment: string, first: object, sha = HEAD, details = {}) {
      const deployment: Deployment = { id: state.nextId(), sha, ref: sha, environment, statuses: [], ...details };
      const report = (status: object) => addDeploymentStatus(state, deployment, status);
      state.deployments.push(deployment);
      report(first);
      return report;
    },
    addStatus: (status: object, sha = HEAD) => void state.statuses.push({ id: state.nextId(), sha, ...status }),
    addCheckRun: (run: object, head_sha = HEAD) => void state.checkRuns.push({ id: state.nextId(), head_sha, ...run }),
    addArtifact(name: string, files: Record<string, string>, run = newRun(), expired = false) {
      const entries = Object.entries(files).map(([file, text]) => [file, Buffer.from(text)]);
      const body = Buffer.from(zipSync(Object.fromEntries(entries)));
      state.artifacts.push({
        id: state.nextId(),
        name,
        run,
        body,
        contentType: 'application/zip',
        finalized: true,
        expired,
      });
    },
    artifactNames: () =>
      state.artifacts
        .filter(({ finalized }) => finalized)
        .map(({ name }) => name)
        .sort(),
    /** The latest artifact of that name, as texts by file name. */
    unpack(name: string): Record<string, string> {
      const artifact = state.artifacts.findLast((candidate) => candidate.name === name && candidate.finalized);
      if (!artifact) throw new Error(`There is no artifact named ${name}.`);
      const files = artifact.contentType === 'application/zip' ? unzipSync(artifact.body) : { [name]: artifact.body };
      return Object.fromEntries(Object.entries(files).map(([file, bytes]) => [file, Buffer.from(bytes).toString()]));
    },
  });
}

export type FakeGitHub = Awaited<ReturnType<typeof fakeGitHub>>;
