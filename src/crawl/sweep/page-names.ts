import { LIMITS } from '../../model/limits.js';
import { hashOf } from '../../model/sweep.js';
import type { Attributes } from './normalise.js';

/** What a page holds, as hashes. It is kept for one run, and never stored. */
export interface PageNames {
  /** What a stylesheet or a script can find its elements by: tags, classes, ids and `data-` attributes. */
  names: Int32Array;
  /** Its kinds of element: each tag, with its type and role. */
  elements: Int32Array;
}

export class NameReader {
  private readonly tags = new Set<string>();
  private readonly dataAttributes = new Set<string>();
  private readonly ids: string[] = [];
  private readonly classLists = new Set<string>();
  private readonly variants = new Set<string>();

  openTag(tag: string, attributes: Attributes): void {
    const { class: classes, id, role, type } = attributes;
    this.tags.add(tag);
    if (role || type) this.variants.add(`${tag} ${role} ${type}`);
    if (classes) this.classLists.add(classes);
    if (id) this.ids.push(id);
    for (const name in attributes) if (name.length > 5 && name.startsWith('data-')) this.dataAttributes.add(name);
  }

  finish(): PageNames {
    const hashes = (names: Iterable<string>): Int32Array =>
      new Int32Array([...new Set(names)].slice(0, LIMITS.namesPerPage).map((name) => hashOf(name)));
    const classes = [...this.classLists].flatMap((list) => list.trim().split(/\s+/));
    // A long page has an id for each heading, so those are the first to be left out.
    return {
      names: hashes([...this.tags, ...this.dataAttributes, ...classes, ...this.ids]),
      elements: hashes([...this.tags, ...this.variants]),
    };
  }
}
