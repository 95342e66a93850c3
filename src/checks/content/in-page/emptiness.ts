import { allElements, drawnParent, styleOf } from '../../../browser/in-page/dom.js';
import { containers, isPainted, spans, visiblePart } from '../../../browser/in-page/geometry.js';
import { isLoadingSign } from '../../../browser/in-page/loading.js';
import { namesOf } from '../../../browser/in-page/names.js';
import {
  awaitsAnswer,
  fillOf,
  lengthOf,
  mainRegion,
  ofKind,
  type Substance,
  screenShare,
} from '../../../browser/in-page/substance.js';
import type { Sighted } from './wreck.js';

/** Pages that show nothing, or nothing but a sign of loading. */

/** Characters that are no more than a label or two. */
const FEW_WORDS = 40;
const VEILED_TEXT = 120;
const ABOUT_LOADING =
  /spinner|loader|loading|skeleton|shimmer|progress|placeholder|style.?guide|animation|iframe\.html/i;

export function stuckLoading(substance: Substance): Sighted | undefined {
  const { lines, exhibits, loadingSigns, root } = substance;
  const curtain = curtainOver(substance);
  if (curtain) {
    const isLoader = [curtain, ...curtain.querySelectorAll('*')].some((part) => isLoadingSign(part) || spins(part));
    return { kind: isLoader ? 'loading curtain' : 'curtain', element: curtain };
  }
  if (substance.isAmple || lengthOf(ofKind(lines, 'prose', 'control')) > FEW_WORDS) return undefined;
  const signs = [
    ...loadingSigns,
    ...allElements(document, false).filter((part) => root.contains(part) && spins(part)),
  ].filter((sign) => spans(sign.getBoundingClientRect(), 0) || sign.childElementCount > 0);
  const [sign] = signs;
  if (!sign || exhibits.some((exhibit) => !signs.some((other) => other.contains(exhibit)))) return undefined;
  const headings = ofKind(lines, 'heading').map(({ text }) => text);
  // A style guide shows its spinners under headings that say so.
  const isSpecimen =
    (headings.length > 0 || signs.length > 2) &&
    ABOUT_LOADING.test([location.pathname, location.hash, ...headings].join(' '));
  // An animated dot beside a heading is an ornament.
  const isOrnament = loadingSigns.length === 0 && lines.length > 1;
  return isSpecimen || isOrnament || ofKind(lines, 'prose').length > 2 ? undefined : { kind: 'loading', element: sign };
}

/** It turns without end, is small, and has no words: a spinner, whatever it is called. */
function spins(element: Element): boolean {
  const turns = (animation: Animation): boolean =>
    animation.effect?.getComputedTiming().iterations === Number.POSITIVE_INFINITY &&
    /rotate/.test(JSON.stringify((animation.effect as KeyframeEffect).getKeyframes()));
  return (
    element.getAnimations().some(turns) &&
    !element.textContent?.trim() &&
    isPainted(element) &&
    element.clientWidth < 160
  );
}

/** An opaque layer that hides all of the content, and offers nothing to read or to do. */
function curtainOver({ lines }: Substance): Element | undefined {
  if (lengthOf(lines) < FEW_WORDS) return undefined;
  for (let layer = document.elementFromPoint(innerWidth / 2, innerHeight / 2); layer; layer = drawnParent(layer)) {
    const style = styleOf(layer);
    if (!/^(?:fixed|absolute)$/.test(style.position) || screenShare(layer) < 0.9) continue;
    const curtain = layer;
    const hides = ({ owner }: Substance['lines'][number]): boolean => {
      const { left, top, width, height } = owner.getBoundingClientRect();
      const stack = document.elementsFromPoint(left + width / 2, top + height / 2);
      return !curtain.contains(owner) && stack.includes(owner) && curtain.contains(stack[0] ?? null);
    };
    const isBare =
      !layer.querySelector('a[href],button,input,canvas,video,iframe') &&
      !/^(?:canvas|video|iframe|img|svg)$/.test(layer.localName) &&
      ((layer as HTMLElement).innerText ?? '').trim().length < FEW_WORDS;
    const isLoader =
      /load|spinner|splash/.test(namesOf(layer)) ||
      [...layer.querySelectorAll('*')].some((part) => isLoadingSign(part) || spins(part));
    const isEmpty = style.backgroundImage === 'none' && !layer.querySelector('img,svg') && !layer.textContent?.trim();
    const isOpaque = isPainted(layer) && fillOf(style) * Number(style.opacity) > (isLoader ? 0.5 : 0.95);
    if (isOpaque && isBare && (isLoader || isEmpty) && lines.some(hides))
      return awaitsAnswer(allElements(document, false)) ? undefined : layer;
  }
  return undefined;
}

