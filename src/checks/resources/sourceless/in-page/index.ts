import { Describer } from '../../../../browser/in-page/describe.js';
import { styleOf } from '../../../../browser/in-page/dom.js';
import { isPainted, spans } from '../../../../browser/in-page/geometry.js';
import { isInSample } from '../../../../browser/in-page/samples.js';
import { LIMITS } from '../../../../model/limits.js';
import type { ElementFacts } from '../../../../model/snapshot.js';

/** Where a lazy loader or a framework keeps the address for later. */
const LATER = /src|lazy|original|^data-(?:url|image|img|bg|echo)/;

function lacksSource(image: HTMLImageElement): boolean {
  const awaitsScript = [...image.attributes].some(
    ({ name, value }) => name !== 'src' && value !== '' && LATER.test(name),
  );
  if (awaitsScript || /lazy/i.test(image.className) || image.parentElement?.querySelector(':scope > source[srcset]'))
    return false;
  const { content, backgroundImage } = styleOf(image);
  if (!isPainted(image) || content !== 'normal' || backgroundImage !== 'none' || isInSample(image)) return false;
  const box = image.getBoundingClientRect();
  if (box.right < 0 || box.left > innerWidth) return false;
  // One that takes no room and has a name waits for a script, as the preview of an upload does.
  return spans(box, 8) || (image.hasAttribute('src') && !image.id && !image.matches('[width="0"],[width="1"]'));
}

/** The pictures that hold a place on the page, and name no file. */
export function sourcelessImages(): ElementFacts[] {
  const describer = new Describer();
  return [...document.querySelectorAll<HTMLImageElement>('img:is(:not([src]),[src=""],[src=" "],[src="#"])')]
    .slice(0, LIMITS.resourcesPerPage)
    .filter(lacksSource)
    .map((image) => describer.describe(image, 'image'));
}
