import picomatch from 'picomatch';
import { checkOf } from './finding.js';

const matchers = new Map<string, (rule: string) => boolean>();

/** Whether a rule id, a check's name or a glob names the rule. */
export function namesRule(pattern: string, rule: string): boolean {
  if (pattern === rule || pattern === checkOf(rule)) return true;
  let matches = matchers.get(pattern);
  if (!matches) {
    // In bash mode a star crosses the slash, so that `*` is every rule.
    matches = picomatch(pattern, { bash: true, noextglob: true, nonegate: true });
    matchers.set(pattern, matches);
  }
  return matches(rule);
}
