import { isPreviewToolbar } from '../../model/background-traffic.js';

const DEV_SERVER_MESSAGE = /^\[(?:vite|HMR|WDS|webpack-dev-server|Fast Refresh|LiveReload|Browsersync)\]/i;

/** The browser's remarks on being headless, on being driven, or on timing. */
const AUDIT_REMARK =
  /GPU stall|GL Driver Message|software WebGL|swiftshader|WebGPU|No available adapters|AudioContext was not allowed|preloaded using link preload but not used|Blocked script execution in|'beforeunload'|Slow network is detected|Images loaded lazily|pop-?up|Unrecognized feature|Origin trial/i;

export function isChatter({ text, fromBrowser }: { text: string; fromBrowser?: boolean }): boolean {
  return DEV_SERVER_MESSAGE.test(text) || isPreviewToolbar(text) || (fromBrowser === true && AUDIT_REMARK.test(text));
}
