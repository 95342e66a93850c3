import type { Observation } from '../../../model/finding.js';
import type { Part } from '../../check.js';
import { type ElementFault, observationOf, type Telling } from '../element-fault.js';
import { type BeyondAxeReading, readCloser, readMarkup } from './reader.js';
import { deadSkipLink, meaninglessAlt, mouseOnly, placeholderLabel, textLost } from './rules.js';
import { tellAlt, tellField, tellLostText, tellSkipLink, tellTarget } from './telling.js';

export const beyondAxePart: Part<BeyondAxeReading> = {
  name: 'beyond-axe',
  rules: [meaninglessAlt, placeholderLabel, mouseOnly, deadSkipLink, textLost],
  reader({ isOn }) {
    const asks = { targets: isOn(mouseOnly.id), skipLinks: isOn(deadSkipLink.id), texts: isOn(textLost.id) };
    return {
      at: Object.values(asks).includes(true) ? ['rest', 'keyboard'] : ['rest'],
      read: async (look) =>
        look.earlier ? { ...look.earlier, ...(await readCloser(look, asks)) } : readMarkup(look.tab),
    };
  },
  judge({ url: page, reading }, { site }) {
    const told = <Fault extends ElementFault>(faults: Fault[] = [], tell: (fault: Fault) => Telling): Observation[] =>
      faults.map((fault) => observationOf(page, fault, tell(fault)));
    const reason = 'The page has too many elements for its text to be enlarged and spaced.';
    return {
      observations: [
        ...told(reading?.alts, (fault) => tellAlt(fault, site)),
        ...told(reading?.fields, (fault) => tellField(fault, site)),
        ...told(reading?.targets, tellTarget),
        ...told(reading?.skipLinks, tellSkipLink),
        ...told(reading?.texts, tellLostText),
      ],
      gaps: reading?.isTooLargeToRestyle ? [{ page, check: 'accessibility', rules: [textLost.id], reason }] : [],
    };
  },
};
