import { LIMITS } from '../../../model/limits.js';
import type { Offers } from '../../../model/offers.js';
import { barredOffers } from './barred.js';
import { blankedFields, vanishedLists } from './emptied.js';
import { lostLanguage } from './language.js';
import type { OfferLoss } from './loss.js';
import { grownPictures, type ViewPair, widenedPage } from './widened.js';

export interface ViewLoss {
  loss: OfferLoss;
  pair: ViewPair;
  isMainView: boolean;
}

export const gravestFirst = (a: OfferLoss, b: OfferLoss): number =>
  Number(b.severity === 'major') - Number(a.severity === 'major');

/** The widths that both sides were read at. None where the old side is of a release that did not read offers. */
export function pairViews(before: Offers[], after: Offers[]): ViewPair[] {
  return after.flatMap((now): ViewPair[] => before.filter(({ width }) => width === now.width).map((old) => [old, now]));
}

export function lossesAt(pair: ViewPair, allViews: ViewPair[]): OfferLoss[] {
  const [before, after] = pair;
  const widened = widenedPage(pair, allViews);
  const barred = barredOffers(before, after, after.lists !== undefined);
  const isSwallowed = barred.some(({ fault }) => fault === 'swallowed');
  // A list that is hidden, or whose fields are, is not emptied too.
  const isListRead = before.lists && after.lists && !isSwallowed;
  return [
    ...barred,
    ...(widened.length > 0 ? widened : grownPictures(before, after)),
    ...(isListRead ? [...blankedFields(before, after), ...vanishedLists(before, after)] : []),
    ...lostLanguage(before, after),
  ].sort(gravestFirst);
}

/** What a page has lost at each width, the gravest first, and otherwise the main width first. */
export function lossesOfViews(pairs: ViewPair[]): ViewLoss[] {
  return pairs
    .flatMap((pair) =>
      lossesAt(pair, pairs)
        .slice(0, LIMITS.lossesPerView)
        .map((loss) => ({ loss, pair, isMainView: pair[1].lists !== undefined })),
    )
    .sort((a, b) => gravestFirst(a.loss, b.loss));
}
