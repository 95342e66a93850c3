import { drawnParent, labelOf } from '../../../../browser/in-page/dom.js';
import { spans } from '../../../../browser/in-page/geometry.js';
import { distinctBy } from '../../../../model/lists.js';

/** A frame and a player draw their own focus, and axe reports a control that is hidden from screen readers. */
const NOT_JUDGED = 'iframe,audio,video,area,[aria-hidden=true],[aria-hidden=true] *';

/** An empty one is a script's guard around a dialog, or a link that axe reports for having no name. */
export function isJudged(control: Element): boolean {
  if (control.matches(NOT_JUDGED)) return false;
  return (
    control.matches('input,select,textarea') || labelOf(control) !== '' || spans(control.getBoundingClientRect(), 2)
  );
}

/** Gives equal numbers to elements that selectors are unlikely to tell apart. */
class Kinds {
  private readonly numbers = new Map<string, number>();
  private readonly known = new Map<Element, number>();

  of(element: Element | null): number {
    if (!element) return -1;
    let kind = this.known.get(element);
    if (kind === undefined) {
      // Documents give an id to each of their sections.
      const id = element.matches('section,.section,h2,h3,h4,dt,li') ? '' : element.id.replace(/\d+/g, '');
      const key = `${this.of(drawnParent(element))} ${element.localName} ${id} ${element.getAttribute('class')}`;
      kind = this.numbers.get(key) ?? this.numbers.size;
      this.numbers.set(key, kind);
      this.known.set(element, kind);
    }
    return kind;
  }
}

export function oneOfEachKind(controls: HTMLElement[]): HTMLElement[] {
  const kinds = new Kinds();
  const keys = new Map(
    controls.map((control) => {
      const values = ['type', 'role', 'style'].map((name) => control.getAttribute(name));
      return [control, [kinds.of(control), control.getAttributeNames(), values].join()];
    }),
  );
  return distinctBy(controls, (control) => keys.get(control) ?? '').filter(isJudged);
}
