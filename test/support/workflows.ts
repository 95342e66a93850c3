import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parse } from 'yaml';
import { findOption } from '../../src/config/options.js';
import { ROOT } from './run.js';

const action = parse(readFileSync(path.join(ROOT, 'action.yml'), 'utf8'));

export interface Step {
  id?: string;
  uses?: string;
  with?: Record<string, unknown>;
}

export const isOurs = ({ uses = '' }: Step) => uses === './' || uses.startsWith('org/site-audit-action@');

/** What is wrong with the inputs of a step that uses this action. */
export function inputFaults(step: Step): string[] {
  return Object.entries(step.with ?? {}).flatMap(([name, value]) => {
    const option = findOption(name);
    if (!(name in action.inputs) || !option) return [`"${name}" is not an input`];
    const isOneLiteral = !Array.isArray(option.fallback) && value !== '' && !String(value).includes('${{');
    return (isOneLiteral && option.item.safeParse(String(value)).error?.issues.map(({ message }) => message)) || [];
  });
}

/** The permissions without which a step that uses this action cannot do what its inputs ask. */
function permissionFaults(step: Step, granted: Record<string, string> = {}, events: string[]): string[] {
  const inputs = step.with ?? {};
  const comments =
    inputs.comment !== 'never' &&
    !inputs.shard &&
    events.some((name) => name !== 'schedule' && name !== 'workflow_dispatch');
  return [
    comments && granted['pull-requests'] !== 'write' && 'pull-requests: write',
    inputs.baseline === 'artifact' && !granted.actions && 'actions: read',
    inputs['commit-status'] && granted.statuses !== 'write' && 'statuses: write',
  ].flatMap((missing) => (missing ? [`needs ${missing}`] : []));
}

/** What the steps around the action need, by their own documents. */
function neighbourFaults({ uses = '', with: inputs = {} }: Step, granted: Record<string, string> = {}): string[] {
  const uploadsSarif = uses.includes('/upload-sarif@');
  return [
    uploadsSarif && granted['security-events'] !== 'write' && 'needs security-events: write',
    uploadsSarif && !granted.actions && 'needs actions: read in a private repository',
    uses.startsWith('actions/upload-artifact@') && !inputs['include-hidden-files'] && 'drops .well-known',
  ].filter((fault) => fault !== false);
}

export const hasActionlint = spawnSync('actionlint', ['-version']).status === 0;

function actionlintFaults(content: string): string[] {
  if (!hasActionlint) return [];
  const flags = ['-format', '{{json .}}', '-shellcheck=', '-pyflakes=', '-'];
  const { stdout } = spawnSync('actionlint', flags, { input: content, encoding: 'utf8' });
  return JSON.parse(stdout).map(({ message }) => message);
}

async function parserFaults(content: string): Promise<string[]> {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  // Events, schedules and the order of jobs are checked in this second pass.
  if (value) await convertWorkflowTemplate(context, value);
  return context.errors.getErrors().map(({ message }) => message);
}

/** Turns on every setting that is there as a comment. Prose starts with a capital letter. */
export const uncommented = (text: string) => text.replace(/^( *)# (?!yaml-language-server)(?=[a-z ])/gm, '$1');

/** Faults by GitHub's own parser, by actionlint where it is on the PATH, and in the use of this action. */
export async function workflowFaults(content: string): Promise<string[]> {
  const faults = [...(await parserFaults(content)), ...actionlintFaults(content)];
  if (faults.length > 0) return faults;
  const workflow = parse(content);
  const events =
    typeof workflow.on === 'string' || Array.isArray(workflow.on) ? [workflow.on].flat() : Object.keys(workflow.on);
  for (const job of Object.values<{ steps?: Step[]; permissions?: Record<string, string> }>(workflow.jobs)) {
    const granted = job.permissions ?? workflow.permissions;
    faults.push(...(job.steps ?? []).flatMap((step) => neighbourFaults(step, granted)));
    for (const step of job.steps?.filter(isOurs) ?? []) {
      faults.push(...inputFaults(step), ...permissionFaults(step, granted, events));
      const used = [...content.matchAll(new RegExp(`steps\\.${step.id}\\.outputs\\.([\\w-]+)`, 'g'))];
      faults.push(
        ...used.filter(([, name]) => !(name in action.outputs)).map(([, name]) => `"${name}" is not an output`),
      );
    }
  }
  return faults;
}
