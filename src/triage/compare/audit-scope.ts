import type { CheckOptions } from '../../checks/check.js';
import { checksNamed } from '../../checks/index.js';
import type { Options } from '../../config/options.js';
import type { Finding } from '../../model/finding.js';
import { checkOf } from '../../model/finding.js';
import { digest } from '../../model/identity/problem-id.js';
import { LIMITS } from '../../model/limits.js';
import { pathGlobs } from '../../model/path-globs.js';
import type { AuditScope } from '../../model/result.js';
import { PAGE_ASPECTS } from '../../model/snapshot.js';
import { isHttp, originOf, pathKey } from '../../model/urls.js';
import { widthOf } from '../../model/viewport.js';
import { EXTRA_PASSES, type ExtraPass, looksOf, MARKS, type Memory, schemesOf } from '../../model/views.js';
import { RuleBook } from '../collect/findings.js';

/** What a run looked at, and what it therefore could not have seen. */

/** Where and how a finding showed. */
export interface Sighting extends Pick<Finding, 'rule' | 'viewport' | 'colorScheme' | 'look' | 'aspect' | 'word'> {
  pages: string[];
  /** The path or foreign URL that a link or resource finding is about. */
  target?: string;
  isThirdParty?: boolean;
  wasRevealed?: boolean;
}

export const PASS_NAMES: Record<ExtraPass, string> = {
  widths: "at 320 px and the site's breakpoints",
  closer: 'at the page with the keyboard and with larger text',
  phone: 'at the page as a phone',
  dark: 'at the dark scheme',
};

/** The rules whose findings say their scheme. */
export function dependsOnScheme(rule: string): boolean {
  return /^(?:resources\/|content\/invisible|accessibility\/(?:color-contrast|link-in-text-block))/.test(rule);
}

export function fingerprintOf(word: string): string {
  return digest(word.toLowerCase().replaceAll('’', "'")).slice(0, 7);
}

export function joinFingerprints(fingerprints: ReadonlySet<string>): string | undefined {
  return fingerprints.size <= LIMITS.storedFingerprints ? [...fingerprints].sort().join(' ') : undefined;
}

export function scopeOf(
  options: CheckOptions &
    Pick<Options, 'checks' | 'rules' | 'interact' | 'exclude' | 'maxPages' | 'hasOwnViewports' | 'colorSchemes'>,
): AuditScope {
  const { isOn } = new RuleBook(options);
  const checks = checksNamed(options.checks);
  const rules = checks.flatMap(({ rules: own, moreRuleIds, editions }) => {
    const ids = [...own.map(({ id }) => id), ...(moreRuleIds?.() ?? [])].filter((id) => !id.endsWith('*') && isOn(id));
    return ids.map((id) => [id, editions?.(id, options) ?? []]);
  });
  return {
    checks: options.checks,
    rules: Object.fromEntries(rules),
    aspects: [...Object.values(PAGE_ASPECTS), ...checks.flatMap(({ aspects = [] }) => aspects)],
    widths: options.viewports.map(({ width }) => width),
    colorSchemes: schemesOf(options),
    looks: looksOf(options),
    states: options.maxPages === 0 ? [] : options.interact ? ['loaded', 'clicked'] : ['loaded'],
    exclude: options.exclude,
  };
}

export function sightingOf(finding: Finding, pages: string[], origin: string): Sighting {
  const { rule, viewport, colorScheme, look, aspect, word, control } = finding;
  const address = finding.target ?? finding.resource_url ?? '';
  const isForeign =
    isHttp(address) && originOf(address) !== origin && !/^links\/(?:broken|server-error|soft-404|fragment)$/.test(rule);
  const target = isHttp(address) ? (isForeign ? address : pathKey(address)) : undefined;
  const isThirdParty = isForeign || rule === 'links/external';
  return {
    rule,
    viewport,
    colorScheme,
    look,
    aspect,
    word,
    pages,
    target,
    isThirdParty,
    wasRevealed: control !== undefined,
  };
}

/** Why one run could not have seen what `finder` did, if it could not. It completes "The baseline …". */
export function whyUnseen(sighting: Sighting, finder: AuditScope, other: AuditScope): string | undefined {
  const { rule, aspect, viewport, look, wasRevealed, target, pages } = sighting;
  const editions = other.rules[rule];
  if (!editions) return `did not run ${other.checks.includes(checkOf(rule)) ? rule : `the ${checkOf(rule)} check`}`;
  if (aspect && !other.aspects.includes(aspect)) return `did not look at ${aspect}`;
  // A breakpoint is the site's own, and no width that a run is given.
  if (viewport && look !== 'widths' && look !== 'closer' && !other.widths.includes(widthOf(viewport)))
    return `did not look at ${widthOf(viewport)} px`;
  const scheme = sighting.colorScheme ?? (dependsOnScheme(rule) ? 'light' : undefined);
  if (scheme && !other.colorSchemes.includes(scheme)) return `did not look at the ${scheme} scheme`;
  if (look && !other.looks?.includes(look)) return `did not look ${PASS_NAMES[look]}`;
  if (wasRevealed && !other.states.includes('clicked')) return 'did not click tabs and menus';
  if (other.exclude.some((glob) => !finder.exclude.includes(glob))) {
    const matches = pathGlobs(other.exclude, true);
    const isExcluded = (place: string): boolean =>
      place.startsWith('/') ? matches(`http://site${place}`, true) : matches(place, false);
    if (isExcluded(target ?? '') || pages.map(pathKey).every(isExcluded)) return 'excluded that address';
  }
  // An edition that only one of the two has recorded is taken to be the same.
  const differs = editions.some((edition, index) => edition !== (finder.rules[rule]?.[index] ?? edition));
  const isWordOfItsOwn = sighting.word && hasSeen(finder, sighting.word) && hasSeen(other, sighting.word) === false;
  return differs && !isWordOfItsOwn ? `judged ${checkOf(rule)} with another version, word list or limit` : undefined;
}

/** For `PassChooser`. Nothing, where the run gave no extra passes. */
export function memoryOf(lookedAt: AuditScope | undefined): Memory | undefined {
  if (!lookedAt?.looks) return undefined;
  return memoryIn(new Set(lookedAt.seen?.split(' ')));
}

export function memoryIn(seen: ReadonlySet<string>): Memory {
  return (mark) => seen.has(fingerprintOf(mark));
}

/** Whether the pages on which an extra pass had found a problem have had that look again. Only then can it be fixed. */
export function wasLookedAtAsDeeply({ rule, look, pages }: Sighting, past: AuditScope, present: AuditScope): boolean {
  const { base = '' } = present;
  const places = pages.map(pathKey).map((path) => (path.startsWith(`${base}/`) ? path.slice(base.length) : path));
  const hasLooked = (kind: ExtraPass, place: string): boolean => hasSeen(present, MARKS.looked(kind, place)) === true;
  const isOwed = (kind: ExtraPass, place: string): boolean =>
    hasSeen(past, MARKS.found(kind, place, rule)) === true && !hasLooked(kind, place);
  // One that an earlier run has handed on has no marks of its own.
  if (look && !places.some((place) => hasLooked(look, place))) return false;
  return !EXTRA_PASSES.some((kind) => places.some((place) => isOwed(kind, place)));
}

/** Undefined where the run has not recorded what it saw. */
export function hasSeen({ seen }: AuditScope, word: string): boolean | undefined {
  return seen?.includes(fingerprintOf(word));
}
