import { gunzipSync, gzipSync } from 'node:zlib';
import type { GatherPlan } from '../../browser/visit/gather.js';
import type { VisitCache } from '../../browser/visit/visit.js';
import type { Reuse } from '../../checks/check.js';
import { digest } from '../../model/identity/problem-id.js';
import { LIMITS } from '../../model/limits.js';
import { addTo, distinctBy } from '../../model/lists.js';
import type { Redactor } from '../../model/redact.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { PageRequest, PageSnapshot } from '../../model/snapshot.js';
import { isGone } from '../../model/snapshot.js';
import { withoutHash } from '../../model/urls.js';
import type { ResponseHasher } from '../../net/response-hasher.js';

/** A line of reuse.jsonl: what one load of a page showed, and the files that made it so. */
interface VisitRecord {
  visit: string;
  /** The keys of the readers that ran. */
  readers: string[];
  files: [path: string, isDocument: boolean, digest: string][];
  /** Its JSON, gzipped and in base64. */
  snapshot: string;
}

interface Remembering {
  site: SiteAddress;
  hasher: ResponseHasher;
  redactor: Redactor;
  reuse: Reuse;
  /** All else that decides what a load shows: the options, the browser, this tool. */
  conditions(): string;
}

/** Stands for the site's origin, which differs from preview to preview. */
const ORIGIN = 'https://audited-origin.invalid';
const PLAIN_TYPES = /^(?:Document|Stylesheet|Script|Image|Font|Manifest|Fetch|XHR|Other)$/;

const loadOf = (url: string, { looks }: GatherPlan): string => `${looks} ${url}`;

/** Spares the browser a page whose own bytes, and those of all that it loads, are the baseline's. The checks still judge it afresh. */
export class StoredVisits implements VisitCache {
  private readonly earlier = new Map<string, VisitRecord[]>();
  private readonly recalled = new Map<string, VisitRecord>();
  /** Whoever asks for a page again doubts what it showed, and so gets the browser. */
  private readonly visited = new Set<string>();
  private bytes = 0;

  constructor(private readonly context: Remembering) {
    const records = (context.reuse.earlier as (VisitRecord | null)[]).filter(
      (record): record is VisitRecord =>
        typeof record?.snapshot === 'string' && Array.isArray(record.files) && Array.isArray(record.readers),
    );
    for (const record of records) addTo(this.earlier, record.visit, record);
  }

  async recall(url: string, plan: GatherPlan): Promise<PageSnapshot | undefined> {
    if (this.visited.has(loadOf(url, plan))) return undefined;
    // The old side has the records of both the baseline and the new side to choose from.
    for (const record of this.earlier.get(this.keyOf(url, plan)) ?? []) {
      const snapshot = plan.readers.every(({ key }) => record.readers.includes(key)) && (await this.restore(record));
      if (!snapshot) continue;
      this.recalled.set(loadOf(url, plan), record);
      return snapshot;
    }
    return undefined;
  }

  private async restore(record: VisitRecord): Promise<PageSnapshot | undefined> {
    const { site, hasher } = this.context;
    try {
      const isAsItWas = async ([path, isDocument, was]: VisitRecord['files'][number]): Promise<boolean> =>
        (await hasher.of(site.origin + path, isDocument))?.digest === was;
      if (!(await Promise.all(record.files.map(isAsItWas))).every(Boolean)) return undefined;
      const json = gunzipSync(Buffer.from(record.snapshot, 'base64'), { maxOutputLength: LIMITS.rememberedBytes });
      return { ...JSON.parse(json.toString().replaceAll(ORIGIN, site.origin)), reused: true };
    } catch {
      // A damaged record costs a load, and nothing else.
      return undefined;
    }
  }

  use(url: string, plan: GatherPlan): void {
    this.visited.add(loadOf(url, plan));
    const record = this.recalled.get(loadOf(url, plan));
    if (record) this.store(record);
  }

  async keep(url: string, plan: GatherPlan, snapshot: PageSnapshot): Promise<void> {
    const { site, redactor } = this.context;
    const visit = this.keyOf(url, plan);
    const sent = snapshot.requests.filter(({ withheld }) => !withheld);
    const isSound = !snapshot.unresponsive && snapshot.gaps.every(({ clicksOnly, failed }) => clicksOnly && !failed);
    const isWanted =
      this.context.reuse.keep && !this.visited.has(loadOf(url, plan)) && this.bytes < LIMITS.rememberedBytes;
    this.visited.add(loadOf(url, plan));
    if (!isSound || !isWanted || !sent.every((request) => this.isRepeatable(request))) return;
    const json = JSON.stringify(snapshot);
    if (redactor.text(json) !== json || json.includes(ORIGIN)) return;

    const document = sent.find(({ isPage }) => isPage);
    // The address that was asked for may have led here by a script.
    if (withoutHash(document?.url ?? '') !== withoutHash(url)) return;
    const files = await Promise.all(distinctBy(sent, (request) => request.url).map((request) => this.fileOf(request)));
    if (!files.every((file) => file !== undefined)) return;
    this.store({
      visit,
      readers: plan.readers.map(({ key }) => key),
      files,
      snapshot: gzipSync(json.replaceAll(site.origin, ORIGIN)).toString('base64'),
    });
  }

  private isRepeatable({ url, method, type, status, failure, isWorker, fromWorker, control }: PageRequest): boolean {
    const isAnswered = (status === 200 && !failure) || isGone({ status });
    const isPlain = method === 'GET' && PLAIN_TYPES.test(type) && !isWorker && !fromWorker;
    // A call that a click has made may change something, though it is a GET, and is not made again to hash it.
    const isAction = control !== undefined && /^(?:Fetch|XHR|Other)$/.test(type);
    return isAnswered && isPlain && !isAction && this.context.site.isOwn(url);
  }

  /** A request that gets another answer from the audit than from the page has something that the audit does not send. */
  private async fileOf({
    url,
    type,
    status,
    contentType,
  }: PageRequest): Promise<VisitRecord['files'][number] | undefined> {
    const { site, hasher } = this.context;
    const isDocument = type === 'Document';
    const hash = await hasher.of(withoutHash(url), isDocument);
    const isAlike = hash?.status === status && (status !== 200 || hash.contentType.startsWith(contentType));
    return isAlike ? [withoutHash(url).slice(site.origin.length), isDocument, hash.digest] : undefined;
  }

  private store(record: VisitRecord): void {
    if (this.bytes >= LIMITS.rememberedBytes) return;
    this.bytes += record.snapshot.length;
    this.context.reuse.keep?.(record);
  }

  private keyOf(url: string, { viewports, interact, view, looks, knownControls }: GatherPlan): string {
    const { site, conditions } = this.context;
    const way = [viewports, interact, view, looks, knownControls];
    return digest(JSON.stringify([url, way, conditions()]).replaceAll(site.origin, ''));
  }
}
