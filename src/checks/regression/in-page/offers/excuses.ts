import { PAGERS } from '../../../../browser/in-page/control-finder.js';
import { labelOf, styleOf } from '../../../../browser/in-page/dom.js';
import { isPainted } from '../../../../browser/in-page/geometry.js';
import { namesOf } from '../../../../browser/in-page/names.js';
import { screenShare } from '../../../../browser/in-page/substance.js';
import { type Barrier, isConcealment } from '../../../../model/offers.js';
import type { Obstacle } from './sight.js';
import type { Found, Walk } from './walk.js';

/** What speaks for a barrier being the author's intent. */

const OPENS_BY_NATURE =
  'details:not([open]),dialog,[popover],[role=tabpanel],[role=dialog],[role=tooltip],[hidden=until-found]';
const MOVING = /carousel|slider|slides?(?:show)?\b|swiper|slick|splide|marquee|ticker|rotat/;
const PASSING = /modal|dialog|cookie|consent|gdpr|pop-?up|toast|lightbox|snackbar/;
const DISMISSES = /^(?:[×✕✖x]|ok(?:ay)?)$|close|dismiss|accept|agree|got it|reject|decline|no,? thanks/i;
const NAMES_TARGET = /^(?:aria-controls|for|popovertarget|commandfor|onclick|href|data-.*)$/;
const TEXT_FIELDS = 'input:not([type=hidden i],[type=submit i],[type=button i]),select,textarea';
const MENU_PLACES = /^(?:nav|header|sidebar|search)$/;

function* upFrom(element: Element, steps: number): Generator<Element> {
  let part: Element | null = element;
  for (let step = 0; part && part !== document.body && step <= steps; step++, part = part.parentElement) yield part;
}

export class Excuses {
  private readonly usable: Found[];
  private readonly toggles: Element[];
  /** The words in the attributes of buttons, among which are the ids of what they open. */
  private readonly targets = new Set<string>();
  private dialogs?: Element[];

  constructor(private readonly walk: Walk) {
    this.usable = walk.found.filter(({ obstacle }) => !obstacle);
    const buttons = this.usable.filter(({ offer }) => /button|toggle/.test(offer.role));
    this.toggles = buttons.flatMap(({ offer, element }) => (offer.role === 'button' ? [] : element));
    for (const { element } of buttons)
      for (const { name, value } of element.attributes)
        if (NAMES_TARGET.test(name)) for (const word of value.split(/[^\w-]+/, 20)) if (word) this.targets.add(word);
  }

  /** `barred` is all that the obstacle keeps from a visitor. */
  of({ kind, culprit }: Obstacle, barred: Found[]): Barrier['excuse'] {
    if (kind === 'run-on') return undefined;
    if (this.isSlide(culprit)) return 'pattern';
    if (!isConcealment(kind)) {
      const isMeant =
        this.isDialogsDoing(culprit) || (/disabled|unclickable/.test(kind) && waitsItsTurn(culprit, kind));
      return isMeant ? 'pattern' : undefined;
    }
    if (isForScreenReaders({ kind, culprit }, barred) || PASSING.test(namesOf(culprit))) return 'pattern';
    if (culprit.matches(OPENS_BY_NATURE) || this.hasOpener(culprit)) return 'opener';
    const isInMenu = barred.some(({ offer }) => MENU_PLACES.test(offer.place));
    if (isInMenu && this.usable.some(({ offer }) => offer.role === 'menu button')) return 'menu';
    return culprit.id && this.usable.some(({ offer }) => offer.to === `#${culprit.id}`) ? 'anchor' : undefined;
  }

  private hasOpener(culprit: Element): boolean {
    const parts = [...upFrom(culprit, 1)];
    if ([...parts, ...culprit.children].some(({ id }) => this.targets.has(id))) return true;
    return parts.some(
      ({ previousElementSibling: head }) =>
        head && this.toggles.some((toggle) => head.contains(toggle) && !head.matches('header,nav')),
    );
  }

