import { keyOf, type Offer, type Offers } from '../../../model/offers.js';
import { isButton, isInMenus, isUsable, type Lost, purposeOf, total } from './pairing.js';

/** Which losses take away a visitor's only way to do something. */

export interface Stake {
  /** The subject of a title. */
  name: string;
  offers: Lost[];
}

interface Change {
  lost: Lost[];
  had: Offer[];
  left: Offer[];
  /** The purposes that what is left still serves. */
  reached: ReadonlySet<string>;
  isMainView: boolean;
}

const LEAST_ITEMS = 3;
const MOST_OF_IT = 0.75;

const listOf = ({ slot }: Offer): string | undefined => slot?.split(' ')[0];
const isInMain = ({ place }: Offer): boolean => place === 'main' || place === 'form';
const isStillSeen = ({ barrier }: Lost): boolean => /^(?:shielded|unclickable|disabled)$/.test(barrier.kind);

function mainContent({ lost, had, left }: Change): Stake {
  const isContent = (offer: Offer): boolean => isInMain(offer) && !isButton(offer);
  const offers = lost.filter((offer) => isContent(offer) && !isStillSeen(offer));
  const isAll =
    offers.length >= Math.max(LEAST_ITEMS, had.filter(isContent).length * MOST_OF_IT) &&
    left.filter(isContent).length <= offers.length / 3;
  return { name: 'The main content', offers: isAll ? offers : [] };
}

function navigation({ lost, left, reached }: Change, { items }: Offers): Stake {
  const isMenuLink = (offer: Offer): boolean => offer.role === 'link' && isInMenus(offer);
  const links = lost.filter(isMenuLink);
  const inMainMenu = (offers: Offer[]): number =>
    offers.filter((offer) => isMenuLink(offer) && offer.place === 'nav').length;
  const leavesPage = (offer: Offer): boolean => isMenuLink(offer) && !offer.to?.startsWith('#');
  const openable = items.filter((offer) => offer.barrier?.excuse === 'opener');
  // The logo may be left.
  const isMainMenuGone = inMainMenu(links) >= 2 && inMainMenu(left) <= 1;
  const isEveryMenuGone = links.filter(leavesPage).length >= 2 && [...left, ...openable].filter(leavesPage).length <= 1;
  const isGone = isMainMenuGone || isEveryMenuGone;
  const isOnlyWay = links.some((link) => !reached.has(purposeOf(link)));
  return { name: 'The navigation', offers: isGone && isOnlyWay ? links : [] };
}

function menuButton({ lost, left, reached, isMainView }: Change, { items }: Offers): Stake {
  const shutIn = items.filter(
    (offer) =>
      offer.role === 'link' &&
      isInMenus(offer) &&
      offer.barrier &&
      !offer.barrier.excuse &&
      !reached.has(purposeOf(offer)),
  );
  const linksLeft = left.filter((offer) => offer.role === 'link' && isInMenus(offer)).length;
  const isOnlyWay =
    shutIn.length > 0 &&
    linksLeft <= (isMainView ? 1 : shutIn.length) &&
    !left.some(({ role }) => role === 'menu button');
  return { name: 'The menu button', offers: isOnlyWay ? lost.filter(({ role }) => role === 'menu button') : [] };
}

function form({ lost, left }: Change): Stake {
  const isPart = ({ place, role, slot }: Offer, count = 1): boolean =>
    place === 'form' && (role === 'field' || (role === 'submit' && !(slot && count >= LEAST_ITEMS)));
  const offers = lost.filter((offer) => isPart(offer, offer.count));
  const fields = offers.filter(({ role }) => role === 'field').length;
  const fieldsLeft = left.filter((offer) => offer.place === 'form' && offer.role === 'field').length;
  const hasLostSubmit = offers.length > fields;
  // One field and its button are more likely a newsletter box than what the page is for.
  if (fields >= 2 && (hasLostSubmit || fieldsLeft === 0)) return { name: 'The form', offers };
  const cannotBeSent =
    hasLostSubmit && fields === 0 && fieldsLeft > 0 && !left.some((offer) => offer.place === 'form' && isButton(offer));
  return { name: "The form's button", offers: cannotBeSent ? offers : [] };
}

function itemButtons({ lost, left, reached, isMainView }: Change): Stake {
  const isAction = (offer: Offer): boolean => isButton(offer) || (offer.role === 'link' && !offer.to?.startsWith('#'));
  const actions = lost.filter(
    (offer) => offer.slot && isInMain(offer) && isAction(offer) && !reached.has(purposeOf(offer)),
  );
  const offers = actions.filter((offer) => {
    const rest = left.filter((other) => listOf(other) === listOf(offer));
    const fellows = actions.filter(({ slot }) => slot === offer.slot);
    const isEvery =
      total(fellows) >= LEAST_ITEMS && !rest.some(({ slot, role }) => slot === offer.slot && role === offer.role);
    // A link that reads the same in every item is a button in all but its tag.
    const isCall = isButton(offer) || fellows.every(({ name }) => name === offer.name);
    const isCopier = /^copy/i.test(offer.name);
    const stillShows = rest.length > 0 || isStillSeen(offer);
    return isEvery && stillShows && !isCopier && ((isMainView && isCall) || !rest.some(isCall ? isButton : isAction));
  });
  const [first] = offers;
  const label = first?.name && offers.every(({ name }) => name === first.name) ? `"${first.name}" ` : '';
  return { name: `Every item's ${label}${first?.role === 'link' ? 'link' : 'button'}`, offers };
}

/** The page's content has been taken out for a few large things, such as a map or slides that fill the screen. */
function isRemade(before: Offers, after: Offers): boolean {
  const contentOf = ({ items }: Offers): Offer[] => items.filter((offer) => isUsable(offer) && isInMain(offer));
  const had = contentOf(before);
  const inPage = new Set(after.items.map(keyOf));
  const removed = had.filter((offer) => !inPage.has(keyOf(offer))).length;
  return removed >= Math.max(LEAST_ITEMS, had.length / 2) && contentOf(after).length <= had.length / 3;
}

/** The gravest first. */
export function stakesOf(all: Lost[], before: Offers, after: Offers, isMainView: boolean): Stake[] {
  // Words that overlap, or have turned bold, can still be made out. Something in sight may open what has an excuse.
  const isMild = isRemade(before, after) ? /^(?:overlapped|run-on|covered)$/ : /^(?:overlapped|run-on)$/;
  const lost = all.filter(({ barrier }) => !barrier.excuse && !isMild.test(barrier.kind));
  const left = after.items.filter(isUsable);
  const change = { lost, had: before.items.filter(isUsable), left, reached: new Set(left.map(purposeOf)), isMainView };
  return [mainContent(change), navigation(change, after), menuButton(change, after), form(change), itemButtons(change)];
}
