import { namesOf } from './names.js';

const SAMPLE_NAME = /(?:^|[\s-])(?:examples?|demos?|specimen|playground|sandbox|component-preview)(?:$|[\s-])/;

/** Whether it lies in the live example of a manual, where filler and links to nowhere are the custom. */
export function isInSample(element: Element): boolean {
  for (let part: Element | null = element; part && !part.matches('body,main'); part = part.parentElement)
    if (SAMPLE_NAME.test(namesOf(part))) return true;
  return false;
}
