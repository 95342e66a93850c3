import type { AuditedPage } from '../model/result.js';
import type { PageSnapshot } from '../model/snapshot.js';

export interface PageRecord extends AuditedPage {
  console: { level: string; text: string; location: string }[];
  responses: { url: string; method: string; status: number; contentType: string; bytes: number; durationMs: number }[];
}

/** A line of pages.jsonl. */
export function pageRecord(page: PageSnapshot, depth: number, durationMs: number): PageRecord {
  const { url, status, outline, reused, metrics } = page;
  const sent = page.requests.filter(({ withheld }) => !withheld);
  return {
    url,
    status,
    depth,
    title: outline.title,
    durationMs,
    reused,
    metrics,
    console: page.messages
      .filter(({ text }) => !text.includes('ERR_BLOCKED_BY_CLIENT'))
      .map(({ level, text, url: source, line, column }) => ({
        level,
        text,
        location: [source, line, column].filter(Boolean).join(':'),
      })),
    responses: sent.map(({ url, method, status, contentType, bytes, durationMs }) => ({
      url,
      method,
      status,
      contentType,
      bytes,
      durationMs,
    })),
  };
}
