import type { Options } from '../config/options.js';
import { secretsOf } from '../config/secrets.js';
import { messageOf } from '../model/errors.js';
import { count } from '../model/text.js';
import { audit } from '../pipeline/audit.js';
import { merge } from '../pipeline/merge.js';
import { failedRun, type Run, type RunHooks } from '../pipeline/run.js';
import { createProgress } from '../report/progress.js';
import { readAcceptance } from './acceptance.js';
import { siteArtifactName } from './artifact-names.js';
import { awaitAnswer, refusePrivatePreview } from './await-answer.js';
import { fetchBaseline } from './baseline.js';
import { within } from './deadline.js';
import { awaitAnnounced, findPreview } from './find-preview.js';
import { isOnNetlify } from './hosts.js';
import { PreviewSources } from './list-previews.js';
import { downloadShards } from './shards.js';
import type { Step } from './step.js';
import { listChangedFiles, type Subject } from './subject.js';
import { checkTrust } from './trust.js';
import { WaitBudget } from './wait-budget.js';

/** Audits the preview or merges the shards. Whatever goes wrong becomes a run with the status `error`. */
export async function runStep(step: Step): Promise<Run> {
  if (step.invalid) return failedRun(step.invalid.error, step.invalid.output);
  const { subject, signal, log } = step;
  let { options } = step;
  try {
    if (subject instanceof Error) throw subject;
    if (options.merge) {
      const folders = await downloadShards(step.store, options.merge, siteArtifactName(options));
      log.info(`Merging ${count(folders.length, 'shard')}.`);
      return await merge(folders, options, await within(gatherHooks(step, subject), { signal }));
    }
    let isOfHead = false;
    if (!options.dir) {
      const wait = new WaitBudget(options.waitTimeout, signal);
      ({ options, isOfHead } = await within(withDeployedUrl(step, subject, wait), { signal }));
      await awaitAnswer(options, wait, log);
    }
    return await audit(options, await within(gatherHooks(step, subject, isOfHead), { signal }));
  } catch (error) {
    return failedRun(error, options);
  }
}

interface Deployed {
  options: Options;
  /** Hosts build the branch as it is. A workflow's own job builds its merge with the base, and Netlify may. */
  isOfHead: boolean;
}

async function withDeployedUrl(step: Step, subject: Subject, wait: WaitBudget): Promise<Deployed> {
  const { options, api, workflow, log } = step;
  const sources = new PreviewSources(api, workflow);
  const search = { subject, environment: options.environment, sources, wait, log };
  if (options.url) {
    await awaitAnnounced(search, options.url);
    if (isOnNetlify(options.url)) await refusePrivatePreview(options, wait);
    return { options, isOfHead: false };
  }
  const preview = await findPreview(search);
  const url = new URL(preview.url);
  const found = { ...options, url: url.href };
  log.mask(secretsOf(found));
  log.info(`Found the preview at ${url.origin}${url.pathname}`);
  checkTrust(url.href, options, subject);
  if (preview.by === 'netlify') await refusePrivatePreview(found, wait);
  return { options: found, isOfHead: preview.by !== 'job' && preview.by !== 'netlify' };
}

async function gatherHooks(step: Step, subject: Subject, isOfHead = false): Promise<RunHooks> {
  const { options, api, store, workflow, signal } = step;
  const head = isOfHead && subject.pull ? subject.sha : undefined;
  const deploymentsOf = async (sha: string): Promise<string[]> => {
    // Without them the baseline still serves, by its stored facts.
    const previews = await new PreviewSources(api, workflow).list({ ...subject, sha, pull: undefined }).catch(() => []);
    return previews.flatMap(({ state, url }) => (state === 'ready' && url) || []);
  };
  const search = {
    api,
    store,
    workflow,
    name: siteArtifactName(options),
    branch: subject.baseBranch,
    head,
    deploymentsOf,
  };
  const [changedFiles, baseline] = await Promise.all([
    changedFilesOf(step, subject),
    options.baseline === 'artifact' ? fetchBaseline(search) : undefined,
  ]);
  const acceptance = options.shard ? undefined : () => readAcceptance(options.acceptLabel, subject, step);
  return { signal, changedFiles, baseline, acceptance, onProgress: createProgress(process.stdout).update };
}

async function changedFilesOf({ api, log, options }: Step, { pull }: Subject): Promise<string[] | undefined> {
  if (!pull || options.changedFiles.length > 0 || (options.shard && options.sweep === 0)) return undefined;
  try {
    return await listChangedFiles(api, pull.number);
  } catch (error) {
    log.info(`The pull request's files cannot guide the choice of pages and source lines. ${messageOf(error)}`);
    return undefined;
  }
}
