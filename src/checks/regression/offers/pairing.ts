import { groupBy } from '../../../model/group-by.js';
import { type Barrier, isConcealment, keyOf, type Offer, type Offers } from '../../../model/offers.js';

/** Which offers a visitor had, and has no longer though they are still in the page. */

export type Lost = Offer & { barrier: Barrier };

const WIDE = 1_000;

export const isUsable = ({ barrier }: Offer): boolean => barrier === undefined;
export const isButton = ({ role }: Offer): boolean => /button|toggle|submit/.test(role);
export const isInMenus = ({ place }: Offer): boolean => place === 'nav' || place === 'header' || place === 'sidebar';
/** Links to one page, and other offers of one name, serve as well as each other. */
export const purposeOf = ({ name, to, role }: Offer): string => to ?? (name || role);

export const total = (offers: Offer[]): number => offers.reduce((sum, { count = 1 }) => sum + count, 0);

const mayOpenSomething = (offer: Offer): boolean =>
  isButton(offer) || offer.to?.startsWith('#') === true || (offer.role === 'field' && isInMenus(offer));
const isBehindOpener = ({ barrier }: Offer): boolean => barrier?.excuse === 'opener' || barrier?.excuse === 'menu';
const placeless = (offer: Offer): string => keyOf({ ...offer, place: 'main' });

class Side {
  readonly usable: Offer[];
  private readonly byKey: Map<string, Offer[]>;
  private readonly byName: Map<string, Offer[]>;
  private readonly byPurpose: Map<string, Offer[]>;
  private readonly bySlot: Map<string | undefined, Offer[]>;

  constructor(readonly items: Offer[]) {
    this.usable = items.filter(isUsable);
    this.byKey = groupBy(items, keyOf);
    this.byName = groupBy(items, placeless);
    this.byPurpose = groupBy(this.usable, purposeOf);
    this.bySlot = groupBy(items, ({ slot }) => slot);
  }

  /** `own` is the side that it comes from. An unclosed tag moves what follows it to another place. */
  twinsOf(offer: Offer, own: Side = this): Offer[] {
    const moved = (): Offer[] =>
      (this.byName.get(placeless(offer)) ?? []).filter((other) => !own.byKey.has(keyOf(other)));
    return this.byKey.get(keyOf(offer)) ?? moved();
  }

  waysTo(offer: Offer): number {
    return this.byPurpose.get(purposeOf(offer))?.length ?? 0;
  }

  /** What the other items of its list have in the same spot. */
  fellowsOf({ slot, role }: Offer): Offer[] {
    return slot ? (this.bySlot.get(slot) ?? []).filter((other) => other.role === role) : [];
  }
}

export function lostOffers(before: Offers, after: Offers): Lost[] {
  const [old, now] = [new Side(before.items), new Side(after.items)];
  const gained = now.usable.filter((offer) => !old.twinsOf(offer, now).some(isUsable));
  const revealed = gained.flatMap((offer) => old.twinsOf(offer, now).flatMap(({ barrier }) => barrier ?? []));
  const removed = old.usable.filter((offer) => now.twinsOf(offer, old).length === 0);
  const newOpeners = gained.filter(mayOpenSomething);

  const hasNewOpener = (offer: Offer): boolean => {
    if (isInMenus(offer)) return newOpeners.some(({ to }) => !to);
    // A button that has only been reworded is not a new one.
    const countIn = (offers: Offer[]): number => offers.filter((other) => !isInMenus(other)).length;
    return countIn(newOpeners) > countIn(removed.filter(mayOpenSomething));
  };
  /** A menu button that stood beside the open menu of a wide page is not there to bring back one that is not drawn. */
  const isMenuOpenable = ({ kind }: Barrier): boolean =>
    kind !== 'undisplayed' || after.width < WIDE || !old.usable.some(({ role }) => role === 'menu button');
  const isMeant = (offer: Lost): boolean => {
    const { kind, excuse, within, name } = offer.barrier;
    if (excuse === 'pattern' || excuse === 'opener' || (excuse === 'menu' && isMenuOpenable(offer.barrier)))
      return true;
    if (now.twinsOf(offer).some(({ barrier }) => barrier?.excuse === 'opener')) return true;
    // One item is sold out, or filtered out.
    const isOneOfSeveral = !isInMenus(offer) && now.fellowsOf(offer).some(isUsable);
    if (isOneOfSeveral && (kind === 'disabled' || (kind === 'undisplayed' && !name.startsWith('section')))) return true;
    if (!isConcealment(kind)) return false;
    const takesTurns = revealed.some((other) => other.within === within && other.kind === kind);
    const isNeedless = /toggle|menu button/.test(offer.role) && gained.length > 0;
    return takesTurns || isNeedless || hasNewOpener(offer);
  };
  const wasUsable = (offer: Lost): boolean => {
    const twins = old.twinsOf(offer, now);
    // A copy for another width has always been hidden.
    const barredSo = (some: Offer[]): number =>
      total(some.filter(({ barrier }) => barrier?.kind === offer.barrier.kind && barrier.name === offer.barrier.name));
    const isNews = barredSo(now.twinsOf(offer)) > barredSo(twins);
    if (twins.length > 0) return twins.some(isUsable) && isNews && now.waysTo(offer) < old.waysTo(offer);
    // With other data, a spot in a list's items is all that the sides share.
    const fellows = old.fellowsOf(offer);
    return !isInMenus(offer) && fellows.length > 1 && fellows.every(isUsable) && !now.fellowsOf(offer).some(isUsable);
  };

  const barred = now.items.filter(
    (offer): offer is Lost => offer.place !== 'dialog' && !now.twinsOf(offer).some(isUsable),
  );
  const lost = barred.filter((offer) => wasUsable(offer) && !isMeant(offer));
  // A closed menu is lost with its button. Where that is still in the page, it is the one to tell of.
  const hasLostOpener = (offer: Lost): boolean =>
    offer.place === 'nav' &&
    !offer.barrier.excuse &&
    old.twinsOf(offer, now).some(isBehindOpener) &&
    removed.some(({ role }) => role === 'menu button') &&
    !gained.some((other) => isButton(other) || isInMenus(other));
  const { swallower } = after;
  const swallowed = swallower && !before.swallower ? removed.map((offer) => ({ ...offer, barrier: swallower })) : [];
  return [...lost, ...barred.filter(hasLostOpener), ...swallowed];
}
