import type { Control, Observation } from '../../model/finding.js';
import { elementName } from '../../model/identity/element.js';
import type { ElementFacts } from '../../model/snapshot.js';
import { truncate } from '../../model/text.js';

/** What a rule that is not axe's has found. */
export interface ElementFault {
  element: ElementFacts;
  control?: Control;
  /** The host of the vendor whose script made the element. */
  vendor?: string;
}

export type Telling = Pick<Observation, 'rule' | 'cause' | 'family' | 'title' | 'fix' | 'element'> & {
  /** One sentence. */
  message: string;
};

/** `a.card ("Read on")` */
export function nameWithText(element: ElementFacts): string {
  const text = element.text || element.attributes['aria-label'] || element.attributes.title;
  return truncate(elementName(element), 60) + (text ? ` ("${truncate(text, 40)}")` : '');
}

export function observationOf(page: string, { element, control, vendor }: ElementFault, telling: Telling): Observation {
  return {
    page,
    element: element.selector,
    ...telling,
    ...(vendor && {
      title: `${telling.title}, added by ${vendor}`,
      fix: `The script from ${vendor} adds this element. Ask its vendor to mend it.`,
    }),
    observed: `${telling.message} The element is ${truncate(element.html, 160)}`,
    selector: element.selector,
    html: element.html,
    near: element.near,
    impact: 'moderate',
    control,
  };
}
