/** How a page uses words that no dictionary holds. It is stored for every page, so it is terse. */
export interface Usage {
  /** Words of code samples and identifiers, joined by spaces. */
  code: string;
  /** Words of the addresses that it links to. */
  linked: string;
  /** Words written as names. */
  names: string;
  /** Words that stand where terms do, such as at the head of a definition. */
  terms: string;
  /** Words written as brands. */
  brands: string;
  /** A word, followed by the pairs of neighbours that it stands between. */
  settings: string[][];
}

/** The odds, in powers of ten, from which a word is reported as a typo. */
export const REPORT_FROM = 2;

const DOUBT = { code: 3, linked: 2, name: 3, eachFurtherSetting: 1 };
export const MAX_SETTINGS = 5;

/**
 * Signs that a word is meant. More pages only ever add doubt, so a typo that a crawl reports is also reported when
 * its page is audited alone. A shared footer repeats a word in one setting, which counts once.
 */
export class UsageIndex {
  private readonly code = new Set<string>();
  private readonly linked = new Set<string>();
  private readonly names = new Set<string>();
  private readonly terms = new Set<string>();
  private readonly brands = new Set<string>();
  private readonly settings = new Map<string, Set<string>>();

  /** Only `words` can be asked about. */
  constructor(usages: Usage[], words: ReadonlySet<string>) {
    for (const usage of words.size > 0 ? usages : []) {
      for (const kind of ['code', 'linked', 'names', 'terms', 'brands'] as const) {
        for (const word of usage[kind].split(' ')) if (words.has(word)) this[kind].add(word);
      }
      for (const [word = '', ...settings] of usage.settings) {
        if (words.has(word)) this.settings.set(word, new Set([...(this.settings.get(word) ?? []), ...settings]));
      }
    }
  }

  /** Whether it is so plainly a name that even a known misspelling may be meant. */
  isTakenAsName(word: string, isCapitalised: boolean): boolean {
    if (isCapitalised && this.names.has(word)) return true;
    return this.code.has(word) && (word.length <= 5 || this.linked.has(word));
  }

  /** A brand, or a word that stands as a term and is in code or an address too. Either alone can be said of a typo. */
  isEstablishedTerm(word: string): boolean {
    return this.brands.has(word) || (this.terms.has(word) && (this.code.has(word) || this.linked.has(word)));
  }

  doubt(word: string): number {
    const settings = Math.min(this.settings.get(word)?.size ?? 1, MAX_SETTINGS);
    return (
      (this.code.has(word) ? DOUBT.code : 0) +
      (this.linked.has(word) ? DOUBT.linked : 0) +
      (this.names.has(word) ? DOUBT.name : 0) +
      (settings - 1) * DOUBT.eachFurtherSetting
    );
  }
}
