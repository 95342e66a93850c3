import type { CDPSession } from 'playwright-core';
import type { Frames } from './frames.js';

/**
 * Knows which requests the current page of a tab has made. The browser names only a request's frame, which the page
 * before had too, and a request can outlive its page: from `pagehide`, a worker, or `fetchLater`.
 */
export class Provenance {
  private readonly announced = new Set<string>();
  private readonly waiting = new Map<string, (value?: unknown) => void>();
  private loaderId = '';

  constructor(
    private readonly cdp: CDPSession,
    mainId: string,
    frames: Frames,
  ) {
    cdp.on('Page.frameNavigated', ({ frame }) => {
      if (frame.id !== mainId) return;
      this.loaderId = frame.loaderId;
      this.announced.clear();
    });
    cdp.on('Network.requestWillBeSent', ({ requestId, loaderId, frameId = mainId }) => {
      if (frameId === mainId ? loaderId === this.loaderId : frames.has(frameId)) this.announced.add(requestId);
      this.waiting.get(requestId)?.();
    });
  }

  /** False for a worker's request too, which only the worker's own session is told of. */
  async isFromCurrentPage(networkId = ''): Promise<boolean> {
    if (this.announced.has(networkId)) return true;
    // An announcement may trail its request, but not the answer to a later call. That answer alone will not do, since
    // a synchronous request holds the page until it is let through.
    await new Promise<unknown>((resolve) => {
      this.waiting.set(networkId, resolve);
      this.cdp.send('Runtime.evaluate', { expression: '0' }).then(resolve, resolve);
    });
    this.waiting.delete(networkId);
    return this.announced.has(networkId);
  }
}
