import { type Dirent, readdirSync } from 'node:fs';
import path from 'node:path';
import { LIMITS } from '../../model/limits.js';
import { compareText, count } from '../../model/text.js';
import type { Files } from './files.js';
import type { Note } from './host.js';

const NOT_PUBLISHED = /^(?:\.|(?:node_modules|bower_components|_layouts|_includes)$)/;
/** Deeper down, /issues/500.html is as likely a page of its own. */
const STAND_IN =
  /\/404\.html?$|^(?:\/[a-z]{2}(?:[-_][a-z]{2,4})?)?\/(?:200|40[0-5]|410|422|429|50[0-4x]|_?not[-_]?found|_?error|offline|__spa-fallback|index\.csr)(?:\/index)?\.html?$/i;
const VERIFICATION =
  /\/(?:google[\da-f]{12,}|yandex_[\da-f]{8,}|baidu_verify_[\w-]+|naver[\da-f]{16,}|pinterest-[\da-f]{5,})\.html?$/i;
const DOCUMENT_START = /^<(?:!doctype\s+html|html|head|body|title|meta)[\s>]/i;
const UNFILLED = /<title>\s*(?:\{[{%]|<[%?])/i;
/** Room for a licence in a comment before the first tag. */
const START_BYTES = 16_384;

/** The names of the HTML files that are pages, the shallowest first. Links to folders are not followed. */
export function* documentsIn(files: Files, note: Note): Generator<string> {
  const folders = [''];
  let seen = 0;
  for (const folder of folders) {
    for (const entry of entriesOf(path.join(files.root, folder))) {
      if (++seen > LIMITS.folderEntries) {
        const most = count(LIMITS.folderEntries, 'file');
        return note(`The folder has more than ${most}. Pages among the rest are audited only if they are linked.`);
      }
      if (NOT_PUBLISHED.test(entry.name)) continue;
      const name = `${folder}/${entry.name}`;
      if (entry.isDirectory()) folders.push(name);
      else if (isPageName(name) && isDocument(files.startOf(name, START_BYTES))) yield name;
    }
  }
}

export function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => compareText(a.name, b.name));
  } catch {
    return [];
  }
}

function isPageName(name: string): boolean {
  return /\.html?$/.test(name) && !STAND_IN.test(name) && !VERIFICATION.test(name);
}

function isDocument(start: string): boolean {
  const markup = start.replace(/<!--.*?(?:-->|$)|<\?xml[^>]*>?/gs, '').trimStart();
  return DOCUMENT_START.test(markup) && !UNFILLED.test(markup);
}
