import type { Remote, Tab } from '../../browser/tab.js';
import { waitForRecovery } from '../../browser/visit/confirm.js';
import { likeliestCause, withheldFrom } from '../../model/causes.js';
import type { Observation } from '../../model/finding.js';
import { elementKind, elementName } from '../../model/identity/element.js';
import { PAGE_ASPECTS } from '../../model/snapshot.js';
import { truncate } from '../../model/text.js';
import type { Viewport } from '../../model/viewport.js';
import type { Check, Rule } from '../check.js';
import type * as InPage from './in-page/index.js';
import type { Wreck, WreckKind } from './in-page/wreck.js';
import { LEAK_ASPECTS } from './leaks/in-page/signs/sign.js';

const SAME_WRECK = 'These pages show the same thing in place of their content.';

const blank: Rule = {
  id: 'content/blank',
  severity: 'major',
  meaning: 'The page or its main region shows nothing, or its content is there and never becomes visible.',
  fix: 'Find what should draw or reveal the content: most often a script that no longer runs.',
  grouping: SAME_WRECK,
};
const errorScreen: Rule = {
  id: 'content/error-screen',
  severity: 'major',
  meaning: "A framework's error view, an error boundary or a stack trace stands in place of the content.",
  fix: "Mend the error that the screen stands for. The browser's console or the server's log has it.",
  grouping: SAME_WRECK,
};
const stuckLoading: Rule = {
  id: 'content/stuck-loading',
  severity: 'major',
  meaning: 'A spinner, a skeleton or a loading screen stands in place of the content, and stays.',
  fix: 'Find the request or the script that the page waits for, and show a message where it fails.',
  grouping: SAME_WRECK,
};

/** `says` follows the page's path in the title. */
function wordsFor({ kind, element, detail, text }: Wreck): { rule: Rule; says: string; meets: string } {
  const name = element ? elementName(element) : '';
  const quoted = text ? `: "${text}"` : '.';
  const words: Record<WreckKind, [Rule, string, string]> = {
    framework: [errorScreen, `shows ${detail}'s error screen`, `${detail}'s error screen${quoted}`],
    trace: [errorScreen, 'shows a stack trace', `a stack trace in place of the content${quoted}`],
    apology: [errorScreen, 'shows an error screen', `an error message (${name}) in place of the content${quoted}`],
    loading: [stuckLoading, 'never finishes loading', `a sign of loading (${name}), and the content never comes.`],
    'loading curtain': [
      stuckLoading,
      'stays behind its loading screen',
      `a loading screen (${name}) that never leaves.`,
    ],
    empty: [blank, 'is blank', 'an empty window: no text, picture or control is drawn.'],
    'empty main': [blank, 'has an empty main region', `the frame of the page, with nothing in ${name}.`],
    veiled: [blank, 'never shows its content', `a gap where the content should be: ${name} stays at ${detail}.`],
    curtain: [blank, 'is hidden behind an empty layer', `an opaque layer (${name}) over all of the content.`],
  };
  const [rule, says, meets] = words[kind];
  return { rule, says, meets };
}

function hasLoggedError({ console }: Tab): boolean {
  return console.messages.some(
    ({ kind, fromBrowser, text }) => kind === 'exception' || (kind === 'error' && !fromBrowser && /Error\b/.test(text)),
  );
}

const scriptIn = (tab: Tab): Remote<typeof InPage> => tab.script<typeof InPage>('content');

async function lookAgain(tab: Tab): Promise<Wreck[]> {
  const read = (): Promise<Wreck | undefined> => scriptIn(tab).wreckInView(hasLoggedError(tab));
  const now = await read();
  const last = !now || wordsFor(now).rule === errorScreen ? now : await waitForRecovery(tab, read);
  return last ? [last] : [];
}

export const contentCheck: Check<Wreck | undefined> = {
  name: 'content',
  output: { file: 'findings-content.jsonl', type: 'content' },
  rules: [blank, errorScreen, stuckLoading],
  aspects: Object.values(LEAK_ASPECTS),
  reader: ({ options }) => ({
    at: ['rest'],
    // A page that is held in a loop of reloads may have broken off half-way.
    read: async ({ tab }) => (tab.reloads.isEndless ? undefined : scriptIn(tab).wreck(hasLoggedError(tab))),
    async confirm(wreck, _snapshot, confirm) {
      if (!wreck) return undefined;
      const viewport = options.viewports[0] as Viewport;
      const causeOf = ({ kind, element }: Wreck): string => `${kind} ${element && elementKind(element)}`;
      return ((await confirm({ suspects: [wreck], viewport, causeOf, look: lookAgain })) ?? [wreck])[0];
    },
  }),
  judge(page, { site }) {
    const { url, reading: wreck } = page;
    // Nobody is sent to the empty files that a site keeps for logins and proofs of ownership.
    if (!wreck || (page.aspect === PAGE_ASPECTS.unlinked && /^empty/.test(wreck.kind))) return { observations: [] };
    const { rule, says, meets } = wordsFor(wreck);
    const missed = withheldFrom(page);
    if (missed && wreck.kind !== 'framework' && wreck.kind !== 'trace') {
      const reason = `The page ${says}, but may need a request that the audit does not make (${truncate(site.display(missed), 100)}).`;
      return { observations: [], gaps: [{ page: url, check: 'content', rules: [rule.id], reason }] };
    }
    const message = [`A visitor meets ${meets}`, likeliestCause(page, site)].filter(Boolean).join(' ');
    const selector = wreck.element?.selector;
    const observation: Observation = {
      page: url,
      rule: rule.id,
      cause: site.placeOf(url),
      family: wreck.kind,
      title: `${truncate(site.display(url), 80)} ${says}`,
      observed: message,
      message,
      element: selector,
      selector,
    };
    return { observations: [observation] };
  },
};
