import type { Control, Gap } from './finding.js';
import type { PageMetrics } from './result.js';
import type { ExtraPass, TemplateSignature, View } from './views.js';
import type { TriedWidths } from './width-ranges.js';

/** What tells an element from others, for people and for grouping. */
export interface ElementFacts {
  /** Finds it again. ` >>> ` enters a shadow root or a frame. */
  selector: string;
  tag: string;
  id: string;
  classes: string[];
  /** Those of the nearest ancestor that has any. */
  parentClasses: string[];
  /** It is all that its parent holds, and that parent has the classes above. */
  isWrapped?: boolean;
  /** Those of a few telling attributes that it has; `href` and `src` are absolute. */
  attributes: Record<string, string>;
  /** The tags and classes of its first descendants, which tell one icon button from another. */
  contents: { tag: string; classes: string[]; src?: string }[];
  /** The nearest enclosing header, nav, main, aside, footer, form or dialog. */
  region: string;
  text: string;
  /** For an element without text: the text around it. */
  near?: string;
  html: string;
}

export interface Revealable {
  /** In the DOM, but not shown. */
  hidden?: boolean;
  /** Set where a click revealed it. */
  control?: Control;
}

export interface PageLink extends Revealable {
  /** As the browser resolves it; as written where it cannot be parsed. */
  url: string;
  written: string;
  text: string;
  selector: string;
  /** A script turns its click into a request that changes something. */
  acts?: boolean;
  /** A script uses its fragment as a handle, so no element need have that id. */
  scripted?: boolean;
  download?: boolean;
}

/** A file that the markup names, whether or not the browser asked for it. */
export interface NamedFile extends Revealable {
  url: string;
  written: string;
  kind: 'image' | 'icon' | 'script' | 'style' | 'media' | 'frame' | 'other';
  selector: string;
  /** For an SVG `use`: the id that it needs its file to have, and whether that file is the page, which lacks it. */
  symbol?: { id: string; isLocal: boolean };
}

export interface ConsoleMessage {
  kind: 'exception' | 'error' | 'warning' | 'deprecation' | 'log';
  /** The browser's name for it: `error`, `warning`, `info`, `log`, `debug`. */
  level: string;
  text: string;
  /** The script that it came from, else the page. */
  url: string;
  line?: number;
  column?: number;
  /** The scripts on its call stack. */
  stack: string[];
  /** Written by the browser and not by a script. */
  fromBrowser?: boolean;
  /** The request that the browser wrote it about. */
  requestUrl?: string;
  control?: Control;
}

export interface PageRequest {
  /** The address first asked for. */
  url: string;
  finalUrl: string;
  method: string;
  /** Chromium's resource type: `Document`, `Script`, `Image`, `Fetch`, … */
  type: string;
  /** 0 where there was no answer. */
  status: number;
  contentType: string;
  bytes: number;
  durationMs: number;
  /** The script or stylesheet that asked for it, else the document. */
  initiator: string;
  /** Why it did not complete, such as `net::ERR_CONNECTION_RESET`, `cors` or `csp`. */
  failure?: string;
  cancelled?: boolean;
  /** A worker's script, whose answer the page does not see. */
  isWorker?: boolean;
  /** A worker made it. */
  fromWorker?: boolean;
  /** The page's own document. */
  isPage?: boolean;
  /** Its answer says that another device may get another. */
  variesByDevice?: boolean;
  /** The audit kept it from being sent. */
  withheld?: boolean;
  /** A prefetch, which no visitor waits for. */
  speculative?: boolean;
  control?: Control;
}

export function emptyOutline(): PageOutline {
  return {
    title: '',
    heading: '',
    text: '',
    textLength: 0,
    media: [],
    hasPasswordField: false,
    hasScripts: false,
    anchors: [],
  };
}

export const OUTLINE_TEXT_LENGTH = 2_000;

/** What a page looks like from afar: enough to know a not-found view, a login form or a fragment's target. */
export interface PageOutline {
  title: string;
  heading: string;
  /** The start of its visible text. */
  text: string;
  textLength: number;
  /** Tells pages without text apart. */
  media: string[];
  hasPasswordField: boolean;
  hasScripts: boolean;
  /** The hash route that its first such link names. */
  firstRoute?: string;
  /** Every `id` and `<a name>`. */
  anchors: string[];
}

/** What a request for an address showed. */
export type Outcome =
  /** `ids` are those of an SVG file of the site. */
  | { kind: 'ok'; status: number; finalUrl: string; contentType: string; ids?: string[] }
  /** `isLikeness`: nothing but its likeness to an unknown address speaks against it. */
  | { kind: 'soft-404'; status: number; finalUrl: string; evidence: string; isLikeness?: boolean }
  /** `error` is a status such as "404", or a few words. `mayBeGuarded`: the page may be there for those who may see it. */
  | { kind: 'dead'; status: number; error: string; finalUrl: string; mayBeGuarded?: boolean }
  | { kind: 'unverified'; error: string; finalUrl?: string; noNetwork?: boolean }
  | { kind: 'private'; address: string }
  | { kind: 'skipped'; why: SkipReason; finalUrl?: string };

export type SkipReason =
  'excluded' | 'robots' | 'unsafe' | 'offline' | 'external' | 'secret' | 'login' | 'stopped' | 'too-long';

/** All that one load of a page showed. */
export interface PageSnapshot {
  url: string;
  status: number;
  outline: PageOutline;
  links: PageLink[];
  messages: ConsoleMessage[];
  requests: PageRequest[];
  /** What each check has read in the page, by the check's name. */
  readings: Record<string, unknown>;
  /** Equal for pages that run the same scripts. */
  scripts?: string;
  metrics?: PageMetrics;
  view?: View;
  /** Absent on a page's first load, which alone has a `signature`. */
  looks?: ExtraPass[];
  signature?: TemplateSignature;
  /** The controls that were there to click before any was. */
  controls?: Control[];
  widths?: TriedWidths;
  /** Set where the page hung or crashed; what it showed until then still stands. */
  unresponsive?: string;
  /** Where an earlier release would have seen this page otherwise, or not at all. See `Finding.aspect`. */
  aspect?: string;
  /** Whether a reading came from the baseline. */
  reused: boolean;
  gaps: Omit<Gap, 'page'>[];
}

export function emptySnapshot(url: string, status: number, outline = emptyOutline()): PageSnapshot {
  return { url, status, outline, links: [], messages: [], requests: [], readings: {}, reused: false, gaps: [] };
}

/** Ways to reach or see a page that the first release did not have. They hold for all findings on such a page. */
export const PAGE_ASPECTS = {
  lateContent: 'content that comes after a sign of loading',
  scrolledBoxes: 'what a box loads when it is scrolled',
  fadedSections: 'sections that fade in',
  unlinked: 'pages that nothing links to',
  phoneLinks: 'links that only a phone shows',
  reloading: 'pages that reload themselves without end',
  hosted: "pages behind a host's rules or an app's fallback",
};

/** Whether the server has said that there is no such thing, which needs no second opinion. */
export function isGone({ status }: { status: number }): boolean {
  return status === 404 || status === 410;
}
