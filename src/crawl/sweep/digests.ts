import { Worker } from 'node:worker_threads';
import { assetPath } from '../../model/assets.js';
import type { SiteAddress } from '../../model/site-address.js';
import { type Digest, type DigestRequest, digester } from './digest.js';

/** A smaller site is read before a thread would have started. */
const PAGES_WITHOUT_THREAD = 40;
/** Where the thread is so far behind, this one would only wait for it. */
const LONGEST_QUEUE = 32;

/** Parses the pages of a large site on a thread of their own, while this one asks for more and starts the browser. */
export class Digests {
  private readonly here: (request: DigestRequest) => Digest;
  private worker: Worker | undefined;
  /** The thread answers in the order of asking. */
  private readonly waiting: { resolve(digest: Digest): void; reject(error: unknown): void }[] = [];
  private failure: unknown;
  private asked = 0;

  constructor(private readonly site: SiteAddress) {
    this.here = digester(site);
  }

  async of(request: DigestRequest): Promise<Digest> {
    if (this.failure) throw this.failure;
    if (++this.asked <= PAGES_WITHOUT_THREAD || this.waiting.length >= LONGEST_QUEUE) return this.here(request);
    this.worker ??= this.start();
    this.worker.postMessage(request);
    return new Promise((resolve, reject) => this.waiting.push({ resolve, reject }));
  }

  close(): void {
    this.fail(new Error('The sweep has ended.'));
    void this.worker?.terminate();
  }

  private start(): Worker {
    return new Worker(assetPath('digest.worker.js'), { workerData: this.site })
      .on('message', (digest: Digest) => this.waiting.shift()?.resolve(digest))
      .on('error', (error) => this.fail(error));
  }

  private fail(error: unknown): void {
    this.failure ??= error;
    for (const { reject } of this.waiting.splice(0)) reject(error);
  }
}
