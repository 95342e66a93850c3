import type { Reuse } from '../../checks/check.js';
import { listedRoutes } from '../../config/routes.js';
import type { LinkTargets } from '../../crawl/link-targets.js';
import type { StopReason } from '../../model/result.js';
import type { SiteAddress } from '../../model/site-address.js';
import type { SiteFingerprint } from '../../model/sweep.js';
import { unlessAborted, within } from '../../model/time.js';
import type { Memory } from '../../model/views.js';
import type { FolderServer } from '../../net/folder-server.js';
import type { RunContext } from '../run.js';
import { type Cleanups, openSite, type Site, startAddress } from '../site/open.js';
import { SiteCrawl } from './render.js';
import { Stopper } from './stopper.js';
import type { Swept } from './sweep.js';

export interface Survey {
  url: string;
  stopReason: StopReason;
  error?: string;
  /** Where the site could be opened. It stays open, for screenshots, until `close`. */
  site?: Site;
  paths: string[];
  /** Where the links led. Absent where the crawl did not come to its end. */
  targets?: LinkTargets;
  swept?: Swept;
  unvisited?: string[];
  close(): Promise<void>;
}

/** What a survey takes over from the old side, or as the old side. */
export interface BaselineInputs {
  reuse: Reuse;
  /** `sweep` gives the old side's once the audited site has been opened, and then has the last word. */
  fingerprint?: { stored?: SiteFingerprint; sweep?(site: SiteAddress): Promise<SiteFingerprint | undefined> };
  /** The stored baseline's extra passes. */
  memory?: Memory;
  /** The names of a folder's data files that differ from the old one's. */
  changedData?: string[];
  isOpenable?: boolean;
  /** For the old side: the path below which it lies, and its folder if that is served already. */
  base?: string;
  folder?: FolderServer;
}

/** After a stop, the work under way gets this long to report what it has. */
const WIND_DOWN_MS = 1_500;

/** Surveys the site that the options name, within `max-duration`. It never throws: an error is part of the result. */
export async function surveySite({ options, collector, hooks }: RunContext, baseline: BaselineInputs): Promise<Survey> {
  const stopper = new Stopper(options.maxDuration, hooks.signal);
  const { signal, fail } = stopper;
  const cleanups: Cleanups = [];
  const close = async (): Promise<void> =>
    void (await Promise.allSettled(cleanups.splice(0).map((cleanup) => cleanup())));
  const result: Survey = { url: '', stopReason: 'exhausted', paths: [], close };

  const survey = async (): Promise<void> => {
    const routes = listedRoutes(options);
    const start = await startAddress(options, cleanups, baseline.folder);
    result.url = start.given;
    const { reuse, base } = baseline;
    const site = await openSite(start, options, { collector, reuse, signal, fail, cleanups, base });
    Object.assign(result, { site, url: site.address.start });
    const { isCutShort, ...crawled } = await new SiteCrawl({
      site,
      options,
      routes,
      collector,
      signal,
      fail,
      hooks,
      baseline,
    }).run();
    Object.assign(result, crawled, { stopReason: isCutShort ? 'page-limit' : 'exhausted' });
  };
  const work = survey().catch(fail);
  await unlessAborted(signal, work);
  await within(WIND_DOWN_MS, work);
  stopper.liftTimeLimit();
  for (const note of result.site?.folder?.notes ?? []) collector.note(note);

  const isEmptyHanded =
    stopper.reason === 'time-limit' && collector.pages.length === 0 && !(options.maxPages === 0 && result.swept);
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
