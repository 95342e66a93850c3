import { mkdtempSync, rmSync } from 'node:fs';
import path from 'node:path';
import { CATALOGUE } from '../checks/index.js';
import { loadOptions, loadOutputOptions } from '../config/load.js';
import type { Options } from '../config/options.js';
import { secretsOf } from '../config/secrets.js';
import { AuditError, messageOf } from '../model/errors.js';
import { Api } from './api.js';
import { ArtifactStore } from './artifact-store.js';
import { within } from './deadline.js';
import { factsOf, readPayload } from './event.js';
import { deliveryOptions, type Inputs, readInputs, refuseUnknown, secretsIn } from './inputs.js';
import { Log } from './log.js';
import { findSubject, type Subject } from './subject.js';
import { readWorkflow, type Workflow } from './workflow.js';

/** All that the action knows before it audits. */
export interface Step {
  options: Options;
  /** Set for bad input. `options` then holds only what delivery needs, and `output` says where to write, if known. */
  invalid?: { error: AuditError; output: Options | undefined };
  /** An error where the commit under audit could not be told. */
  subject: Subject | Error;
  workflow: Workflow;
  api: Api;
  store: ArtifactStore;
  log: Log;
  signal: AbortSignal;
}

/** Never throws, since a failure here has to be delivered too. */
export async function openStep(env: NodeJS.ProcessEnv, signal: AbortSignal): Promise<Step> {
  const log = new Log();
  const { options, invalid } = readOptions(readInputs(env), log);
  const workflow = readWorkflow(env);
  const api = new Api(options.githubToken, workflow, log, signal);
  const store = new ArtifactStore(workflow, scratchFolder(workflow), signal);
  const subject = await within(readSubject(api, workflow), { signal }).catch((error: Error) => error);
  return { options, invalid, subject, workflow, api, store, log, signal };
}

function readOptions(inputs: Inputs, log: Log): Pick<Step, 'options' | 'invalid'> {
  try {
    refuseUnknown(inputs);
    const options = loadOptions(inputs, CATALOGUE);
    log.mask(secretsOf(options));
    if (options.merge && options.shard) {
      throw new AuditError('"merge" and "shard" exclude each other. Merge in a job that needs the shards.');
    }
    return { options };
  } catch (error) {
    log.mask(secretsIn(inputs));
    const output = loadOutputOptions(inputs, CATALOGUE);
    // The message may quote a secret that stands in the wrong place, and the runner does not mask comments.
    const invalid = { error: new AuditError(log.redact(messageOf(error))), output };
    return { options: deliveryOptions(inputs, output), invalid };
  }
}

async function readSubject(api: Api, workflow: Workflow): Promise<Subject> {
  return findSubject(api, factsOf(workflow, readPayload(workflow)));
}

function scratchFolder({ tempDir }: Workflow): () => string {
  let folder: string | undefined;
  process.on('exit', () => folder && rmSync(folder, { recursive: true, force: true, maxRetries: 2 }));
  return () => {
    folder ??= mkdtempSync(path.join(tempDir, 'site-audit-'));
    return folder;
  };
}
