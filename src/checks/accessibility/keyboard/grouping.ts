import { elementKind, stableClasses, stableId } from '../../../model/identity/element.js';
import type { Suspect } from './in-page/index.js';

const NAME = /([.#])((?:\\.|[\w-])+)/g;
const SCOPE = /\[(?:data-v-|data-astro-cid-|_ng)[^\]]*\]|(?::where\()?\.(?:svelte|astro|jsx)-\w+\)?/g;

/**
 * The selector of a rule as it stays from build to build. Nothing where its names are generated, or where it is a
 * utility class: each component that uses one has to be mended by itself.
 */
export function stableRule(selector: string | undefined): string | undefined {
  if (!selector || selector.includes('outline')) return undefined;
  let isGenerated = false;
  const stable = selector.replace(SCOPE, '').replace(NAME, (_, mark: string, name: string) => {
    const kept = mark === '#' ? stableId(name) : stableClasses([name])[0];
    // A state such as `.active` has no stable form either, and is short.
    isGenerated ||= !kept && /\d|^(?:css|sc)-/.test(name);
    return mark + (kept || name);
  });
  return isGenerated ? undefined : stable;
}

/** The box that hides a control, or the rule that removes its ring, or else the kind of control. */
export function ringCause({ element, remover, hideout }: Omit<Suspect, 'step'>): string {
  return hideout ? `in ${elementKind(hideout)}` : (stableRule(remover) ?? elementKind(element));
}
