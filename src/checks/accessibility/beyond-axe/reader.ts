import type { Look } from '../../../browser/reader.js';
import { restrain } from '../../../browser/steps/clicks.js';
import type { Tab } from '../../../browser/tab.js';
import type { ElementFault } from '../element-fault.js';
import { Reactions } from '../reactions.js';
import { withVendors } from '../vendors.js';
import type * as InPage from './in-page/index.js';
import type { AltFault, ClickSuspect, FieldFault, LostText, SkipFault } from './in-page/index.js';
import { hearClicks } from './listeners.js';

export type TextFault = LostText & { when: 'spaced' | 'enlarged' };

export interface BeyondAxeReading {
  alts: (AltFault & ElementFault)[];
  fields: (FieldFault & ElementFault)[];
  targets?: (ClickSuspect & ElementFault)[];
  skipLinks?: SkipFault[];
  texts?: (TextFault & ElementFault)[];
  isTooLargeToRestyle?: boolean;
}

export interface Asks {
  targets: boolean;
  skipLinks: boolean;
  texts: boolean;
}

const FONT_SIZES = { usual: { standard: 16, fixed: 13 }, doubled: { standard: 32, fixed: 26 } };

const scriptOf = (tab: Tab): ReturnType<typeof tab.script<typeof InPage>> => tab.script<typeof InPage>('beyond-axe');

/** Alternative texts and fields are a page's own content, and cost next to nothing, so every page has them read. */
export async function readMarkup(tab: Tab): Promise<BeyondAxeReading> {
  const { alts, fields } = await scriptOf(tab).markupFaults();
  return { alts: await withVendors(alts, tab), fields: await withVendors(fields, tab) };
}

export async function readCloser(
  { tab, snapshot }: Look<BeyondAxeReading>,
  asks: Asks,
): Promise<Partial<BeyondAxeReading>> {
  const inPage = scriptOf(tab);
  const page = new Reactions(tab, snapshot.outline.hasScripts);
  const [suspects, deadLinks, boxes] = await Promise.all([
    asks.targets ? inPage.clickSuspects() : [],
    asks.skipLinks ? inPage.deadSkipLinks() : [],
    asks.texts ? inPage.findBoxes() : 'none',
  ]);
  const targets = await withVendors(await listenedTo(suspects, tab), tab);
  const texts = boxes === 'some' ? await withVendors(await lostTexts(tab, page), tab) : [];
  const isMended = deadLinks.length > 0 && snapshot.outline.hasScripts && (await scriptSkips(tab, page));
  return { targets, texts, skipLinks: isMended ? [] : deadLinks, isTooLargeToRestyle: boxes === 'too many' };
}

async function listenedTo(suspects: ClickSuspect[], tab: Tab): Promise<ClickSuspect[]> {
  const unsure = suspects.filter(({ evidence }) => evidence !== 'certain');
  const heard = await hearClicks(
    tab,
    unsure.map(({ element, evidence }) => ({ selector: element.selector, asksParent: evidence !== 'own listener' })),
  );
  return suspects.filter((suspect) => heard[unsure.indexOf(suspect)] ?? true);
}

/** The browser's own setting enlarges what a visitor's would, and moves breakpoints in `em` with it. */
async function lostTexts(tab: Tab, page: Reactions): Promise<TextFault[]> {
  const inPage = scriptOf(tab);
  const setFontSizes = async (fontSizes: typeof FONT_SIZES.usual): Promise<void> => {
    await tab.cdp.send('Page.setFontSizes', { fontSizes });
    await inPage.restyle();
  };
  const spaced = await inPage.lostWhenSpaced();
  try {
    await page.react(() => setFontSizes(FONT_SIZES.doubled));
    return [
      ...spaced.map((fault) => ({ ...fault, when: 'spaced' }) as const),
      ...(await inPage.lostWhenEnlarged()).map((fault) => ({ ...fault, when: 'enlarged' }) as const),
    ];
  } finally {
    await page.react(async () => {
      await setFontSizes(FONT_SIZES.usual);
      await inPage.putBack();
    });
  }
}

async function scriptSkips(tab: Tab, page: Reactions): Promise<boolean> {
  const inPage = scriptOf(tab);
  if (!tab.isRestrained) await restrain(tab);
  try {
    await page.react(inPage.followSkipLink);
    return await inPage.didSkip();
  } finally {
    await page.react(inPage.putBack);
  }
}
