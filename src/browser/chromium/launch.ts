import type { Browser } from 'playwright-core';
import { AuditError, messageOf } from '../../model/errors.js';
import { truncate } from '../../model/text.js';
import { type Proxies, portOf } from '../../net/proxy.js';
import { browserEnvironment, launchAdvice } from '../install/system.js';
import { chromium } from './playwright.js';

export interface LaunchSettings {
  executablePath: string;
  /** Where the run is offline: the one origin that may be reached. */
  onlyOrigin?: string;
  /** Whether cookies that are secrets will be set. */
  bindsCookies: boolean;
  proxies: Proxies;
  /** The hash of a public key whose certificates are accepted. */
  trustedKey?: string;
  note(text: string): void;
}

const LAUNCH_TIMEOUT_MS = 60_000;

/** Chromium heeds only the last flag of each kind, so ours must repeat Playwright's. A test compares the lists. */
export const PLAYWRIGHT_FEATURES = {
  disabled: [
    'AvoidUnnecessaryBeforeUnloadCheckSync',
    'DestroyProfileOnBrowserClose',
    'HttpsUpgrades',
    'HttpsFirstBalancedModeAutoEnable',
    'LensOverlay',
    'MediaRouter',
    'PaintHolding',
    'SuppressFullscreenFromUnfocusedView',
    'ThirdPartyStoragePartitioning',
    'AvoidCorsURLLoaderRestartOnRedirect',
    'TcpPortRandomizationWin',
    'OptimizationHints',
    'NetworkTimeServiceQuerying',
    'AimEnabled',
    'PreconnectToSearch',
    'msForceBrowserSignIn',
    'msEdgeUpdateLaunchServicesPreferredVersion',
  ],
  enabled: ['CDPScreenshotNewSurface', 'SkipListAccountsWithoutGaiaCookies'],
};

const COSTLY_FEATURES = [
  // A new frame host and compositor for every document is a fifth of what a small page costs.
  'RenderDocument',
  // The spare process serves one context, so it is killed and started again whenever another tab navigates.
  'SpareRendererForSitePerProcess',
  // Each window of the full browser draws parts of its own frame in a renderer, though nobody sees them.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'InitialWebUI',
  'WebUIReloadButton',
  'PreloadTopChromeWebUI',
];

const V8_FLAGS = [
  // Most pages are gone before optimised code could repay its compiling.
  '--invocation-count-for-maglev=10000',
  '--invocation-count-for-turbofan=100000',
  // A tab goes from page to page, and left alone V8 keeps the remains of dozens: a quarter of a run's memory.
  '--max-semi-space-size=8',
  '--heap-growing-percent=10',
  '--incremental-marking-soft-trigger=30',
];

export async function launchBrowser(settings: LaunchSettings): Promise<Browser> {
  // Chromium refuses to run its sandbox as root.
  if (process.getuid?.() !== 0) {
    try {
      return await launch(settings, true);
    } catch (error) {
      if (!/sandbox|namespace/i.test(messageOf(error).replace(/<launching>.*/g, '')))
        throw launchError(settings, error);
      settings.note("This system does not allow Chromium's sandbox, so the browser ran without it.");
    }
  }
  return launch(settings, false).catch((error: unknown) => {
    throw launchError(settings, error);
  });
}

function launch(settings: LaunchSettings, chromiumSandbox: boolean): Promise<Browser> {
  return chromium().launch({
    executablePath: settings.executablePath,
    chromiumSandbox,
    args: argumentsFor(settings),
    ignoreDefaultArgs: ['--disable-popup-blocking'],
    env: browserEnvironment(),
    timeout: LAUNCH_TIMEOUT_MS,
    // The audit has reports to write before it ends.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
}

function argumentsFor({ onlyOrigin, bindsCookies, proxies, trustedKey }: LaunchSettings): string[] {
  const args = [
    '--disable-quic',
    '--disable-gpu',
    '--disable-smooth-scrolling',
    `--disable-features=${[...PLAYWRIGHT_FEATURES.disabled, ...COSTLY_FEATURES]}`,
    `--js-flags=${V8_FLAGS}`,
  ];
  // Cookies otherwise go to every port of their host.
  if (bindsCookies) {
    args.push(
      `--enable-features=${[...PLAYWRIGHT_FEATURES.enabled, 'EnablePortBoundCookies', 'EnableSchemeBoundCookies']}`,
    );
  }
  if (trustedKey) args.push(`--ignore-certificate-errors-spki-list=${trustedKey}`);
  const only = onlyOrigin ? new URL(onlyOrigin) : undefined;
  if (!only || proxies.serverFor(only)) return [...args, ...proxies.browserFlags];
  // Request interception does not see WebSockets, preconnects or DNS prefetches; the resolver does.
  const endpoint = `${only.hostname}:${portOf(only)}`;
  return [...args, '--no-proxy-server', `--host-resolver-rules=MAP ${endpoint} ${endpoint},MAP * ~NOTFOUND`];
}

function launchError({ executablePath }: LaunchSettings, error: unknown): AuditError {
  const lines = messageOf(error).split('\n');
  const cause = lines.find((line) => /\[err\]|EACCES|ENOEXEC/.test(line)) ?? lines[0] ?? '';
  return new AuditError(
    `The browser ${executablePath} did not start: ${truncate(cause.replace(/.*\[err\]|browserType\.launch:/, '').trim(), 200)}. ` +
      launchAdvice(executablePath),
  );
}
