import { Describer } from '../../../../browser/in-page/describe.js';
import { allElements, drawnParent, isShown, tidy } from '../../../../browser/in-page/dom.js';
import { isInSample } from '../../../../browser/in-page/samples.js';
import { isMarked } from '../../../../browser/in-page/selector.js';
import { LIMITS } from '../../../../model/limits.js';
import type { ElementFacts } from '../../../../model/snapshot.js';
import { CODE, isVerbatim, UNREAD } from '../../leaks/in-page/lines.js';
import { HINT, type LeftoverKind, leftoverIn, type Surroundings } from './signs.js';

export interface Leftover {
  kind: LeftoverKind;
  mark: string;
  passage: string;
  element: ElementFacts;
}

const told = new Set<string>();
const weighed = new WeakSet<Text>();
let weighings = 0;

function* hintedTexts(): Generator<[Text, Element]> {
  const shadows = allElements(document, false).flatMap(({ shadowRoot }) => shadowRoot ?? []);
  for (const root of [document.body ?? document.documentElement, ...shadows]) {
    if (!HINT.test(root.textContent ?? '')) continue;
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    for (let node = walker.nextNode() as Text | null; node; node = walker.nextNode() as Text | null) {
      const element = !weighed.has(node) && HINT.test(node.data) && drawnParent(node);
      if (element && !element.closest(`${UNREAD},[lang=la],textarea`) && isShown(element)) yield [node, element];
    }
  }
}

function surroundings(): Surroundings {
  const textOf = (selector: string): string =>
    [...document.querySelectorAll(selector)].map(({ textContent }) => textContent).join('\n');
  return {
    title: `${document.title}\n${textOf('h1')}`,
    text: (document.body?.innerText ?? '').slice(0, LIMITS.textPerPage),
    code: textOf(CODE),
  };
}

/** Those that show now, and that no earlier call returned. One marker speaks for all of a page's. */
export function newLeftovers(): { found: Leftover[]; isCut: boolean } {
  const describer = new Describer();
  const found: Leftover[] = [];
  let page: Surroundings | undefined;
  for (const [node, element] of hintedTexts()) {
    const isMarker = /<{7}|>{7}/.test(node.data);
    const key = [isMarker || [element.localName, element.classList, tidy(node.data, 30)], isMarked(element)].join();
    if (told.has(key)) continue;
    if (++weighings > LIMITS.leaksPerPage) return { found, isCut: true };
    weighed.add(node);
    page ??= surroundings();
    const leftover = leftoverIn(node.data, isVerbatim(element), page);
    if (!leftover || (leftover.kind === 'filler' && isInSample(element))) continue;
    told.add(key);
    const passage = tidy(node.data.slice(Math.max(0, node.data.indexOf(leftover.mark))), 120).replace(/\s\S*…$/, ' …');
    found.push({ ...leftover, passage, element: describer.describe(element, leftover.kind) });
  }
  return { found, isCut: false };
}
