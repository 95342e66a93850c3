import type { Root } from '../../../../browser/in-page/dom.js';
import { CODE, type PageLine } from './lines.js';
import type { LeakMatch, Setting } from './signs/index.js';

/** Older pages set their samples in bold, and only the prose around them says what they are. */
const SPEAKS_OF_HTML = /\bHTML\s(?:\w+\s)?(?:markup|tags?|elements?|entit(?:y|ies))\b/;

/** What the page shows as code, or speaks of in prose. */
export function settingOf(roots: Root[], samples: string[], sightings: LeakMatch[]): Setting {
  const code = roots.flatMap((root) => [...root.querySelectorAll(CODE)].filter(({ localName }) => localName !== 'kbd'));
  const mentions = sightings.filter(({ strength }) => strength === 'mention');
  const discussed = new Map(mentions.map(({ topic }) => [topic, true]));
  let source: string | undefined;
  return {
    hasCode: code.length > 0,
    discusses(topic) {
      // Highlighting splits a sample into many nodes, so it is read whole.
      source ??= [...samples, ...code.map(({ textContent }) => textContent)].join('\n');
      if (!discussed.has(topic))
        discussed.set(
          topic,
          source.includes(topic) || (topic === '</' && SPEAKS_OF_HTML.test(document.body.innerText)),
        );
      return discussed.get(topic) === true;
    },
  };
}

/** An author who names a page or a section after something means it: "NaN", linked to `/glossary/nan`. */
export function isNamedAfter({ text, kind }: LeakMatch, { element, place }: PageLine): boolean {
  const words = text.toLowerCase().match(/[a-z]+/g);
  // Markup that was never rendered gets into a slug with the rest of its heading.
  if (!words || (kind !== 'value' && kind !== 'key')) return false;
  const heading = element.closest('h1,h2,h3,h4,h5,h6');
  const slugs = [
    element.closest('a')?.getAttribute('href'),
    heading?.id,
    heading?.parentElement?.id,
    (place === 'title' || heading?.localName === 'h1') && location.pathname,
  ];
  const name = new RegExp(`(?<![a-z])${words.join('[^a-z]*')}(?![a-z])`, 'i');
  return slugs.some((slug) => slug && name.test(slug.replace(/\?[^#]*/, '')));
}
