import type { Collection, Offers } from '../../../model/offers.js';
import { count } from '../../../model/text.js';
import type { ListEvidence } from '../in-page/offers/sent-items.js';
import { emptied } from '../rules.js';
import { listed, type OfferLoss, quote } from './loss.js';
import { isUsable } from './pairing.js';

/** `regression/emptied`. Data may differ between the sides, so an empty list alone says nothing. */

const EMPTY_STATE = /^(?:no|0)\s|\bno (?:\w+ )?(?:found|results|items|matches)|nothing|empty/i;

const shapeOf = ({ key, fields }: Collection): string => `${key} ${fields.map(([spot]) => spot)}`;
const namesIn = ({ items }: Offers): Set<string> => new Set(items.map(({ name }) => name));

/** Every item still has the element of a field, and none has words in it. */
export function blankedFields(before: Offers, after: Offers): OfferLoss[] {
  const shown = namesIn(after);
  return (after.lists ?? []).flatMap((list): OfferLoss | [] => {
    const olds = (before.lists ?? []).filter((old) => shapeOf(old) === shapeOf(list));
    const fields = olds[0]?.fields ?? [];
    const index = list.fields.findIndex(([, text], at) => !text && olds.every((old) => old.fields[at]?.[1]));
    const [spot, was] = fields[index] ?? [];
    const blanks = (some: Collection['fields']): number => some.filter(([, text]) => !text).length;
    if (!spot || !was || shown.has(was) || blanks(list.fields) <= blanks(fields)) return [];
    const isTitle = /\bh[1-6]/.test(spot) || olds[0]?.samples[0] === was;
    // Other items may all lack a field that is optional.
    const isSameItem = fields.some(
      ([, text], at) => text && text === list.fields[at]?.[1] && olds[0]?.samples[0] === text,
    );
    return {
      rule: emptied.id,
      severity: isTitle || isSameItem ? 'major' : 'minor',
      cause: `${list.name} ${spot}`,
      title: `Every item in ${list.name} has lost ${isTitle ? 'its title' : 'a field'}`,
      message: `The list has ${count(list.count, 'item')}, and in each the same element is blank. Before, the first read ${quote(was)}. The likeliest cause: the page reads a field that its data no longer has.`,
      selector: list.selector,
    };
  });
}

/** Lists that are gone with no other in their place, on a page whose data has not shrunk. */
export function vanishedLists(before: Offers, after: Offers): OfferLoss[] {
  const bytesNow = new Map(after.data);
  if (before.data?.some(([address, bytes]) => (bytesNow.get(address) ?? bytes) < bytes / 2)) return [];
  const shown = namesIn(after);
  const [olds, lists] = [before.lists ?? [], after.lists ?? []];
  const countOf = (some: Collection[], key: string): number => some.filter((list) => list.key === key).length;
  if (lists.some(({ key }) => countOf(olds, key) === 0)) return [];
  const isGone = ({ key, samples }: Collection): boolean =>
    countOf(lists, key) < countOf(olds, key) && samples.length > 1 && !samples.some((sample) => shown.has(sample));
  return olds.filter(isGone).map((list) => ({
    rule: emptied.id,
    severity: 'major',
    cause: list.name,
    title: `The list ${list.name} has lost all its items`,
    message: `A visitor meets an empty list. Before, it had ${count(list.count, 'item')}, such as ${listed(list.samples.slice(0, 2).map(quote))}.`,
    selector: list.selector,
    list,
  }));
}

/** Its addresses are named as those of `Offers.data` are. */
export function weighVanished(
  loss: OfferLoss,
  before: Offers,
  after: Offers,
  evidence: ListEvidence,
): OfferLoss | undefined {
  const { list, namedBy, withRecords, isUnread } = evidence;
  const oldNames = namesIn(before);
  const fresh = after.items.filter((offer) => isUsable(offer) && offer.place === 'main' && !oldNames.has(offer.name));
  const saysEmpty = fresh.some(({ name }) => EMPTY_STATE.test(name));
  const hasOtherItems = fresh.length > 0 && !saysEmpty;
  if (list === 'shown' || hasOtherItems || (list === 'other' && !saysEmpty)) return undefined;
  const bytesBefore = new Map(before.data);
  const changed = (after.data ?? []).filter(([address, bytes]) => (bytesBefore.get(address) ?? bytes) !== bytes);
  const source = namedBy ?? changed.find(([address]) => withRecords.includes(address))?.[0];
  if (source !== undefined) {
    const sent = `${source || 'A script in the page'} still holds ${namedBy === undefined ? 'items' : 'these items'}.`;
    return {
      ...loss,
      message: `${loss.message} ${sent} The likeliest cause: the page reads a field that its data no longer has.`,
    };
  }
  const [address] = changed[0] ?? [];
  if (!address || !isUnread) return undefined;
  return {
    ...loss,
    severity: 'minor',
    message: `${loss.message} ${address} has changed, and is still about as large.`,
  };
}
