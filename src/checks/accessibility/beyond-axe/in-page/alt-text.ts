import { isShown, tidy } from '../../../../browser/in-page/dom.js';
import { spans } from '../../../../browser/in-page/geometry.js';
import { decodeSafely } from '../../../../model/urls.js';

export interface MeaninglessAlt {
  element: Element;
  alt: string;
  isFileName: boolean;
}

const EXTENSION = /\.(?:a?png|jpe?g|gif|svg|webp|avif|bmp|tiff?|heic|ico)(?:\?\S*)?$/i;
const FROM_CAMERA =
  /^(?:img|dsc[fn]?|dcim|pxl|mvimg)[_ -]?\d{3,}[\w-]*$|^screen ?shot[ _-]\d{4}-\d\d-\d\d[\d\s._:apmt-]*$/i;
const FROM_MACHINE = /_.*\d|\d.*_|\d{3}x\d{3}|^[\da-f-]{16,}$/i;
const SAYS_NOTHING =
  /^(?:(?:an? |the )?(?:image|img|photo(?:graph)?|picture|pic|graphic|icon|thumbnail|placeholder|untitled|spacer|bild|foto|imagen|imagem|immagine|afbeelding|alt)(?:[ _-](?:alt|text|image|description|placeholder|here))*[ _#-]*\d{0,3}\.?|(?:enter|insert) image description here|\.{2,}|…)$/i;
/** Another name takes the place of the alternative text, or there is none to hear. */
const NOT_HEARD =
  '[aria-hidden=true],[aria-hidden=true] *,img:is([aria-label],[aria-labelledby],[role=none],[role=presentation]),:is(a,button,[role=img]):is([aria-label],[aria-labelledby]) *';

function isFileName(alt: string, image: Element): boolean {
  const file = decodeSafely(
    (image.getAttribute('src') ?? '')
      .slice(-300)
      .replace(/[?#].*/, '')
      .replace(/.*\//, ''),
  );
  // A sentence may end in the name of a file.
  if (EXTENSION.test(alt) && (!alt.includes(' ') || alt === file)) return true;
  const stem = alt.replace(EXTENSION, '');
  return FROM_CAMERA.test(stem) || (stem === file.replace(EXTENSION, '') && FROM_MACHINE.test(stem));
}

/** A list of files shows each name beside its picture. axe reports an alternative text that only repeats its neighbour. */
function isShownBeside(alt: string, image: Element): boolean {
  const around = image.closest('figure,li,td,p') ?? image.parentElement;
  const text = tidy(around?.textContent, 200).toLowerCase();
  return EXTENSION.test(alt) ? text.includes(alt.toLowerCase()) : text === alt.toLowerCase();
}

export function meaninglessAltOf(element: Element): MeaninglessAlt | undefined {
  const alt = tidy(element.getAttribute(element.hasAttribute('alt') ? 'alt' : 'aria-label'), 300);
  const isFile = isFileName(alt, element);
  // "Image" is the right name for an editor's button that inserts one.
  const isEmptyWord = SAYS_NOTHING.test(alt) && !element.closest('button,[role=button],[role=tab],[role=menuitem]');
  if (!isFile && !isEmptyWord) return undefined;
  if (element.matches(NOT_HEARD) || !isShown(element) || isShownBeside(alt, element)) return undefined;
  return spans(element.getBoundingClientRect(), 1) ? { element, alt, isFileName: isFile } : undefined;
}
