import { LIMITS } from '../../model/limits.js';
import { thresholdsOf } from '../../model/size-queries.js';
import { allElements, drawnParent, type Root, styleOf } from './dom.js';
import { type StyleRule, styledBy, visitRules } from './style-rules.js';

/** Which of a page's styles depend on the window, the device or the scheme. */

export interface ConditionalRule extends StyleRule {
  /** Its media and container queries, joined. */
  condition: string;
  root: Root;
  /** The first that it styles. */
  element: Element;
}

const OF_INTEREST = /width|inline-size|hover|pointer|orientation|prefers-color-scheme/;
const CONTAINERS_PER_RULE = 20;

/** Copies of the sheets of other origins, which the page may not read, by address. */
const copies = new Map<string, CSSStyleSheet>();

export function copySheets(texts: [url: string, text: string][]): void {
  for (const [url, text] of texts) {
    const copy = new CSSStyleSheet();
    // A made sheet may not import, and says so on the console.
    copy.replaceSync(text.replace(/@import\s*(?:url\([^)]*\)|"[^"]*"|'[^']*')[^;]*;/g, ''));
    copies.set(url, copy);
  }
}

function rootsOf(elements: Element[]): Root[] {
  return [document, ...elements.flatMap(({ shadowRoot }) => shadowRoot ?? [])];
}

function sheetsOf(root: Root): CSSStyleSheet[] {
  return [...root.styleSheets, ...root.adoptedStyleSheets];
}

/** The rules that style something on this page, and the addresses of the sheets that need a copy. */
export function conditionalRules(elements: Element[]): { rules: ConditionalRule[]; unread: string[] } {
  const rules: ConditionalRule[] = [];
  const unread: string[] = [];
  const read = (sheet: CSSStyleSheet): Iterable<CSSRule> => {
    try {
      return (copies.get(sheet.href ?? '') ?? sheet).cssRules;
    } catch {
      unread.push(sheet.href ?? '');
      return [];
    }
  };
  let classes: Set<string> | undefined;
  // A framework has thousands of rules for classes that the page lacks, and a query for each would search all of it.
  const mayMatch = (selector: string): boolean => {
    classes ??= new Set([...new Set(elements.map((element) => element.getAttribute('class')))].join(' ').split(/\s+/));
    const isThere = (name: string): boolean => classes?.has(name.slice(1)) === true;
    return (
      /[^\w\s.,:#>+~*-]/.test(selector) ||
      selector.split(',').some((part) => part.match(/\.[\w-]+/g)?.every(isThere) ?? true)
    );
  };
  for (const root of rootsOf(elements)) {
    const take = (rule: StyleRule): void => {
      const condition = [...rule.media, ...rule.containers.map(({ conditionText }) => conditionText)].join(' & ');
      if (!OF_INTEREST.test(condition) || /^(?:only )?print[^,]*$/.test(condition) || !mayMatch(rule.selector)) return;
      const [element] = styledBy(rule.selector, 1, root);
      if (element) rules.push({ ...rule, condition, root, element });
    };
    for (const sheet of sheetsOf(root)) visitRules(sheet, take, { read, isConditional: true });
  }
  return { rules, unread };
}

let watched: { container: Element; threshold: number }[] = [];

/** The media queries that bear on the page. From here on, `containerMargins` follows its container queries. */
export function sizeQueries(): { media: string[]; hasMoreContainers: boolean; unread: string[] } {
  const { rules, unread } = conditionalRules(allElements(document, false));
  const rem = Number.parseFloat(styleOf(document.documentElement).fontSize);
  const found = new Map<string, (typeof watched)[number]>();
  for (const { containers, selector, root } of rules) {
    for (const { containerName, containerQuery } of containers) {
      for (const element of styledBy(selector, CONTAINERS_PER_RULE, root)) {
        const container = containerOf(element, containerName);
        if (!container) continue;
        // The cards of one grid cross a threshold together.
        for (const threshold of thresholdsOf(containerQuery, Number.parseFloat(styleOf(container).fontSize), rem))
          found.set(`${threshold} ${container.className} ${container.clientWidth}`, { container, threshold });
      }
    }
  }
  watched = [...found.values()].slice(0, LIMITS.containerQueries);
  const sources = [...document.querySelectorAll('source[media]')].map((source) => source.getAttribute('media') ?? '');
  const media = [...new Set([...rules.flatMap((rule) => rule.media), ...sources])];
  return { media, hasMoreContainers: found.size > watched.length, unread };
}

function containerOf(element: Element, name: string): Element | undefined {
  for (let parent = drawnParent(element); parent; parent = drawnParent(parent)) {
    const { containerType, containerName } = styleOf(parent);
    if (containerType.includes('size') && (!name || containerName.split(' ').includes(name))) return parent;
  }
  return undefined;
}

/** For each threshold of a container query, by how many px its container is wider. Below 0, it is on the narrow side. */
export function containerMargins(): number[] {
  return watched.map(({ container, threshold }) => {
    const { paddingLeft, paddingRight, borderLeftWidth, borderRightWidth } = styleOf(container);
    const edges = [paddingLeft, paddingRight, borderLeftWidth, borderRightWidth].map(Number.parseFloat);
    return edges.reduce((rest, edge) => rest - edge, container.getBoundingClientRect().width) - threshold;
  });
}
