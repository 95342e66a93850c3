import { digest } from '../../model/identity/problem-id.js';
import type { Tab } from '../tab.js';

/** Long strings and numbers are the data of one page, and no code. */
const LIST_SCRIPTS = String.raw`[...document.querySelectorAll('script:not([type*=json i],[type*=template i])')].map(({ src, text }) =>
  src || text.slice(0, 20000).replace(/"(?:[^"\\]|\\.)*(?:"|\\?$)|\d+/g, (part) => (/^"[\w-]{0,24}"$/.test(part) ? part : '')))`;

/** Equal for pages that run the same code. */
export async function scriptsFingerprint({ cdp, frames }: Tab): Promise<string> {
  const { result } = await cdp.send('Runtime.evaluate', {
    expression: LIST_SCRIPTS,
    uniqueContextId: frames.mainWorld?.id,
    returnByValue: true,
  });
  const scripts = new Set<string>(result.value);
  return digest([...scripts].sort().join('\n')).slice(0, 12);
}
