export interface AnchorScan {
  anchors: string[];
  /** The page may have more, which only a browser can tell. */
  hasDoubtfulAnchors: boolean;
}

/** Comments, and elements whose content is not part of the page as it stands. */
const INERT = /<!--[\s\S]*?(?:-->|$)|<(script|style|textarea|template|noscript)[\s>][\s\S]*?(?:<\/\1|$)/gi;
/** The bound keeps a page of tags that never end from taking quadratic time. */
const OTHER_ATTRIBUTES = String.raw`(?:[^<>=]*=\s*(?:"[^"]*"|'[^']*'|[^\s"'<>][^\s<>]*(?![^\s<>]))){0,200}?[^<>=]*?`;
const VALUE = String.raw`\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))`;
const TARGETS = [
  new RegExp(String.raw`<[a-z]${OTHER_ATTRIBUTES}(?<=[\s"'])id${VALUE}`, 'gi'),
  new RegExp(String.raw`<a\s${OTHER_ATTRIBUTES}(?<=[\s"'])name${VALUE}`, 'gi'),
];

/**
 * What a fragment can point at in a page's source. Every linked page is scanned whole on the main thread, and on the
 * PostgreSQL manual this takes a fifth of the time that `walkHtml` does.
 */
export function scanAnchors(html: string): AnchorScan {
  let hasInertAnchors = false;
  const live = html.replace(INERT, (part) => {
    hasInertAnchors ||= anchorsIn(part).length > 0;
    return '';
  });
  const anchors = anchorsIn(live);
  return { anchors, hasDoubtfulAnchors: hasInertAnchors || anchors.some((name) => name.includes('&')) };
}

function anchorsIn(html: string): string[] {
  return TARGETS.flatMap((target) =>
    Array.from(html.matchAll(target), ([, quoted, singly, bare]) => quoted ?? singly ?? bare ?? ''),
  );
}
