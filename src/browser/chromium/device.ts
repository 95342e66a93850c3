import type { CDPSession } from 'playwright-core';
import type { SiteAddress } from '../../model/site-address.js';
import type { Viewport } from '../../model/viewport.js';
import type { View } from '../../model/views.js';
import type { Access } from '../../net/access.js';
import { clientHints } from './client-hints.js';
import { phoneUserAgent } from './phone.js';

const MOUSE = '(hover: hover) and (pointer: fine)';

/** What a tab poses as: its window, its colour scheme, a desktop or a phone. */
export class Device {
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

  /** Call it before a load. With no arguments, the tab is as it was opened. Where it throws, the tab is of no more use. */
  async show(viewport = this.settings.viewport, view: View = {}): Promise<void> {
    const { cdp, userAgent, settings } = this;
    const hasNewScheme = view.colorScheme !== this.view.colorScheme;
    const wasPhone = this.view.isPhone;
    this.view = view;
    const features = [{ name: 'prefers-color-scheme', value: view.colorScheme ?? 'light' }];
    // Some servers end a session that turns up in another browser.
    const mayPose = view.isPhone && settings.access.cookiesFor(settings.site.origin).length === 0;
    await Promise.all([
      this.resize(viewport),
      hasNewScheme && cdp.send('Emulation.setEmulatedMedia', { features }),
      view.isPhone && cdp.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 }),
      mayPose && this.introduce(phoneUserAgent(userAgent)),
    ]);
    if (wasPhone && !view.isPhone) await this.leavePhone();
  }

  /** A new tab would cost a new process, which has to compile axe again. */
  private async leavePhone(): Promise<void> {
    const { cdp } = this;
    await Promise.all([
      this.introduce(),
      cdp.send('Emulation.setTouchEmulationEnabled', { enabled: false }),
      // A server may have other files for a phone, and not say so with `Vary`.
      cdp.send('Network.clearBrowserCache'),
    ]);
    // Chromium gives the mouse back only when it sends a page its settings again, as it does for such a picture.
    const clip = { x: 0, y: 0, width: 1, height: 1, scale: 1 };
    await cdp.send('Page.captureScreenshot', { format: 'jpeg', captureBeyondViewport: true, clip });
    const { result } = await cdp.send('Runtime.evaluate', { expression: `matchMedia('${MOUSE}').matches` });
    if (result.value !== true) throw new Error('the tab has no mouse');
  }
}
