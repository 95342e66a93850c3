import type { Reuse } from '../checks/check.js';
import { listedRoutes } from '../config/routes.js';
import type { LinkTargets } from '../crawl/link-targets.js';
import type { StopReason } from '../model/result.js';
import { unlessAborted, within } from '../model/time.js';
import { type Cleanups, openSite, type Site, startAddress } from './open-site.js';
import type { RunContext } from './run.js';
import { SiteCrawl } from './site-crawl.js';
import { Stopper } from './stopper.js';

export interface Survey {
  url: string;
  stopReason: StopReason;
  error?: string;
  /** Where the site could be opened. It stays open, for screenshots, until `close`. */
  site?: Site;
  paths: string[];
  /** Where the links led. Absent where the crawl did not come to its end. */
  targets?: LinkTargets;
  close(): Promise<void>;
}

/** After a stop, the work under way gets this long to report what it has. */
const WIND_DOWN_MS = 1_500;

/** Surveys the site that the options name, within `max-duration`. It never throws: an error is part of the result. */
export async function surveySite(
  { options, collector, hooks }: RunContext,
  reuse: Reuse,
  base?: string,
): Promise<Survey> {
  const stopper = new Stopper(options.maxDuration, hooks.signal);
  const { signal, fail } = stopper;
  const cleanups: Cleanups = [];
  const close = async (): Promise<void> =>
    void (await Promise.allSettled(cleanups.splice(0).map((cleanup) => cleanup())));
  const result: Survey = { url: '', stopReason: 'exhausted', paths: [], close };

  const survey = async (): Promise<void> => {
    const routes = listedRoutes(options);
    const start = await startAddress(options, cleanups);
    result.url = start.given;
    const site = await openSite(start, options, { collector, reuse, signal, cleanups, base });
    Object.assign(result, { site, url: site.address.start });
    const { isCutShort, paths, targets } = await new SiteCrawl({
      site,
      options,
      routes,
      collector,
      signal,
      fail,
      onProgress: hooks.onProgress,
    }).run();
    Object.assign(result, { paths, targets, stopReason: isCutShort ? 'page-limit' : 'exhausted' });
  };
  const work = survey().catch(fail);
  await unlessAborted(signal, work);
  await within(WIND_DOWN_MS, work);
  stopper.liftTimeLimit();
  for (const note of result.site?.folder?.notes ?? []) collector.note(note);

  const isEmptyHanded = stopper.reason === 'time-limit' && collector.pages.length === 0;
  const tooShort = isEmptyHanded
    ? `No page was audited within max-duration (${options.maxDuration} s). Raise it, or check that the site answers.`
    : undefined;
  const { redactor } = collector;
  const error = stopper.error ?? tooShort;
  return {
    ...result,
    url: redactor.text(result.url),
    stopReason: stopper.reason ?? result.stopReason,
    error: error && redactor.text(error),
  };
}
