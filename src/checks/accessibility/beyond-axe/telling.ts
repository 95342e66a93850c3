import { elementFamily, elementIdentity, elementKind, elementName } from '../../../model/identity/element.js';
import type { SiteAddress } from '../../../model/site-address.js';
import { truncate } from '../../../model/text.js';
import { nameWithText, type Telling } from '../element-fault.js';
import type { AltFault, ClickSuspect, FieldFault, SkipFault } from './in-page/index.js';
import type { TextFault } from './reader.js';
import { deadSkipLink, meaninglessAlt, mouseOnly, placeholderLabel, textLost } from './rules.js';

export function tellAlt({ element, alt, isFileName }: AltFault, site: SiteAddress): Telling {
  const quoted = `"${truncate(alt, 60)}"`;
  return {
    rule: meaninglessAlt.id,
    cause: elementIdentity(element, site),
    family: `${isFileName} ${elementFamily(element)}`,
    title: `Image is read out as ${isFileName ? 'a file name, ' : ''}${quoted}: ${truncate(elementName(element), 60)}`,
    message: `A screen reader says ${quoted} for this image, which tells nothing of what it shows.`,
    fix: `In place of ${quoted}, say what the image shows or where its link leads. If it only decorates, write alt="".`,
  };
}

export function tellField({ element, placeholder, looseLabel }: FieldFault, site: SiteAddress): Telling {
  const name = `${truncate(elementName(element), 60)} ("${truncate(placeholder, 40)}")`;
  return {
    rule: placeholderLabel.id,
    cause: elementIdentity(element, site),
    family: `${looseLabel !== undefined} ${elementFamily({ ...element, tag: 'input', id: '' })}`,
    title: `Field is named only by its placeholder: ${name}`,
    message: looseLabel
      ? `The label "${looseLabel}" is not tied to the field, so a screen reader says "${placeholder}" in its place.`
      : `The field has no label, and "${placeholder}" goes as soon as a visitor types.`,
    fix: looseLabel
      ? `Give the field an id, and name it in the for attribute of the label "${looseLabel}".`
      : 'Add a <label> that stays in sight, and name the id of the field in its for attribute.',
  };
}

export function tellTarget({ element, hidesField }: ClickSuspect): Telling {
  const name = nameWithText(element);
  return {
    rule: mouseOnly.id,
    cause: elementKind(element),
    family: elementFamily(element),
    title: `Control cannot be reached by keyboard: ${name}`,
    message: hidesField
      ? `${name} takes the clicks for a field that is hidden, so Tab passes both by.`
      : `${name} takes clicks, and Tab passes it by.`,
    fix: hidesField
      ? 'Hide the field with opacity: 0 in place of display: none, and show its focus on the label.'
      : 'Make it a <button>, or a link with an href. Or add role="button", tabindex="0" and a handler for Enter and Space.',
  };
}

const DEAD_ENDS: Record<SkipFault['deadEnd'], string> = {
  'no target': 'names no place on the page',
  'other page': 'opens another page',
  'hidden target': 'leads to an element that is hidden',
  'skips nothing': 'leads back to a place before itself',
};

export function tellSkipLink({ element, deadEnd }: SkipFault): Telling {
  return {
    rule: deadSkipLink.id,
    cause: deadEnd,
    title: `Skip link ${DEAD_ENDS[deadEnd]}`,
    message: `${nameWithText(element)} ${DEAD_ENDS[deadEnd]}, so it does not bring a visitor to the content.`,
    fix:
      deadEnd === 'other page'
        ? "Write the fragment alone as its href. Under a <base> element, put the page's own path before the fragment."
        : 'Give the main content an id that nothing else has, and link to that, as in href="#main".',
  };
}

export function tellLostText({ element, text, axis, when }: TextFault): Telling {
  const name = truncate(elementName(element), 60);
  const setting =
    when === 'spaced'
      ? 'a line height of 1.5, letters 0.12em apart and words 0.16em apart'
      : "the browser's font size at 32px";
  return {
    rule: textLost.id,
    cause: elementKind(element),
    family: elementFamily(element),
    title: `Text is cut off when it is ${when}: ${name} ("${truncate(text, 40)}")`,
    message: `With ${setting}, ${name} is too ${axis === 'x' ? 'narrow' : 'low'} for "${text}", and hides the rest.`,
    fix:
      axis === 'x'
        ? `Let the content of ${name} wrap or scroll, or give it min-width in place of width.`
        : `Give ${name} min-height in place of height, or let it scroll.`,
  };
}
