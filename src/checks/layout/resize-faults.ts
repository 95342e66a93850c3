import type { Reader, Reopen } from '../../browser/reader.js';
import type { Tab } from '../../browser/tab.js';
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
  const loadAt = (viewport: Viewport, reopen: Reopen): Promise<Fault[] | undefined> =>
    reopen(viewport, (tab) => faultsAt(tab, viewport));

  const atViewports = async (read: Fault[], reopen: Reopen): Promise<Fault[]> => {
    let faults = read;
    for (const viewport of viewports.slice(1)) {
      const isThere = (fault: Fault): boolean => fault.viewport === viewportName(viewport);
      if (!faults.some((fault) => isThere(fault) && fault.inlineSized)) continue;
      const afresh = await loadAt(viewport, reopen);
      if (afresh) faults = [...faults.filter((fault) => !isThere(fault)), ...afresh];
    }
    return faults;
  };

  /** Breakpoints are too many for a load each, so a fault's narrowest speaks for the rest. */
  const atBreakpoints = async (faults: Fault[], reopen: Reopen): Promise<Fault[]> => {
    const suspects = faults.filter(({ inlineSized }) => inlineSized);
    const narrowest = distinctBy(
      suspects.toSorted((a, b) => widthOf(a.viewport) - widthOf(b.viewport)),
      keyOf,
    );
    const confirmed = new Set<string>();
    for (const name of [...new Set(narrowest.map(({ viewport }) => viewport))].slice(0, LIMITS.reloadedWidths)) {
      const viewport = viewportNamed(name);
      const afresh = viewport && (await loadAt(viewport, reopen));
      for (const fault of afresh ?? narrowest.filter((suspect) => suspect.viewport === name))
        confirmed.add(keyOf(fault));
    }
    return faults.filter((fault) => !fault.inlineSized || confirmed.has(keyOf(fault)));
  };

  return async (read, { outline, looks }, reopen) => {
    if (!outline.hasScripts || looks?.includes('phone')) return read;
    return looks ? atBreakpoints(read, reopen) : atViewports(read, reopen);
  };
}
