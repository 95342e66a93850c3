import * as core from '@actions/core';
import { messageOf } from '../model/errors.js';
import type { AuditResult, Status } from '../model/result.js';
import type { Run } from '../pipeline/run.js';
import { type ReportLinks, renderComment } from '../report/comment.js';
import { renderMarkdown } from '../report/markdown.js';
import { renderTerminal } from '../report/terminal.js';
import { readGit } from '../source/git.js';
import { annotate } from './annotations.js';
import { uploadName } from './artifact-names.js';
import { writeComment } from './comment.js';
import { setCommitStatus } from './commit-status.js';
import { within } from './deadline.js';
import { outputsOf } from './outputs.js';
import type { Step } from './step.js';
import { isMisfiled, type Subject } from './subject.js';
import { uploadFolder, uploadHtml } from './upload.js';
import { shortSha } from './workflow.js';

/** GitHub drops a summary of more than 1 MiB, and masking can lengthen it. */
const SUMMARY_BYTES = 1_000_000;
/** The runner kills a cancelled step after ten seconds, of which writing the reports may take five. */
const GRACE_MS = 2_000;

/** Sends the result everywhere that it should go. A delivery that fails is a warning, and stops no other. */
export async function deliver(run: Run, step: Step): Promise<void> {
  const { result } = run;
  const { status, reason, error, problems } = result.summary;
  const { log, options } = step;
  for (const line of renderTerminal(result, run, false).split('\n')) log.info(line);
  const links = { ...(await linksOf(step)), ...(await uploadArtifacts(run, step)) };
  const [commentUrl] = await Promise.all([
    attempt(step, 'The comment was not written', () => comment(result, links, step)),
    attempt(step, 'The job summary was not written', () => writeSummary(result, links)),
    reportStatus(step, status, error ?? reason),
  ]);
  await attempt(step, 'The outputs were not set', async () => {
    const outputs = outputsOf(result.summary, { ...run, artifactUrl: links.artifact, commentUrl });
    for (const [name, value] of Object.entries(outputs)) core.setOutput(name, value);
  });
  if (!options.shard) annotate(problems, log);
  if (status !== 'passed') log.annotate('error', error ?? reason);
}

export async function reportStatus(step: Step, status: Status | 'running', description: string): Promise<void> {
  const { options, api, workflow } = step;
  const subject = subjectOf(step);
  if (!options.commitStatus || options.shard || !subject) return;
  const request = { sha: subject.sha, key: options.commentKey, status, description, link: workflow.runUrl };
  const set = (): Promise<void> => setCommitStatus(api, request);
  // One warning is enough, and the final status gives it.
  if (status === 'running') await within(set(), { signal: step.signal }).catch(() => undefined);
  else await attempt(step, 'The commit status was not set', set);
}

async function attempt<T>({ log, signal }: Step, failure: string, work: () => Promise<T>): Promise<T | undefined> {
  try {
    return await within(work(), { signal, graceMs: GRACE_MS });
  } catch (error) {
    log.warn(`${failure}. ${messageOf(error)}`);
    return undefined;
  }
}

function subjectOf({ subject }: Step): Subject | undefined {
  return subject instanceof Error ? undefined : subject;
}

async function linksOf(step: Step): Promise<ReportLinks> {
  const { workflow, options } = step;
  const blobBase = `${workflow.repositoryUrl}/blob/${(await checkedOutCommit()) ?? workflow.sha}/`;
  return { run: workflow.runUrl, commit: subjectOf(step)?.sha, key: options.commentKey, blobBase };
}

/** Line numbers are those of the checkout, which need not be the commit under audit. */
async function checkedOutCommit(): Promise<string | undefined> {
  return (await readGit(['rev-parse', 'HEAD'], process.cwd()).catch(() => undefined))?.trim();
}

async function uploadArtifacts({ outDir, reportPath }: Run, step: Step): Promise<ReportLinks> {
  const { options, store, log } = step;
  if (!outDir || options.artifactName === '') return {};
  const name = nameUpload(step);
  const uploads = (): Promise<(string | undefined)[]> =>
    Promise.all([
      attempt(step, 'The output folder was not uploaded', async () =>
        uploadFolder(store, await name, { outDir, reportPath }, log),
      ),
      options.shard
        ? undefined
        : attempt(step, 'The HTML report was not uploaded', async () => uploadHtml(store, await name, outDir)),
    ]);
  // The artifact client logs every step.
  const [artifact, html] = await core.group('Uploading artifacts', uploads);
  return { artifact, html };
}

async function nameUpload(step: Step): Promise<string> {
  const subject = subjectOf(step);
  const misfiled = subject && (await isMisfiled(step.api, step.workflow, subject));
  return uploadName(step.options, misfiled ? subject : undefined);
}

async function writeSummary(result: AuditResult, links: ReportLinks): Promise<void> {
  await core.summary.addRaw(renderMarkdown(result, { maxBytes: SUMMARY_BYTES, links }), true).write();
}

async function comment(result: AuditResult, links: ReportLinks, step: Step): Promise<string | undefined> {
  const { options, api, log } = step;
  const subject = subjectOf(step);
  if (options.comment === 'never' || options.shard || !subject) return undefined;
  if (!subject.pull) {
    if (subject.lookupFailure) throw new Error(subject.lookupFailure);
    log.info(`No comment: ${shortSha(subject.sha)} is not the head of an open pull request.`);
    return undefined;
  }
  const { status, problems } = result.summary;
  const hasNews = status !== 'passed' || problems.some((problem) => problem.state === 'new');
  const outcome = await writeComment(api, {
    pull: subject.pull,
    key: options.commentKey,
    text: renderComment(result, links),
    updateOnly: options.comment === 'on-findings' && !hasNews,
  });
  if (outcome.done === 'superseded') log.info('The comment is about a newer commit, and was left as it is.');
  if (!('url' in outcome)) return undefined;
  log.info(`Comment ${outcome.done}: ${outcome.url}`);
  return outcome.url;
}
