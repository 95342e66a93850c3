import type { CDPSession } from 'playwright-core';
import type { SiteAddress } from '../model/site-address.js';
import type { Viewport } from '../model/viewport.js';
import type { View } from '../model/views.js';
import type { Access } from '../net/access.js';
import { clientHints } from './client-hints.js';
import { phoneUserAgent } from './phone.js';

/** What a tab poses as: its window, its colour scheme, a desktop or a phone. */
export class Device {
  /** Chromium does not give such a tab its mouse back, so it can show no desktop again. */
  hasBeenPhone = false;
  private view: View = {};

  constructor(
    private readonly cdp: CDPSession,
    private readonly settings: { site: SiteAddress; access: Access; viewport: Viewport },
    private readonly userAgent: string,
  ) {}

  async introduce(userAgent = this.userAgent): Promise<void> {
    await this.cdp.send('Emulation.setUserAgentOverride', {
      userAgent,
      acceptLanguage: 'en-US',
      userAgentMetadata: clientHints(userAgent),
    });
  }

  /** `dontSetVisibleSize` lays the page out at that size, and spares the browser a new surface to draw it on. */
  async resize({ width, height }: Viewport, dontSetVisibleSize = false): Promise<void> {
    await this.cdp.send('Emulation.setDeviceMetricsOverride', {
      width,
      height,
      deviceScaleFactor: 1,
      // A phone would zoom out of a page that is too wide, and so hide what is to be measured.
      mobile: false,
      ...(this.view.isPhone && { screenWidth: width, screenHeight: height }),
      dontSetVisibleSize,
    });
  }

  /** Call it before a load. With no arguments, the tab is as it was opened, unless it `hasBeenPhone`. */
  async show(viewport = this.settings.viewport, view: View = {}): Promise<void> {
    const { cdp, userAgent, settings } = this;
    const hasNewScheme = view.colorScheme !== this.view.colorScheme;
    this.view = view;
    this.hasBeenPhone ||= view.isPhone === true;
    const features = [{ name: 'prefers-color-scheme', value: view.colorScheme ?? 'light' }];
    // Some servers end a session that turns up in another browser.
    const mayPose = view.isPhone && settings.access.cookiesFor(settings.site.origin).length === 0;
    await Promise.all([
      this.resize(viewport),
      hasNewScheme && cdp.send('Emulation.setEmulatedMedia', { features }),
      view.isPhone && cdp.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 }),
      mayPose && this.introduce(phoneUserAgent(userAgent)),
    ]);
  }
}
