import { messageOf } from './errors.js';
import type { Severity } from './severity.js';
import type { ExtraPass } from './views.js';
import type { WidthRange } from './width-ranges.js';

/** The `page` of a finding about a listed route, which stands on no page. */
export const SEED_PAGE = '(seed)';
/** The `page` of a gap that concerns the whole run. */
export const WHOLE_SITE = '(site)';

export function checkOf(rule: string): string {
  return rule.slice(0, rule.indexOf('/'));
}

/** The tab, accordion or menu whose click revealed something. */
export interface Control {
  label: string;
  selector: string;
}

/** The fields that differ between the JSONL files. */
export interface FindingFields {
  /** links */
  target?: string;
  error?: string;
  text?: string;
  /** spelling */
  word?: string;
  suggestion?: string;
  context?: string;
  /** console; `message` also serves accessibility, metadata and budgets */
  level?: string;
  message?: string;
  source?: string;
  /** resources */
  resource_url?: string;
  resource_type?: 'image' | 'script' | 'style' | 'font' | 'other';
  status?: string;
  /** layout; `element` also serves accessibility */
  issue?:
    | 'overflow'
    | 'collapsed'
    | 'overlap'
    | 'clipped'
    | 'distorted-image'
    | 'covered'
    | 'unscrollable'
    | 'trapped'
    | 'obscured';
  element?: string;
  details?: string;
  viewport?: string;
  /** All the widths at which it shows, where the page was judged at its breakpoints. */
  widths?: WidthRange[];
  /** accessibility */
  impact?: string;
  /** The text beside an element that has none of its own. */
  near?: string;
  help_url?: string;
  html?: string;
}

interface Evidence extends FindingFields {
  /** Absolute URL, or `SEED_PAGE`. */
  page: string;
  rule: string;
  /** What is wrong and where, in one short line of plain text. It may quote the page. */
  title: string;
  /** What was seen, in a sentence of plain text. It may quote the page. */
  observed: string;
  /** A fix more exact than the rule's own. It may quote the page. */
  fix?: string;
  /** Finds the element again. ` >>> ` enters a shadow root or a frame. */
  selector?: string;
  /** The link or resource address as the page's author wrote it. */
  written?: string;
  control?: Control;
  /** Where it does not show in the light scheme. */
  colorScheme?: string;
  /** Where the page's first load did not show it, the look that did. */
  look?: ExtraPass;
  /** Set where a stored baseline skipped the pass that found it, and it stands in a kind of element that is new. */
  attribution?: 'change';
  /** Where an earlier release had the rule, but did not look at this: what it is, such as "mail and phone links". */
  aspect?: string;
  /** For a colour of a code sample: fingerprints of what gives it. Where the baseline has them all, the fault is old. */
  themes?: string[];
}

/** What a run must have recorded for `themes` to be held against it. */
export const THEMES_ASPECT = 'the themes of code samples';

/** What a check reports. */
export interface Observation extends Evidence {
  /** Equal for observations of one rule that share a cause. It holds no host, port, line number or build hash. */
  cause: string;
  /** Set where `cause` holds across rules, as a missing file is one cause whether it is linked to or embedded. */
  anyRule?: boolean;
  /** The `cause` of an `anyRule` observation on the page that this one follows from. */
  follows?: string;
  /** Equal for causes that one change mends, such as the images of one component. They are told as one problem. */
  family?: string;
  /** In place of the rule's default. */
  severity?: Severity;
}

/** One line of a findings file. */
export interface Finding extends Evidence {
  type: string;
  severity: Severity;
  /** The id of its problem. */
  group: string;
  /** Other ids that it goes by. */
  aliases?: string[];
  /** The id that its problem has, or would have, together with others of one component. */
  family?: string;
  timestamp: string;
  /** Set where this only follows from another finding of its group, as an exception follows a missing script. */
  consequence?: true;
}

/** Something that the audit could not judge. */
export interface Gap {
  /** The absolute URL of a page or of a link's target, or `WHOLE_SITE`. */
  page: string;
  /** A check's name, or `all`. */
  check: string;
  reason: string;
  /** Where only these rules of the check went unjudged. */
  rules?: string[];
  /** Where only what clicks reveal went unjudged. */
  clicksOnly?: true;
  /** Where only addresses on other sites went unjudged. */
  thirdPartyOnly?: true;
  /** Where `page` is the target of a link that was not followed. */
  targetOnly?: true;
  /** Where the sweep has checked what it can of that page. */
  wasSwept?: true;
  /** Where the check itself failed to run. */
  failed?: true;
}

export function failedCheck(check: string, error: unknown): Omit<Gap, 'page'> {
  return { check, failed: true, reason: `The check failed to run: ${messageOf(error)}` };
}
