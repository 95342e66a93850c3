import type { CDPSession } from 'playwright-core';

/** Knows which script made an element. The browser notes that only once a vendor's script is on its way, since it costs time. */
export class Authors {
  private tracing: Promise<unknown> | undefined;

  constructor(private readonly cdp: CDPSession) {}

  startTracing(): void {
    this.tracing ??= Promise.allSettled([
      this.cdp.send('DOM.enable'),
      this.cdp.send('DOM.setNodeStackTracesEnabled', { enable: true }),
    ]);
  }

  /** The script that made each element, or the frame or shadow host that holds it. Undefined for one from the markup. */
  async of(selectors: string[]): Promise<(string | undefined)[]> {
    if (!this.tracing || selectors.length === 0) return [];
    const { root } = await this.cdp.send('DOM.getDocument', { depth: 0 });
    const trace = async (selector: string): Promise<string | undefined> => {
      const { nodeId } = await this.cdp.send('DOM.querySelector', {
        nodeId: root.nodeId,
        selector: selector.split(' >>> ')[0] ?? '',
      });
      const { creation } = await this.cdp.send('DOM.getNodeStackTraces', { nodeId });
      return creation?.callFrames.find(({ url }) => url)?.url;
    };
    return Promise.all(selectors.map((selector) => trace(selector).catch(() => undefined)));
  }
}
