import { replayClick } from '../../../browser/steps/replay.js';
import type { Tab } from '../../../browser/tab.js';
import { waitForRecovery } from '../../../browser/visit/confirm.js';
import type { Observation } from '../../../model/finding.js';
import { elementKind, elementName } from '../../../model/identity/element.js';
import { distinctBy } from '../../../model/lists.js';
import type { Viewport } from '../../../model/viewport.js';
import { viewportName } from '../../../model/viewport.js';
import type { Part, Rule } from '../../check.js';
import type * as InPage from './in-page/index.js';
import type { Obstacle } from './in-page/index.js';

const covered: Rule = {
  id: 'layout/covered',
  severity: 'major',
  meaning: 'A layer that nobody can see takes the clicks meant for links and buttons. An open dialog or banner may.',
  fix: 'Remove the layer when it is not in use, or give it pointer-events: none.',
  grouping: 'One layer lies over these pages.',
};
const unscrollable: Rule = {
  id: 'layout/unscrollable',
  severity: 'major',
  meaning:
    'Content lies below the window, and the wheel does not bring it in. An open dialog or banner may lock the page.',
  fix: 'Remove the declaration, or take it off again when the dialog or menu that sets it closes.',
  grouping: 'One declaration locks these pages.',
};
const trapped: Rule = {
  id: 'layout/trapped',
  severity: 'major',
  meaning:
    'A dialog or consent notice lies over the page as it opens, and cannot be left: it has no button, or its buttons lie outside the window and cannot be scrolled to.',
  fix: 'Give it max-height: 100dvh and overflow-y: auto, and a button that closes it.',
  grouping: 'One layer lies over these pages.',
};

type Seen = Obstacle & { viewport: Viewport };

const WHEEL_PIXELS = 400;

const obstaclesIn = (tab: Tab): Promise<Obstacle[]> => tab.script<typeof InPage>('obstacles').obstacles();

/** A script may do the scrolling itself, or close a dialog at a click beside it, and only trying shows that. */
async function lookAgain(tab: Tab, { kind, viewport }: Seen, mayClick: boolean): Promise<Seen[]> {
  const find = async (): Promise<Obstacle | undefined> => (await obstaclesIn(tab)).find((other) => other.kind === kind);
  const first = await find();
  if (first?.kind === 'trapped' && first.backdrop && mayClick) await replayClick(tab, first.backdrop);
  const last = await waitForRecovery(tab, async () => {
    if (!first || first.kind === 'covered') return first && find();
    await tab.pointer.turnWheel({ x: viewport.width / 2, y: viewport.height / 2 }, WHEEL_PIXELS);
    await tab.inPage.idle();
    const now = await find();
    return now && now.kind !== 'covered' && Math.abs(now.top - first.top) < 20 ? now : undefined;
  });
  return last ? [{ ...last, viewport }] : [];
}

function wordsFor(seen: Seen, name: string): [title: string, details: string] {
  const { element, declaration } = seen;
  switch (seen.kind) {
    case 'covered':
      return [
        declaration && !seen.pseudo
          ? `Nothing in ${name} can be clicked`
          : `An unseen layer, ${name}${seen.pseudo ?? ''}, takes the clicks`,
        `A visitor sees the page, but ${seen.taken} of ${seen.tried} links and buttons tried do not get the click. The cause: ${declaration ? `${declaration} on ${name}` : `${element.selector} lies over them`}.`,
      ];
    case 'unscrollable':
      return [
        'The page cannot be scrolled',
        `A visitor cannot reach the ${seen.pixels} px below the window, from "${seen.text}" on. The cause: ${declaration} on ${name}.`,
      ];
    case 'trapped':
      return [
        `${name} covers the page and cannot be left`,
        `A visitor cannot get past ${name} to the page: ${
          seen.exit === undefined
            ? 'it shows no button or link to close it with'
            : `its button "${seen.exit}" is out of sight, and no scrolling brings it in. The likeliest cause: the layer is fixed to the window, and its ${seen.height} px of content are not held in a box that fits and scrolls`
        }.`,
      ];
  }
}

function toObservation(seen: Seen, page: string, isOnlyThere: boolean): Observation {
  const { element, declaration, kind } = seen;
  const name = /^(?:html|body)$/.test(element.tag) ? element.tag : elementName(element);
  const [title, details] = wordsFor(seen, name);
  return {
    page,
    rule: `layout/${kind}`,
    cause: `${name === element.tag ? name : elementKind(element)} ${declaration ?? ''}`,
    title: isOnlyThere ? `${title} at ${seen.viewport.width} px` : title,
    observed: details,
    details,
    issue: kind,
    element: element.selector,
    selector: element.selector,
    viewport: viewportName(seen.viewport),
  };
}

export const obstaclesPart: Part<Seen[]> = {
  name: 'obstacles',
  rules: [covered, unscrollable, trapped],
  reader: ({ isOn }) => ({
    at: ['rest', 'each-width'],
    async read({ tab, viewport, earlier = [] }) {
      const found = (await obstaclesIn(tab)).filter(({ kind }) => isOn(`layout/${kind}`));
      return distinctBy([...earlier, ...found.map((obstacle) => ({ ...obstacle, viewport }))], ({ kind }) => kind);
    },
    async confirm(read, { controls }, confirm) {
      const causeOf = ({ kind, element }: Seen): string => `${kind} ${elementKind(element)}`;
      const confirmed: Seen[] = [];
      for (const seen of read) {
        // Where nothing may be clicked, no controls were looked for.
        const look = (tab: Tab): Promise<Seen[]> => lookAgain(tab, seen, controls !== undefined);
        confirmed.push(...((await confirm({ suspects: [seen], viewport: seen.viewport, causeOf, look })) ?? [seen]));
      }
      return confirmed;
    },
  }),
  judge: ({ url, reading = [] }, { options }) => ({
    observations: reading.map((seen) => toObservation(seen, url, seen.viewport.width !== options.viewports[0]?.width)),
  }),
};
