import type { Browser } from 'playwright-core';
import { AuditError, messageOf } from '../model/errors.js';
import { truncate } from '../model/text.js';
import { usesProxy } from '../net/http.js';
import { chromium } from './playwright.js';

export interface LaunchSettings {
  executablePath: string;
  /** Where the run is offline: the one origin that may be reached. */
  onlyOrigin?: string;
  /** Whether cookies that are secrets will be set. */
  bindsCookies: boolean;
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
    // The browser has no use for the job's token or the action's inputs.
    env: Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^INPUT_|TOKEN|SECRET/i.test(name))),
    timeout: LAUNCH_TIMEOUT_MS,
    // The audit has reports to write before it ends.
    handleSIGINT: false,
    handleSIGTERM: false,
    handleSIGHUP: false,
  });
}

function argumentsFor({ onlyOrigin, bindsCookies }: LaunchSettings): string[] {
  const args = [
    '--disable-quic',
    '--disable-gpu',
    '--disable-smooth-scrolling',
    // A new frame host and compositor for every document is a fifth of what a small page costs.
    `--disable-features=${[...PLAYWRIGHT_FEATURES.disabled, 'RenderDocument']}`,
    // Most pages are gone before optimised code could repay its compiling.
    '--js-flags=--invocation-count-for-maglev=10000,--invocation-count-for-turbofan=100000',
  ];
  // Cookies otherwise go to every port of their host.
  if (bindsCookies) {
    args.push(
      `--enable-features=${[...PLAYWRIGHT_FEATURES.enabled, 'EnablePortBoundCookies', 'EnableSchemeBoundCookies']}`,
    );
  }
  // Request interception does not see WebSockets, preconnects or DNS prefetches; the resolver does.
  if (onlyOrigin && !usesProxy()) {
    const { hostname, port, protocol } = new URL(onlyOrigin);
    const endpoint = `${hostname}:${port || (protocol === 'https:' ? 443 : 80)}`;
    args.push(`--host-resolver-rules=MAP ${endpoint} ${endpoint},MAP * ~NOTFOUND`);
  }
  return args;
}

function launchError({ executablePath }: LaunchSettings, error: unknown): AuditError {
  const lines = messageOf(error).split('\n');
  const cause = lines.find((line) => /\[err\]|EACCES|ENOEXEC/.test(line)) ?? lines[0] ?? '';
  return new AuditError(
    `The browser ${executablePath} did not start: ${truncate(cause.replace(/.*\[err\]|browserType\.launch:/, '').trim(), 200)}. ` +
      'Install its system libraries, or name a working Chromium, Chrome or Edge with browser-path.',
  );
}
