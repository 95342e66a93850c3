import type { Tab } from '../../../browser/tab.js';
import { elementKind } from '../../../model/identity/element.js';
import { LIMITS } from '../../../model/limits.js';
import { distinctBy } from '../../../model/lists.js';
import type { PageRequest } from '../../../model/snapshot.js';
import { type Viewport, viewportName } from '../../../model/viewport.js';
import type { Part, Rule } from '../../check.js';
import { withoutResizeFaults } from '../resize-faults.js';
import type { PaintedFault } from './in-page/fault.js';
import type * as InPage from './in-page/index.js';
import { toObservation } from './observations.js';

const SAME_KIND = 'They are elements of one kind (the same tag, and id or classes), so one style rule mends them.';

// Overlaps and stretched pictures are `info` until bench/painted.ts shows 95% of them real on sites new to the rules.
const rules: Rule[] = [
  {
    id: 'layout/overlap',
    severity: 'info',
    meaning:
      'The glyphs of one text are painted over those of another. Boxes that merely overlap are fine, and so are menus and badges with a background, captions on pictures, watermarks and text that scrolls under a fixed bar.',
    fix: 'Give each text its own room at this width.',
    grouping: SAME_KIND,
  },
  {
    id: 'layout/clipped',
    severity: 'minor',
    meaning:
      'A box that hides its overflow cuts off its own text, text further inside, or the side of a box with text. An ellipsis, a fade, a "read more" control, a carousel, a box that scrolls and a label for screen readers are fine.',
    fix: 'Let the box grow with its text, or let the text wrap.',
    grouping: SAME_KIND,
  },
  {
    id: 'layout/distorted-image',
    severity: 'info',
    meaning:
      'A picture is drawn at least 15% wider or taller than its own proportions. One that `object-fit` crops or fits, an SVG, a backdrop and a spacer are fine.',
    fix: 'Set only one of its width and height, and the other to auto; or keep both and add object-fit: cover.',
    grouping: SAME_KIND,
  },
];
const RULE_IDS = rules.map(({ id }) => id);

function lookAt(tab: Tab, viewport: Viewport): Promise<ReturnType<typeof InPage.paintedFaults>> {
  return tab.script<typeof InPage>('painted').paintedFaults(viewportName(viewport));
}

/** An SVG keeps its proportions inside whatever box it is given. */
function isDrawing(fault: PaintedFault, requests: PageRequest[]): boolean {
  if (fault.issue !== 'distorted-image') return false;
  const isSvg = ({ url, contentType }: PageRequest): boolean => url === fault.url && contentType.includes('svg');
  return /^data:image\/svg|\.svgz?(?:$|[?#])/i.test(fault.url) || requests.some(isSvg);
}

export const paintedPart: Part<PaintedFault[]> = {
  name: 'painted',
  rules,
  reader: ({ options, isOn }) => ({
    at: RULE_IDS.some(isOn) ? ['rest', 'each-width', 'each-breakpoint', 'each-reveal'] : [],
    alsoIn: RULE_IDS.some(isOn) ? ['phone'] : [],
    async read({ tab, snapshot, viewport, control, earlier = [] }) {
      const { faults, isCut } = await lookAt(tab, viewport);
      const reason = `The page has over ${LIMITS.measuredTexts} pieces of text, or ${LIMITS.suspectLines} lines that may collide or be cut; the rest were not checked.`;
      if (isCut) snapshot.gaps.push({ check: 'layout', rules: RULE_IDS, reason });
      return distinctBy([...earlier, ...faults.map((fault) => ({ ...fault, control }))], (fault) =>
        [
          fault.issue,
          fault.viewport,
          fault.element.selector,
          fault.issue === 'clipped' && fault.content?.selector,
        ].join(),
      );
    },
    confirm: withoutResizeFaults(
      options.viewports,
      async (tab, viewport) => (await lookAt(tab, viewport)).faults,
      ({ issue, element }) => `${issue} ${elementKind(element)}`,
    ),
  }),
  judge: ({ url, requests, reading = [] }, { site }) => ({
    observations: reading
      .filter((fault) => !isDrawing(fault, requests))
      .map((fault) => toObservation(fault, url, site)),
  }),
};
