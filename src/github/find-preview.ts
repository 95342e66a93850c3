import { AuditError } from '../model/errors.js';
import { count } from '../model/text.js';
import { chooseAddress, describe, isNamed, narrow } from './choose-preview.js';
import type { Preview } from './hosts.js';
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
  sources: Pick<PreviewSources, 'list' | 'allRefused' | 'unread'>;
  wait: WaitBudget;
  log: Pick<Log, 'info'>;
  /** Stands for the address of a deployment that names none. */
  fallbackUrl?: string;
}

/** The address of the commit's preview, once it is deployed. No outcome but an address lets the run go on. */
export async function findPreview(search: Search): Promise<string> {
  const announced = announcementFor(search);
  if (!announced) return poll(search);
  if (announced.state === 'pending') return poll({ ...search, environment: search.environment ?? announced.listedAs });
  if (announced.state === 'withdrawn') throw notBuilt([announced]);
  const url = chooseAddress([announced], true);
  if (url) return url;
  throw new AuditError(
    `The deployment "${announced.name}" names no address. Set "url", or choose another with "environment".`,
  );
}

/** Where `url` is given, it serves an earlier commit until the deployment that the event is about has succeeded. */
export async function awaitAnnounced(search: Search, url: string): Promise<void> {
  const { noneComing } = search.subject;
  if (noneComing) throw new AuditError(`${noneComing} The site may not show this commit, so it was not audited.`);
  const announced = announcementFor(search);
  if (!announced || announced.state === 'ready' || announced.state === 'unlisted') return;
  await findPreview({ ...search, fallbackUrl: url });
}

/** An event about another site's deployment says nothing about this one. */
function announcementFor({ subject, environment }: Search): Preview | undefined {
  return subject.announced && isNamed(subject.announced, environment) ? subject.announced : undefined;
}

async function poll(search: Search): Promise<string> {
  const { subject, environment, sources, wait, log } = search;
  let lastSaid = '';
  for (;;) {
    const previews = (await sources.list(subject.sha)).map((preview) => withFallback(preview, search.fallbackUrl));
    const candidates = narrow(previews, environment, subject.pull !== undefined);
    const isUnderWay = candidates.some((preview) => preview.state === 'pending');
    const lastLook = wait.leftMs === 0 || sources.allRefused || (!!subject.noneComing && !isUnderWay);
    const url = chooseAddress(candidates, lastLook);
    if (url) return url;
    const noneBuilt = candidates.length > 0 && candidates.every((preview) => preview.state === 'withdrawn');
    if (noneBuilt && (environment || lastLook || wait.waitedMs > STRAGGLER_MS)) throw notBuilt(candidates);
    if (lastLook) throw notFound(search, previews);
    const seen = previews.length > 0 ? describe(previews) : 'none announced yet';
    if (seen !== lastSaid) log.info(`Waiting for the preview of ${shortSha(subject.sha)}: ${seen}.`);
    lastSaid = seen;
    await wait.pause();
  }
}

function withFallback(preview: Preview, url: string | undefined): Preview {
  return url && preview.state === 'unlisted' ? { ...preview, state: 'ready', url } : preview;
}

function notBuilt(previews: Preview[]): AuditError {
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
    ...sources.unread,
    waited ? 'Raise "wait-timeout", or set "url" or "dir".' : 'You can set "url" or "dir".',
  ];
  return new AuditError(sentences.filter(Boolean).join(' '));
}
