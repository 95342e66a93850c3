import type { Reader } from '../../browser/reader.js';
import type { Tab } from '../../browser/tab.js';
import { digest } from '../../model/identity/problem-id.js';
import type { PageSnapshot } from '../../model/snapshot.js';
import { TOOL } from '../../model/version.js';
import { axeCatalogue } from './catalogue.js';
import type * as InPage from './in-page/index.js';
import type { Violation } from './in-page/index.js';
import type { ResultStore } from './reuse.js';
import { withVendors } from './vendors.js';

export interface AxeReading {
  violations: Violation[];
  /** Of the renderings that were judged, in their order. */
  fingerprints: string[];
  themes: string[];
}

/** Raise it when axe comes to be run in another way, so that no earlier result is reused. */
const METHOD = 3;
const AXE = 'vendor/axe-core/axe.min.js';

/** These judge a page as a whole, and mislead when they see a part. */
const WHOLE_PAGE_RULES = ['region', 'heading-order', 'landmark-one-main', 'page-has-heading-one', 'bypass'];

/** A phone has no keyboard to scroll a box with, and the desktop has judged the page's outline. */
const NOT_ON_PHONES = ['scrollable-region-focusable', ...WHOLE_PAGE_RULES];
const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

function needlessIn({ looks }: PageSnapshot): string[] {
  if (looks?.includes('dark')) return axeCatalogue().rules.filter((id) => !COLOUR_RULES.includes(id));
  return looks?.includes('phone') ? NOT_ON_PHONES : [];
}

/** Reads the violations of the page, and of what each click reveals. axe runs only on a rendering it has not seen. */
export function axeReader(rulesOff: string[], store: ResultStore): Omit<Reader<AxeReading>, 'name' | 'key'> {
  return {
    at: ['rest', 'each-reveal'],
    alsoIn: ['phone', 'dark'],
    whenStalled: 'axe did not finish in time.',
    preload: store.isEmpty ? AXE : undefined,
    onRecall({ fingerprints }) {
      for (const fingerprint of fingerprints) {
        const known = store.find(fingerprint);
        if (known) store.keep(fingerprint, known);
      }
    },
    async read({ tab, snapshot, viewport, control, earlier }) {
      const inPage = tab.script<typeof InPage>('accessibility');
      const disabledRules = [...rulesOff, ...needlessIn(snapshot)];
      if (snapshot.view?.colorScheme) await inPage.paintCanvas();
      const { text, unreadable, themes } = await inPage.rendering();
      const sheets = await Promise.all(unreadable.map((url) => stylesheetText(tab, url)));
      const isComplete = !sheets.includes(undefined);
      const conditions = JSON.stringify([
        METHOD,
        TOOL.version,
        axeCatalogue().version,
        tab.browserVersion,
        viewport,
        disabledRules,
        ...Object.keys(snapshot.view ?? {}),
      ]);
      const after = control && (earlier?.fingerprints.at(-1) ?? '') + control.selector;
      const fingerprint = digest([conditions, after, text, ...sheets].join('\n'));
      const known = isComplete ? store.find(fingerprint) : undefined;
      if (!known) await tab.loadLibrary(AXE);
      const { violations: stored, broken } = known
        ? { violations: known, broken: [] }
        : await inPage.runAxe([...disabledRules, ...(after ? WHOLE_PAGE_RULES : [])], Boolean(after));
      for (const rule of broken) {
        const reason = `axe's rule ${rule} broke off on this page.`;
        snapshot.gaps.push({ check: 'accessibility', rules: [`accessibility/${rule}`], reason });
      }
      if (isComplete && broken.length === 0) store.keep(fingerprint, stored);
      const found = stored.length > 0 ? await withSeriousVendors(await inPage.describeViolations(stored), tab) : [];
      snapshot.reused = known !== undefined && (!control || snapshot.reused);
      const violations = (earlier?.violations ?? []).concat(found.map((violation) => ({ ...violation, control })));
      const fingerprints = [...(earlier?.fingerprints ?? []), fingerprint];
      return { violations, fingerprints, themes: [...new Set(themes.concat(earlier?.themes ?? []))] };
    },
  };
}

/** Only what is serious could block, so that is traced first. */
function withSeriousVendors(violations: Violation[], tab: Tab): Promise<Violation[]> {
  const weight = ({ impact }: Violation): number => Number(/critical|serious/.test(impact));
  return withVendors(
    violations,
    tab,
    violations.toSorted((a, b) => weight(a) - weight(b)),
  );
}

/** Undefined where the text cannot be had whole, so that no result may be reused. */
async function stylesheetText(tab: Tab, url: string): Promise<string | undefined> {
  const request = tab.requests.requests.find((candidate) => candidate.url === url);
  if (request && (request.withheld || request.failure || request.status >= 400)) return '';
  const text = await tab.resourceText(url);
  return text?.includes('@import') ? undefined : text;
}
