import { LIMITS } from '../../../model/limits.js';
import { distinctBy } from '../../../model/lists.js';
import type { SiteAddress } from '../../../model/site-address.js';
import type { PageRequest } from '../../../model/snapshot.js';
import { viewportName } from '../../../model/viewport.js';
import type { Part, Rule } from '../../check.js';
import type * as InPage from './in-page/index.js';
import type { Leak } from './in-page/leak.js';
import { leakInAddress } from './in-page/signs/address.js';
import { toObservation } from './observations.js';

const rules: Rule[] = [
  {
    id: 'content/leaked-value',
    severity: 'minor',
    severityNote: 'info for `undefined` or `null` that may be an ordinary word',
    meaning:
      '`undefined`, `null`, `NaN`, `[object Object]` or `Invalid Date` stands where a value belongs: in text, a title, an alternative text, a label, a placeholder, a field or an address. Code samples, and prose about these words, are fine.',
    fix: 'Supply the value, or show a fallback where it is missing.',
    grouping: 'They are the same value in elements of one kind, or in one address.',
  },
  {
    id: 'content/unrendered',
    severity: 'minor',
    meaning:
      'A template tag, markdown, escaped HTML or a translation key shows as text, or a word in angle brackets, such as `<URL>`, is taken for a tag and vanishes. Code samples, prose about such syntax, and the names of files and hosts are fine.',
    fix: 'Render the text with the engine that it was written for.',
    grouping: 'They are the same tag, keys of one section, or the same kind of markup in elements of one kind.',
  },
  {
    id: 'content/encoding',
    severity: 'minor',
    meaning: 'Text was decoded with the wrong character set, so that "é" shows as "Ã©", or as a replacement mark.',
    fix: 'Save, serve and declare the text as UTF-8.',
    grouping: 'They are garbled in the same way.',
  },
];
const RULE_IDS = rules.map(({ id }) => id);

/** Only the path counts: servers commonly ignore a parameter that has no value. */
function requestLeaks(requests: PageRequest[], site: SiteAddress): Leak[] {
  const own = requests.filter(({ url, type }) => /^(?:Fetch|XHR)$/.test(type) && site.isOwn(url));
  return distinctBy(own, ({ url }) => url).flatMap(({ url, control }) => {
    const written = new URL(url).pathname;
    const text = leakInAddress(written)?.value;
    return text
      ? { kind: 'address', text, before: '', after: '', place: 'address', address: { url, written }, control }
      : [];
  });
}

export const leaksPart: Part<Leak[]> = {
  name: 'leaks',
  rules,
  reader: ({ isOn }) => ({
    // A click may change a total without showing a new element.
    at: RULE_IDS.some(isOn) ? ['rest', 'each-width', 'each-click'] : [],
    alsoIn: RULE_IDS.some(isOn) ? ['phone'] : [],
    async read({ tab, snapshot, viewport, control, earlier }) {
      const { leaks, isCut } = await tab.script<typeof InPage>('leaks').newLeaks();
      const reason = `The page has over ${LIMITS.leaksPerPage} leaks of a kind, or ${LIMITS.suspectTexts} texts that may be one; the rest were not checked.`;
      if (isCut) snapshot.gaps.push({ check: 'content', rules: RULE_IDS, reason });
      const width = earlier && !control ? viewportName(viewport) : undefined;
      return [...(earlier ?? []), ...leaks.map((leak) => ({ ...leak, control, viewport: width }))];
    },
  }),
  judge: ({ url, requests, reading = [] }, { site }) => ({
    observations: [...reading, ...requestLeaks(requests, site)].map((leak) => toObservation(leak, url, site)),
  }),
};
