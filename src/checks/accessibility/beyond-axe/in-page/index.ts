import { Describer } from '../../../../browser/in-page/describe.js';
import { allElements } from '../../../../browser/in-page/dom.js';
import { LIMITS } from '../../../../model/limits.js';
import type { ElementFacts } from '../../../../model/snapshot.js';
import { finishTransitions } from '../../keyboard/in-page/indicator.js';
import { keepPlacesAround } from '../../keyboard/in-page/traces.js';
import { type MeaninglessAlt, meaninglessAltOf } from './alt-text.js';
import { type ClickTarget, clickTargetOf } from './click-targets.js';
import { type Cut, cutIn, mayCut } from './lost-text.js';
import { type UnlabelledField, unlabelledFieldOf } from './placeholders.js';
import { type DeadEnd, deadEndOf, follow, hasSkipped, skipLink } from './skip-links.js';

export { putBack } from '../../keyboard/in-page/traces.js';

type Described<Fault> = Omit<Fault, 'element'> & { element: ElementFacts };

export type AltFault = Described<MeaninglessAlt>;
export type FieldFault = Described<UnlabelledField>;
export type ClickSuspect = Described<ClickTarget>;
export type SkipFault = Described<{ deadEnd: DeadEnd }>;
export type LostText = Described<Cut>;

/** The spacing that WCAG's criterion 1.4.12 lets a visitor set. */
const SPACING =
  '*{line-height:1.5!important;letter-spacing:.12em!important;word-spacing:.16em!important}p{margin-bottom:2em!important}';

let boxes: Element[] = [];
let link: HTMLAnchorElement | undefined;

function faultsAmong<Fault extends { element: Element }>(
  elements: Iterable<Element>,
  faultOf: (element: Element) => Fault | undefined,
): Described<Fault>[] {
  const describer = new Describer();
  const faults: Described<Fault>[] = [];
  for (const element of elements) {
    const fault = faultOf(element);
    if (fault && faults.push({ ...fault, element: describer.describe(element, '') }) >= LIMITS.faultsBeyondAxe) break;
  }
  return faults;
}

export function markupFaults(): { alts: AltFault[]; fields: FieldFault[] } {
  const elements = allElements(document, false);
  const named = (test: RegExp): Element[] => elements.filter(({ localName }) => test.test(localName));
  const pictures = named(/^(?:img|input)$/).filter((element) => element.matches('img[alt],[type=image i][alt]'));
  return {
    alts: faultsAmong(new Set([...pictures, ...document.querySelectorAll('[role=img][aria-label]')]), meaninglessAltOf),
    fields: faultsAmong(named(/^(?:input|textarea)$/), unlabelledFieldOf),
  };
}

export function clickSuspects(): ClickSuspect[] {
  const suspects = new Set<Element>();
  return faultsAmong(allElements(document, false), (element) => {
    // The icon in a target that is certain is part of it.
    for (let parent = element.parentElement; parent && suspects.size > 0; parent = parent.parentElement)
      if (suspects.has(parent)) return undefined;
    const target = clickTargetOf(element);
    if (target?.evidence === 'certain') suspects.add(element);
    return target;
  });
}

export function deadSkipLinks(): SkipFault[] {
  link = skipLink();
  const deadEnd = link && deadEndOf(link);
  return link && deadEnd ? faultsAmong([link], (element) => ({ element, deadEnd })) : [];
}

export function followSkipLink(): void {
  if (link) follow(link);
}

export function didSkip(): boolean {
  return link !== undefined && hasSkipped(link);
}

/** Notes the boxes that hide their overflow and show all their text. A page without one need not be restyled. */
export function findBoxes(): 'none' | 'some' | 'too many' {
  const elements = allElements(document, false);
  boxes = elements.filter(mayCut);
  if (boxes.length === 0) return 'none';
  for (const box of boxes) keepPlacesAround(box);
  return elements.length > LIMITS.restyledElements ? 'too many' : 'some';
}

/** Within one task, so that nothing is drawn and no script of the page sees it. */
function withRules<T>(rules: string, read: () => T): T {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(rules);
  document.adoptedStyleSheets.push(sheet);
  try {
    return read();
  } finally {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet);
    finishTransitions(document.documentElement);
  }
}

export function lostWhenSpaced(): LostText[] {
  return withRules(SPACING, lostNow);
}

/** Where the root has a size of its own, Chromium keeps the old size of `medium` and its kin until other rules match. */
const RESTYLING = '*{--restyled:1}';

export function lostWhenEnlarged(): LostText[] {
  return withRules(RESTYLING, lostNow);
}

export function restyle(): void {
  withRules(RESTYLING, () => document.documentElement.offsetHeight);
}

/** Each box is reported once. */
function lostNow(): LostText[] {
  finishTransitions(document.documentElement);
  const cutting = new Set<Element>();
  const faults = faultsAmong(boxes, (box) => {
    const cut = cutIn(box);
    if (cut) cutting.add(box);
    return cut;
  });
  boxes = boxes.filter((box) => !cutting.has(box));
  return faults;
}
