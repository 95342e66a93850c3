import type { Reader } from '../../browser/reader.js';
import type { Tab } from '../../browser/tab.js';
import { digest } from '../../model/identity/problem-id.js';
import { TOOL } from '../../model/version.js';
import { axeCatalogue } from './catalogue.js';
import type * as InPage from './in-page/index.js';
import type { Violation } from './in-page/index.js';
import type { ResultStore } from './reuse.js';

export interface AxeReading {
  violations: Violation[];
  /** Of the rendering that was last judged. */
  fingerprint: string;
}

const AXE = 'vendor/axe-core/axe.min.js';

/** These judge a page as a whole, and mislead when they see a part. */
const WHOLE_PAGE_RULES = ['region', 'heading-order', 'landmark-one-main', 'page-has-heading-one', 'bypass'];

/** Reads the violations of the page, and of what each click reveals. axe runs only on a rendering it has not seen. */
export function axeReader(disabledRules: string[], store: ResultStore): Omit<Reader<AxeReading>, 'name'> {
  return {
    at: ['rest', 'each-reveal'],
    whenStalled: 'axe did not finish in time.',
    preload: store.isEmpty ? AXE : undefined,
    async read({ tab, snapshot, viewport, control, earlier }) {
      const inPage = tab.script<typeof InPage>('accessibility');
      const { text, unreadable } = await inPage.rendering();
      const sheets = await Promise.all(unreadable.map((url) => stylesheetText(tab, url)));
      const isComplete = !sheets.includes(undefined);
      const conditions = JSON.stringify([
        TOOL.version,
        axeCatalogue().version,
        tab.browserVersion,
        viewport,
        disabledRules,
      ]);
      const after = control && (earlier?.fingerprint ?? '') + control.selector;
      const fingerprint = digest([conditions, after, text, ...sheets].join('\n'));
      const known = isComplete ? store.find(fingerprint) : undefined;
      if (!known) await tab.loadLibrary(AXE);
      const stored =
        known ?? (await inPage.runAxe([...disabledRules, ...(after ? WHOLE_PAGE_RULES : [])], Boolean(after)));
      if (isComplete) store.keep(fingerprint, stored);
      const found = stored.length > 0 ? await inPage.describeViolations(stored) : [];
      snapshot.reused = known !== undefined && (!control || snapshot.reused);
      const violations = (earlier?.violations ?? []).concat(found.map((violation) => ({ ...violation, control })));
      return { violations, fingerprint };
    },
  };
}

/** Undefined where the text cannot be had whole, so that no result may be reused. */
async function stylesheetText(tab: Tab, url: string): Promise<string | undefined> {
  const request = tab.requests.requests.find((candidate) => candidate.url === url);
  if (request && (request.withheld || request.failure || request.status >= 400)) return '';
  const resource = await tab.cdp.send('Page.getResourceContent', { frameId: tab.frameId, url }).catch(() => undefined);
  return resource && !resource.base64Encoded && !resource.content.includes('@import') ? resource.content : undefined;
}
