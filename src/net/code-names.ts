import { LIMITS } from '../model/limits.js';
import { addChecksum, hashOf } from '../model/sweep.js';

/** The names of classes, ids, tags and attributes that code mentions. */

/** By the hash of each name, a checksum of the code that concerns it. */
export type NameChecksums = Map<number, number>;

const NAME = /(?:[\w-]|\\.){1,200}/g;
/** As in `querySelector('.tabs')` and `$('#cart li')`. Other strings are mostly data and prose. */
const FIRST_ARGUMENT = /\(\s?["'`]([^"'`\n]{1,200})["'`]/g;

const RECENT_LOOKUPS = 3;
const CALL_LENGTH = 30;

const namesIn = (selector: string): number[] =>
  (selector.match(NAME) ?? []).map((name) => hashOf(name.replaceAll('\\', '')));

/** A declaration concerns the names in the selectors around it, and depends on their media queries too. */
export function namesInStylesheet(css: string): NameChecksums {
  const checksums: NameChecksums = new Map();
  const open: { names: number[]; context: number; sum: number }[] = [];
  const code = css.slice(0, LIMITS.namedCodeLength).replace(/\/\*[\s\S]*?(?:\*\/|$)/g, '');
  for (const [, part = '', end] of code.matchAll(/([^{};]*)([{};]|$)/g)) {
    const text = part.trim();
    const rule = open.at(-1);
    if (end === '{')
      open.push({ names: text.startsWith('@') ? [] : namesIn(text), context: hashOf(text, rule?.context), sum: 0 });
    else if (text && rule) rule.sum = (rule.sum + hashOf(text, rule.context)) | 0;
    if (end !== '}' || !rule) continue;
    open.pop();
    for (const name of rule.names) addChecksum(checksums, name, rule.sum);
    const outer = open.at(-1);
    if (outer) outer.sum = (outer.sum + rule.sum) | 0;
  }
  return checksums;
}

/** A script looks an element up and then works on it, so code concerns the last few names before it. */
export function namesInScript(script: string): NameChecksums {
  const checksums: NameChecksums = new Map();
  const code = script.slice(0, LIMITS.namedCodeLength);
  // An event's name or a class to toggle follows the look-up, and must not hide it.
  const recent: number[][] = [];
  let from = 0;
  const settle = (to: number): void => {
    const hash = hashOf(code.slice(from, to));
    for (const names of recent) for (const name of names) addChecksum(checksums, name, hash);
    from = to;
  };
  for (const { 1: argument = '', index } of code.matchAll(FIRST_ARGUMENT)) {
    // The call's own name belongs to the new look-up as well.
    const call = code.slice(Math.max(from, index - CALL_LENGTH), index);
    settle(index);
    recent.push(namesIn(argument));
    if (recent.length > RECENT_LOOKUPS) recent.shift();
    for (const name of recent.at(-1) ?? []) addChecksum(checksums, name, hashOf(call));
  }
  settle(code.length);
  return checksums;
}
