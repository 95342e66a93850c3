import { createContext, Script } from 'node:vm';
import { truncate } from '../../model/text.js';
import type { CspellFile } from './cspell-file.js';

/** For all patterns on one page. Once it is spent, each of the rest still gets `LEAST_MS`. */
const PATIENCE_MS = 1_000;
const LEAST_MS = 50;
const MAX_PATTERNS = 100;
/** Names of cspell's own patterns, for addresses and codes that are never judged here anyway. */
const BUILT_IN = /^(?:Urls|Email|HexValues|Base64|UUID|SHA|href|string|Everything)$/i;
const BLANK = new Script("texts.map((text) => text.replace(pattern, (match) => match && '\\uFFFC'))");

/** cspell's `ignoreRegExpList`. A pull request can edit it, so each pattern runs under a time limit. */
export class IgnorePatterns {
  /** Why some of the patterns are not applied. */
  readonly dropped: string[] = [];
  private readonly patterns = new Set<RegExp>();
  private sandbox: { texts?: string[]; pattern?: RegExp } | undefined;

  constructor(configs: CspellFile[]) {
    const named = new Map(configs.flatMap((config) => config.patterns).map(({ name, pattern }) => [name, pattern]));
    const listed = configs.flatMap((config) => config.ignoreRegExpList);
    const sources = [...new Set(listed.flatMap((entry) => named.get(entry) ?? [entry]))];
    if (sources.length > MAX_PATTERNS)
      this.dropped.push(`Only the first ${MAX_PATTERNS} cspell patterns were applied.`);
    for (const source of sources.slice(0, MAX_PATTERNS)) {
      if (BUILT_IN.test(source)) continue;
      const [, body = source, flags = 'im'] = /^\/(.*)\/([a-z]*)$/s.exec(source.trim()) ?? [];
      try {
        this.patterns.add(new RegExp(body, `${flags.replace(/[gy]/g, '')}g`));
      } catch {
        this.drop(source, 'it is not a valid regular expression');
      }
    }
  }

  /** The texts, with an interruption in place of each match. */
  blank(texts: string[]): string[] {
    const deadline = performance.now() + PATIENCE_MS;
    let blanked = texts;
    for (const pattern of this.patterns) {
      this.sandbox ??= createContext({});
      const timeout = Math.max(LEAST_MS, Math.ceil(deadline - performance.now()));
      try {
        blanked = BLANK.runInContext(Object.assign(this.sandbox, { texts: blanked, pattern }), { timeout });
      } catch {
        this.patterns.delete(pattern);
        this.drop(`/${pattern.source}/`, 'it ran too long on a page');
      }
    }
    return blanked;
  }

  private drop(source: string, why: string): void {
    this.dropped.push(`The cspell pattern ${truncate(source, 80)} was not applied: ${why}.`);
  }
}
