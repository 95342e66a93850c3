import { factsOf } from '../../../src/github/event.js';
import { findPreview } from '../../../src/github/find-preview.js';
import { PreviewSources } from '../../../src/github/list-previews.js';
import { findSubject } from '../../../src/github/subject.js';
import { WaitBudget } from '../../../src/github/wait-budget.js';
import { connect } from './client.js';
import { events } from './events.js';

/** The search for a preview against the fake, on a clock that moves only when the search pauses. */
export async function setUpSearch(event = events.pullRequest()) {
  const { github, api, workflow, log } = await connect(event);
  const subject = await findSubject(api, factsOf(workflow, event.payload));
  let now = 0;
  const planned: { ms: number; happen: () => void }[] = [];
  /** The length of each pause, in milliseconds. */
  const pauses: number[] = [];
  const clock = {
    now: () => now,
    async sleep(ms: number) {
      const due = planned.filter((plan) => plan.ms > now && plan.ms <= now + ms);
      for (const { happen } of due.sort((a, b) => a.ms - b.ms)) happen();
      pauses.push(ms);
      now += ms;
    },
  };
  const search = (environment?: string, seconds = 0) => ({
    subject,
    environment,
    log,
    sources: new PreviewSources(api, workflow),
    wait: new WaitBudget(seconds, undefined, clock),
  });
  return {
    github,
    workflow,
    search,
    pauses,
    find: async (environment?: string, seconds?: number) => (await findPreview(search(environment, seconds))).url,
    at: (second: number, happen: () => void) => void planned.push({ ms: second * 1000, happen }),
    secondsWaited: () => now / 1000,
  };
}
