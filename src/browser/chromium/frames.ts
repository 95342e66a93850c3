import type { CDPSession } from 'playwright-core';
import type { SiteAddress } from '../../model/site-address.js';

/** The isolated world in which the audit's code runs. */
export const WORLD_NAME = 'site-audit';

export interface World {
  id: string;
  libraries: Set<string>;
}

/** The frames of a tab's current page: which are the site's own, and the script contexts in them. */
export class Frames {
  private readonly frames = new Map<string, { parentId?: string; isOwn: boolean }>();
  private readonly worlds = new Map<string, World>();
  private readonly contextFrames = new Map<number, string>();

  constructor(
    cdp: CDPSession,
    private readonly mainId: string,
    site: SiteAddress,
  ) {
    this.restart();
    cdp.on('Page.frameAttached', ({ frameId, parentFrameId }) => {
      this.frames.set(frameId, { parentId: parentFrameId, isOwn: this.isOwn(parentFrameId) });
    });
    cdp.on('Page.frameNavigated', ({ frame: { id, parentId, url } }) => {
      if (id === mainId) this.restart();
      else this.frames.set(id, { parentId, isOwn: url.startsWith('http') ? site.isOwn(url) : this.isOwn(parentId) });
    });
    // A frame of another site moves to a process of its own, and its navigation is then never heard of here.
    cdp.on('Page.frameDetached', ({ frameId, reason }) => {
      const frame = this.frames.get(frameId);
      if (frame && reason === 'swap' && frameId !== mainId) frame.isOwn = false;
    });
    cdp.on('Runtime.executionContextsCleared', () => this.contextFrames.clear());
    cdp.on('Runtime.executionContextCreated', ({ context: { id, uniqueId, name, auxData } }) => {
      if (auxData?.isDefault && auxData.frameId) this.contextFrames.set(id, auxData.frameId);
      if (name === WORLD_NAME && auxData?.frameId)
        this.worlds.set(auxData.frameId, { id: uniqueId, libraries: new Set() });
    });
  }

  get mainWorld(): World | undefined {
    return this.worlds.get(this.mainId);
  }

  get ownWorlds(): World[] {
    return [...this.worlds].filter(([frameId]) => this.isOwn(frameId)).map(([, world]) => world);
  }

  has(frameId: string): boolean {
    return this.frames.has(frameId);
  }

  isOwn(frameId = ''): boolean {
    return this.frames.get(frameId)?.isOwn ?? false;
  }

  isOwnContext(contextId = 0): boolean {
    return this.isOwn(this.contextFrames.get(contextId));
  }

  /** A frame's own document is asked for by the page that holds the frame. */
  isOwnRequest(frameId = this.mainId, isDocument = false): boolean {
    return this.isOwn(isDocument ? (this.frames.get(frameId)?.parentId ?? frameId) : frameId);
  }

  private restart(): void {
    this.frames.clear();
    this.frames.set(this.mainId, { isOwn: true });
    for (const frameId of this.worlds.keys()) if (frameId !== this.mainId) this.worlds.delete(frameId);
  }
}
