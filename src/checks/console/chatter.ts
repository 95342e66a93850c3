import { isPreviewToolbar } from '../../model/background-traffic.js';

const DEV_SERVER_MESSAGE = /^\[(?:vite|HMR|WDS|webpack-dev-server|Fast Refresh|LiveReload|Browsersync)\]/i;

/** The browser's remarks on being headless, on being driven, or on timing. */
const AUDIT_REMARK =
  /GPU stall|GL Driver Message|software WebGL|swiftshader|WebGPU|No available adapters|AudioContext was not allowed|preloaded using link preload but not used|Blocked script execution in|'beforeunload'|Slow network is detected|Images loaded lazily|pop-?up|Unrecognized feature|Origin trial/i;

export function isChatter({ text, fromBrowser }: { text: string; fromBrowser?: boolean }): boolean {
  return DEV_SERVER_MESSAGE.test(text) || isPreviewToolbar(text) || (fromBrowser === true && AUDIT_REMARK.test(text));
}

/** What a visitor's browser has and the audit's lacks: a GPU, codecs, a gesture, a permission, a service worker. */
const LACK_OF_THE_AUDIT =
  /\bNotAllowedError\b|play\(\) (?:request was interrupted|failed because)|no supported source|(?:creat|initiali[sz])\w+ (?:a )?WebGL|WebGL.{0,20}(?:not (?:supported|available)|unavailable|could not)|Permissions check failed|initiated by a user gesture|denied Geolocation|Failed to (?:register|update) a ServiceWorker|ResizeObserver loop/i;
const IGNORED_POLICY =
  /^\[Report Only\]|is report-only|is ignored when delivered|may only be set via an HTTP header|^Unrecognized Content-Security-Policy|Potential permissions policy violation|^Error with Permissions-Policy|is not recognized and ignored/i;

export function mayHarmNobody({ text, fromBrowser }: { text: string; fromBrowser?: boolean }): boolean {
  return LACK_OF_THE_AUDIT.test(text) || (fromBrowser === true && IGNORED_POLICY.test(text));
}
