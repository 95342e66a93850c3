import { existsSync } from 'node:fs';
import { AuditError } from '../model/errors.js';
import { didYouMean } from '../model/suggest.js';
import { type ConfigFile, readConfigFile } from './file.js';
import {
  DEFAULT_CONFIG_FILE,
  findOption,
  NAMED_OPTIONS,
  type NamedOption,
  type Options,
  withChecks,
} from './options.js';
import type { Catalogue } from './rule-names.js';
import { checkRuleNames } from './rule-names.js';
import { checkConfiguredBrowser, confinedPath, refuseRedirectedSecrets } from './trust.js';

const DEFAULT_CONFIG_FILES = [DEFAULT_CONFIG_FILE, '.site-audit.yaml', '.site-audit.json'];
const SWEPT_CHECKS = ['links', 'resources'];
const DEFAULTS = Object.fromEntries(NAMED_OPTIONS.map(({ key, fallback }) => [key, fallback]));

/** Options of which a run has one. Giving any as an input or a flag displaces all in the config file. */
const RIVALS = [
  ['url', 'dir'],
  ['baseline', 'baseline-url', 'baseline-dir'],
] as const;

/** Reads inputs or flags, then the config file, then the defaults. `given` maps option names to raw texts. */
export function loadOptions(given: Record<string, string[]>, catalogue: Catalogue): Options {
  const { checks } = catalogue;
  const direct = readGiven(given, checks);
  const configPath = direct.config ?? DEFAULT_CONFIG_FILES.find((name) => existsSync(name));
  const config: ConfigFile = configPath ? readConfigFile(configPath) : { values: new Map(), ignore: [] };
  const configured = configPath ? readConfigured(config, configPath, displacedBy(direct), checks) : {};
  refuseRedirectedSecrets(direct, configured);

  const ignore = config.ignore.map(({ entry }) => entry);
  const options = { ...DEFAULTS, checks, ...configured, ...direct, ignore } as Options;
  options.hasOwnSiteUrl = direct.siteUrl !== undefined;
  for (const names of RIVALS) {
    const [one, other] = names.filter((name) => isSet(options, name));
    if (other) throw new AuditError(`Both ${one} and ${other} are set. Give one of them.`);
  }
  if (options.checks.length === 0) throw new AuditError('checks is empty. Name a check, or leave the option out.');
  if (options.viewports.length === 0) throw new AuditError('viewports is empty. Give a size such as 1280x720.');
  boundSweep(options, { ...configured, ...direct });
  checkRuleNames(options, config.ignore, catalogue);
  return options;
}

/** A workflow that has set its own bounds keeps them, unless it asks for a sweep. */
function boundSweep(options: Options, given: Partial<Options>): void {
  const { maxPages, maxDepth, routes, page, checks } = options;
  options.hasOwnCap = given.maxPages !== undefined;
  options.hasOwnViewports = given.viewports !== undefined;
  const isBounded = options.hasOwnCap || maxDepth !== undefined || routes !== undefined || page.length > 0;
  if (maxPages > 0) {
    if (isBounded && given.sweep === undefined) options.sweep = 0;
    return;
  }
  if (options.sweep === 0)
    throw new AuditError('Both max-pages and sweep are 0, which leaves nothing to do. Raise one of them.');
  if (!checks.some((name) => SWEPT_CHECKS.includes(name)))
    throw new AuditError(
      `max-pages: 0 starts no browser, so only ${SWEPT_CHECKS.join(' and ')} can be checked. Add one to checks, or raise max-pages.`,
    );
  options.checks = checks.filter((name) => SWEPT_CHECKS.includes(name));
}

/** The options that say where to write, as far as they can be read, so that a run with bad input still reports. */
export function loadOutputOptions(given: Record<string, string[]>, catalogue: Catalogue): Options | undefined {
  const only = (...names: string[]): Record<string, string[]> =>
    Object.fromEntries(Object.entries(given).filter(([name]) => names.includes(name)));
  try {
    return loadOptions(only('out', 'report', 'baseline', 'config'), catalogue);
  } catch {
    // With the config file unreadable, only a folder that was named directly is known to be the right one.
    if (!given.out) return undefined;
    return { ...DEFAULTS, ...readGiven(only('out', 'report', 'baseline'), []), ignore: [] } as Options;
  }
}

function isSet(options: Partial<Options>, name: string): boolean {
  return NAMED_OPTIONS.some((option) => option.name === name && options[option.key] !== undefined);
}

function displacedBy(direct: Partial<Options>): Set<string> {
  const rivals = RIVALS.filter((names) => names.some((name) => isSet(direct, name))).flat();
  return new Set([...rivals, ...NAMED_OPTIONS.filter(({ key }) => key in direct).map(({ name }) => name)]);
}

function readGiven(given: Record<string, string[]>, checks: string[]): Partial<Options> {
  const options: Record<string, unknown> = {};
  for (const [name, texts] of Object.entries(given)) {
    const option = findOption(name);
    if (!option) {
      const names = NAMED_OPTIONS.map((known) => known.name);
      throw new AuditError(`Unknown option "${name}".${didYouMean(name, names)}`);
    }
    if (texts.every((text) => text.trim() === '') && !option.emptyCounts) continue;
    options[option.key] = readValue(withChecks(option, checks), split(option, texts), name);
  }
  return options;
}

function readConfigured(config: ConfigFile, file: string, displaced: Set<string>, checks: string[]): Partial<Options> {
  const options: Record<string, unknown> = {};
  for (const [option, { texts, itemised, place }] of config.values) {
    let items = itemised && option.form !== 'pairs' ? texts : split(option, texts);
    if (items.length === 1 && items[0]?.trim() === '' && !option.emptyCounts) continue;
    const where = `${place}: ${option.name}`;
    // A displaced value is still read, so that a fault in the file shows now and not on some later run.
    const applies = !displaced.has(option.name);
    if (applies && option.path) items = items.map((item) => confinedPath(option, item.trim(), file, where));
    if (applies && option.key === 'browserPath') checkConfiguredBrowser(items[0] ?? '', where);
    const value = readValue(withChecks(option, checks), items, where);
    if (applies) options[option.key] = value;
  }
  return options;
}

function split(option: NamedOption, texts: string[]): string[] {
  if (!Array.isArray(option.fallback)) return texts;
  // A comma inside braces belongs to a glob.
  const separator = option.form === 'lines' ? /[\r\n]/ : /[\r\n]|,(?![^{}]*\})/;
  return texts
    .flatMap((text) => text.split(separator))
    .map((item) => item.trim().replace(/^(["'])(.*)\1$/, '$2'))
    .filter((item) => item !== '');
}

function readValue(option: NamedOption, items: string[], where: string): unknown {
  const values = items.map((item) => {
    const { data, error } = option.item.safeParse(item);
    if (error) throw new AuditError(`${where}: ${error.issues[0]?.message}`);
    return data;
  });
  return Array.isArray(option.fallback) ? values : values.at(-1);
}
