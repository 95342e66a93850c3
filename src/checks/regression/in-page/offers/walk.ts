import { BUTTONS } from '../../../../browser/in-page/control-finder.js';
import { drawnChildren, styleOf } from '../../../../browser/in-page/dom.js';
import { FOREIGN_SELECTOR } from '../../../../browser/in-page/foreign.js';
import { type Box, intersection, spans } from '../../../../browser/in-page/geometry.js';
import { LIMITS } from '../../../../model/limits.js';
import { keyOf, type Offer, type Place, type Role } from '../../../../model/offers.js';
import { BLOCK_PRINTS } from '../../../../model/sweep.js';
import { itemsOf, type List } from './lists.js';
import { runsOn } from './markup.js';
import { nameOf, placeOf, roleOf, shorten } from './naming.js';
import { type Obstacle, obstacleTo, obstacleToUse, pageSight, type Sight, sightIn } from './sight.js';

/** One pass down the page, which only reads, and so costs no layout. */

export interface Found {
  offer: Offer;
  element: Element;
  sight: Sight;
  /** For a text, its lines. None where it is not drawn. */
  boxes: Box[];
  obstacle?: Obstacle;
}

/** A box that may lie over something else. */
export interface Layer {
  element: Element;
  box: Box;
  isPinned?: boolean;
}

interface Around {
  sight: Sight;
  place: Place;
  isInContent: boolean;
  isInShadow?: boolean;
  /** The tags down to here, from the nearest item of a list with their positions. */
  path: string;
  list?: string;
  /** A block is known by its first words. */
  block: { hasText: boolean; lastBox?: Box };
  /** The link or button that its words belong to. */
  action?: Element;
  runOn?: Element;
}

const UNSEEN = /^(?:script|style|template|noscript|br|wbr|hr|link|meta|source|track|datalist|col|colgroup|map)$/;
const WORD = /[\p{L}\p{N}]{2}/u;
const MOST_DEPTH = 200;
const MOST_LAYERS = 300;
const MOST_LINES = 8;
const MOST_FILLS = 80;
const LEAST_EXCESS = 30;
const LEAST_PICTURE = 24;
/** So that neither a long text nor a long menu leaves the other no room. */
const SHARES: Record<Place, number> = {
  main: 0.4,
  form: 0.12,
  nav: 0.18,
  header: 0.05,
  sidebar: 0.15,
  footer: 0.06,
  search: 0.02,
  dialog: 0.02,
};
const FRAME =
  'nav,header,footer,aside,form,div[role],div[class*=footer],div[id*=footer],div[class*=sidebar],div[id*=sidebar]';

export class Walk {
  readonly found: Found[] = [];
  readonly layers: Layer[] = [];
  readonly lists: List[] = [];
  readonly fills: string[] = [];
  /** The outermost boxes that pass the right edge. */
  readonly tooWide: Layer[] = [];
  isCut = false;
  private readonly keys = new Set<string>();
  private readonly counts = new Map<Place, number>();
  private hiddenContent = 0;
  private frameAndAbove?: Set<Element>;
  private readonly buttons = new Set(document.querySelectorAll(BUTTONS));
  private readonly foreign = new Set(document.querySelectorAll(FOREIGN_SELECTOR));
  private readonly range = document.createRange();
  private readonly width = innerWidth;
  private elements = 0;

  constructor(private readonly isMainView: boolean) {
    const start: Around = {
      sight: pageSight(),
      place: 'main',
      isInContent: false,
      path: '',
      block: { hasText: false },
    };
    this.visit(document.body, start, 0, 0);
  }

