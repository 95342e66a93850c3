import { drawnChildren, drawnParent, styleOf } from './dom.js';

export interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** A line of text or an image: something that a visitor would miss. */
export interface Ink {
  box: Box;
  owner: Element;
  text: string;
}

const PICTURES = new Set(['img', 'svg', 'video', 'canvas', 'input', 'select', 'textarea', 'iframe']);

export function intersection(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

export function union(a: Box, b: Box): Box {
  return {
    left: Math.min(a.left, b.left),
    top: Math.min(a.top, b.top),
    right: Math.max(a.right, b.right),
    bottom: Math.max(a.bottom, b.bottom),
  };
}

export function spans(box: Box, pixels: number): boolean {
  return box.right - box.left > pixels && box.bottom - box.top > pixels;
}

/** The element whose overflow the browser applies to the viewport, and not to the element itself. */
export function viewportOverflowOwner(): Element {
  const { documentElement, body } = document;
  const { overflowX, overflowY } = styleOf(documentElement);
  return overflowX === 'visible' && overflowY === 'visible' && body ? body : documentElement;
}

export function isOutOfFlow(style: CSSStyleDeclaration): boolean {
  return style.position === 'absolute' || style.position === 'fixed';
}

export function isTransformed(style: CSSStyleDeclaration): boolean {
  return style.transform !== 'none' || style.translate !== 'none' || style.rotate !== 'none' || style.scale !== 'none';
}

/**
 * The element and the ancestors that can clip or scroll it, innermost first, without the root and the body. A
 * positioned element escapes those between it and its containing block. `pinned` says that it hangs on the viewport.
 */
export function containers(element: Element): { chain: Element[]; pinned: boolean } {
  const chain: Element[] = [];
  let escaping = '';
  for (let current: Element | null = element; current; current = drawnParent(current)) {
    const style = styleOf(current);
    const holdsFixed =
      isTransformed(style) || style.filter !== 'none' || /paint|layout|strict|content/.test(style.contain);
    const holds = escaping === '' || holdsFixed || (escaping === 'absolute' && style.position !== 'static');
    if (!holds) continue;
    if (current !== document.body && current !== document.documentElement) chain.push(current);
    escaping = isOutOfFlow(style) ? style.position : '';
  }
  return { chain, pinned: escaping === 'fixed' };
}

export function clipsSideways(element: Element): boolean {
  const style = styleOf(element);
  if (style.display === 'inline' && element.localName !== 'svg') return false;
  return (
    style.overflowX !== 'visible' || /paint|strict|content/.test(style.contain) || style.contentVisibility !== 'visible'
  );
}

/** The part of some ink that its containers let through. */
export function visiblePart({ box, owner }: Ink): Box {
  let part = box;
  for (const container of containers(owner).chain) {
    const style = styleOf(container);
    if (style.clipPath !== 'none' || (isOutOfFlow(style) && style.clip !== 'auto'))
      return { left: 0, top: 0, right: 0, bottom: 0 };
    if (clipsSideways(container) || style.overflowY !== 'visible')
      part = intersection(part, container.getBoundingClientRect());
  }
  return part;
}

export function textBoxes(text: Text): DOMRect[] {
  if (!/\S/.test(text.data)) return [];
  const range = text.ownerDocument.createRange();
  range.selectNodeContents(text);
  return [...range.getClientRects()];
}

/** The ink inside a node that stays in the flow, in order. */
export function* inkInFlow(node: Node): Generator<Ink> {
  if (node.nodeType === Node.TEXT_NODE) {
    const owner = drawnParent(node as Text);
    if (!owner || !isPainted(owner)) return;
    for (const box of textBoxes(node as Text)) yield { box, owner, text: node.textContent ?? '' };
  } else if (node.nodeType === Node.ELEMENT_NODE) {
    const element = node as Element;
    const style = styleOf(element);
    if (style.display === 'none' || isOutOfFlow(style)) return;
    if (PICTURES.has(element.localName)) {
      if (isPainted(element)) yield { box: element.getBoundingClientRect(), owner: element, text: '' };
      return;
    }
    const isClosed = element.localName === 'details' && !element.hasAttribute('open');
    for (const child of isClosed ? element.querySelectorAll(':scope > summary') : drawnChildren(element))
      yield* inkInFlow(child);
  }
}

export function isPainted(element: Element): boolean {
  const parent = drawnParent(element);
  if (parent && styleOf(element).display === 'contents') return isPainted(parent);
  return element.checkVisibility({ visibilityProperty: true, opacityProperty: true });
}
