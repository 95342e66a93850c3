import type { Tab } from '../../../browser/tab.js';
import { Confirmations, waitForRecovery } from '../../../browser/visit/confirm.js';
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

type Seen = Obstacle & { viewport: Viewport; hearsWheel?: boolean };

const WHEEL_PIXELS = 400;

const obstaclesIn = (tab: Tab): Promise<Obstacle[]> => tab.script<typeof InPage>('obstacles').obstacles();

/** A script may do the scrolling itself, and only a real wheel shows that. */
async function lookAgain(tab: Tab, { kind, viewport }: Seen): Promise<Seen | undefined> {
  const find = async (): Promise<Obstacle | undefined> => (await obstaclesIn(tab)).find((other) => other.kind === kind);
  const first = await find();
  const last = await waitForRecovery(tab, async () => {
    if (first?.kind !== 'unscrollable') return first && find();
    await tab.pointer.turnWheel({ x: viewport.width / 2, y: viewport.height / 2 }, WHEEL_PIXELS);
    await tab.inPage.idle();
    const now = await find();
    return now?.kind === 'unscrollable' && Math.abs(now.top - first.top) < 20 ? now : undefined;
  });
  return last && { ...last, viewport };
}

function toObservation(seen: Seen, page: string, isOnlyThere: boolean): Observation {
  const { element, declaration, kind } = seen;
  const name = /^(?:html|body)$/.test(element.tag) ? element.tag : elementName(element);
  const at = isOnlyThere ? ` at ${seen.viewport.width} px` : '';
  const [title, details] =
    seen.kind === 'covered'
      ? [
          declaration && !seen.pseudo
            ? `Nothing in ${name} can be clicked${at}`
            : `An unseen layer, ${name}${seen.pseudo ?? ''}, takes the clicks${at}`,
          `A visitor sees the page, but ${seen.taken} of ${seen.tried} links and buttons tried do not get the click. The cause: ${declaration ? `${declaration} on ${name}` : `${element.selector} lies over them`}.`,
        ]
      : [
          `The page cannot be scrolled${at}`,
          `A visitor cannot reach the ${seen.pixels} px below the window, from "${seen.text}" on. The cause: ${declaration} on ${name}.`,
        ];
  return {
    page,
    rule: `layout/${kind}`,
    cause: `${name === element.tag ? name : elementKind(element)} ${declaration ?? ''}`,
    title,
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
  rules: [covered, unscrollable],
  reader: ({ isOn }) => {
    const confirmations = new Confirmations();
    return {
      at: ['rest', 'each-width'],
      async read({ tab, viewport, earlier = [] }) {
        const found = (await obstaclesIn(tab)).filter(({ kind }) => isOn(`layout/${kind}`));
        const hearsWheel = found.length > 0 && (await tab.listensTo('wheel'));
        const seen = found.map((obstacle) => ({ ...obstacle, viewport, hearsWheel }));
        return distinctBy([...earlier, ...seen], ({ kind }) => kind);
      },
      async confirm(read, _snapshot, reopen) {
        const confirmed: Seen[] = [];
        for (const seen of read) {
          const again = () => reopen(seen.viewport, async (tab) => ({ fault: await lookAgain(tab, seen) }));
          // That a lock holds on other pages says nothing of one whose script may do the scrolling.
          const cause = `${seen.kind} ${elementKind(seen.element)} ${seen.hearsWheel}`;
          const still = await confirmations.of(cause, seen, again);
          if (still) confirmed.push(still);
        }
        return confirmed;
      },
    };
  },
  judge: ({ url, reading = [] }, { options }) => ({
    observations: reading.map((seen) => toObservation(seen, url, seen.viewport.width !== options.viewports[0]?.width)),
  }),
};
