import sniffEncoding from 'html-encoding-sniffer';
import { emptyOutline, OUTLINE_TEXT_LENGTH, type PageOutline } from '../model/snapshot.js';
import { type AnchorScan, scanAnchors } from './anchor-scan.js';
import { walkHtml } from './html-walk.js';

export interface StaticPage extends PageOutline, AnchorScan {
  /** Where a meta refresh sends the visitor at once. */
  refresh?: string;
}

const UNSEEN = new Set(['script', 'style', 'template', 'noscript', 'svg', 'head']);

/** The outline of a page as served, for pages that are linked to but not rendered. */
export function readStaticPage(html: string): StaticPage {
  const page: StaticPage = { ...emptyOutline(), ...scanAnchors(html) };
  let headings = 0;
  walkHtml(html, {
    unseen: UNSEEN,
    openTag(tag, attributes) {
      if (tag === 'h1') headings++;
      if (tag === 'script' && !/json|template/i.test(attributes.type ?? '')) page.hasScripts = true;
      if (tag === 'input' && attributes.type?.toLowerCase() === 'password') page.hasPasswordField = true;
      if (tag === 'meta' && attributes['http-equiv']?.toLowerCase() === 'refresh') {
        page.refresh ??= refreshTarget(attributes.content ?? '');
      }
    },
    text(text, { open, isUnseen }) {
      if (open.at(-1) === 'title' && !open.includes('svg')) page.title += text;
      else if (!isUnseen) {
        if (headings === 1 && open.includes('h1')) page.heading += text;
        const words = text.trim();
        if (words && page.text.length < OUTLINE_TEXT_LENGTH) page.text += ` ${words}`;
        page.textLength += words.length;
      }
    },
    // A page with this much text is neither a not-found view nor a login form, so the rest is not parsed.
    hasEnough: () => page.textLength > OUTLINE_TEXT_LENGTH,
  });
  if (page.textLength > OUTLINE_TEXT_LENGTH) page.hasScripts ||= /<script/i.test(html);
  // A slice keeps its whole source string alive, and these are kept for the whole run.
  return structuredClone({ ...page, title: tidy(page.title), heading: tidy(page.heading), text: tidy(page.text) });
}

function tidy(text: string): string {
  return text
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
    .slice(0, OUTLINE_TEXT_LENGTH);
}

/** The address in a refresh that is quick enough to be a redirect. */
export function refreshTarget(content: string): string | undefined {
  const [, seconds, target] = /^\s*([\d.]+)\s*[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i.exec(content) ?? [];
  return Number(seconds) <= 10 ? target?.trim() : undefined;
}

export function decodeHtml(bytes: Buffer, contentType: string): string {
  const transportLayerEncodingLabel = /charset=["']?([\w-]+)/i.exec(contentType)?.[1];
  try {
    return new TextDecoder(sniffEncoding(bytes, { transportLayerEncodingLabel, defaultEncoding: 'UTF-8' })).decode(
      bytes,
    );
  } catch {
    return bytes.toString('latin1');
  }
}
