import { provoke, replayClick } from '../../../browser/steps/replay.js';
import type { Remote, Tab } from '../../../browser/tab.js';
import { waitForRecovery } from '../../../browser/visit/confirm.js';
import type { Control, Observation } from '../../../model/finding.js';
import { elementKind, elementName } from '../../../model/identity/element.js';
import { ignoredRulesIn } from '../../../model/ignore-mark.js';
import { LIMITS } from '../../../model/limits.js';
import { distinctBy } from '../../../model/lists.js';
import type { PageRequest, PageSnapshot } from '../../../model/snapshot.js';
import { truncate } from '../../../model/text.js';
import type { Viewport } from '../../../model/viewport.js';
import type { Part, Rule } from '../../check.js';
import { absentFile } from '../absent-files.js';
import type * as InPage from './in-page/index.js';

const invisible: Rule = {
  id: 'content/invisible',
  severity: 'major',
  severityNote: 'minor for a picture',
  meaning:
    'Text, a logo or the icon of a control is drawn in the colour of what lies behind it, in either scheme: a photograph of the page is the same without it. Spoilers, labels for screen readers and text over pictures are fine.',
  fix: 'Restore the background that it was made for, or give it a colour that stands out from the one it has.',
  grouping: 'They have the same colour on the same background.',
};

type Seen = InPage.Unseen & { viewport: Viewport; control?: Control };

/** The part of the accessibility check's reading that concerns colours. */
interface AxeContrasts {
  violations: { element: { selector: string }; contrast?: { foreground: string; background: string } }[];
}

const scriptIn = (tab: Tab): Remote<typeof InPage> => tab.script<typeof InPage>('invisible');
const causeOf = ({ source, ink, backdrop }: Seen): string => `${elementKind(source)} ${ink} ${backdrop}`;

/** A sheet of fonts gives no background, and some libraries write their styles from a script. */
const mayColour = ({ type, url }: PageRequest): boolean =>
  type === 'Stylesheet' ? !/font|icon|typekit/i.test(url) : type === 'Script' && /tailwind|unocss|twind/i.test(url);

/** It changes no pixel, though it would in another colour, and so is not merely covered or cut off. */
async function leavesNoTrace(tab: Tab, selector: string): Promise<boolean> {
  const script = scriptIn(tab);
  await provoke(tab, () => script.bringIntoView(selector));
  const crop = await script.cropOf(selector);
  if (!crop) return false;
  const photograph = async (how?: 'gone' | 'marked'): Promise<string> => {
    await script.dress(selector, how);
    return (await tab.cdp.send('Page.captureScreenshot', { optimizeForSpeed: true, clip: { ...crop, scale: 1 } })).data;
  };
  const [marked, gone, own] = [await photograph('marked'), await photograph('gone'), await photograph()];
  return !(await script.differ(own, gone)) && script.differ(marked, gone);
}

async function lookAgain(tab: Tab, suspects: Seen[]): Promise<Seen[]> {
  const found: Seen[] = [];
  for (const seen of suspects) {
    if (seen.control) await replayClick(tab, seen.control.selector);
    const { selector } = seen.element;
    if (!(await leavesNoTrace(tab, selector))) continue;
    // A script may give it its colour a little later.
    const mayChange = (await tab.hook('activity'))?.hasHeldTimers;
    if (!mayChange || (await waitForRecovery(tab, () => scriptIn(tab).cropOf(selector)))) found.push(seen);
  }
  return found;
}

/** axe passes over equal colours and fails those that are nearly so. Where it has, the two are one problem, under its id. */
function sharedCause({ element, ink, backdrop }: Seen, { readings }: PageSnapshot): string | undefined {
  const colours = (readings.accessibility as AxeContrasts | undefined)?.violations.find(
    ({ contrast, element: { selector } }) =>
      contrast && (selector === element.selector || (contrast.foreground === ink && contrast.background === backdrop)),
  )?.contrast;
  return colours && `color-contrast ${colours.foreground} ${colours.background}`;
}

function likeliestCause({ lostClass, inkRule, backdropRule }: Seen): string {
  if (lostClass) return ` The likeliest cause: no stylesheet has a rule for the class "${lostClass}" around it.`;
  const rules = [inkRule, backdropRule].filter(Boolean).join(' over ');
  return rules && ` The likeliest cause: ${rules}${backdropRule ? '' : ', with no background behind it'}.`;
}

function toObservation(seen: Seen, page: PageSnapshot): Observation {
  const { element, text, ink, backdrop, control } = seen;
  const name = elementName(element);
  const [subject, loss] = text ? [`"${truncate(text, 40)}" in ${name}`, 'read'] : [`The picture ${name}`, 'see'];
  const message = `A visitor cannot ${loss} ${text ? subject : name}: it is drawn in ${ink} on ${backdrop}.${likeliestCause(seen)}`;
  const shared = text && sharedCause(seen, page);
  return {
    page: page.url,
    rule: invisible.id,
    severity: text ? undefined : 'minor',
    ...(shared ? { cause: shared, anyRule: true } : { cause: causeOf(seen), family: `${loss} ${ink} ${backdrop}` }),
    title: `${subject} is invisible: ${ink} on ${backdrop}`,
    observed: message,
    message,
    element: element.selector,
    selector: element.selector,
    html: element.html,
    control,
  };
}

export const invisiblePart: Part<Seen[]> = {
  name: 'invisible',
  rules: [invisible],
  reader: ({ isOn, site }) => {
    const giveUp = ({ gaps }: PageSnapshot, reason: string): Seen[] => {
      gaps.push({ check: 'content', rules: [invisible.id], reason });
      return [];
    };
    const tooMany = 'The page has more in the colour of its background than the limit; the rest was not checked.';
    return {
      at: isOn(invisible.id) ? ['rest', 'each-reveal'] : [],
      alsoIn: isOn(invisible.id) ? ['phone', 'dark'] : [],
      async read({ tab, snapshot, viewport, control, earlier = [] }) {
        const { found, isCut } = await scriptIn(tab).unseen(control !== undefined);
        if (isCut) giveUp(snapshot, tooMany);
        return [...earlier, ...found.map((unseen) => ({ ...unseen, viewport, control }))];
      },
      async confirm(read, snapshot, confirm) {
        const [first] = read;
        if (!first) return read;
        const absent = absentFile(snapshot, mayColour);
        const doubt = 'Something seems to have the colour of its background, but';
        if (absent) {
          const file = truncate(site.display(absent.url).replace(/\?.*/, ''), 100);
          return absent.withheld ? giveUp(snapshot, `${doubt} the audit did not load ${file}.`) : [];
        }
        const kinds = distinctBy(read, (seen) => causeOf(seen) + ignoredRulesIn(seen.element.selector));
        if (kinds.length > LIMITS.pixelTrials) giveUp(snapshot, tooMany);
        const suspects = kinds.slice(0, LIMITS.pixelTrials);
        const look = (tab: Tab): Promise<Seen[]> => lookAgain(tab, suspects);
        const found = await confirm({ suspects, viewport: first.viewport, causeOf, look });
        return found ?? giveUp(snapshot, `${doubt} the page could not be photographed.`);
      },
    };
  },
  judge: (page) => ({ observations: (page.reading ?? []).map((seen) => toObservation(seen, page)) }),
};