  private visit(element: Element, around: Around, position: number, depth: number): void {
    const tag = element.localName;
    const isWordInText =
      around.block.hasText && !element.firstElementChild && /^(?:span|code|em|b|i|strong|var|tt)$/.test(tag);
    if (UNSEEN.test(tag) || this.foreign.has(element) || (isWordInText && !this.buttons.has(element))) return;
    if (this.isBeyondContent(element, around) || ++this.elements > LIMITS.elementsForOffers || depth > MOST_DEPTH) {
      this.isCut = true;
      return;
    }
    const here = { ...around, path: `${around.path}/${tag}${around.list ? position : ''}` };
    const { box, isButton } = this.measure(element, here);
    if (depth > 0 && tag !== 'a' && tag !== 'span') here.place = placeOf(element, around.place, around.isInContent);
    if (element.shadowRoot) here.isInShadow = true;
    here.isInContent ||= tag === 'main' || tag === 'article';
    if (!here.runOn && runsOn(element)) here.runOn = element;
    const role = roleOf(element, isButton && !around.action);
    if (role && role !== 'picture' && !here.runOn) here.action = element;
    if (role && here.runOn !== element) this.addElement(element, role, here, box);
    if (role !== 'picture' && role !== 'field') this.visitChildren(element, here, depth);
  }

  private isFull(place: Place): boolean {
    return (this.counts.get(place) ?? 0) >= LIMITS.offersPerView * SHARES[place];
  }

  /** Once enough content is read, only the frame is left. Where much was hidden, a copy for this width may follow. */
  private isBeyondContent(element: Element, { place }: Around): boolean {
    if (place !== 'main' || !this.isFull(place) || this.hiddenContent > (this.counts.get(place) ?? 0) / 4) return false;
    if (!this.frameAndAbove) {
      const parts = new Set(document.querySelectorAll(FRAME));
      for (const part of parts) if (part.parentElement) parts.add(part.parentElement);
      this.frameAndAbove = parts;
    }
    return !this.frameAndAbove.has(element);
  }

  /** Brings `here` up to date with the element's style and box. */
  private measure(element: Element, here: Around): { box?: Box; isButton: boolean } {
    const around = here.block;
    const isListed = here.isInShadow ? element.matches(BUTTONS) : this.buttons.has(element);
    const style = styleOf(element);
    const { display } = style;
    const isInline = display === 'inline' || display === 'contents';
    // Even in what is hidden, a block must be told from a word, so that texts keep their names.
    const isBlock = !isInline && !/^(?:span|em|b|i|strong|code)$/.test(element.localName);
    if (isBlock) here.block = { hasText: false };
    if (here.sight.obstacle) return { isButton: isListed };
    const box = isInline || display === 'none' ? undefined : element.getBoundingClientRect();
    const position = box && style.position;
    here.sight = sightIn(element, style, here.sight, box, position);
    if (!box || here.sight.obstacle || !spans(box, 0)) return { box, isButton: isListed };

    const { isPinned, clip } = here.sight;
    const overlaps = around.lastBox && spans(intersection(box, around.lastBox), 4);
    if ((position !== 'static' || overlaps) && this.layers.length < MOST_LAYERS)
      this.layers.push({ element, box, isPinned });
    around.lastBox = box;
    const isTooWide = !isPinned && !clip.owner && box.right > this.width + LEAST_EXCESS;
    if (isTooWide && !this.tooWide.at(-1)?.element.contains(element)) this.tooWide.push({ element, box });
    if (this.fills.length < MOST_FILLS && this.isMainView) this.fills.push(style.backgroundColor);
    // A box with a listener shows itself by its pointer alone.
    const isSmall = box.height <= 80 && box.width <= 320 && /^(?:div|span|li|i)$/.test(element.localName);
    const isPointedAt =
      isSmall && !here.action && style.cursor === 'pointer' && !element.querySelector('a,button,input');
    return { box, isButton: isListed || isPointedAt };
  }