export function blank(substance: Substance): Sighted | undefined {
  const { lines, exhibits, isAmple, root } = substance;
  if (isAmple) return undefined;
  const veiled = substance.veiled.filter(holdsItsPlace).sort((a, b) => writtenLength(b) - writtenLength(a));
  const hidden = veiled.reduce((sum, element) => sum + writtenLength(element), 0);
  const shown = lengthOf(ofKind(lines, 'prose', 'control'));
  const [element] = veiled;
  if (
    element &&
    hidden >= (lines.length + exhibits.length > 0 ? VEILED_TEXT : 1) &&
    hidden > 3 * shown &&
    !exhibits.some((exhibit) => screenShare(exhibit) > 0.5)
  )
    return awaitsAnswer(allElements(document, false)) ? undefined : { kind: 'veiled', ...veilOf(element) };
  if (lines.length + exhibits.length + substance.loadingSigns.length > 0) return undefined;
  if (!paintsAnything(document.documentElement)) return { kind: 'empty' };
  return root === mainRegion() && !paintsAnything(root) ? { kind: 'empty main', element: root } : undefined;
}

/** Not a slide or a tab that waits behind another, or beside it in a box that clips. */
function holdsItsPlace(element: Element): boolean {
  if (element === mainRegion() || element === document.body) return true;
  if (element.closest('[aria-hidden=true],[inert],[role=tabpanel],[role=tooltip]')) return false;
  const box = element.getBoundingClientRect();
  const liesBehind = [...(element.parentElement?.children ?? [])].some((sibling) => {
    const other = sibling.getBoundingClientRect();
    return (
      other.height > 0 && Math.abs(other.top - box.top) < 8 && Math.abs(other.left - box.left) < 8 && isPainted(sibling)
    );
  });
  const isInScroller = containers(element).chain.some((container) => /auto|scroll/.test(styleOf(container).overflowY));
  return (
    !liesBehind &&
    box.left < innerWidth &&
    spans(isInScroller ? box : visiblePart({ box, owner: element, text: '' }), 10)
  );
}

/** The element that does the hiding, which may be an ancestor, and the declaration. */
function veilOf(element: Element): Pick<Sighted, 'element' | 'detail'> {
  for (let current: Element | null = element; current; current = drawnParent(current)) {
    const { opacity, display, visibility } = styleOf(current);
    const parent = drawnParent(current);
    if (Number(opacity) < 0.03) return { element: current, detail: 'opacity: 0' };
    if (display === 'none') return { element: current, detail: 'display: none' };
    if (visibility !== 'visible' && (!parent || styleOf(parent).visibility === 'visible'))
      return { element: current, detail: 'visibility: hidden' };
  }
  return { element, detail: 'content-visibility: hidden' };
}

function writtenLength(element: Element): number {
  const lengthIn = (part: Element): number => part.textContent?.replace(/\s+/g, ' ').trim().length ?? 0;
  return [...element.querySelectorAll('script,style,noscript')].reduce(
    (rest, code) => rest - lengthIn(code),
    lengthIn(element),
  );
}

/** Text, a picture of any size, or enough coloured boxes to be a drawing. */
function paintsAnything(root: Element): boolean {
  let boxes = 0;
  const inside = allElements(document, false).filter(
    (element) => root.contains(element) || element.getRootNode() !== document,
  );
  return inside.some((element) => {
    if (!isPainted(element) || element.localName === 'noscript') return false;
    const style = styleOf(element);
    const hasText = [...element.childNodes].some(
      (node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim(),
    );
    const isDrawn = ['::before', '::after'].some((pseudo) =>
      /^(?:"[^"]|url)/.test(getComputedStyle(element, pseudo).content),
    );
    if (hasText || isDrawn) return true;
    if (!spans(element.getBoundingClientRect(), 4)) return false;
    const isGround = element.matches('html,body');
    // A closed shadow root may hold anything.
    const isSealed = element.localName.includes('-') && !element.shadowRoot && element.childElementCount === 0;
    const isPicture = element.matches(
      'img,svg,canvas,video,audio,iframe,frame,object,embed,input,button,select,textarea',
    );
    return (
      isSealed || isPicture || (!isGround && (style.backgroundImage !== 'none' || (fillOf(style) > 0 && ++boxes > 3)))
    );
  });
}
