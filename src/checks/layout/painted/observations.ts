import type { Observation } from '../../../model/finding.js';
import { stableAddress } from '../../../model/identity/address.js';
import { elementFamily, elementKind, elementName, stableClasses } from '../../../model/identity/element.js';
import type { SiteAddress } from '../../../model/site-address.js';
import { truncate } from '../../../model/text.js';
import { widthOf } from '../../../model/viewport.js';
import type { PaintedFault } from './in-page/fault.js';

type Of<Issue> = Extract<PaintedFault, { issue: Issue }>;
type Account = Pick<Observation, 'title' | 'cause' | 'family' | 'fix' | 'word' | 'selector' | 'aspect'> & {
  details: string;
};

export const BURST = 'a box that its wrapper cuts off';

const OVERLAPS: Record<Of<'overlap'>['how'], [why: string, fix: string]> = {
  'too-wide': [
    'is narrower than its content',
    'Let its text wrap (overflow-wrap: anywhere, and no white-space: nowrap), or give it the width that its content needs.',
  ],
  'too-tall': [
    'is lower than its content',
    'Replace its fixed height with min-height, so that it grows with its text.',
  ],
  moved: [
    'is moved by its position, a transform or a negative margin',
    'Keep it in the flow at this width, as with flex-wrap, or reserve room for it with padding.',
  ],
  'line-height': ['has too small a line height', 'Give it a line-height without a unit, such as 1.2.'],
  placed: [
    'shares its place with other text',
    'Give each its own room at this width: another grid cell, a row that wraps, or no negative margin.',
  ],
};

function overlap({ element, text, covered, how, viewport }: Of<'overlap'>): Account {
  const name = elementName(element);
  const [why, fix] = OVERLAPS[how];
  return {
    title: how === 'line-height' ? `The lines of ${name} run into each other` : `Text in ${name} overlaps other text`,
    details: `${name} ${why} at ${viewport}, so "${text}" is drawn over ${how === 'line-height' ? 'itself' : `"${covered}"`}.`,
    cause: elementKind(element),
    family: elementFamily(element),
    fix,
  };
}

function clipped({ element, content, text, axis, pixels, isLarge, viewport }: Of<'clipped'>): Account {
  const name = elementName(element);
  const holder = content ? ` in ${elementName(content)}` : '';
  const across = content
    ? `Let ${elementName(content)} shrink or wrap, or give ${name} overflow-x: auto.`
    : 'Let the text wrap, or give the box the width that it needs. If it is meant to be shortened, use text-overflow: ellipsis on a block.';
  return {
    title: `${name} cuts off "${truncate(text, 30)}"`,
    details: `${name} hides its overflow, and at ${viewport} cuts ${pixels} px off the ${axis === 'x' ? 'width' : 'height'} of "${text}"${holder}.`,
    // A page's wrapper may cut many things, and an old one must not hide a new one.
    cause: elementKind(element) + (content ? elementKind(content) : ''),
    family: elementFamily(element),
    fix:
      axis === 'x'
        ? across
        : 'Replace its fixed height with min-height. If the text is meant to be shortened, use line-clamp.',
    // The same words may stand elsewhere in a large box.
    selector: isLarge ? content?.selector : undefined,
    word: isLarge ? text.replace(/\s?\S*…$/, '') : undefined,
  };
}

function burst(fault: Of<'clipped'>): Account {
  const { element, content = element, text, pixels, viewport } = fault;
  const [name, box] = [elementName(element), elementName(content)];
  return {
    ...clipped(fault),
    title: `${box} bursts out of ${name} and is cut off`,
    details: `A visitor cannot see or scroll to ${pixels} px of ${box} ("${text}") at ${viewport}. The cause: it does not fit in ${name}, which hides its overflow.`,
    word: undefined,
    aspect: BURST,
  };
}

function distorted({ element, url, natural, drawn, viewport }: Of<'distorted-image'>, site: SiteAddress): Account {
  const name = elementName(element);
  const stretch = drawn[0] / drawn[1] / (natural[0] / natural[1]);
  const amount = `${Math.round((Math.max(stretch, 1 / stretch) - 1) * 100)}% too ${stretch > 1 ? 'wide' : 'tall'}`;
  // With no class on it or around it, nothing says that one style sizes this picture and the next.
  const isStyled = stableClasses([...element.classes, ...element.parentClasses]).length > 0;
  return {
    title: `${name} is stretched out of shape`,
    details: `${truncate(site.display(url), 120)} is ${natural.join(' × ')} px, and is drawn ${drawn.join(' × ')} px at ${viewport}: ${amount}.`,
    cause: elementKind(element) + (isStyled ? '' : stableAddress(url, site)),
    family: elementFamily(element),
  };
}

export function toObservation(fault: PaintedFault, page: string, site: SiteAddress): Observation {
  const { issue, element, viewport, control } = fault;
  const account =
    fault.issue === 'overlap'
      ? overlap(fault)
      : fault.issue === 'clipped'
        ? (fault.isBurst ? burst : clipped)(fault)
        : distorted(fault, site);
  return {
    ...account,
    page,
    rule: `layout/${issue}`,
    title: `${account.title} at ${widthOf(viewport)} px`,
    observed: account.details,
    issue,
    element: element.selector,
    selector: account.selector ?? element.selector,
    viewport,
    html: element.html,
    control,
  };
}
