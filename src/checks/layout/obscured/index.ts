import { provoke, replayClick } from '../../../browser/steps/replay.js';
import type { Remote, Tab } from '../../../browser/tab.js';
import type { Control, Observation } from '../../../model/finding.js';
import { elementKind, elementName } from '../../../model/identity/element.js';
import { distinctBy } from '../../../model/lists.js';
import { type Viewport, viewportName } from '../../../model/viewport.js';
import type { Part, Rule } from '../../check.js';
import type * as InPage from './in-page/index.js';

const obscured: Rule = {
  id: 'layout/obscured',
  severity: 'minor',
  meaning:
    'A menu that a click or a hover opens lies behind another part of the page, or a link on the page jumps to a place behind a bar that stays at the top.',
  fix: 'Lift the menu, and the header that holds it, above what follows; or give the page a scroll-padding-top.',
  grouping: 'One element lies over them all.',
};

type Seen = InPage.Obscured & { viewport: Viewport; control?: Control };

const scriptIn = (tab: Tab): Remote<typeof InPage> => tab.script<typeof InPage>('obscured');

/** A bar hides every target alike. */
const causeOf = ({ by, element, cover }: Seen): string =>
  by === 'jump' ? `jump ${elementKind(cover)}` : `menu ${elementKind(element)}`;

/** Scripts and `:hover` or `:target` rules may make room, and only doing it shows that. */
async function tryOut(tab: Tab, seen: Seen): Promise<Seen[]> {
  const { by, trigger, element, cover } = seen;
  const script = scriptIn(tab);
  const [, place] = await Promise.all([script.noteEntries(), script.placeOf(trigger)]);
  if (!place) return [];
  await (by === 'hover' ? provoke(tab, () => tab.pointer.moveTo(place)) : replayClick(tab, trigger));
  if (by === 'jump') return (await script.isUnderBar(element.selector, cover.selector)) ? [seen] : [];
  return (await script.menuOpenedBy(by, trigger)).map((found) => ({ ...seen, ...found }));
}

function wordsFor({ by, element, cover, text, lift, height }: Seen): Pick<Observation, 'title' | 'observed' | 'fix'> {
  const [name, upper] = [elementName(element), elementName(cover)];
  return by === 'jump'
    ? {
        title: `Jumps within the page end behind ${upper}`,
        observed: `A visitor who follows the link to #${element.id || element.attributes.name} cannot see "${text}". The cause: ${upper} stays over the top ${height} px of the window, and the jump leaves no room for it.`,
        fix: `Give html a scroll-padding-top of at least ${height}px, or the targets such a scroll-margin-top.`,
      }
    : {
        title: `The menu ${name} opens behind ${upper}`,
        observed: `A visitor who opens the menu cannot choose "${text}", since ${upper} lies over it.${lift ? ` The likeliest cause: ${lift}.` : ''}`,
        fix: `Give the menu, and the outermost positioned box around it, a higher z-index than ${upper}.`,
      };
}

function toObservation(seen: Seen, page: string): Observation {
  const words = wordsFor(seen);
  const { selector } = seen.element;
  return {
    page,
    rule: obscured.id,
    cause: causeOf(seen),
    family: seen.by === 'jump' ? undefined : elementKind(seen.cover),
    ...words,
    details: words.observed,
    issue: 'obscured',
    element: selector,
    selector,
    viewport: viewportName(seen.viewport),
    control: seen.control,
  };
}

export const obscuredPart: Part<Seen[]> = {
  name: 'obscured',
  rules: [obscured],
  reader: ({ isOn }) => ({
    at: isOn(obscured.id) ? ['rest', 'each-click'] : [],
    alsoIn: isOn(obscured.id) ? ['phone'] : [],
    async read({ tab, viewport, control, earlier = [] }) {
      const found = await (control
        ? scriptIn(tab).menuOpenedBy('click', control.selector)
        : scriptIn(tab).endangered());
      const seen = found.map((one) => ({ ...one, viewport, control }));
      return distinctBy([...earlier, ...seen], (one) => `${one.by} ${causeOf(one)}`);
    },
    async confirm(read, { gaps, controls }, confirm) {
      const confirmed: Seen[] = [];
      // Where nothing may be clicked, no controls were looked for.
      for (const seen of read.filter(({ by }) => by === 'hover' || controls)) {
        if (confirmed.some((other) => causeOf(other) === causeOf(seen))) continue;
        const found = await confirm({
          suspects: [seen],
          viewport: seen.viewport,
          causeOf: (one) => `${one.by} ${causeOf(one)}`,
          look: (tab) => tryOut(tab, seen),
          isOftenCleared: seen.by !== 'click',
        });
        const reason =
          'A menu or the target of a link may lie behind something, but the page could not be tried again.';
        if (!found) gaps.push({ check: 'layout', rules: [obscured.id], reason });
        confirmed.push(...(found ?? []));
      }
      return confirmed;
    },
  }),
  judge: ({ url, reading = [] }) => ({ observations: reading.map((seen) => toObservation(seen, url)) }),
};
