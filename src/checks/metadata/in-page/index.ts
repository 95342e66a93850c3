import { absolute, tidy } from '../../../browser/in-page/dom.js';

export interface PageMetadata {
  description: string | null;
  /** Absolute where they can be parsed. */
  canonical: string | null;
  alternates: { lang: string; url: string }[];
  /** Feeds, and the page in other formats. */
  formats: { url: string; written: string; isFeed: boolean }[];
  /** Empty for a tag with no address. */
  socialImages: string[];
  jsonLd: string[];
}

/** An oEmbed address is a call to an API, and differs for every page. */
const FORMAT = 'link[rel~=alternate i][href]:not([hreflang],[rel~=stylesheet i],[rel~=icon i],[type*=oembed i])';

export function metadata(): PageMetadata {
  const all = (selector: string): Element[] => [...document.querySelectorAll(selector)].slice(0, 200);
  const address = (element: Element, attribute: string): string =>
    absolute(element.getAttribute(attribute)?.trim() ?? '', element);
  const [canonical] = all('link[rel~=canonical i][href]');
  const images = ['og:image', 'og:image:url', 'og:image:secure_url', 'twitter:image', 'twitter:image:src'];
  return {
    description: tidy(all('meta[name=description i]')[0]?.getAttribute('content'), 1_000) || null,
    canonical: canonical ? address(canonical, 'href') : null,
    alternates: all('link[rel~=alternate i][hreflang][href]').map((link) => ({
      lang: link.getAttribute('hreflang') ?? '',
      url: address(link, 'href'),
    })),
    formats: all(FORMAT).map((link) => ({
      url: address(link, 'href'),
      written: link.getAttribute('href')?.trim() ?? '',
      isFeed: link.matches('[type*=rss i],[type*=atom i],[type*=json i]'),
    })),
    socialImages: all(images.map((name) => `meta[property="${name}" i],meta[name="${name}" i]`).join()).map((meta) =>
      meta.getAttribute('content')?.trim() ? address(meta, 'content') : '',
    ),
    jsonLd: all('script[type="application/ld+json" i]').map((script) => script.textContent ?? ''),
  };
}
