import { LIMITS } from '../../model/limits.js';
import type { ExtraPass, Memory, TemplateSignature } from '../../model/views.js';
import { MARKS } from '../../model/views.js';

export interface Choice {
  looks: ExtraPass[];
  /** Those that it earned, but that the limit has used up. */
  denied: ExtraPass[];
  /** Its kinds that no page before it had. */
  firsts: Set<string>;
  /** Those of them that a later run is to know. */
  toStore: string[];
}

/** What a crawl knows beforehand of its pages. */
export interface Guide {
  isForEveryPage?: boolean;
  /** The stored baseline's passes. */
  baseline?: Memory;
  /** How the sweep finds a page to have changed, if it can tell. */
  changeKindOf?(place: string): string | undefined;
  /** The places of old pages that added ones were made from, where a pass shows which of their faults are old. */
  models?: string[];
}

/**
 * Pays once for a template: a page gets an extra pass where it has a kind of element, style or script that the look has
 * not met, or where it has changed. Pages must be offered in an order that depends on the site alone.
 */
export class PassChooser {
  private readonly met = new Map<string, Set<string>>();
  private readonly given = new Map<ExtraPass, number>();
  private readonly kinds = new Set<string>();

  constructor(
    readonly looks: ExtraPass[],
    readonly guide: Guide = {},
  ) {}

  /** `asked` takes the place of the passes that the page would earn. */
  choose(place: string, signature: TemplateSignature, hasScripts: boolean, asked?: ExtraPass[]): Choice {
    const { baseline, models = [], isForEveryPage } = this.guide;
    const isDue = isForEveryPage || models.includes(place) || this.isChanged(place, signature, hasScripts);
    const earned = this.looks.filter((look) => {
      const kinds = signature.kinds[look];
      if (kinds.length === 0) return false;
      if (asked) return asked.includes(look);
      const isFirst = this.meets(look, kinds);
      // Only on a page that both runs have looked at is a fault new for certain, so changed pages do not stand in for those.
      const isWitness = baseline?.(MARKS.looked(look, place)) && this.meets(`${look} again`, kinds);
      return isDue || isFirst || isWitness || baseline?.(MARKS.found(look, place));
    });
    const looks = earned.filter((look) => asked || this.spend(look));
    const firsts = new Set(this.looks.flatMap((look) => signature.kinds[look]).filter((kind) => !this.kinds.has(kind)));
    const toStore = [...firsts].slice(0, Math.max(0, LIMITS.storedKinds - this.kinds.size));
    for (const kind of firsts) this.kinds.add(kind);
    return { looks, denied: earned.filter((look) => !looks.includes(look)), firsts, toStore };
  }

  private isChanged(place: string, { content }: TemplateSignature, hasScripts: boolean): boolean {
    const kind = this.guide.changeKindOf?.(place);
    if (kind === 'added' || kind === 'changed') return true;
    // The sweep does not see what scripts draw.
    const isUnclear = kind === undefined || (kind === 'same' && hasScripts);
    return isUnclear && this.guide.baseline?.(MARKS.content(place, content)) === false;
  }

  /** Says whether any of the kinds is new to the group. */
  private meets(group: string, kinds: string[]): boolean {
    const met = this.met.get(group) ?? new Set<string>();
    this.met.set(group, met);
    const { size } = met;
    for (const kind of kinds) met.add(kind);
    return met.size > size;
  }

  private spend(look: ExtraPass): boolean {
    const given = this.given.get(look) ?? 0;
    this.given.set(look, given + 1);
    return given < LIMITS.extraPassPages;
  }
}
