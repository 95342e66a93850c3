import type { Offers } from '../../../model/offers.js';
import { language } from '../rules.js';
import { type OfferLoss, quote } from './loss.js';

/** English prose has about one such word in six, and a page in another language next to none. */
const ENGLISH = { mostBefore: 0.025, leastNow: 0.07 };

export function lostLanguage(before: Offers, after: Offers): OfferLoss[] {
  const [old, now] = [before.language, after.language];
  if (!old || old.marked !== now?.marked || old.english > ENGLISH.mostBefore || now.english < ENGLISH.leastNow)
    return [];
  // An English passage that was added takes nothing away.
  const shown = new Set(after.items.map(({ name }) => name));
  const texts = before.items.filter(({ role, place }) => role === 'text' && place === 'main');
  const gone = texts.filter(({ name }) => !shown.has(name));
  if (!gone[0] || gone.length < texts.length / 2) return [];
  const name = /^[a-z]{2,3}$/.test(now.marked)
    ? new Intl.DisplayNames('en', { type: 'language' }).of(now.marked)
    : now.marked;
  return [
    {
      rule: language.id,
      severity: 'minor',
      cause: now.marked,
      title: `A page in ${name} now comes out in English`,
      message: `It is still marked as ${name}. Before, it read ${quote(gone[0].name)}. The likeliest cause: its translations are not found, and the default text stands in.`,
    },
  ];
}
