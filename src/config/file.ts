import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { AuditError, messageOf } from '../model/errors.js';
import type { IgnoreEntry } from '../model/result.js';
import { didYouMean } from '../model/suggest.js';
import { truncate } from '../model/text.js';
import { readIgnoreEntry } from './ignore-entry.js';
import { findOption, NAMED_OPTIONS, type NamedOption } from './options.js';
import { readTextFile } from './text-file.js';

export interface ConfigValue {
  texts: string[];
  /** Whether each text is one item already, and so is not split again. */
  itemised: boolean;
  /** `file:line` */
  place: string;
}

export interface ConfigFile {
  values: Map<NamedOption, ConfigValue>;
  ignore: { entry: IgnoreEntry; place: string }[];
}

const KEYS = [...NAMED_OPTIONS.map(({ name }) => name), 'ignore'];
const NOT_KEYS = new Set(['config', 'github-token']);

/** Reads YAML, and JSON as its subset. Scalars stay text, so `1e3` in an id or `no` in a word list is not converted. */
export function readConfigFile(file: string): ConfigFile {
  const lineCounter = new LineCounter();
  const document = parseDocument(readTextFile(file, 'config file'), {
    schema: 'failsafe',
    customTags: ['null'],
    // Pretty errors quote the line, which may hold a secret.
    prettyErrors: false,
    lineCounter,
  });
  const placeAt = (offset: number): string => `${file}:${lineCounter.linePos(offset).line}`;
  const placeOf = (node: unknown): string => placeAt((isNode(node) && node.range?.[0]) || 0);
  const plainValueOf = (node: unknown): unknown => {
    try {
      return isNode(node) ? node.toJS(document) : null;
    } catch (error) {
      throw new AuditError(`${placeOf(node)}: ${messageOf(error)}. Quote a value that starts with "*".`);
    }
  };

  const [syntaxError] = document.errors;
  if (syntaxError) {
    const hint = syntaxError.code === 'BAD_ALIAS' ? ' Quote a value that starts with "*".' : '';
    throw new AuditError(`${placeAt(syntaxError.pos[0])}: not valid YAML or JSON: ${syntaxError.message}.${hint}`);
  }
  const config: ConfigFile = { values: new Map(), ignore: [] };
  const { contents } = document;
  if (contents === null || (isScalar(contents) && !contents.value)) return config;
  if (!isMap(contents)) throw new AuditError(`${placeOf(contents)}: the config must be lines of "option: value".`);

  for (const { key, value } of contents.items) {
    const name = String(plainValueOf(key)).trim();
    const place = placeOf(key);
    const plain = plainValueOf(value);
    if (name === '$schema') continue;
    if (name === 'ignore') {
      if (plain === null) continue;
      if (!isSeq(value)) throw new AuditError(`${place}: ignore must be a list. Start each entry with "- ".`);
      config.ignore = value.items.map((item) => ({
        entry: readIgnoreEntry(plainValueOf(item), placeOf(item)),
        place: placeOf(item),
      }));
      continue;
    }
    const option = findOption(name);
    if (!option) throw new AuditError(`${place}: unknown option "${truncate(name, 60)}".${didYouMean(name, KEYS)}`);
    if (NOT_KEYS.has(name)) throw new AuditError(`${place}: ${name} cannot be set in a config file. Remove it.`);
    if (config.values.has(option)) throw new AuditError(`${place}: ${option.name} is set twice. Remove one.`);
    if (plain === null) continue;
    config.values.set(option, { texts: textsOf(plain, option, place), itemised: typeof plain !== 'string', place });
  }
  return config;
}

function textsOf(value: unknown, option: NamedOption, place: string): string[] {
  if (typeof value === 'string') return [value];
  const isList = Array.isArray(option.fallback);
  if (isList && Array.isArray(value)) return value.flatMap((item) => textsOf(item ?? [], option, place));
  const joiner = /header$/.test(option.name) ? ': ' : (/cookie$/.test(option.name) || option.form === 'pairs') && '=';
  const pairs = Object.entries(value as object);
  if (joiner && pairs.every(([, item]) => typeof item === 'string')) return pairs.map((pair) => pair.join(joiner));
  throw new AuditError(`${place}: ${option.name} must be ${isList ? 'a list of plain values' : 'a single value'}.`);
}
