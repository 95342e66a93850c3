import type { CDPSession } from 'playwright-core';
import type { Control } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import type { PageRequest } from '../../model/snapshot.js';
import { truncate } from '../../model/text.js';
import { withoutHash } from '../../model/urls.js';

/** What the tabs of a run learn from each other. */
export interface NetworkMemory {
  /** Transfer sizes by URL, so that a file from the cache weighs what it did for a first visitor. */
  sizes: Map<string, number>;
  /** Requests that once outlasted the wait for a page: long polls, which are not waited for again. */
  endless: Set<string>;
}

interface Entry {
  request: PageRequest;
  startedAt: number;
  isAwaited: boolean;
  isOpen: boolean;
}

/** Nothing that the page shows waits for these. A frame's document is covered by the page's load event. */
const NEVER_AWAITED = new Set([
  'EventSource',
  'Media',
  'Ping',
  'Prefetch',
  'Preflight',
  'Document',
  'Other',
  'CSPViolationReport',
]);
/** An address that is asked for again after this long is being polled. */
const POLLING_AFTER_MS = 2_000;

const UNANSWERED = { status: 0, contentType: '', bytes: 0, durationMs: 0 };

const endpointOf = ({ method, url }: PageRequest): string => `${method} ${url.replace(/\?.*/, '')}`;

/** Browsers and routers mark a request that nobody has asked for yet, as with `Sec-Purpose` or `Next-Router-Prefetch`. */
export function isPrefetch(headers: Record<string, string>): boolean {
  return Object.keys(headers).some((name) => /purpose$|prefetch$/i.test(name));
}

function variesByDevice(headers: Record<string, string>): boolean {
  return Object.entries(headers).some(
    ([name, value]) => /^vary$/i.test(name) && /user-agent|mobile|device/i.test(value),
  );
}

/** Records the requests of a tab's current page, and knows which of them are worth waiting for. */
export class RequestLog {
  /** The click that requests are charged to. */
  control: Control | undefined;
  isRecording = true;
  isCut = false;
  lastSocketActivity = 0;
  private entries = new Map<string, Entry>();
  private waits = new Set<Promise<unknown>>();
  private readonly firstAsked = new Map<string, number>();
  private readonly loaders = new Map<string, string>();

  constructor(
    cdp: CDPSession,
    private readonly memory: NetworkMemory,
    isOwnFrame: (frameId: string | undefined, isDocument: boolean) => boolean,
  ) {
    cdp.on(
      'Network.requestWillBeSent',
      ({ requestId, loaderId, frameId, request, type = 'Other', initiator, documentURL }) => {
        const url = truncate(request.url, LIMITS.urlLength);
        const known = this.entries.get(requestId);
        if (known && !known.request.fromWorker) known.request.finalUrl = url;
        if (
          (known && !known.request.fromWorker) ||
          !url.startsWith('http') ||
          !isOwnFrame(frameId, type === 'Document')
        )
          return;
        if (!this.isRecording && type !== 'Document') return;
        const speculative = type === 'Prefetch' || isPrefetch(request.headers);
        const source = initiator.stack?.callFrames.find((frame) => frame.url)?.url ?? initiator.url ?? documentURL;
        this.loaders.set(requestId, loaderId);
        this.open(requestId, {
          // It is answered in the worker's own session, and has no loader here.
          isWorker: (loaderId === '' && type === 'Script') || undefined,
          url,
          finalUrl: url,
          method: request.method,
          type,
          ...UNANSWERED,
          initiator: withoutHash(source),
          speculative: speculative || undefined,
          control: this.control,
        });
      },
    );
    cdp.on('Network.responseReceived', ({ requestId, response, type }) => {
      const entry = this.entries.get(requestId);
      if (!entry) return;
      Object.assign(entry.request, { status: response.status, contentType: response.mimeType, type });
      if (type === 'Document') entry.request.variesByDevice = variesByDevice(response.headers);
      // The body of a failed fetch that nobody reads never finishes.
      if (response.mimeType === 'text/event-stream' || response.status >= 400) entry.isAwaited = false;
    });
    cdp.on('Network.dataReceived', ({ requestId, dataLength }) => {
      const request = this.entries.get(requestId)?.request;
      if (request) request.bytes += dataLength;
    });
    cdp.on('Network.loadingFinished', ({ requestId, encodedDataLength }) => {
      const request = this.close(requestId);
      if (!request) return;
      const size = Math.max(encodedDataLength, memory.sizes.get(request.url) ?? 0);
      if (size > 0 && request.type !== 'Document') memory.sizes.set(request.url, size);
      request.bytes = size || request.bytes;
    });
    cdp.on('Network.loadingFailed', ({ requestId, errorText, canceled, blockedReason, corsErrorStatus }) => {
      const request = this.close(requestId);
      if (!request) return;
      if (blockedReason === 'inspector' || errorText.includes('BLOCKED_BY_CLIENT')) request.withheld = true;
      else if (corsErrorStatus) request.failure = 'cors';
      else if (blockedReason && blockedReason !== 'other') request.failure = blockedReason;
      else if (canceled || errorText === 'net::ERR_ABORTED') request.cancelled = true;
      else request.failure = errorText;
    });
    this.followSockets(cdp);
  }

  get requests(): PageRequest[] {
    return [...this.entries.values()].map(({ request }) => request);
  }

  get isBusy(): boolean {
    return this.waits.size > 0 || [...this.entries.values()].some(({ isOpen, isAwaited }) => isOpen && isAwaited);
  }

