import { withheldFrom } from '../../../model/causes.js';
import type { Control, Gap, Observation } from '../../../model/finding.js';
import { elementKind, elementName } from '../../../model/identity/element.js';
import { LIMITS } from '../../../model/limits.js';
import type { PageSnapshot } from '../../../model/snapshot.js';
import type { Part, Rule } from '../../check.js';
import { type Handler, handlersOf } from './handlers.js';
import type * as InPage from './in-page/index.js';

const empty: Rule = {
  id: 'links/empty',
  severity: 'minor',
  meaning:
    'A link has the address `""`, `#`, `/#` or `javascript:void(0)`, and no script takes its click. A link to the top, to the home page or to the current page is fine, and so is the head of a menu.',
  fix: 'Give the link its address, or remove it. In a template, check the name of the field that should supply it.',
  grouping: 'They have the same empty address, in elements of one kind.',
};

type Seen = InPage.EmptyLink & { handler?: Handler; control?: Control };

/** These are how a link is left to a script. The others are what a template writes for a value that is missing. */
const isCustomary = ({ written }: Seen): boolean => written !== '' && written !== '/#';

/** A script that broke off or never came may be the one that should have taken the click. */
function hasLostScript({ messages, requests }: PageSnapshot): boolean {
  const hasFailed = requests.some(
    ({ type, status, failure, withheld }) => type === 'Script' && !withheld && (status >= 400 || failure),
  );
  return hasFailed || messages.some(({ kind }) => kind === 'exception');
}

function toObservation({ url, written, label, element, control }: Seen, page: string): Observation {
  const name = label ? `"${label}"` : elementName(element);
  const effect = {
    '': 'only loads the page again',
    '/#': 'only leads to the home page',
    '#': 'only scrolls to the top',
  }[written];
  return {
    page,
    rule: empty.id,
    cause: `${written} ${label || JSON.stringify(element.contents)}`,
    family: `${written} ${elementKind(element)}`,
    title: `The link ${name} leads nowhere`,
    observed: `A visitor's click on ${name} ${effect ?? 'does nothing'}. The cause: its address is "${written}", and no script takes the click.`,
    target: url,
    error: 'empty',
    text: label,
    written,
    selector: element.selector,
    html: element.html,
    control,
  };
}

export const emptyLinksPart: Part<Seen[]> = {
  name: 'empty',
  rules: [empty],
  reader: ({ isOn }) => ({
    at: isOn(empty.id) ? ['rest', 'each-reveal'] : [],
    alsoIn: isOn(empty.id) ? ['phone'] : [],
    async read({ tab, snapshot, control, earlier = [] }) {
      const { found, isCut } = await tab.script<typeof InPage>('empty').emptyLinks();
      const reason = `The page has over ${LIMITS.emptyLinks} links without an address; the rest were not checked.`;
      if (isCut) snapshot.gaps.push({ check: 'links', rules: [empty.id], reason });
      const handlers = await handlersOf(
        tab,
        found.map(({ element }) => element.selector),
      );
      const seen = found.map((link, index): Seen => ({ ...link, handler: handlers[index], control }));
      return [
        ...earlier,
        ...seen.filter((link) => link.handler === 'none' || (link.handler === 'some' && !isCustomary(link))),
      ];
    },
  }),
  judge(page) {
    const { url, reading = [] } = page;
    const isWithheld = withheldFrom(page) !== undefined;
    const sure = isWithheld || hasLostScript(page) ? reading.filter((link) => !isCustomary(link)) : reading;
    const reason = 'Some links have no address, but a script that the audit did not load may take their clicks.';
    const gaps: Gap[] =
      isWithheld && sure.length < reading.length
        ? [{ page: url, check: 'links', rules: [empty.id], thirdPartyOnly: true, reason }]
        : [];
    return { observations: sure.map((seen) => toObservation(seen, url)), gaps };
  },
};
