import { AuditError } from '../model/errors.js';
import { count } from '../model/text.js';
import { choosePreview, describe, isNamed, narrow } from './choose-preview.js';
import { isBareJob, type Preview, type ReadyPreview } from './hosts.js';
import type { PreviewSources } from './list-previews.js';
import type { Log } from './log.js';
import type { Subject } from './subject.js';
import type { WaitBudget } from './wait-budget.js';
import { shortSha } from './workflow.js';

/** In a repository with several sites, one host's "nothing to build" can come before another has said a word. */
const STRAGGLER_MS = 20_000;

export interface Search {
  subject: Subject;
  environment: string | undefined;
  sources: Pick<PreviewSources, 'list' | 'countedRequests' | 'allRefused' | 'unread'>;
  wait: WaitBudget;
  log: Pick<Log, 'info'>;
  /** Stands for the address of a deployment that names none. */
  fallbackUrl?: string;
}

/** The commit's preview, once it is deployed. No outcome but an address lets the run go on. */
export async function findPreview(search: Search): Promise<ReadyPreview> {
  const announced = announcementFor(search);
  if (!announced || (isBareJob(announced) && !search.environment)) return poll(search);
  return follow(announced, search);
}

async function follow(announced: Preview, search: Search): Promise<ReadyPreview> {
  if (announced.state === 'pending') return poll({ ...search, environment: search.environment ?? announced.listedAs });
  const preview = choosePreview([announced], true);
  if (preview) return preview;
  throw nothingToAudit([announced]);
}

/** Where `url` is given, it serves an earlier commit until the deployment that the event is about has succeeded. */
export async function awaitAnnounced(search: Search, url: string): Promise<void> {
  const { noneComing } = search.subject;
  if (noneComing) throw new AuditError(`${noneComing} The site may not show this commit, so it was not audited.`);
  const announced = announcementFor(search);
  if (!announced || announced.state === 'ready' || announced.state === 'unlisted') return;
  await follow(announced, { ...search, fallbackUrl: url });
}

/** An event about another site's deployment says nothing about this one. */
function announcementFor({ subject, environment }: Search): Preview | undefined {
  return subject.announced && isNamed(subject.announced, environment) ? subject.announced : undefined;
}

async function poll(search: Search): Promise<ReadyPreview> {
  const { subject, environment, sources, wait, log } = search;
  let lastSaid = '';
  for (;;) {
    const previews = (await sources.list(subject)).map((preview) => withFallback(preview, search.fallbackUrl));
    const candidates = narrow(previews, environment, subject.pull !== undefined);
    const isUnderWay = candidates.some((preview) => preview.state === 'pending');
    const lastLook = wait.leftMs === 0 || sources.allRefused || (!!subject.noneComing && !isUnderWay);
    const chosen = choosePreview(candidates, lastLook);
    if (chosen) return chosen;
    const isOver = candidates.length > 0 && candidates.every((preview) => isLastWord(preview, environment));
    if (isOver && (environment || lastLook || wait.waitedMs > STRAGGLER_MS)) throw nothingToAudit(candidates);
    if (lastLook) throw notFound(search, previews);
    const seen = previews.length > 0 ? describe(previews) : 'none announced yet';
    if (seen !== lastSaid) log.info(`Waiting for the preview of ${shortSha(subject.sha)}: ${seen}.`);
    lastSaid = seen;
    await wait.pause(sources.countedRequests);
  }
}

function withFallback(preview: Preview, url: string | undefined): Preview {
  return url && preview.state === 'unlisted' ? { ...preview, state: 'ready', url } : preview;
}

/** A deployment with no address may be a database's, with the site's still to come, unless a site's host made it. */
function isLastWord({ state, by }: Preview, environment: string | undefined): boolean {
  if (state !== 'unlisted') return state === 'withdrawn';
  return environment !== undefined || by === 'cloudflare' || by === 'netlify';
}

function nothingToAudit(previews: Preview[]): AuditError {
  const unlisted = previews.find(({ state }) => state === 'unlisted');
  if (unlisted) {
    const fix =
      unlisted.by === 'cloudflare'
        ? 'A Worker has one only on other branches than production, and with Preview URLs on. Audit pull requests ' +
          'alone and compare them with "baseline-url", set "url", or choose another with "environment".'
        : 'Set "url", or choose another with "environment".';
    return new AuditError(`The deployment "${unlisted.name}" has finished and names no address. ${fix}`);
  }
  return new AuditError(
    `The host has no preview of this commit: ${describe(previews)}. ` +
      'Deploy the commit, or skip this job for changes that leave the site alone.',
  );
}

function notFound({ subject, environment, sources, wait }: Search, previews: Preview[]): AuditError {
  const wanted = `preview${environment ? ` named "${environment}"` : ''} of commit ${shortSha(subject.sha)}`;
  const waited = wait.leftMs === 0;
  const sentences = [
    waited ? `No ${wanted} was ready within ${count(wait.seconds, 'second')}.` : `No ${wanted} was found.`,
    subject.noneComing,
    previews.length > 0 && `Seen: ${describe(previews)}.`,
    !environment &&
      previews.some((preview) => isBareJob(preview) && preview.state === 'failed') &&
      'If the job that failed deploys the site, name it in "environment", and the audit will not wait.',
    ...sources.unread,
    waited ? 'Raise "wait-timeout", or set "url" or "dir".' : 'You can set "url" or "dir".',
  ];
  return new AuditError(sentences.filter(Boolean).join(' '));
}
