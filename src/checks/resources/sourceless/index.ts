import { withheldFrom } from '../../../model/causes.js';
import type { Observation } from '../../../model/finding.js';
import { elementKind, elementName } from '../../../model/identity/element.js';
import type { ElementFacts } from '../../../model/snapshot.js';
import type { Part } from '../../check.js';
import { ASPECTS } from '../failed-loads.js';
import { failedResource } from '../index.js';
import type * as InPage from './in-page/index.js';

function toObservation(image: ElementFacts, page: string): Observation {
  const name = elementName(image);
  const { src } = image.attributes;
  return {
    page,
    rule: failedResource.id,
    // Nothing shows that there is a picture to be had.
    severity: 'minor',
    aspect: ASPECTS.sourceless,
    cause: `no source ${elementKind(image)}`,
    title: `Image ${name} has no address`,
    observed: `A visitor sees no picture in ${name}. The cause: ${src === undefined ? 'it has no src' : `its src is "${src}"`}, as when a template's value is missing.`,
    fix: 'Supply the address, or leave the image out where there is none.',
    resource_type: 'image',
    status: '0',
    error: 'no address',
    selector: image.selector,
    html: image.html,
    near: image.near,
  };
}

/** It has no rule of its own: such an image fails as one with a wrong address does. */
export const sourcelessPart: Part<ElementFacts[]> = {
  name: 'sourceless',
  rules: [],
  reader: () => ({ at: ['rest'], read: ({ tab }) => tab.script<typeof InPage>('sourceless').sourcelessImages() }),
  judge({ url, reading = [], ...page }) {
    // The script that should have set it may have been kept from the page.
    const images = withheldFrom(page) ? reading.filter(({ id, attributes }) => !id && 'src' in attributes) : reading;
    return { observations: images.map((image) => toObservation(image, url)) };
  },
};