  /** One of several that take turns, of which another is in sight. */
  private isSlide(culprit: Element): boolean {
    const isShow = (part: Element): boolean =>
      MOVING.test(`${namesOf(part)} ${part.getAttribute('aria-roledescription')}`);
    const show = [...upFrom(culprit, 3)].findLast(isShow);
    return show !== undefined && (this.usable.some(({ element }) => show.contains(element)) || hasShownTwin(show));
  }

  /** A dialog or a banner may cover the page, and lock it, until it is answered. */
  private isDialogsDoing(culprit: Element): boolean {
    const dismissers = (): Element[] =>
      this.usable.flatMap(({ offer, element }) =>
        offer.role !== 'text' && DISMISSES.test(`${offer.name || labelOf(element)}`) ? element : [],
      );
    if (!this.dialogs) {
      const buttons = dismissers();
      const asks = (layer: Element): boolean =>
        !layer.querySelector('main,nav') &&
        (PASSING.test(namesOf(layer)) || buttons.some((button) => layer.contains(button)));
      this.dialogs = [
        ...document.querySelectorAll('dialog[open],[role=dialog],[role=alertdialog],[aria-modal=true],:popover-open'),
        ...this.walk.layers.flatMap(({ element, isPinned }) => (isPinned && asks(element) ? element : [])),
      ].filter(
        (dialog) =>
          isPainted(dialog) && screenShare(dialog) > 0 && this.usable.some(({ element }) => dialog.contains(element)),
      );
    }
    const locksPage = screenShare(culprit) > 0.8 || culprit.hasAttribute('inert');
    return this.dialogs.some((dialog) => locksPage || dialog.contains(culprit) || culprit.contains(dialog));
  }
}

function hasShownTwin(element: Element): boolean {
  return [...(element.parentElement?.children ?? [])].some(
    (twin) => twin !== element && twin.classList[0] === element.classList[0] && isPainted(twin),
  );
}

/** A label, a heading or a skip link that is taken out of sight and left for screen readers. */
function isForScreenReaders({ kind, culprit }: Obstacle, barred: Found[]): boolean {
  const isWording =
    barred.length <= 2 && barred.every(({ offer }) => offer.role === 'text' || offer.to?.startsWith('#'));
  if (!isWording) return false;
  const { position, textIndent } = styleOf(culprit);
  const { width, height, right } = culprit.getBoundingClientRect();
  const isAid = barred.every(({ offer }) => offer.to && /^\P{L}*$|skip|jump|top/iu.test(offer.name));
  if (isAid || culprit.matches('label,legend,caption') || textIndent !== '0px') return true;
  return /absolute|fixed/.test(position) && (kind === 'collapsed' ? Math.max(width, height) <= 2 : right < -900);
}

/** The end of a pager, the link to this very page, or a button that waits for fields to be filled in. */
function waitsItsTurn(culprit: Element, kind: Obstacle['kind']): boolean {
  if (culprit.closest(PAGERS) || culprit.matches('[aria-current],.active,.current,[rel=prev],[rel=next]')) return true;
  if (/^\W*(?:prev(?:ious)?|next|back|undo|redo|(?:load|show) more)\b/i.test(labelOf(culprit))) return true;
  if (kind !== 'disabled' && !culprit.matches('[class*=disabled]')) return false;
  if (!culprit.matches('button,input,select,textarea,a,[role=button]')) return false;
  const { form } = culprit as HTMLButtonElement;
  const isOpen = (field: Element): boolean => field !== culprit && field.matches(':enabled') && isPainted(field);
  const isUnanswered = (field: Element): boolean =>
    field.matches('[type=checkbox],[type=radio]') || !(field as HTMLInputElement).value;
  if (form) return [...form.querySelectorAll(TEXT_FIELDS)].some(isOpen);
  return [...upFrom(culprit, 2)].some((part) =>
    [...part.querySelectorAll(TEXT_FIELDS)].some((field) => isOpen(field) && isUnanswered(field)),
  );
}
