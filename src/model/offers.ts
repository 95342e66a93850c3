/** What a rendered page offers a visitor at one width, and what keeps them from it. */

/** A `toggle` says that it opens something, and a `menu button` that this is the site's menu. */
export const ROLES = ['text', 'picture', 'link', 'field', 'submit', 'button', 'toggle', 'menu button'] as const;
export type Role = (typeof ROLES)[number];

/** The landmark around an offer. A `form` is one in the main content. */
export const PLACES = ['main', 'form', 'nav', 'header', 'sidebar', 'footer', 'search', 'dialog'] as const;
export type Place = (typeof PLACES)[number];

/** Ways to be out of sight, any of which a control may undo. */
export const CONCEALMENTS = ['undisplayed', 'invisible', 'transparent', 'collapsed', 'clipped', 'offscreen'] as const;
/** `run-on`: in an element that was never closed. `swallowed`: in a comment or raw text that was never closed. */
export const BARRIER_KINDS = [
  ...CONCEALMENTS,
  ...(['covered', 'overlapped', 'run-on', 'swallowed', 'shielded', 'unclickable', 'disabled'] as const),
] as const;
export type BarrierKind = (typeof BARRIER_KINDS)[number];

export const isConcealment = (kind: BarrierKind): boolean => (CONCEALMENTS as readonly string[]).includes(kind);

/**
 * What speaks for a barrier being meant. `pattern`: a slide, a label for screen readers, a dialog, a button that waits
 * for its form. `opener`: a control in sight opens it. `menu`: a menu button may. `anchor`: a link to it may.
 */
export const EXCUSES = ['pattern', 'opener', 'menu', 'anchor'] as const;

export interface Culprit {
  /** Such as `div.card`, the same for all elements of one kind. */
  name: string;
  selector: string;
}

export interface Barrier extends Culprit {
  kind: BarrierKind;
  /** A fingerprint of the tags above the culprit, which slides and tab panels share. */
  within: string;
  excuse?: (typeof EXCUSES)[number];
}

/** Twins, which agree in role, name, destination and place, are one offer if they have the same barrier, or none. */
export interface Offer {
  role: Role;
  name: string;
  place: Place;
  /** Of a link: a page below the site's base, a fragment, or another site's address. */
  to?: string;
  /** Where there are twins. */
  count?: number;
  /** In an item of a list: fingerprints of the list and of the spot in the item, with a space between. */
  slot?: string;
  barrier?: Barrier;
}

/** Repeated siblings in the main content. */
export interface Collection extends Culprit {
  /** A fingerprint of the tags down to it. */
  key: string;
  count: number;
  /** The first words of its first items. */
  samples: string[];
  /** Spots that every item has, with the first item's text where all have text, and with none where all are blank. */
  fields: [spot: string, text: string][];
}

export interface Picture {
  name: string;
  width: number;
  height: number;
  /** No style gives it a size. */
  isUnsized?: boolean;
}

export interface Offers {
  width: number;
  items: Offer[];
  /** There was more than was read. */
  isCut?: boolean;
  /** Set where the page scrolls sideways. `share` is the part of its offers that the culprit holds. */
  overflow?: Culprit & { extent: number; share: number };
  pictures: Picture[];
  /** What has taken in the rest of the markup as its text. */
  swallower?: Barrier;
  /** `columns` has a letter for each item, for how far from the left it stands. The other two are fingerprints. */
  look: { columns: string; height: number; colours: string; type: string };
  /** These three are read at the main width alone. */
  lists?: Collection[];
  /** Where the markup names a language other than English: that, and the share of words that only English has. */
  language?: { marked: string; english: number };
  /** What scripts have fetched. */
  data?: [address: string, bytes: number][];
}

type PackedOffer = [role: Role, name: string, place: Place, to: string, count: number, slot: string];

/** As it is stored, in about a third of the space. */
export interface PackedOffers extends Omit<Offers, 'items'> {
  /** Absent where they are those of the first width. */
  items?: PackedOffer[];
  barriers: Barrier[];
  /** For each item, its place in `barriers` counted from 1, or 0. */
  barred: number[];
}

export function pack({ items: offers, ...rest }: Offers, first?: PackedOffers): PackedOffers {
  const distinct = new Map(offers.flatMap(({ barrier }) => (barrier ? [[JSON.stringify(barrier), barrier]] : [])));
  const keys = [...distinct.keys()];
  const items = offers.map(
    ({ role, name, place, to = '', count = 1, slot = '' }): PackedOffer => [role, name, place, to, count, slot],
  );
  return {
    ...rest,
    items: first && JSON.stringify(first.items) === JSON.stringify(items) ? undefined : items,
    barriers: [...distinct.values()],
    barred: offers.map(({ barrier }) => (barrier ? keys.indexOf(JSON.stringify(barrier)) + 1 : 0)),
  };
}

export function unpack(views: PackedOffers[] = []): Offers[] {
  return views.map(({ items = views[0]?.items ?? [], barriers, barred, ...rest }) => ({
    ...rest,
    items: items.map(([role, name, place, to, count, slot], index) => ({
      role,
      name,
      place,
      to: to || undefined,
      count,
      slot: slot || undefined,
      barrier: barriers[(barred[index] ?? 0) - 1],
    })),
  }));
}

/** The same for twins, and for one offer on both sides. */
export const keyOf = ({ role, name, to = '', place }: Offer): string => `${role}|${name}|${to}|${place}`;