  private visitChildren(element: Element, here: Around, depth: number): void {
    // A row of buttons in an item belongs to that item.
    const items = here.action || (here.list && element.querySelector(':scope > :is(a,button)')) ? [] : itemsOf(element);
    const list = items.length > 0 ? BLOCK_PRINTS.of(here.path) : undefined;
    if (list && /^(?:main|form)$/.test(here.place) && !here.sight.obstacle)
      this.lists.push({ element, key: list, items });
    const isClosed = element.localName === 'details' && !element.hasAttribute('open');
    const closed: Around = isClosed
      ? {
          ...here,
          sight: { ...here.sight, obstacle: here.sight.obstacle ?? { kind: 'undisplayed', culprit: element } },
        }
      : here;
    let [position, index] = [0, 0];
    const take = (child: Node): void => {
      const { nodeType } = child;
      if (nodeType === Node.TEXT_NODE) this.addText(child as Text, element, closed);
      if (nodeType !== Node.ELEMENT_NODE) return;
      const around = isClosed && child.nodeName !== 'SUMMARY' ? closed : here;
      if (child !== items[index]) this.visit(child as Element, around, position++, depth + 1);
      else if (++index <= LIMITS.itemsPerList || index === items.length)
        this.visit(child as Element, { ...around, list }, 0, depth + 1);
    };
    if (element.shadowRoot || element.localName === 'slot') for (const child of drawnChildren(element)) take(child);
    else for (let child = element.firstChild; child; child = child.nextSibling) take(child);
  }

  /** Past the bound a twin is still taken, since it may be the one that a visitor can use. */
  private admit(role: Role, name: string, { place, list, path, sight }: Around, to?: string): Offer | undefined {
    const offer: Offer = { role, name, place, to };
    const key = keyOf(offer);
    if (!this.keys.has(key)) {
      this.isCut ||= this.isFull(place);
      if (this.isFull(place)) return undefined;
      this.keys.add(key);
      this.counts.set(place, (this.counts.get(place) ?? 0) + 1);
      if (place === 'main' && sight.obstacle) this.hiddenContent++;
    }
    return list ? { ...offer, slot: `${list} ${BLOCK_PRINTS.of(path)}` } : offer;
  }

  private addText(text: Text, element: Element, here: Around): void {
    const { block, sight, runOn, action } = here;
    if (block.hasText || action || !WORD.test(text.data)) return;
    block.hasText = true;
    const offer = this.admit('text', shorten(text.data), here);
    if (!offer) return;
    const boxes = sight.obstacle ? [] : this.linesOf(text);
    // What has no lines at all is the fallback of an element that draws itself.
    if (boxes.length === 0 && !sight.obstacle && styleOf(element).fontSize !== '0px') return;
    const obstacle = obstacleTo(element, sight, boxes[0]) ?? (runOn && { kind: 'run-on', culprit: runOn });
    this.found.push({ offer, element, sight, boxes, obstacle });
  }

  private linesOf(node: Node): Box[] {
    this.range.selectNodeContents(node);
    const lines: Box[] = [];
    const all = this.range.getClientRects();
    for (let index = 0; index < all.length && lines.length < MOST_LINES; index++)
      if (spans(all[index] as Box, 2)) lines.push(all[index] as Box);
    return lines.length > 0 || all.length === 0 ? lines : [all[0] as Box];
  }

  private addElement(element: Element, role: Role, here: Around, known?: Box): void {
    const { sight, action } = here;
    const name = nameOf(element, role);
    // A picture that has not loaded has no size to lose, and a page draws its own tick boxes.
    if (role === 'picture' && ((element as HTMLImageElement).naturalWidth === 0 || (action && !name))) return;
    if (role === 'field' && /^(?:checkbox|radio|file)$/.test((element as HTMLInputElement).type)) return;
    const own = sight.obstacle ? undefined : (known ?? element.getClientRects()[0]);
    if (role === 'picture' && !name && !(own && spans(own, LEAST_PICTURE))) return;
    const written = role === 'link' ? (element.getAttribute('href') ?? '') : undefined;
    const to =
      written === undefined || /^#(?![/!])/.test(written) ? written : String((element as HTMLAnchorElement).href);
    const offer = this.admit(role, name, here, to?.slice(0, LIMITS.urlLength));
    if (!offer) return;
    // A link has no size of its own around what floats or is positioned.
    const box =
      sight.obstacle || (own && spans(own, 2)) || role === 'picture' ? own : (this.linesOf(element)[0] ?? own);
    const obstacle = obstacleTo(element, sight, box) ?? (role === 'picture' ? undefined : obstacleToUse(element));
    this.found.push({ offer, element, sight, boxes: box ? [box] : [], obstacle });
  }
}
