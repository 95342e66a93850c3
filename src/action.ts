import { deliver, reportStatus } from './github/deliver.js';
import { flushLog } from './github/log.js';
import { runStep } from './github/run-step.js';
import { openStep } from './github/step.js';
import { abortOnSignals } from './pipeline/run.js';

export async function main(): Promise<void> {
  const step = await openStep(process.env, abortOnSignals());
  // Otherwise an earlier run's success would stand while this one works.
  await reportStatus(step, 'running', 'The audit is running.');
  const run = await runStep(step);
  await deliver(run, step);
  await flushLog();
  // A transfer that was given up would keep the process alive.
  process.exit(run.result.summary.status === 'passed' ? 0 : 1);
}
