import { drawnParent, isShown, styleOf } from '../../../../browser/in-page/dom.js';
import { isOutOfFlow, isPainted } from '../../../../browser/in-page/geometry.js';
import { fillOf, screenShare } from '../../../../browser/in-page/substance.js';

const MOST_TARGETS = 24;

export interface Cover {
  element: Element;
  /** How it takes the clicks, where it is no layer. */
  declaration?: string;
  /** `::before` or `::after`, where the layer is the element's own. */
  pseudo?: string;
  taken: number;
  tried: number;
}

function centreOf(target: Element): [number, number] | undefined {
  const [box] = target.getClientRects();
  if (!box || box.width < 4 || box.height < 4) return undefined;
  const [x, y] = [box.left + box.width / 2, box.top + box.height / 2];
  return x > 0 && x < innerWidth && y > 0 && y < innerHeight ? [x, y] : undefined;
}

/** What keeps most of the links and buttons on the first screen from being clicked, where the eye sees nothing of it. */
export function cover(): Cover | undefined {
  const candidates = [...document.querySelectorAll('a[href],button,input,select,textarea,summary')].slice(0, 300);
  const inView = candidates.filter((target) => centreOf(target) && isPainted(target) && !target.matches(':disabled'));
  const step = Math.ceil(inView.length / MOST_TARGETS);
  const targets = inView.filter((_, index) => index % step === 0);
  const found = new Map<Element, Cover>();
  for (const target of targets) {
    const taker = lockOn(target) ?? layerOver(target);
    if (taker)
      found.set(taker.element, { ...taker, taken: (found.get(taker.element)?.taken ?? 0) + 1, tried: targets.length });
  }
  // A fixed header and sidebar may lie above the layer, with most of the links.
  return [...found.values()].find(({ taken, tried }) => taken >= Math.min(3, tried / 2));
}

function lockOn(target: Element): Pick<Cover, 'element' | 'declaration'> | undefined {
  let element = target.closest('[inert]');
  const declaration = element ? 'the inert attribute' : 'pointer-events: none';
  if (!element) {
    for (
      let current: Element | null = target;
      current && styleOf(current).pointerEvents === 'none';
      current = drawnParent(current)
    )
      element = current;
  }
  const isWholePage =
    element &&
    (element.matches('html,body,main') || element.querySelector('main,h1') !== null) &&
    screenShare(element) > 0.05;
  return element && isWholePage ? { element, declaration } : undefined;
}

function layerOver(target: Element): Pick<Cover, 'element' | 'declaration' | 'pseudo'> | undefined {
  const stack = document.elementsFromPoint(...(centreOf(target) ?? [0, 0]));
  const depth = stack.findIndex((element) => target.contains(element));
  const above = stack.slice(0, Math.max(0, depth));
  const [top] = above;
  if (!top || (target.matches('input') && top.matches('label'))) return undefined;
  if (top.contains(target)) {
    const pseudo = ['::before', '::after'].find((name) => {
      const style = getComputedStyle(top, name);
      return (
        style.content === '""' &&
        isOutOfFlow(style) &&
        isClear(style) &&
        Number.parseFloat(style.height) * Number.parseFloat(style.width) > (innerHeight * innerWidth) / 2
      );
    });
    return pseudo ? { element: top, pseudo, declaration: `its ${pseudo} layer` } : undefined;
  }
  const isUnseen = (element: Element): boolean =>
    !isPainted(element) ||
    (isClear(styleOf(element)) && !element.matches('img,canvas,video,iframe,object,embed,a[href],button'));
  const layer = above.findLast((element) => isOutOfFlow(styleOf(element)) && screenShare(element) > 0.5);
  // The page's own content may lie over a footer that scrolling uncovers.
  const isBare =
    layer &&
    (!isPainted(layer) ||
      ![...layer.querySelectorAll('a[href],button,img,canvas,video,p,h1,h2')].some(
        (part) => isShown(part) && isPainted(part),
      ));
  return layer && isBare && above.every(isUnseen) ? { element: layer } : undefined;
}

function isClear(style: CSSStyleDeclaration): boolean {
  return (
    Number(style.opacity) < 0.05 ||
    (fillOf(style) < 0.05 && style.backgroundImage === 'none' && style.backdropFilter === 'none')
  );
}
