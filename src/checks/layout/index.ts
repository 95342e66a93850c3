import type { Tab } from '../../browser/tab.js';
import type { Observation } from '../../model/finding.js';
import { elementFamily, elementKind, elementName } from '../../model/identity/element.js';
import { distinctBy } from '../../model/lists.js';
import type { ElementFacts } from '../../model/snapshot.js';
import type { Viewport } from '../../model/viewport.js';
import { viewportName, widthOf } from '../../model/viewport.js';
import type { Check, Rule } from '../check.js';
import type * as InPage from './in-page/index.js';
import type { LayoutFault } from './in-page/index.js';
import { BURST } from './painted/observations.js';
import { withoutResizeFaults } from './resize-faults.js';
import { spreadToWiderWindows } from './worsened.js';

const NESTED = 'an overflow inside another';
const SAME_KIND = 'They are elements of one kind (the same tag, and id or classes), so one style rule mends them.';

const overflow: Rule = {
  id: 'layout/overflow',
  severity: 'minor',
  meaning:
    'The page scrolls sideways, or `overflow-x: hidden` on its root cuts off text. The outermost element that passes the edge is named, and one inside it that is wider still. What scrolls inside its own box, or is moved aside on purpose, is fine.',
  fix: 'Replace its fixed width or min-width with max-width: 100%, or put it in a box with overflow-x: auto.',
  grouping: SAME_KIND,
  worsened: spreadToWiderWindows,
};
const collapsed: Rule = {
  id: 'layout/collapsed',
  severity: 'minor',
  meaning: 'A container has no height or no width, and its content is drawn over the text or images that follow it.',
  fix: 'Remove the fixed size, or hide the content with overflow: hidden if it is meant to be closed.',
  grouping: SAME_KIND,
};

function wordsFor({ kind, element, textBlock, viewport, pixels, victim }: LayoutFault): {
  title: string;
  details: string;
} {
  const name = elementName(textBlock ? withoutPlace(textBlock) : element);
  const at = `at ${widthOf(viewport)} px`;
  if (kind === 'collapsed') {
    return {
      title: `${name} has collapsed and covers what follows ${at}`,
      details: `${name} has no size at ${viewport}, and its content is drawn over "${victim}".`,
    };
  }
  const culprit = textBlock ? `A long line in ${name}` : name;
  const passes = `${culprit} passes the edge of the ${viewport} viewport by ${pixels} px`;
  return kind === 'clipped'
    ? {
        title: `Text in ${name} is cut off ${at}`,
        details: `${passes}, and the root's overflow-x cuts off "${victim}".`,
      }
    : { title: `${culprit} makes the page scroll sideways ${at}`, details: `${passes}.` };
}

/** Long words turn up in paragraphs anywhere and at any level, and one rule for paragraphs wraps them all. */
function withoutPlace(block: ElementFacts): ElementFacts {
  return { ...block, parentClasses: [], classes: block.classes.filter((name) => !/\d$/.test(name)) };
}

function fixFor({ textBlock }: LayoutFault): string | undefined {
  if (!textBlock) return undefined;
  return textBlock.tag === 'pre'
    ? 'Give it overflow-x: auto, or white-space: pre-wrap.'
    : 'Let its text wrap, with overflow-wrap: anywhere and without white-space: nowrap.';
}

function toObservation(fault: LayoutFault, page: string): Observation {
  const { title, details } = wordsFor(fault);
  const { element, viewport, control } = fault;
  const culprit = fault.textBlock ? withoutPlace(fault.textBlock) : element;
  const issue = fault.kind === 'collapsed' ? 'collapsed' : 'overflow';
  return {
    page,
    rule: `layout/${issue}`,
    cause: elementKind(culprit),
    family: elementFamily(culprit),
    aspect: fault.isNested ? NESTED : undefined,
    fix: fixFor(fault),
    title,
    observed: details,
    issue,
    element: element.selector,
    selector: element.selector,
    details,
    viewport,
    html: element.html,
    control,
  };
}

function faultsAt(tab: Tab, viewport: Viewport): Promise<LayoutFault[]> {
  return tab.script<typeof InPage>('layout').layoutFaults(viewportName(viewport));
}

export const layoutCheck: Check<LayoutFault[]> = {
  name: 'layout',
  output: { file: 'findings-visual-issues.jsonl', type: 'visual_issue' },
  rules: [overflow, collapsed],
  aspects: [NESTED, BURST],
  reader: ({ options }) => ({
    at: ['rest', 'each-width', 'each-breakpoint', 'each-reveal'],
    alsoIn: ['phone'],
    async read({ tab, viewport, control, earlier = [] }) {
      const faults = [...earlier, ...(await faultsAt(tab, viewport)).map((fault) => ({ ...fault, control }))];
      return distinctBy(faults, (fault) => `${fault.viewport} ${fault.element.selector}`);
    },
    confirm: withoutResizeFaults(options.viewports, faultsAt, ({ kind, element }) => `${kind} ${elementKind(element)}`),
  }),
  judge: ({ url, reading = [] }) => ({ observations: reading.map((fault) => toObservation(fault, url)) }),
};
