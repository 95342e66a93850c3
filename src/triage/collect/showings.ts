import type { Finding } from '../../model/finding.js';
import { widthOf } from '../../model/viewport.js';
import { joinRanges, titleWithRanges, type WidthRange } from '../../model/width-ranges.js';

/** What a title ends with, where only a phone or the dark scheme shows the fault. */
export function viewSuffix({ look, colorScheme }: Pick<Finding, 'look' | 'colorScheme'>): string {
  return (look === 'phone' ? ' on a phone' : '') + (colorScheme ? ` in the ${colorScheme} scheme` : '');
}

/** At which widths and in which views the findings of one cause have shown. */
export class Showings {
  private ranges: WidthRange[] = [];
  private hasWalkedWidths = false;
  private readonly suffixes = new Set<string>();

  add(finding: Finding): void {
    if (finding.consequence) return;
    const { widths, viewport } = finding;
    this.suffixes.add(viewSuffix(finding));
    this.hasWalkedWidths ||= widths !== undefined;
    if (viewport) this.ranges = joinRanges([...this.ranges, ...(widths ?? [[widthOf(viewport), widthOf(viewport)]])]);
  }

  /** The lead's title, with an ending that holds for the whole problem. */
  static titleOf(lead: Finding, all: Showings[]): string {
    const suffix = viewSuffix(lead);
    const bare = suffix && lead.title.endsWith(suffix) ? lead.title.slice(0, -suffix.length) : lead.title;
    const ranges = joinRanges(all.flatMap((showings) => showings.ranges));
    const title = all.some(({ hasWalkedWidths }) => hasWalkedWidths) ? titleWithRanges(bare, ranges) : bare;
    return all.some(({ suffixes }) => suffixes.has('')) ? title : title + suffix;
  }
}
