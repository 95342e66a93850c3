import { labelOf, tidy } from '../../../../browser/in-page/dom.js';
import { isPainted, spans } from '../../../../browser/in-page/geometry.js';
import { labelsOf, TYPED_IN } from '../../keyboard/in-page/indicator.js';

export interface UnlabelledField {
  element: Element;
  placeholder: string;
  /** The text of a label beside it that is tied to no field. */
  looseLabel?: string;
}

/** axe reports a field that only `title` or `aria-describedby` names. */
const NOT_JUDGED =
  '[aria-label]:not([aria-label=""]),[aria-labelledby],[title]:not([title=""]),[aria-describedby],:disabled,[readonly],[tabindex^="-"],[aria-hidden=true],[aria-hidden=true] *';
const SEARCHES =
  /search|filter|\bfind\b|such|recherch|busca|cerca|pesquis|zoek|szukaj|поиск|جست ?و? ?جو|بحث|検索|搜索|검색/i;
const LEVELS_TO_LABEL = 3;

/** Nobody forgets what a search box is for. */
function isSearchBox(field: Element): boolean {
  const names = ['placeholder', 'name', 'id', 'class'].map((name) => field.getAttribute(name));
  return field.matches('[type=search i],[name=q],:is(search,[role=search]) *') || SEARCHES.test(names.join(' '));
}

function looseLabelOf(field: Element): string | undefined {
  let group = field.parentElement;
  for (let level = 0; group && level < LEVELS_TO_LABEL; level++, group = group.parentElement) {
    if (group.querySelectorAll('input:not([type=hidden i]),textarea,select').length > 1) return undefined;
    const label = group.querySelector('label');
    if (label && !label.control) return labelOf(label, 40) || undefined;
  }
  return undefined;
}

export function unlabelledFieldOf(element: Element): UnlabelledField | undefined {
  const placeholder = tidy(element.getAttribute('placeholder'), 60);
  if (!placeholder || !element.matches(TYPED_IN) || element.matches(NOT_JUDGED)) return undefined;
  if (labelsOf(element).some((label) => labelOf(label)) || isSearchBox(element)) return undefined;
  const box = element.getBoundingClientRect();
  // A field that lies off the page is a trap for robots.
  const isInReach = isPainted(element) && spans(box, 4) && box.right + scrollX > 0 && box.bottom + scrollY > 0;
  return isInReach ? { element, placeholder, looseLabel: looseLabelOf(element) } : undefined;
}
