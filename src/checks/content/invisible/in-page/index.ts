import { revealedParts } from '../../../../browser/in-page/controls.js';
import { Describer } from '../../../../browser/in-page/describe.js';
import { drawnParent, styleOf } from '../../../../browser/in-page/dom.js';
import { isMarked } from '../../../../browser/in-page/selector.js';
import { StyleCauses } from '../../../../browser/in-page/style-causes.js';
import { LIMITS } from '../../../../model/limits.js';
import type { ElementFacts } from '../../../../model/snapshot.js';
import { Backdrops, type Colour, hexOf, over } from './colours.js';
import { Excuses } from './excuses.js';
import { boxOf, type Suspect, suspectsIn } from './suspects.js';

export { bringIntoView, cropOf, differ, dress } from './trial.js';

export interface Unseen {
  element: ElementFacts;
  /** The element that sets its colour, for it and for others. */
  source: ElementFacts;
  /** None for a picture. */
  text?: string;
  ink: string;
  backdrop: string;
  /** The style rules that give the two colours. */
  inkRule?: string;
  backdropRule?: string;
  /** A class around it that reads like a background's, and that no stylesheet has. */
  lostClass?: string;
}

const BACKGROUND_CLASS = /^(?:bg|from|background)-|(?:primary|secondary|accent|brand|dark|inverse|cta)$/;

function sourceOf({ element, text }: Suspect): Element {
  let source = element;
  const { color } = styleOf(element);
  for (
    let parent = drawnParent(source);
    text && parent && styleOf(parent).color === color;
    parent = drawnParent(parent)
  )
    source = parent;
  return source;
}

function lostClassOf({ element, backdrop }: Suspect, causes: StyleCauses): string | undefined {
  const isLost = (name: string): boolean => BACKGROUND_CLASS.test(name) && !causes.mentions(`.${CSS.escape(name)}`);
  for (let part: Element | null = element; part && part !== backdrop.owner; part = drawnParent(part)) {
    const lost = [...part.classList].find(isLost);
    if (lost) return lost;
  }
  return undefined;
}

/** One of each kind of what seems to have the colour of its backdrop, on the page or in what a click has revealed. */
export function unseen(isRevealedOnly: boolean): { found: Unseen[]; isCut: boolean } {
  const backdrops = new Backdrops();
  const roots = isRevealedOnly ? revealedParts() : [document.body ?? document.documentElement];
  const suspects = roots.flatMap((root) => suspectsIn(root, backdrops));
  const causes = new StyleCauses();
  const excuses = new Excuses(causes);
  const describer = new Describer();
  const found = new Map<string, Unseen>();
  let looks = 0;
  for (const suspect of suspects) {
    const { element, text, backdrop } = suspect;
    const source = sourceOf(suspect);
    const behind = backdrop.colours[0] as Colour;
    const colours = { ink: hexOf(over(suspect.ink, behind)), backdrop: hexOf(behind) };
    const kind = [source.localName, source.classList, colours.ink, colours.backdrop, isMarked(element)].join();
    if (found.has(kind)) continue;
    if (++looks > LIMITS.colourSuspects) break;
    if (excuses.mayLookOtherwise(element, boxOf(element), backdrop)) continue;
    if (text && excuses.isMeant(element, backdrop)) continue;
    found.set(kind, {
      element: describer.describe(element, 'unseen'),
      source: describer.describe(source, 'source'),
      text,
      ...colours,
      inkRule: text && causes.declarationOf(source, 'color'),
      backdropRule: causes.declarationOf(backdrop.owner, 'background-color'),
      lostClass: lostClassOf(suspect, causes),
    });
  }
  return { found: [...found.values()], isCut: looks > LIMITS.colourSuspects };
}
