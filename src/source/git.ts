import { execFile } from 'node:child_process';
import { realpath } from 'node:fs/promises';
import { promisify } from 'node:util';

const TIMEOUT_MS = 1_500;
const MAX_OUTPUT_BYTES = 10_000_000;

/** What a git command that only reads prints in `cwd`. */
export async function readGit(command: string[], cwd: string, signal?: AbortSignal): Promise<string> {
  const settings = ['core.fsmonitor=false', ...(await workspaceTrust())].flatMap((setting) => ['-c', setting]);
  const options = { cwd, timeout: TIMEOUT_MS, maxBuffer: MAX_OUTPUT_BYTES, signal };
  return (await promisify(execFile)('git', [...settings, ...command], options)).stdout;
}

/**
 * In a container job the workspace belongs to the runner's user, and git refuses it to any other. The job made that
 * checkout itself. No other folder gets this trust.
 */
async function workspaceTrust(): Promise<string[]> {
  const named = process.env.GITHUB_WORKSPACE;
  const workspace = named && (await realpath(named).catch(() => undefined));
  return workspace ? [`safe.directory=${workspace.replaceAll('\\', '/')}`] : [];
}
