import { createContext, Script } from 'node:vm';
import { truncate } from '../text/plain.js';
import type { CspellFile } from './cspell-file.js';

const PATIENCE_MS = 1_000;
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
    for (const source of new Set(listed.flatMap((entry) => named.get(entry) ?? [entry]))) {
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
    let blanked = texts;
    for (const pattern of this.patterns) {
      this.sandbox ??= createContext({});
      try {
        blanked = BLANK.runInContext(Object.assign(this.sandbox, { texts: blanked, pattern }), {
          timeout: PATIENCE_MS,
        });
      } catch {
        this.patterns.delete(pattern);
        this.drop(`/${pattern.source}/`, 'it ran for over a second on one page');
      }
    }
    return blanked;
  }

  private drop(source: string, why: string): void {
    this.dropped.push(`The cspell pattern ${truncate(source, 80)} was not applied: ${why}.`);
  }
}
