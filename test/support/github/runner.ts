import { spawn } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { parse } from 'yaml';
import { DIST, folder, NODE, ROOT } from '../run.js';
import { runtimeToken } from './artifacts.js';
import { type Event, events } from './events.js';
import type { FakeGitHub } from './fake.js';
import type { Run } from './state.js';
import { OWNER, REPO, SERVER_URL, TOKEN } from './state.js';

export interface Job {
  event?: Event;
  /** The checkout. */
  cwd?: string;
  /** Shared by the jobs of one workflow run. */
  run?: Run;
  /** A folder with action.yml and dist/, in place of the repository's. */
  actionFolder?: string;
}

/** Inputs that make an audit as quick as it can be. */
export const QUICK = {
  checks: 'links',
  screenshots: '0',
  interact: 'false',
  sitemap: 'false',
  concurrency: '1',
  viewports: '800x600',
};

/** As the runner does: every declared input is set, to its default or to nothing, and undeclared ones are passed on. */
function inputVariables(declared: Record<string, { default?: string }>, given: Record<string, string>) {
  const defaults = Object.entries(declared).map(([name, input]) => [
    name,
    input.default?.replace(/^\$\{\{ github.token }}$/, TOKEN) ?? '',
  ]);
  const all = Object.entries({ ...Object.fromEntries(defaults), ...given });
  return Object.fromEntries(all.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, value]));
}

const decodeCommand = (text: string) => text.replace(/%(0D|0A|3A|2C|25)/g, decodeURIComponent);

/** Every line that the runner would take as a command, in either of its two forms. */
function commandsIn(output: string) {
  return output.split(/\r\n|[\r\n]/).flatMap((line) => {
    const [, name, properties = '', message] =
      /^\s*::([\w-]+)(?: (.*?))?::(.*)/.exec(line) ?? /##\[([\w-]+)(?: (.*?))?\](.*)/.exec(line) ?? [];
    const pairs = properties
      .split(',')
      .filter(Boolean)
      .map((pair) => pair.split(/=(.*)/, 2).map(decodeCommand));
    return name ? [{ ...Object.fromEntries(pairs), name, message: decodeCommand(message) }] : [];
  });
}

/** Starts the built action as a runner would. `done` gives all that the runner would have seen. */
export function startAction(github: FakeGitHub, inputs: Record<string, string>, job: Job = {}) {
  const { event = events.pullRequest(), cwd = folder(), actionFolder } = job;
  const run = job.run ?? github.newRun({ head_branch: event.branch, head_sha: event.sha });
  const action = parse(readFileSync(path.join(actionFolder ?? ROOT, 'action.yml'), 'utf8'));
  const main = actionFolder
    ? path.join(actionFolder, action.runs.main)
    : path.join(DIST, path.relative('dist', action.runs.main));
  const temp = folder({ 'event.json': JSON.stringify(event.payload), output: '', summary: '' });
  // The suite may itself be running in a workflow.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(GITHUB|ACTIONS|INPUT|RUNNER)_|_proxy$/i.test(name),
  );
  const env = {
    ...Object.fromEntries(inherited),
    ...inputVariables(action.inputs, inputs),
    CI: 'true',
    GITHUB_ACTIONS: 'true',
    GITHUB_API_URL: github.url,
    GITHUB_SERVER_URL: SERVER_URL,
    GITHUB_REPOSITORY: `${OWNER}/${REPO}`,
    GITHUB_RUN_ID: String(run.id),
    GITHUB_SHA: event.sha,
    GITHUB_EVENT_NAME: event.name,
    GITHUB_EVENT_PATH: path.join(temp, 'event.json'),
    GITHUB_OUTPUT: path.join(temp, 'output'),
    GITHUB_STEP_SUMMARY: path.join(temp, 'summary'),
    GITHUB_WORKSPACE: cwd,
    RUNNER_TEMP: temp,
    ACTIONS_RESULTS_URL: github.url,
    ACTIONS_RUNTIME_TOKEN: runtimeToken(run),
  };
  const child = spawn(NODE, [main], { cwd, env });
  onTestFinished(() => void child.kill('SIGKILL'));
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (chunk) => {
      output += chunk;
    });
  }

  const done = new Promise<number | null>((resolve) => child.on('close', resolve)).then((code) => {
    const commands = commandsIn(output);
    const messagesOf = (kind: string): string[] =>
      commands.filter(({ name }) => name === kind).map(({ message }) => message);
    const pairs = readFileSync(env.GITHUB_OUTPUT, 'utf8').matchAll(/^(.+?)<<(.+)\r?\n([\s\S]*?)\r?\n\2$/gm);
    return {
      code,
      cwd,
      temp,
      run,
      output,
      /** What the runner prints, before it masks anything. */
      log: output.replace(/^::(add-mask|debug)::.*\n/gm, ''),
      commands,
      masks: messagesOf('add-mask'),
      errors: messagesOf('error'),
      warnings: messagesOf('warning'),
      outputs: Object.fromEntries([...pairs].map(([, name, , value]) => [name, value])),
      summary: readFileSync(env.GITHUB_STEP_SUMMARY, 'utf8'),
    };
  });
  return { child, done, outputSoFar: () => output };
}

export const runAction = (...args: Parameters<typeof startAction>) => startAction(...args).done;
