import { readFileSync } from 'node:fs';
import type { VisitCache } from '../../browser/visit/visit.js';
import { axeCatalogue } from '../../checks/accessibility/catalogue.js';
import type { Reuse } from '../../checks/check.js';
import type { Options } from '../../config/options.js';
import { settingsOf } from '../../config/run-settings.js';
import { assetPath } from '../../model/assets.js';
import { digest } from '../../model/identity/problem-id.js';
import type { Redactor } from '../../model/redact.js';
import { TOOL } from '../../model/version.js';
import type { ProbeContext, Prober } from '../../net/probe.js';
import { ResponseHasher } from '../../net/response-hasher.js';
import { StoredVisits } from './visit-cache.js';

/** Remembering asks once more for each file that the sweep has not read. Bytes cannot vouch for what a session holds, nor for a time of painting. */
export function visitCacheFor(
  options: Options,
  network: Pick<ProbeContext, 'site' | 'scope' | 'http' | 'timeoutMs'>,
  { reuse, redactor, hasSession, prober }: { prober: Prober; reuse: Reuse; redactor: Redactor; hasSession: boolean },
): VisitCache | undefined {
  const isWorthIt = options.reuse && options.maxPages > 0;
  if (!isWorthIt || hasSession || options.budgets.some(({ name }) => /lcp|cls/.test(name))) return undefined;
  const { dir, config, baseline, baselineDir, shard, failOn, maxPages, maxDuration, sweep, ...settings } = settingsOf(
    options,
    false,
  );
  const code = ['in-page.js', 'hooks.browser.js'].map((file) => digest(readFileSync(assetPath(file), 'utf8')));
  const fixed = JSON.stringify([TOOL.version, axeCatalogue().version, code, settings]);
  const { site, http } = network;
  // The user agent has the browser's version, once that has started.
  const conditions = (): string => fixed + http.userAgent;
  return new StoredVisits({ site, hasher: new ResponseHasher(network, prober), redactor, reuse, conditions });
}
