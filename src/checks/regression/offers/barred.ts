import { groupBy } from '../../../model/group-by.js';
import type { BarrierKind, Offer, Offers } from '../../../model/offers.js';
import { disabled, hidden } from '../rules.js';
import { listed, type OfferLoss, quote } from './loss.js';
import { type Lost, lostOffers } from './pairing.js';
import { stakesOf } from './stakes.js';

/** `regression/hidden` and `regression/disabled`: one loss for each barrier. */

const SEEN = 'can no longer be seen';
const USED = 'can no longer be used';
const WORDS: Record<BarrierKind, [verdict: string, how: (culprit: string) => string]> = {
  undisplayed: [SEEN, (culprit) => `${culprit} is not displayed`],
  invisible: [SEEN, (culprit) => `${culprit} is invisible`],
  transparent: [SEEN, (culprit) => `${culprit} is fully transparent`],
  collapsed: [SEEN, (culprit) => `${culprit} has shrunk to nothing`],
  clipped: [SEEN, (culprit) => `${culprit} cuts it off`],
  offscreen: [SEEN, (culprit) => `${culprit} lies where no scrolling reaches`],
  covered: [SEEN, (culprit) => `${culprit} lies over it`],
  overlapped: ['can no longer be read', (culprit) => `the words of ${culprit} are drawn over it`],
  'run-on': [
    'has run into an unclosed tag',
    (culprit) => `an earlier <${/^\w+/.exec(culprit)}> is never closed, and takes it in`,
  ],
  swallowed: [SEEN, (culprit) => `a ${culprit} is never closed, and takes it in`],
  shielded: [USED, (culprit) => `${culprit} lies over it unseen, and takes the click`],
  unclickable: [USED, (culprit) => `${culprit} lets every click pass through`],
  disabled: [USED, (culprit) => `${culprit} is disabled`],
};

function describe({ role, name }: Offer): string {
  const noun = role === 'submit' || role === 'toggle' ? 'button' : role;
  return name ? `the ${noun} ${quote(name)}` : `a ${noun}`;
}

const FROM_ABOVE: BarrierKind[] = ['covered', 'overlapped', 'shielded'];

/** One layer may cover, overlap and shield. Where one tag runs on, its copies in later blocks have other names. */
function causeOf({ barrier: { kind, name } }: Lost): string {
  if (FROM_ABOVE.includes(kind)) return `under ${name}`;
  return `${kind} ${kind === 'run-on' ? /^\w+/.exec(name) : name}`;
}

export function barredOffers(before: Offers, after: Offers, isMainView: boolean): OfferLoss[] {
  const lost = lostOffers(before, after);
  const stakes = stakesOf(lost, before, after, isMainView);
  return [...groupBy(lost, causeOf)].map(([cause, offers]): OfferLoss => {
    offers.sort((a, b) => FROM_ABOVE.indexOf(a.barrier.kind) - FROM_ABOVE.indexOf(b.barrier.kind));
    const { kind, name, selector } = (offers[0] as Lost).barrier;
    const [verdict, how] = WORDS[kind];
    const stake = stakes.find((other) => other.offers.some((offer) => offers.includes(offer)));
    const names = (stake?.offers.filter((offer) => offers.includes(offer)) ?? offers).map(describe);
    const subject = stake?.name ?? listed(names, 1).replace(/^./, (letter) => letter.toUpperCase());
    const isPlural = !stake && names.length > 1;
    return {
      rule: (verdict === USED ? disabled : hidden).id,
      severity: stake ? 'major' : 'minor',
      cause,
      title: `${subject} ${isPlural ? verdict.replace(/^has/, 'have') : verdict}`,
      message: `It is still in the page, but ${how(name)}. Before, a visitor could ${verdict === USED ? 'use' : 'see'} ${listed(names)}.`,
      selector,
      fault: kind,
    };
  });
}
