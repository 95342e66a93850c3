import { digest } from '../../model/identity/problem-id.js';
import type { Violation } from '../../model/snapshot.js';
import type { StoredViolation } from './in-page/index.js';
import type { Tab } from '../../browser/tab.js';

/** axe's results by the fingerprint of the rendering that gave them. */
export interface ResultStore {
  isEmpty: boolean;
  find(fingerprint: string): StoredViolation[] | undefined;
  keep(fingerprint: string, violations: StoredViolation[]): void;
}

export interface AxeSettings {
  disabledRules: string[];
  /** The versions and options that a result depends on. */
  conditions: string;
  store: ResultStore;
}

/** These judge a page as a whole, and mislead when they see a part. */
const WHOLE_PAGE_RULES = ['region', 'heading-order', 'landmark-one-main', 'page-has-heading-one', 'bypass'];

/** The violations of the page, or of what a click has just revealed. axe runs only on a rendering it has not seen. */
export async function findViolations(
  tab: Tab,
  { disabledRules, conditions, store }: AxeSettings,
  /** For a part: the fingerprint of the state before the click, and the control. */
  after?: string,
): Promise<{ violations: Violation[]; fingerprint: string; reused: boolean }> {
  const { text, unreadable } = await tab.inspect('rendering');
  const sheets = await Promise.all(unreadable.map((url) => stylesheetText(tab, url)));
  const isComplete = !sheets.includes(undefined);
  const fingerprint = digest([conditions, after, text, ...sheets].join('\n'));
  const known = isComplete ? store.find(fingerprint) : undefined;
  if (!known) await tab.loadAxe();
  const stored =
    known ?? (await tab.inspect('runAxe', [...disabledRules, ...(after ? WHOLE_PAGE_RULES : [])], Boolean(after)));
  if (isComplete) store.keep(fingerprint, stored);
  const violations = stored.length > 0 ? await tab.inspect('describeViolations', stored) : [];
  return { violations, fingerprint, reused: known !== undefined };
}

/** Undefined where the text cannot be had whole, so that no result may be reused. */
async function stylesheetText(tab: Tab, url: string): Promise<string | undefined> {
  const request = tab.requests.requests.find((candidate) => candidate.url === url);
  if (request && (request.withheld || request.failure || request.status >= 400)) return '';
  const resource = await tab.cdp.send('Page.getResourceContent', { frameId: tab.frameId, url }).catch(() => undefined);
  return resource && !resource.base64Encoded && !resource.content.includes('@import') ? resource.content : undefined;
}
