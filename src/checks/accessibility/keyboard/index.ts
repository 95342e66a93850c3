import { elementFamily, elementKind, elementName } from '../../../model/identity/element.js';
import { truncate } from '../../../model/text.js';
import type { Part, Rule } from '../../check.js';
import { nameWithText, observationOf, type Telling } from '../element-fault.js';
import { ringCause, stableRule } from './grouping.js';
import { type FocusReading, type HiddenFocus, readFocus, type UnseenFocus } from './reader.js';

const focusVisible: Rule = {
  id: 'accessibility/focus-visible',
  severity: 'minor',
  meaning:
    'Tab reaches a control, and not a pixel around it changes. Any sign counts: a ring, a shadow, a colour, an underline, a caret.',
  fix: 'Give the control a `:focus-visible` style, such as `outline: 2px solid`.',
  grouping: 'One style rule, one hidden box or one kind of control hides the focus in all of them.',
};
const focusObscured: Rule = {
  id: 'accessibility/focus-obscured',
  severity: 'minor',
  meaning:
    'Tab or Shift+Tab leaves the focused control wholly behind a fixed or sticky bar. A dialog, or a notice that can be dismissed, is no such bar.',
  fix: "Set `scroll-padding` on the page to the bar's height.",
  grouping: 'The same bar hides the focus in all of them.',
};

function tellUnseen(fault: UnseenFocus): Telling {
  const { element, remover, hideout, isDropped } = fault;
  const name = nameWithText(element);
  const identity = { rule: focusVisible.id, cause: ringCause(fault) };
  if (hideout) {
    const box = hideout.selector === element.selector ? '' : elementName(hideout);
    return {
      ...identity,
      family: `in ${elementFamily(hideout)}`,
      title: `Focus goes to a control that is out of sight: ${name}`,
      message: `Tab puts the focus on ${name}, which stays out of sight${box && ` in ${box}`}.`,
      fix: box
        ? `While ${box} is closed, give it the inert attribute or visibility: hidden. Or show it on :focus-within.`
        : 'Show the control, or a ring on what stands for it, on :focus-visible. If it is not meant to be used, hide it with display: none.',
    };
  }
  const rule = remover && truncate(remover, 120);
  return {
    ...identity,
    family: stableRule(remover) ? undefined : elementFamily(element),
    title: `Focus does not show: ${name}`,
    message: isDropped
      ? `Tab reaches ${name}, and a script takes the focus away at once.`
      : `Tab puts the focus on ${name}, and it looks the same as without.${rule ? ` The rule for "${rule}" removes its outline.` : ''}`,
    fix: isDropped
      ? 'Remove the handler that calls blur().'
      : rule
        ? `Keep the outline in the rule for "${rule}", or add a :focus-visible style, such as outline: 2px solid.`
        : 'Give it a :focus-visible style that can be seen, such as outline: 2px solid. Where a parent cuts the ring off, add outline-offset: -2px.',
  };
}

function tellObscured({ element: bar, hidden, edge, depth, isBackward }: HiddenFocus): Telling {
  const name = truncate(elementName(bar), 60);
  return {
    rule: focusObscured.id,
    cause: elementKind(bar),
    family: elementFamily(bar),
    title: `Focused control is hidden behind ${name}`,
    message: `${isBackward ? 'Shift+Tab' : 'Tab'} puts the focus on ${nameWithText(hidden)}, which is then wholly behind ${name}.`,
    fix:
      edge === 'side'
        ? `Leave a margin of ${depth}px beside the content, so that none lies under ${name}.`
        : `Set scroll-padding-${edge}: ${depth}px on html, or on the box that scrolls, and leave as much room at the ${edge} of the content.`,
    element: hidden.selector,
  };
}

export const keyboardPart: Part<FocusReading> = {
  name: 'keyboard',
  rules: [focusVisible, focusObscured],
  reader({ isOn }) {
    const asks = { rings: isOn(focusVisible.id), bars: isOn(focusObscured.id) };
    return { at: asks.rings || asks.bars ? ['keyboard'] : [], read: (look) => readFocus(look, asks) };
  },
  judge({ url: page, reading }) {
    const { unseen = [], obscured = [], isCut } = reading ?? {};
    const reason = 'The page has too many kinds of control for the focus of each to be tried.';
    return {
      observations: [
        ...unseen.map((fault) => observationOf(page, fault, tellUnseen(fault))),
        ...obscured.map((fault) => observationOf(page, fault, tellObscured(fault))),
      ],
      gaps: isCut ? [{ page, check: 'accessibility', rules: [focusVisible.id], reason }] : [],
    };
  },
};
