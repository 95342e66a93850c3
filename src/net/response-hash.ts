import { createHash } from 'node:crypto';
import type { Reply } from './http.js';

/** What an address answers, closely enough that a browser would do the same with two equal answers. */
export interface ResponseHash {
  status: number;
  contentType: string;
  digest: string;
}

/** Those that change what a browser does with the body. */
const HEADERS = [
  'content-type',
  'content-disposition',
  'content-language',
  'content-security-policy',
  'content-security-policy-report-only',
  'cross-origin-embedder-policy',
  'cross-origin-opener-policy',
  'cross-origin-resource-policy',
  'link',
  'permissions-policy',
  'refresh',
  'set-cookie',
  'vary',
  'x-content-type-options',
  'x-frame-options',
  'x-robots-tag',
];

export function hashOfReply({ status, url, header }: Reply, bytes: Buffer, origin: string): ResponseHash {
  const head = JSON.stringify([status, url, HEADERS.map(header)]).replaceAll(origin, '');
  const digest = createHash('sha1').update(head).update(bytes).digest('base64url');
  return { status, contentType: header('content-type').toLowerCase(), digest };
}
