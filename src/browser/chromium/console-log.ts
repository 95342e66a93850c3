import type { CDPSession } from 'playwright-core';
import type { Control } from '../../model/finding.js';
import { LIMITS } from '../../model/limits.js';
import type { ConsoleMessage } from '../../model/snapshot.js';
import { truncate } from '../../model/text.js';

interface Value {
  type: string;
  subtype?: string;
  value?: unknown;
  description?: string;
  preview?: { properties: { name: string; value?: string }[] };
}

interface Stack {
  callFrames: { url: string; lineNumber: number; columnNumber: number }[];
}

interface Sources {
  /** Whether a script context is the page's own, and neither a third party's frame nor the audit's. */
  isOwnContext(contextId: number | undefined): boolean;
  isOwnFrame(frameId: string | undefined): boolean;
  requestUrl(requestId: string | undefined): string | undefined;
}

const KINDS: Record<string, ConsoleMessage['kind']> = { error: 'error', assert: 'error', warning: 'warning' };

/** Records what a tab's current page writes to the console, each message once. */
export class ConsoleLog {
  /** The click that messages are charged to. */
  control: Control | undefined;
  isRecording = true;
  isCut = false;
  private readonly entries = new Map<string, ConsoleMessage>();
  private readonly counts = new Map<string, number>();
  private readonly rejections = new Map<number, string>();

  constructor(cdp: CDPSession, sources: Sources) {
    cdp.on('Runtime.consoleAPICalled', ({ type, args, stackTrace, executionContextId }) => {
      if (!sources.isOwnContext(executionContextId)) return;
      const text = type === 'assert' ? `Assertion failed: ${format(args)}` : format(args);
      this.add({ kind: KINDS[type] ?? 'log', level: KINDS[type] ?? type, text, ...placeOf(stackTrace) });
    });
    cdp.on('Runtime.exceptionThrown', ({ exceptionDetails: details }) => {
      if (details.executionContextId !== undefined && !sources.isOwnContext(details.executionContextId)) return;
      const thrown = details.exception ? show(details.exception) : '';
      const isError = details.exception?.subtype === 'error';
      const text = isError ? thrown : `${details.text} ${thrown}`.trim();
      const place = placeOf(details.stackTrace);
      const where = place.url
        ? {}
        : { url: details.url ?? '', line: details.lineNumber + 1, column: details.columnNumber + 1 };
      const key = this.add({ kind: 'exception', level: 'error', text, ...place, ...where });
      if (key) this.rejections.set(details.exceptionId, key);
    });
    // A rejection that gets its handler late was no fault after all.
    cdp.on('Runtime.exceptionRevoked', ({ exceptionId }) =>
      this.entries.delete(this.rejections.get(exceptionId) ?? ''),
    );
    cdp.on('Log.entryAdded', ({ entry }) => {
      if (entry.level === 'verbose') return;
      const isAboutRequest = entry.source === 'network' || entry.networkRequestId !== undefined;
      this.add({
        kind: kindOfEntry(entry),
        level: entry.level,
        text: entry.text,
        ...placeOf(entry.stackTrace),
        url: entry.url ?? '',
        fromBrowser: entry.source !== 'worker',
        requestUrl: isAboutRequest ? (sources.requestUrl(entry.networkRequestId) ?? entry.url ?? '') : undefined,
      });
    });
    cdp.on('Audits.issueAdded', ({ issue }) => {
      const details = issue.details.deprecationIssueDetails;
      if (!details || (details.affectedFrame && !sources.isOwnFrame(details.affectedFrame.frameId))) return;
      const text = `The browser has deprecated a feature that this page uses: ${details.type}`;
      const place = placeOf({ callFrames: [details.sourceCodeLocation] });
      this.add({ kind: 'deprecation', level: 'warning', text, ...place, fromBrowser: true });
    });
  }

  get messages(): ConsoleMessage[] {
    return [...this.entries.values()];
  }

  restart(): void {
    this.entries.clear();
    this.counts.clear();
    this.rejections.clear();
    this.control = undefined;
    this.isRecording = true;
    this.isCut = false;
  }

  /** Drops what a click caused. */
  discard(control: Control): void {
    for (const [key, message] of this.entries) if (message.control === control) this.entries.delete(key);
  }

  private add(message: ConsoleMessage): string | undefined {
    const text = truncate(message.text, LIMITS.messageLength);
    const key = [message.kind, message.url, text].join('\n');
    if (!this.isRecording || this.entries.has(key)) return undefined;
    // Each kind has its own limit, so that a flood of one cannot hide an exception.
    const bucket = `${message.kind} ${message.requestUrl === undefined}`;
    const count = this.counts.get(bucket) ?? 0;
    if (count >= LIMITS.messagesPerPage) {
      this.isCut ||= message.kind !== 'log' && message.requestUrl === undefined;
      return undefined;
    }
    this.counts.set(bucket, count + 1);
    this.entries.set(key, {
      ...message,
      text,
      url: truncate(message.url, LIMITS.messageLength),
      control: this.control,
    });
    return key;
  }
}

function kindOfEntry({ source, level, text }: { source: string; level: string; text: string }): ConsoleMessage['kind'] {
  if (source === 'deprecation') return 'deprecation';
  // A worker's exceptions reach the page as log entries.
  return source === 'worker' && text.startsWith('Uncaught ') ? 'exception' : (KINDS[level] ?? 'log');
}

function placeOf(stack: Stack | undefined): Pick<ConsoleMessage, 'url' | 'line' | 'column' | 'stack'> {
  const frames = stack?.callFrames.filter(({ url }) => url) ?? [];
  const [top] = frames;
  return {
    url: top?.url ?? '',
    line: top && top.lineNumber + 1,
    column: top && top.columnNumber + 1,
    stack: [...new Set(frames.map(({ url }) => truncate(url, LIMITS.messageLength)))].slice(0, 10),
  };
}

function show(value: Value): string {
  if ('value' in value) return String(value.value);
  // An error's description holds its stack, which has its own field.
  if (value.subtype === 'error') return (value.description ?? 'Error').replace(/\n\s+at [\s\S]*/, '');
  const properties = value.subtype === undefined ? value.preview?.properties : undefined;
  if (properties?.length) return `{${properties.map(({ name, value: item }) => `${name}: ${item}`).join(', ')}}`;
  return value.description ?? value.type;
}

/** Applies `%s` and its kin as the console does. */
function format([first, ...rest]: Value[]): string {
  if (!first) return '';
  const fill = (placeholder: string): string => {
    const value = rest.shift();
    if (!value) return placeholder;
    return placeholder === '%c' ? '' : show(value);
  };
  const head = first.type === 'string' ? show(first).replace(/%[sdifoOc]/g, fill) : show(first);
  return [head, ...rest.map(show)].join(' ');
}
