import { Describer } from '../../../../browser/in-page/describe.js';
import { allElements, styleOf } from '../../../../browser/in-page/dom.js';
import { isPainted } from '../../../../browser/in-page/geometry.js';
import { isMarked } from '../../../../browser/in-page/selector.js';
import { LIMITS } from '../../../../model/limits.js';
import type { ElementFacts } from '../../../../model/snapshot.js';
import { firstFamily, fontState, lacksLetter } from './fonts.js';
import { type Lack, MAY_BE_ICON, missingIcon } from './icons.js';

export type MissingGlyph = Lack & { element: ElementFacts };

/** Other scripts are commonly left to the visitor's own fonts. */
const ACCENTED = /[\u00C0-\u024F\u1E00-\u1EFF](?<=\p{L})/gu;
/** Fewer are a foreign name, and not the page's language. */
const LEAST_LETTERS = 5;
const SAMPLED_TEXTS = 60;

function missingLetters(): [Lack, Element][] {
  if (document.fonts.size === 0 || /^(?:en\b|$)/i.test(document.documentElement.lang)) return [];
  const byFont = new Map<string, { element: Element; letters: string[] }>();
  for (const element of [...document.querySelectorAll('h1,h2,h3,p')].slice(0, SAMPLED_TEXTS)) {
    const letters = element.textContent?.match(ACCENTED);
    const style = styleOf(element);
    if (!letters || !isPainted(element) || fontState(style) !== 'loaded' || lacksLetter('e', style)) continue;
    const lacking = new Set([...new Set(letters)].filter((letter) => lacksLetter(letter, style)));
    if (lacking.size === 0) continue;
    const entry = byFont.get(firstFamily(style)) ?? { element, letters: [] };
    entry.letters.push(...letters.filter((letter) => lacking.has(letter)));
    byFont.set(firstFamily(style), entry);
  }
  return [...byFont]
    .filter(([, { letters }]) => letters.length >= LEAST_LETTERS)
    .map(([font, { element, letters }]) => [
      { shows: 'letters', glyph: [...new Set(letters)].slice(0, 10).join(' '), font, isFontLoaded: true },
      element,
    ]);
}

export function missingGlyphs(): { found: MissingGlyph[]; isCut: boolean } {
  const kinds = new Map<string, Element>();
  for (const element of allElements(document, false)) {
    if (!element.matches(MAY_BE_ICON) || !(element instanceof HTMLElement)) continue;
    const text = element.childElementCount === 0 ? (element.textContent ?? '').trim() : '';
    // Words in italics are many, and no icons.
    if (text.length > 1 && element.matches('i:not([class])')) continue;
    const kind = [
      element.localName,
      element.className,
      element.dataset.icon,
      text.slice(0, 40),
      isMarked(element),
    ].join();
    if (!kinds.has(kind) && isPainted(element) && !element.closest('pre,code')) kinds.set(kind, element);
  }
  const icons = [...kinds.values()].slice(0, LIMITS.iconKinds).flatMap((element): [Lack, Element][] => {
    const lack = missingIcon(element);
    return lack ? [[lack, element]] : [];
  });
  const describer = new Describer();
  return {
    found: [...icons, ...missingLetters()].map(([lack, element]) => ({
      ...lack,
      element: describer.describe(element, 'glyph'),
    })),
    isCut: kinds.size > LIMITS.iconKinds,
  };
}
