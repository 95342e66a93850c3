import type { Check, CheckContext } from '../checks/check.js';
import { CHECKS } from '../checks/index.js';
import type { Prober } from '../net/probe.js';
import { messageOf } from '../model/errors.js';
import type { Outcome, PageSnapshot } from '../model/snapshot.js';
import type { Collector } from '../triage/collector.js';

/** What a browser sends for a file, where a page's `Accept` would get a single-page app's fallback. */
const FILE_ACCEPT = 'image/avif,image/webp,*/*;q=0.8';

/** Runs the checks on a snapshot, each as soon as it has the answers that it asked for. */
export class PageInspector {
  private readonly checks: Check[];

  constructor(
    private readonly context: CheckContext,
    private readonly prober: Prober,
    private readonly collector: Collector,
  ) {
    this.checks = CHECKS.filter(({ name }) => context.options.checks.includes(name));
  }

  /** Returns the number of findings. */
  async inspect(page: PageSnapshot): Promise<number> {
    for (const gap of page.gaps) this.collector.gap({ page: page.url, ...gap });
    // Spelling takes text apart, and the pieces of a secret would no longer be known for one.
    const safe = { ...page, passages: this.collector.redactor.deep(page.passages) };
    const counts = await Promise.all(this.checks.map((check) => this.run(check, safe)));
    return counts.reduce((sum, count) => sum + count, 0);
  }

  private async run(check: Check, page: PageSnapshot): Promise<number> {
    const { context, collector } = this;
    let inspection: ReturnType<Check['inspect']>;
    try {
      const addresses = [...new Set(check.addresses?.(page, context))];
      const outcomes = await Promise.all(addresses.map((url) => this.outcomeOf(url, check)));
      inspection = check.inspect(page, context, new Map(outcomes));
    } catch (error) {
      collector.gap({
        page: page.url,
        check: check.name,
        failed: true,
        reason: `The check failed to run: ${messageOf(error)}`,
      });
      return 0;
    }
    for (const gap of inspection.gaps ?? []) collector.gap(gap);
    if (inspection.facts !== undefined)
      collector.addFacts({ page: page.url, check: check.name, facts: inspection.facts });
    return collector.observe(inspection.observations);
  }

  private async outcomeOf(url: string, check: Check): Promise<[string, Outcome]> {
    const accept = check.name === 'metadata' ? undefined : FILE_ACCEPT;
    return [url, (await this.prober.probe(this.context.site.localise(url), accept)).outcome];
  }
}
