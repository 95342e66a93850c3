import type { Finding } from '../../model/finding.js';
import { IGNORE_ATTRIBUTE, ignoredRulesIn } from '../../model/ignore-mark.js';
import { pathGlobs } from '../../model/path-globs.js';
import type { IgnoreEntry, Summary } from '../../model/result.js';
import { namesRule } from '../../model/rule-pattern.js';

const MATCHED_FIELDS = [
  'title',
  'target',
  'written',
  'resource_url',
  'word',
  'message',
  'source',
  'element',
  'html',
  'details',
  'text',
] as const;

/** The config file's `ignore` entries. All the keys of an entry must hold for it to cover a finding. */
export class Ignores {
  private readonly live: { entry: IgnoreEntry; covers(finding: Finding): boolean }[];
  private readonly used = new Set<IgnoreEntry>();

  /** `today` is YYYY-MM-DD. */
  constructor(
    private readonly entries: IgnoreEntry[],
    private readonly today: string,
  ) {
    this.live = entries.filter((entry) => !this.isExpired(entry)).map((entry) => ({ entry, covers: testFor(entry) }));
  }

  entryFor(finding: Finding): IgnoreEntry | undefined {
    const covering = this.live.filter(({ covers }) => covers(finding)).map(({ entry }) => entry);
    for (const entry of covering) this.used.add(entry);
    const rule = ignoredRulesIn(finding.selector).find((pattern) => namesRule(pattern, finding.rule));
    return covering[0] ?? (rule ? { rule, reason: `Left out by ${IGNORE_ATTRIBUTE} in the markup` } : undefined);
  }

  /** `couldMatch` says whether the run looked for what an entry covers; if not, its silence means nothing. */
  stale(couldMatch: (entry: IgnoreEntry) => boolean): Summary['staleIgnores'] {
    return this.entries.flatMap((entry): Summary['staleIgnores'] => {
      if (this.isExpired(entry)) return [{ entry, why: 'expired' }];
      return this.used.has(entry) || !couldMatch(entry) ? [] : [{ entry, why: 'unused' }];
    });
  }

  private isExpired({ expires }: IgnoreEntry): boolean {
    return expires !== undefined && expires < this.today;
  }
}

function testFor({ rule, page, match, group }: IgnoreEntry): (finding: Finding) => boolean {
  const isOnPage = pathGlobs(page ? [page] : [], false);
  const pieces = match?.toLowerCase().split('*');
  return (finding) =>
    (!group || group === finding.group || group === finding.family || finding.aliases?.includes(group) === true) &&
    (!rule || namesRule(rule, finding.rule)) &&
    (!page || page === finding.page || isOnPage(finding.page, true)) &&
    (!pieces || MATCHED_FIELDS.some((field) => holdsInOrder(finding[field]?.toLowerCase(), pieces)));
}

/** Not a regular expression: a pull request can edit the pattern, and could make one run for ever. */
function holdsInOrder(text: string | undefined, pieces: string[]): boolean {
  let from = 0;
  return (
    text !== undefined &&
    pieces.every((piece) => {
      const at = text.indexOf(piece, from);
      from = at + piece.length;
      return at >= 0;
    })
  );
}