  get awaitedCount(): number {
    return [...this.entries.values()].filter(({ isAwaited }) => isAwaited).length;
  }

  /** Whether the page has a socket or a stream, over which its content may yet come. */
  get isListening(): boolean {
    return this.requests.some(({ type, failure }) => /^(?:WebSocket|EventSource)$/.test(type) && !failure);
  }

  /** The page counts as busy until this has ended. */
  waitFor(work: Promise<unknown>): void {
    const { waits } = this;
    waits.add(work);
    void work.catch(() => {}).then(() => waits.delete(work));
  }

  /** The page's session is not told of a worker's requests, so the gatekeeper does. It may mistake one of the page's for it. */
  openForWorker(requestId: string, url: string, method: string, type: string): void {
    if (!this.isRecording || this.entries.has(requestId)) return;
    this.open(requestId, {
      url,
      finalUrl: url,
      method,
      type,
      ...UNANSWERED,
      initiator: '',
      fromWorker: true,
      control: this.control,
    });
  }

  answerForWorker(requestId: string, status: number, failure: string | undefined): void {
    const request = this.find(requestId);
    if (request?.fromWorker)
      Object.assign(this.close(requestId) ?? {}, failure === 'Aborted' ? { cancelled: true } : { status, failure });
  }

  /** Whether the load event waits for a file that has kept an earlier page waiting in vain. */
  get isStuck(): boolean {
    return this.unanswered.some(({ type }) => type !== 'Fetch' && type !== 'XHR');
  }

  /** Requests with no answer yet, whose failure would have been a finding. */
  get unanswered(): PageRequest[] {
    const open = [...this.entries.values()].filter(({ isOpen, request }) => isOpen && request.status === 0);
    return open.filter(({ request }) => this.memory.endless.has(endpointOf(request))).map(({ request }) => request);
  }

  find(requestId: string | undefined): PageRequest | undefined {
    return this.entries.get(requestId ?? '')?.request;
  }

  isOpen(requestId: string): boolean {
    return this.entries.get(requestId)?.isOpen === true;
  }

  /** Starts over for a new document, keeping what its own loader has asked for. */
  restart(loaderId: string): void {
    this.entries = new Map([...this.entries].filter(([id]) => this.loaders.get(id) === loaderId));
    this.waits = new Set();
    this.loaders.clear();
    this.firstAsked.clear();
    this.control = undefined;
    this.isRecording = true;
    this.isCut = false;
  }

  /** What follows a click is awaited afresh, even from an address that the page has asked for before. */
  forgetPolling(): void {
    this.firstAsked.clear();
  }

  giveUpWaiting(): void {
    this.waits = new Set();
    for (const entry of this.entries.values()) {
      if (entry.isOpen && entry.isAwaited) this.memory.endless.add(endpointOf(entry.request));
      entry.isAwaited = false;
    }
  }

  private followSockets(cdp: CDPSession): void {
    cdp.on('Network.webSocketCreated', ({ requestId, url: address, initiator }) => {
      // Under the address of its handshake, a socket is judged like any other call.
      const url = truncate(address.replace(/^ws/, 'http'), LIMITS.urlLength);
      const source = initiator?.stack?.callFrames.find((frame) => frame.url)?.url ?? '';
      const request = {
        url,
        finalUrl: url,
        method: 'GET',
        type: 'WebSocket',
        ...UNANSWERED,
        initiator: withoutHash(source),
      };
      if (this.isRecording) this.open(requestId, { ...request, control: this.control });
    });
    cdp.on('Network.webSocketHandshakeResponseReceived', ({ requestId, response }) => {
      Object.assign(this.close(requestId) ?? {}, { status: response.status });
    });
    cdp.on('Network.webSocketFrameError', ({ requestId, errorMessage }) => {
      const request = this.close(requestId);
      if (!request || request.status === 101) return;
      request.status = Number(/response code: (\d+)/.exec(errorMessage)?.[1] ?? 0);
      if (/closed before/.test(errorMessage)) request.cancelled = true;
      else request.failure = /net::\w+/.exec(errorMessage)?.[0] ?? 'no WebSocket handshake';
    });
    cdp.on('Network.webSocketClosed', ({ requestId }) => this.close(requestId));
    for (const event of ['Network.webSocketHandshakeResponseReceived', 'Network.webSocketFrameReceived'] as const) {
      cdp.on(event, () => {
        this.lastSocketActivity = performance.now();
      });
    }
  }

  private open(requestId: string, request: PageRequest): void {
    if (this.entries.size >= LIMITS.requestsPerPage && request.type !== 'Document') {
      this.isCut = true;
      return;
    }
    const startedAt = performance.now();
    const endpoint = endpointOf(request);
    const firstAsked = this.firstAsked.get(endpoint) ?? startedAt;
    this.firstAsked.set(endpoint, firstAsked);
    const isPolling = startedAt - firstAsked > POLLING_AFTER_MS || this.memory.endless.has(endpoint);
    const isAwaited = !request.isWorker && !isPolling && !request.speculative && !NEVER_AWAITED.has(request.type);
    this.entries.set(requestId, { request, startedAt, isAwaited, isOpen: true });
  }

  private close(requestId: string): PageRequest | undefined {
    const entry = this.entries.get(requestId);
    if (!entry) return undefined;
    entry.isOpen = false;
    entry.request.durationMs = Math.round(performance.now() - entry.startedAt);
    return entry.request;
  }
}
