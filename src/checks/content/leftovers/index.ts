import type { Control, Observation } from '../../../model/finding.js';
import { elementKind, elementName } from '../../../model/identity/element.js';
import { LIMITS } from '../../../model/limits.js';
import type { Part, Rule } from '../../check.js';
import type * as InPage from './in-page/index.js';

const conflictMarkers: Rule = {
  id: 'content/conflict-markers',
  severity: 'major',
  meaning:
    'The marks of an unresolved merge, such as `<<<<<<< HEAD`, show on the page. A page about merge conflicts is fine.',
  fix: 'Keep one of the two versions, and delete the other and the three marker lines.',
  grouping: 'They show the same conflict.',
};
const placeholder: Rule = {
  id: 'content/placeholder',
  severity: 'minor',
  meaning:
    'Filler such as lorem ipsum, "Your text here" or "[TODO add a link]" is published. A page about filler, and the live examples of a manual, are fine.',
  fix: 'Write the real text, or remove the section.',
  grouping: 'They are all filler text.',
};
const RULE_IDS = [conflictMarkers.id, placeholder.id];

type Seen = InPage.Leftover & { control?: Control };

function toObservation({ kind, mark, passage, element, control }: Seen, page: string): Observation {
  const name = elementName(element);
  const { selector } = element;
  const [rule, noun, loss] =
    kind === 'conflict'
      ? [
          conflictMarkers,
          'Conflict marker',
          'and two versions of what follows. The cause: a merge was committed before it was resolved',
        ]
      : [placeholder, 'Filler text', 'where the real text belongs'];
  const message = `A visitor reads "${passage}" in ${name}, ${loss}.`;
  return {
    page,
    rule: rule.id,
    cause: `${elementKind(element)} ${passage.slice(0, 40)}`,
    family: kind,
    title: `${noun} "${mark}" shows in ${name}`,
    observed: message,
    message,
    element: selector,
    selector,
    word: mark,
    control,
  };
}

export const leftoversPart: Part<Seen[]> = {
  name: 'leftovers',
  rules: [conflictMarkers, placeholder],
  reader: ({ isOn }) => ({
    at: RULE_IDS.some(isOn) ? ['rest', 'each-reveal'] : [],
    alsoIn: RULE_IDS.some(isOn) ? ['phone'] : [],
    async read({ tab, snapshot, control, earlier = [] }) {
      const { found, isCut } = await tab.script<typeof InPage>('leftovers').newLeftovers();
      const reason = `The page has over ${LIMITS.leaksPerPage} texts that may be filler or conflict markers; the rest were not checked.`;
      if (isCut) snapshot.gaps.push({ check: 'content', rules: RULE_IDS, reason });
      return [...earlier, ...found.map((leftover) => ({ ...leftover, control }))];
    },
  }),
  judge: ({ url, reading = [] }) => ({ observations: reading.map((seen) => toObservation(seen, url)) }),
};
