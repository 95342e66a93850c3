import type { Reader } from '../../browser/reader.js';
import type { Tab } from '../../browser/tab.js';
import type { Confirm } from '../../browser/visit/confirm.js';
import { LIMITS } from '../../model/limits.js';
import { distinctBy } from '../../model/lists.js';
import type { Viewport } from '../../model/viewport.js';
import { viewportName, viewportNamed, widthOf } from '../../model/viewport.js';

interface Sized {
  viewport: string;
  /** Whether a script may have given it its size. */
  inlineSized?: boolean;
}

/**
 * Charts and maps take their width from the window at load, and a visitor with a narrow one never had a wide one. Gives
 * the `confirm` that keeps such a fault only where a load at its own width shows it.
 */
export function withoutResizeFaults<Fault extends Sized>(
  viewports: Viewport[],
  faultsAt: (tab: Tab, viewport: Viewport) => Promise<Fault[]>,
  keyOf: (fault: Fault) => string,
): NonNullable<Reader<Fault[]>['confirm']> {
  const loadAt = (viewport: Viewport, suspects: Fault[], confirm: Confirm): Promise<Fault[] | undefined> =>
    confirm({ suspects, viewport, causeOf: keyOf, look: (tab) => faultsAt(tab, viewport) });

  const atViewports = async (read: Fault[], confirm: Confirm): Promise<Fault[]> => {
    let faults = read;
    for (const viewport of viewports.slice(1)) {
      const there = faults.filter((fault) => fault.viewport === viewportName(viewport));
      if (!there.some(({ inlineSized }) => inlineSized)) continue;
      const afresh = await loadAt(viewport, there, confirm);
      if (afresh) faults = [...faults.filter((fault) => !there.includes(fault)), ...afresh];
    }
    return faults;
  };

  /** Breakpoints are too many for a load each, so a fault's narrowest speaks for the rest. */
  const atBreakpoints = async (faults: Fault[], confirm: Confirm): Promise<Fault[]> => {
    const suspects = faults.filter(({ inlineSized }) => inlineSized);
    const narrowest = distinctBy(
      suspects.toSorted((a, b) => widthOf(a.viewport) - widthOf(b.viewport)),
      keyOf,
    );
    const confirmed = new Set<string>();
    for (const name of [...new Set(narrowest.map(({ viewport }) => viewport))].slice(0, LIMITS.reloadedWidths)) {
      const viewport = viewportNamed(name);
      const there = narrowest.filter((suspect) => suspect.viewport === name);
      const afresh = viewport && (await loadAt(viewport, there, confirm));
      for (const fault of afresh ?? there) confirmed.add(keyOf(fault));
    }
    return faults.filter((fault) => !fault.inlineSized || confirmed.has(keyOf(fault)));
  };

  return async (read, { outline, looks }, confirm) => {
    if (!outline.hasScripts || looks?.includes('phone')) return read;
    return looks ? atBreakpoints(read, confirm) : atViewports(read, confirm);
  };
}
