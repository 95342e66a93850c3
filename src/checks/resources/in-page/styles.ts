import { STATE, styledBy, visitRules } from '../../../browser/in-page/style-rules.js';

interface StyledFile {
  url: string;
  written: string;
  element: Element;
}

const IMAGE_PROPERTIES = ['background-image', 'mask-image', 'border-image-source', 'list-style-image', 'content'];
const MOST_ELEMENTS = 20;

/**
 * The images that the page's styles would load in another state: at another width, on a hover, on a denser screen, or
 * once a hidden element is shown. A rule that matches nothing, or that another overrules, loads nothing.
 */
export function filesOfOtherStates(known: Set<string>): { files: StyledFile[]; plainSheets: string[] } {
  const files: StyledFile[] = [];
  const plainSheets: string[] = [];
  const take = (
    style: CSSStyleDeclaration,
    base: string,
    elements: () => Element[],
    appliesNow: boolean,
    pseudo?: string,
  ): void => {
    const named = IMAGE_PROPERTIES.flatMap((property) =>
      [...style.getPropertyValue(property).matchAll(/url\("((?!data:|#)[^"\\]+)"\)/g)].map(([, written = '']) => ({
        property,
        written,
      })),
    );
    for (const { property, written } of named.filter((file) => URL.canParse(file.written, base))) {
      const url = new URL(written, base).href;
      const element = elements().find(
        (candidate) => !appliesNow || getComputedStyle(candidate, pseudo).getPropertyValue(property).includes(url),
      );
      if (element && url.startsWith('http')) files.push({ url, written, element });
    }
  };

  for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets]) {
    if (sheet.disabled || (sheet.href && known.has(sheet.href))) continue;
    let namesFile = false;
    visitRules(sheet, ({ style, selector, media, containers, base }) => {
      if (!style.cssText.includes('url(')) return;
      namesFile = true;
      const applies =
        containers.length === 0 && selector.search(STATE) < 0 && media.every((query) => matchMedia(query).matches);
      take(style, base, () => styledBy(selector, MOST_ELEMENTS), applies, /::?(?:before|after)\b/.exec(selector)?.[0]);
    });
    if (sheet.href && !namesFile) plainSheets.push(sheet.href);
  }
  for (const element of document.querySelectorAll<HTMLElement>('[style*="url("],[style*="image-set("]'))
    take(element.style, element.baseURI, () => [element], true);
  return { files, plainSheets };
}
