import { drawnParent, styleOf } from '../../../../browser/in-page/dom.js';
import { isOutOfFlow, isPainted } from '../../../../browser/in-page/geometry.js';
import { isIconName } from '../../../../browser/in-page/icon-font.js';

/** Below this, text is a watermark. */
const FAINT = 0.3;
/** Formulas, editors and maps stack their glyphs on purpose. */
const NO_PROSE =
  '.katex,.MathJax,.CodeMirror,.cm-editor,.monaco-editor,.ace_editor,.leaflet-container,.mapboxgl-map,.maplibregl-map,.gm-style,.textLayer';

/** The element and what it lies in, innermost first. */
export function ancestry(element: Element): Element[] {
  const chain: Element[] = [];
  for (let current: Element | null = element; current; current = drawnParent(current)) chain.push(current);
  return chain;
}

export function blockOf(element: Element): Element {
  return ancestry(element).find((current) => !/^(?:inline|contents)$/.test(styleOf(current).display)) ?? element;
}

export function alphaOf(color: string): number {
  return Number(/(?:^rgba\(.*,|\/) ([\d.]+)\)$/.exec(color)?.[1] ?? 1);
}

/** A box tells nothing about glyphs that are turned or mirrored in it. */
export function isTurned({ transform, rotate, writingMode }: CSSStyleDeclaration): boolean {
  if ((rotate !== 'none' && rotate !== '0deg') || writingMode !== 'horizontal-tb') return true;
  if (transform === 'none') return false;
  const { a, b, c, d } = new DOMMatrix(transform);
  return a <= 0 || d <= 0 || Math.abs(b) > 0.01 || Math.abs(c) > 0.01;
}

/** Tells text that stands still and is there to be read, on a page that does not change meanwhile. */
export class Legibility {
  private readonly opacities = new Map<Element, number>();
  private readonly verdicts = new Map<Element, boolean>();

  isLegible(owner: Element): boolean {
    let verdict = this.verdicts.get(owner);
    if (verdict === undefined) {
      const { webkitTextFillColor: fill, backgroundClip } = styleOf(owner);
      const alpha = backgroundClip === 'text' ? 1 : alphaOf(fill);
      verdict =
        isPainted(owner) && alpha * this.opacityOf(owner) >= FAINT && !owner.closest(NO_PROSE) && !isIconName(owner);
      this.verdicts.set(owner, verdict);
    }
    return verdict;
  }

  /** 0 for what is turned, masked, blurred or on the move, since no measure of that holds. */
  private opacityOf(element: Element | null): number {
    if (!element) return 1;
    let opacity = this.opacities.get(element);
    if (opacity === undefined) {
      const style = styleOf(element);
      const isMasked = style.clipPath !== 'none' || (isOutOfFlow(style) && style.clip !== 'auto');
      const isMoving = element.getAnimations().some(({ playState }) => playState !== 'finished');
      const isUnsure = isMasked || isMoving || isTurned(style) || style.filter.includes('blur');
      opacity = isUnsure ? 0 : Number(style.opacity) * this.opacityOf(drawnParent(element));
      this.opacities.set(element, opacity);
    }
    return opacity;
  }
}
