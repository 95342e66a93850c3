import { spawnSync } from 'node:child_process';
import { data, Evaluator, Lexer, Parser } from '@actions/expressions';
import { parse } from 'yaml';
import { isOurs } from '../workflows.js';
import type { Event } from './events.js';
import type { FakeGitHub } from './fake.js';
import { startAction } from './runner.js';
import { REPOSITORY } from './state.js';

const DEFAULT_TYPES = { pull_request: ['opened', 'synchronize', 'reopened'] };

/** With GitHub's own evaluator. */
function evaluate(expression: string, contexts: object) {
  const tree = new Parser(new Lexer(expression).lex().tokens, Object.keys(contexts), []).parse();
  return new Evaluator(tree, JSON.parse(JSON.stringify(contexts), data.reviver)).evaluate().coerceString();
}

const fill = (values: object = {}, contexts: object) =>
  Object.fromEntries(
    Object.entries(values).map(([name, value]) => [
      name,
      String(value).replace(/\$\{\{(.*?)}}/g, (_, expression) => evaluate(expression, contexts)),
    ]),
  );

function isTriggered(on, { name, branch, payload }) {
  const triggers = typeof on === 'string' ? { [on]: null } : on;
  if (!(name in triggers)) return false;
  const { types = DEFAULT_TYPES[name], branches } = triggers[name] ?? {};
  return (types?.includes(payload.action) ?? true) && (branches?.includes(branch) ?? true);
}

/** A fork's token can only read. Any other, Dependabot's too, has what the workflow names and nothing else. */
function grant(permissions: object, { name, payload }) {
  const isFork = name === 'pull_request' && payload.pull_request.head.repo.id !== REPOSITORY.id;
  return Object.fromEntries(Object.entries(permissions).map(([scope, level]) => [scope, isFork ? 'read' : level]));
}

/**
 * Starts the first job of a workflow as GitHub would for the event, or gives undefined where GitHub would not. `cwd`
 * stands for the steps before the action. `after` runs the shell steps that follow it.
 */
export function play(github: FakeGitHub, text: string, event: Event, cwd: string, matrix = {}) {
  const workflow = parse(text);
  const [job] = Object.values<ReturnType<typeof parse>>(workflow.jobs);
  const contexts = { github: { event: event.payload, event_name: event.name }, secrets: {}, matrix };
  if (!isTriggered(workflow.on, event) || evaluate(job.if ?? 'true', contexts) !== 'true') return undefined;
  github.permissions = grant(job.permissions ?? workflow.permissions, event);
  const [step, ...later] = job.steps.slice(job.steps.findIndex(isOurs));
  const action = startAction(github, fill(step.with, contexts), { event, cwd });

  async function after() {
    const { code, outputs } = await action.done;
    const steps = { [step.id]: { outcome: code === 0 ? 'success' : 'failure', outputs } };
    return later.map(({ run, env }) => {
      const options = { cwd, env: { ...process.env, ...fill(env, { ...contexts, steps }) }, encoding: 'utf8' as const };
      return spawnSync('bash', ['-eo', 'pipefail', '-c', run], options);
    });
  }
  return { ...action, after };
}
