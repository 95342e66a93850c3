import { LIMITS } from '../../model/limits.js';
import type { Picture, Portrait } from '../../model/pictures.js';
import type { Redactor } from '../../model/redact.js';
import type { Viewport } from '../../model/viewport.js';
import type { Tab } from '../tab.js';
import { settle } from '../visit/settle.js';

const QUALITY = 55;
const REACTION = { boundMs: 2_000, changesMs: 300 };
const LEAST_CUT = 8;

async function evaluate<T>(tab: Tab, expression: string): Promise<T> {
  const { result } = await tab.cdp.send('Runtime.evaluate', {
    expression,
    returnByValue: true,
    uniqueContextId: tab.frames.mainWorld?.id,
  });
  return result.value;
}

async function pictureOf(tab: Tab, { width, height: least }: Viewport): Promise<Picture> {
  const whole = await evaluate<number>(tab, 'document.scrollingElement?.scrollHeight ?? 0');
  const height = Math.min(LIMITS.pictureHeight, Math.max(least, whole));
  const { data } = await tab.cdp.send('Page.captureScreenshot', {
    format: 'jpeg',
    quality: QUALITY,
    captureBeyondViewport: height > least,
    clip: { x: 0, y: 0, width, height, scale: 1 },
  });
  return { width, height, dataUrl: `data:image/jpeg;base64,${data}`, isCut: whole > height + LEAST_CUT || undefined };
}

/** Photographs the page that a tab shows, at each viewport. Nothing, where it shows a secret. */
export async function portray(
  tab: Tab,
  path: string,
  viewports: Viewport[],
  redactor: Redactor,
): Promise<Portrait | undefined> {
  const pictures: Picture[] = [];
  await tab.hook('freeze');
  const activity = await tab.hook('activity');
  const text = await evaluate<string>(tab, `(document.body?.innerText ?? '').slice(0, ${2 * LIMITS.pictureText})`);
  // What comes in as it is scrolled to would be a gap in the picture.
  if (activity?.watchesViewport) {
    await tab.inPage.scrollThrough('page');
    await settle(tab, REACTION);
    await tab.inPage.scrollBack();
  }
  for (const viewport of viewports) {
    if (pictures.length > 0) await tab.device.resize(viewport);
    if (activity?.isScripted) await settle(tab, REACTION);
    if (redactor.spellings.length > 0 && (await tab.inPage.showsSecret(redactor.spellings))) return undefined;
    pictures.push(await pictureOf(tab, viewport));
  }
  const lines = redactor
    .text(text)
    .replace(/[^\S\n]+/g, ' ')
    .replace(/ ?\n\s*/g, '\n')
    .trim();
  return {
    path,
    pictures,
    text: lines.slice(0, LIMITS.pictureText),
    isTextCut: lines.length > LIMITS.pictureText || undefined,
  };
}
