import { existsSync } from 'node:fs';
import pc from 'picocolors';
import { CATALOGUE } from './checks/index.js';
import { type CommandLine, parseCommandLine } from './config/flags.js';
import { renderHelp } from './config/help.js';
import { loadOptions, loadOutputOptions } from './config/load.js';
import type { Options } from './config/options.js';
import { AuditError, messageOf } from './model/errors.js';
import type { Status } from './model/result.js';
import { didYouMean } from './model/suggest.js';
import { logSafe } from './model/text.js';
import { TOOL } from './model/version.js';
import { audit } from './pipeline/audit.js';
import { merge } from './pipeline/merge.js';
import { abortOnSignals, failedRun, type Run, type RunHooks } from './pipeline/run.js';
import { createProgress } from './report/progress.js';
import { renderTerminal } from './report/terminal.js';

const EXIT_CODES: Record<Status, number> = { passed: 0, failed: 1, error: 2 };

export async function main(args: string[]): Promise<void> {
  // A reader that leaves early, as `head` does, must not cost the reports or the exit code.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {});
  let code = EXIT_CODES.error;
  try {
    code = await runCommand(parseCommandLine(args));
  } catch (error) {
    process.stderr.write(`Error: ${logSafe(messageOf(error))}\n`);
  }
  // Exiting by hand ends whatever a site left hanging, but would cut output that a pipe has not yet taken.
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  process.exit(code);
}

async function runCommand(line: CommandLine): Promise<number> {
  if (line.help || line.version) {
    process.stdout.write(line.help ? renderHelp(CATALOGUE.checks) : `${TOOL.version}\n`);
    return 0;
  }
  if (line.positionals[0] === 'init') return runInit(line);

  const progress = createProgress(process.stderr);
  const run = await runAudit(line, { signal: abortOnSignals(), onProgress: (page) => progress.update(page) });
  progress.clear();
  const { status } = run.result.summary;
  const stream = status === 'error' ? process.stderr : process.stdout;
  const colour =
    pc.isColorSupported && (stream.isTTY || Boolean(process.env.FORCE_COLOR || process.env.GITHUB_ACTIONS));
  stream.write(`${renderTerminal(run.result, run, colour).trimEnd()}\n`);
  return EXIT_CODES[status];
}

async function runAudit({ positionals, given, error }: CommandLine, hooks: RunHooks): Promise<Run> {
  const isMerge = positionals[0] === 'merge';
  let options: Options;
  try {
    if (error) throw error;
    options = loadOptions(isMerge ? given : { ...given, ...targetOf(positionals, given) }, CATALOGUE);
  } catch (fault) {
    return failedRun(fault, isMerge ? undefined : loadOutputOptions(given, CATALOGUE));
  }
  return isMerge ? merge(positionals.slice(1), options, hooks) : audit(options, hooks);
}

function targetOf(positionals: string[], given: CommandLine['given']): CommandLine['given'] {
  const [target, ...surplus] = positionals;
  if (target === undefined) return {};
  // The surplus is not repeated: it is often the value of an unquoted header.
  if (surplus.length > 0 || given.url || given.dir) {
    const hint = didYouMean(target, ['merge']) || ' Quote a value that holds spaces.';
    throw new AuditError(`Give one URL or folder to audit.${hint}`);
  }
  if (existsSync(target)) return { dir: [target] };
  if (/:\/|@/.test(target) && !/^[a-z]:/i.test(target)) return { url: [target] };
  throw new AuditError(
    `"${target}" is neither an http or https URL nor a folder that exists.` +
      (didYouMean(target, ['merge', 'init']) || ' Write an address as https://example.com/.'),
  );
}

async function runInit({ positionals, given, error }: CommandLine): Promise<number> {
  if (error) throw error;
  if (positionals.length > 1 || Object.keys(given).length > 0) throw new AuditError('init takes no arguments.');
  const { init } = await import('./init/init.js');
  const { written, kept, advice } = init(process.cwd());
  const lines = [
    ...written.map((file) => `Wrote ${file}`),
    ...kept.map((file) => `Kept ${file}, which exists already`),
    ...advice,
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
  return 0;
}
