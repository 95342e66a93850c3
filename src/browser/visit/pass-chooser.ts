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

/**
 * Pays once for a template: a page gets an extra pass where it has a kind of element, style or script that the look has
 * not met, or where it has changed. Pages must be offered in an order that depends on the site alone.
 */
export class PassChooser {
  /** The stored baseline's. */
  baseline: Memory | undefined;
  /** Set on the old side of a comparison, which looks where the new side has. */
  leader: Memory | undefined;
  /** How the sweep finds a page to stand to the baseline, if it can tell. */
  changeKindOf: (place: string) => string | undefined = () => undefined;
  /** The places of old pages that added ones were made from, where a look shows which of their faults are old. */
  models: string[] = [];
  private readonly met = new Map<string, Set<string>>();
  private readonly given = new Map<ExtraPass, number>();
  private readonly kinds = new Set<string>();
  private readonly fruitful = new Map<string, ExtraPass[]>();

  constructor(
    readonly looks: ExtraPass[],
    private readonly isForEveryPage: boolean,
  ) {}

  choose(place: string, signature: TemplateSignature, hasScripts: boolean): Choice {
    // A page that is judged again, to confirm its problems, needs the looks that found some.
    const again = this.fruitful.get(place);
    if (again) return { looks: again, denied: [], firsts: new Set(), toStore: [] };

    const isDue = this.isForEveryPage || this.models.includes(place) || this.isChanged(place, signature, hasScripts);
    const earned = this.looks.filter((look) => {
      const kinds = signature.kinds[look];
      if (kinds.length === 0) return false;
      if (this.leader) return this.leader(MARKS.looked(look, place));
      const isFirst = this.meets(look, kinds);
      // Only on a page that both runs have looked at is a fault new for certain, so changed pages do not stand in for those.
      const isWitness = this.baseline?.(MARKS.looked(look, place)) && this.meets(`${look} again`, kinds);
      return isDue || isFirst || isWitness || this.baseline?.(MARKS.found(look, place));
    });
    const looks = earned.filter((look) => this.leader || this.spend(look));
    const firsts = new Set(this.looks.flatMap((look) => signature.kinds[look]).filter((kind) => !this.kinds.has(kind)));
    const toStore = [...firsts].slice(0, Math.max(0, LIMITS.storedKinds - this.kinds.size));
    for (const kind of firsts) this.kinds.add(kind);
    return { looks, denied: earned.filter((look) => !looks.includes(look)), firsts, toStore };
  }

  noteFruitful(place: string, looks: ExtraPass[]): void {
    if (!this.fruitful.has(place)) this.fruitful.set(place, looks);
  }

  private isChanged(place: string, { content }: TemplateSignature, hasScripts: boolean): boolean {
    const kind = this.changeKindOf(place);
    if (kind === 'added' || kind === 'changed') return true;
    // The sweep does not see what scripts draw.
    const isUnclear = kind === undefined || (kind === 'same' && hasScripts);
    return isUnclear && this.baseline?.(MARKS.content(place, content)) === false;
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
