import { isShown, styleOf, tidy } from '../../../../browser/in-page/dom.js';
import { type Ink, inkInFlow, isPainted } from '../../../../browser/in-page/geometry.js';
import { nextFrame } from '../../../../browser/in-page/motion.js';
import { isFrame } from '../../../../browser/in-page/substance.js';
import { LIMITS } from '../../../../model/limits.js';
import { decodeSafely } from '../../../../model/urls.js';
import { coverLevel } from '../../painted/in-page/covers.js';

export interface BuriedTarget {
  link: Element;
  target: Element;
  bar: Element;
  text: string;
}

const MAY_BE_BAR = 'header,nav,body > *,body > * > *,[class*=header],[class*=navbar],[class*=sticky],[class*=fixed]';
const MOST_CANDIDATES = 150;
/** So much of the first line must be hidden. */
const HIDDEN_SHARE = 0.6;
const SCROLL_FRAMES = { most: 180, still: 12 };

const pixels = (length: string): number => Number.parseFloat(length) || 0;

/** The bars that stay at the top of the window, each with the place of its lower edge there. */
function topBars(): [bar: Element, edge: number][] {
  return [...document.querySelectorAll(MAY_BE_BAR)].slice(0, MOST_CANDIDATES).flatMap((bar): [Element, number][] => {
    const style = styleOf(bar);
    if (!/fixed|sticky/.test(style.position) || style.top === 'auto' || !isPainted(bar)) return [];
    const { width, height, top } = bar.getBoundingClientRect();
    const edge = (style.position === 'fixed' ? top : pixels(style.top)) + height;
    const isBar = width > innerWidth / 2 && edge > 0 && edge < innerHeight / 3;
    return isBar && (isFrame(bar) || !/cookie|consent/i.test(bar.textContent ?? '')) ? [[bar, edge]] : [];
  });
}

function targetOf({ hash, href }: HTMLAnchorElement): Element | undefined {
  if (hash.length < 2 || href.slice(0, -hash.length) !== location.href.replace(/#.*/, '')) return undefined;
  const name = decodeSafely(hash.slice(1));
  return document.getElementById(name) ?? document.getElementsByName(name)[0];
}

/** What a visitor expects to read first. An empty anchor stands for what follows it. */
function firstLineOf(target: Element): Ink | undefined {
  for (const holder of [target, target.nextSibling, target.nextElementSibling]) {
    const ink: Ink | undefined = holder ? inkInFlow(holder).next().value : undefined;
    if (ink) return ink.text ? ink : undefined;
  }
  return undefined;
}

/** A link on the page whose target the browser's own jump would leave under a bar. */
export function endangeredTarget(): BuriedTarget | undefined {
  const links = [
    ...document.querySelectorAll<HTMLAnchorElement>(
      'a[href*="#"]:not([role],[data-toggle],[data-bs-toggle],[aria-controls],svg *)',
    ),
  ];
  const bars = links.length > 0 ? topBars() : [];
  if (bars.length === 0) return undefined;
  const root = document.documentElement;
  const padding = pixels(styleOf(root).scrollPaddingTop);
  const jumps = links.flatMap((link) => {
    const target = targetOf(link);
    return target && isShown(link) ? { link, target } : [];
  });
  for (const { link, target } of jumps.slice(0, LIMITS.jumpTargets)) {
    const line = isShown(target) && firstLineOf(target);
    if (!line) continue;
    const { left, top, bottom } = line.box;
    const wanted = target.getBoundingClientRect().top + scrollY - pixels(styleOf(target).scrollMarginTop) - padding;
    const depth = top + scrollY - Math.min(wanted, root.scrollHeight - innerHeight) + (bottom - top) * HIDDEN_SHARE;
    const [bar] =
      bars.find(([candidate, edge]) => {
        const across = candidate.getBoundingClientRect();
        // A jump to the start of the page leaves it all but where it was.
        return (
          wanted > edge * 2 && depth < edge && left >= across.left && left < across.right && !candidate.contains(target)
        );
      }) ?? [];
    if (bar) return { link, target, bar, text: tidy(line.text, 40) };
  }
  return undefined;
}

/** Whether something opaque of a bar lies over the first line of a target, once the page has stopped scrolling. */
export async function liesUnder(target: Element, bar: Element): Promise<boolean> {
  for (let frame = 0, still = 0, last = scrollY; frame < SCROLL_FRAMES.most && still < SCROLL_FRAMES.still; frame++) {
    await nextFrame();
    still = scrollY === last ? still + 1 : 0;
    last = scrollY;
  }
  const box = firstLineOf(target)?.box;
  if (!box) return false;
  const stack = document.elementsFromPoint(
    (box.left + box.right) / 2,
    Math.max(1, box.top + (box.bottom - box.top) * HIDDEN_SHARE),
  );
  const depth = stack.findIndex((layer) => layer.contains(target) || target.contains(layer));
  return (
    box.bottom > 0 &&
    stack.slice(0, Math.max(0, depth)).some((layer) => bar.contains(layer) && coverLevel(layer) !== undefined)
  );
}
