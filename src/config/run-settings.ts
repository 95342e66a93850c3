import path from 'node:path';
import type { Options } from '../config/options.js';
import type { RunSettings } from '../model/result.js';
import { originOf } from '../model/urls.js';
import { viewportName } from '../model/viewport.js';
import { budget, ruleSetting, viewport } from './values.js';

const PLAIN_SETTINGS = [
  'dir',
  'spa',
  'userAgent',
  'checks',
  'maxPages',
  'maxDuration',
  'pageTimeout',
  'offline',
  'externalLinks',
  'interact',
  'exclude',
  'dictionaries',
] as const;
type PlainSettings = Pick<RunSettings, (typeof PLAIN_SETTINGS)[number]>;

/** The options that decide what is checked, and that a summary stores as they are. */
function plainSettings(source: PlainSettings): PlainSettings {
  return Object.fromEntries(PLAIN_SETTINGS.map((key) => [key, source[key]])) as PlainSettings;
}

/** A folder that is its own baseline holds this run afterwards. */
function lastingBaseline({ baseline, out }: Options): string | undefined {
  return baseline && baseline !== 'artifact' && path.resolve(baseline) !== path.resolve(out) ? baseline : undefined;
}

export function settingsOf(options: Options, credentials: boolean): RunSettings {
  const { config, failOn, shard } = options;
  const production = options.siteUrl ?? options.baselineUrl;
  return {
    ...plainSettings(options),
    config,
    sweep: options.sweep,
    failOn,
    credentials,
    viewports: options.viewports.map(viewportName),
    hasOwnViewports: options.hasOwnViewports || undefined,
    colorSchemes: options.colorSchemes.length > 0 ? options.colorSchemes : undefined,
    siteUrl: production && originOf(production) + new URL(production).pathname,
    baseline: lastingBaseline(options),
    baselineDir: options.baselineDir,
    rules: options.rules.map(({ pattern, severity }) => `${pattern}=${severity}`),
    budgets: options.budgets.map(({ name, limit }) => `${name}=${limit}`),
    shard: shard && `${shard.index}/${shard.total}`,
  };
}

/** The options that decided what a stored run checked. */
export function optionsIn(
  settings: RunSettings,
): PlainSettings & Pick<Options, 'viewports' | 'hasOwnViewports' | 'colorSchemes' | 'budgets' | 'rules'> {
  return {
    ...plainSettings(settings),
    viewports: settings.viewports.map((size) => viewport.parse(size)),
    hasOwnViewports: settings.hasOwnViewports,
    colorSchemes: settings.colorSchemes ?? [],
    budgets: settings.budgets.map((limit) => budget.parse(limit)),
    rules: settings.rules.map((setting) => ruleSetting.parse(setting)),
  };
}
