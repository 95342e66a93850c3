import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { NoOperationTraceWriter } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { describe, expect, it } from 'vitest';
import { parse, stringify } from 'yaml';
import { DIST, ROOT } from '../support/run.js';
import { hasActionlint, inputFaults, isOurs, type Step, uncommented, workflowFaults } from '../support/workflows.js';

const read = (file: string) => readFileSync(path.join(ROOT, file), 'utf8');
const filesIn = (folder: string, ending: string) =>
  readdirSync(path.join(ROOT, folder))
    .filter((name) => name.endsWith(ending))
    .map((name) => path.posix.join(folder, name));

const samples = [...filesIn('.', '.md'), ...filesIn('docs', '.md')].flatMap((file) =>
  [...read(file).matchAll(/^```ya?ml\n([\s\S]*?)^```/gm)].map(([, text], n) => ({ name: `${file} #${n + 1}`, text })),
);
const isWhole = ({ text }: { text: string }) => /^jobs:/m.test(text);
const workflows = filesIn('.github/workflows', '.yml').map((name) => ({ name, text: read(name) }));

const stepsIn = (node: unknown): Step[] =>
  node && typeof node === 'object' ? ('uses' in node ? [node as Step] : Object.values(node).flatMap(stepsIn)) : [];

describe('action.yml', () => {
  const content = read('action.yml');
  const action = parse(content);

  it("is valid by GitHub's parser, and names a file of the build", () => {
    expect(
      parseAction({ name: 'action.yml', content }, new NoOperationTraceWriter()).context.errors.getErrors(),
    ).toEqual([]);
    expect(action.runs.using).toBe('node24');
    expect(existsSync(path.join(DIST, path.relative('dist', action.runs.main)))).toBe(true);
  });

  it('has a default only for the token, and where empty is a value', () => {
    const withDefault = Object.keys(action.inputs).filter((name) => 'default' in action.inputs[name]);
    expect(withDefault).toEqual(['github-token', 'accept-label', 'artifact-name']);
  });

  it('has every output documented', () => {
    const page = read('docs/github.md');
    expect(Object.keys(action.outputs).filter((name) => !page.includes(`\`${name}\``))).toEqual([]);
  });
});

describe('workflows', () => {
  it.each([...workflows, ...samples.filter(isWhole)])('$name is valid', async ({ text }) => {
    expect(await workflowFaults(text)).toEqual([]);
    expect(await workflowFaults(uncommented(text))).toEqual([]);
  });

  it.each(samples.filter(({ text }) => /^(- (uses|run|if|id|name)|steps):/m.test(text)))(
    'that $name shows as steps is valid',
    async ({ text }) => {
      const part = parse(text);
      const job = { 'runs-on': 'ubuntu-latest', ...(Array.isArray(part) ? { steps: part } : part) };
      const permissions = { actions: 'read', 'pull-requests': 'write' };
      expect(await workflowFaults(stringify({ on: 'pull_request', permissions, jobs: { job } }))).toEqual([]);
    },
  );

  it('that the docs show in part give the action real inputs', () => {
    const steps = samples.filter((sample) => !isWhole(sample)).flatMap(({ text }) => stepsIn(parse(text)));
    expect(steps.filter(isOurs).flatMap(inputFaults)).toEqual([]);
  });

  it.each([
    ['fail_on: major', '"fail_on" is not an input'],
    ['fail-on: serious', 'is not one of'],
    ['baseline: artifact', 'needs actions: read'],
    [`url: \${{ secret.URL }}`, 'secret'],
  ])('are refused for %s', async (input, fault) => {
    const step = `{ uses: org/site-audit-action@v1, with: { ${input.replace(/: (.*)/, ': "$1"')} } }`;
    const text = `on: workflow_dispatch\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps: [${step}]\n`;
    expect(await workflowFaults(text)).toContainEqual(expect.stringContaining(fault));
  });

  const withStep = (step: string, on = 'push') =>
    `on: ${on}\npermissions: { security-events: write }\njobs:\n  a:\n    runs-on: ubuntu-latest\n    steps: [${step}]\n`;

  it.each([
    [withStep('{ uses: github/codeql-action/upload-sarif@v4 }'), 'needs actions: read'],
    [withStep('{ uses: actions/upload-artifact@v7, with: { path: dist } }'), '.well-known'],
    [withStep('{ run: ls }', '{ schedule: [{ cron: "61 * * * *" }] }'), 'Invalid cron'],
    [withStep('{ run: ls }', '{ pull_request: { types: [labelled] } }'), 'labelled'],
  ])('are refused for what would fail on GitHub: %#', async (text, fault) => {
    expect(await workflowFaults(text)).toContainEqual(expect.stringContaining(fault));
  });

  it.runIf(hasActionlint)('are read by actionlint too', async () => {
    const text = withStep(`{ run: "echo \${{ steps.missing.outcome }}" }`);
    expect(await workflowFaults(text)).toEqual([expect.stringContaining('"missing" is not defined')]);
  });
});
