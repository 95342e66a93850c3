/** What fails or complains with no visitor the worse for it. */

const PREVIEW_TOOLBAR =
  /\/\/(?:vercel\.live|app\.netlify\.com|netlify-cdp-loader\.netlify\.app)[/:]|\/\.netlify\/scripts\/cdp\b|\/_next-live\/feedback\//;

const ANALYTICS = [
  /\/\/(?:[\w-]+\.)*(?:google-analytics\.com|analytics\.google\.com|googletagmanager\.com|doubleclick\.net|googleadservices\.com)\//,
  /\/\/(?:[\w-]+\.)*(?:segment\.(?:io|com)|mixpanel\.com|amplitude\.com|hotjar\.(?:com|io)|clarity\.ms|plausible\.io|usefathom\.com)\//,
  /\/\/(?:[\w-]+\.)*(?:cloudflareinsights\.com|vercel-insights\.com|posthog\.com|sentry\.io|nr-data\.net|bat\.bing\.com|ads\.linkedin\.com)\//,
  /\/(?:_vercel\/(?:speed-)?insights\/|cdn-cgi\/(?:rum|zaraz\/|challenge-platform\/|speculation)|[gjr]\/collect\b|(?:matomo|piwik)\.php)/,
  /\/\/(?:[\w-]+\.)*(?:umami\.(?:is|dev)|goatcounter\.com|simpleanalyticscdn\.com|matomo\.cloud|heapanalytics\.com|omtrdc\.net|mc\.yandex\.(?:ru|com)|analytics\.(?:tiktok|twitter)\.com)\//,
  /\/\/www\.(?:facebook\.com\/tr\b|google\.com\/(?:ccm|pagead)\/)/,
];

const DEV_SERVER_ADDRESS =
  /\/(?:__webpack_hmr|_next\/webpack-hmr|sockjs-node|livereload(?:\.js)?|browser-sync\/|__vite_ping|__nextjs_)|\.hot-update\./;

export function isPreviewToolbar(text: string): boolean {
  return PREVIEW_TOOLBAR.test(text);
}

export function isBackgroundTraffic(url: string): boolean {
  return isPreviewToolbar(url) || DEV_SERVER_ADDRESS.test(url) || ANALYTICS.some((pattern) => pattern.test(url));
}

/** An analytics script and its settings load as usual, since the page may depend on them. Its reports do not leave. */
export function countsVisit(url: string, method: string, resourceType: string): boolean {
  if (!ANALYTICS.some((pattern) => pattern.test(url))) return false;
  const path = url.replace(/^\w+:\/\/[^/]+|\?.*/g, '');
  if (/challenge-platform|\/(?:decide|flags|settings|config|surveys)\b/.test(path)) return false;
  const isReportPath = /\/(?:collect|track|count|watch|viewthroughconversion|(?:matomo|piwik)\.php)(?:\/|$)/.test(path);
  return method !== 'GET' || resourceType === 'Image' || resourceType === 'Ping' || isReportPath;
}
