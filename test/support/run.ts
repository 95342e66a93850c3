import { type ChildProcess, fork, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished } from 'vitest';
import type { Finding } from '../../src/model/finding.js';
import type { Summary } from '../../src/model/result.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const DIST = process.env.SITE_AUDIT_DIST ?? path.join(ROOT, 'dist');
/** The Node that runs the build, so that one suite can test several versions. */
export const NODE = process.env.SITE_AUDIT_NODE ?? process.execPath;

/** A folder that holds `files` and lasts until the test ends. */
export function folder(files: Record<string, string | Buffer> = {}) {
  const root = mkdtempSync(path.join(tmpdir(), 'site-audit-test-'));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
    writeFileSync(path.join(root, name), content);
  }
  return root;
}

export function readLines(file: string) {
  return readFileSync(file, 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

export function readOutput(out: string) {
  const summary: Summary = JSON.parse(readFileSync(path.join(out, 'summary.json'), 'utf8'));
  const findings: Finding[] = readdirSync(out)
    .filter((name) => name.startsWith('findings-'))
    .flatMap((name) => readLines(path.join(out, name)));
  const pages = readLines(path.join(out, 'pages.jsonl'));
  const paths: string[] = pages.map((page) => page.url.slice(new URL(page.url).origin.length));
  return { summary, problems: summary.problems, findings, pages, paths };
}

function outFolder(args: string[], cwd: string) {
  return path.resolve(cwd, args.includes('--out') ? args[args.indexOf('--out') + 1] : '.audit-data');
}

function resultOf(
  { code, stdout, stderr }: { code: number | null; stdout: string; stderr: string },
  cwd: string,
  out: string,
) {
  expect(stderr, 'Node has warned').not.toMatch(/^\(node:\d+\) /m);
  const written = existsSync(path.join(out, 'pages.jsonl')) ? readOutput(out) : {};
  return { code, stdout, stderr, output: stdout + stderr, cwd, out, ...(written as ReturnType<typeof readOutput>) };
}

/** Starts the built command in a process of its own. `done` gives its exit code, its output, and what it wrote to .audit-data. */
export function startCli(args: string[], { cwd = folder(), env = {} } = {}) {
  const child = spawn(NODE, [path.join(DIST, 'cli.js'), ...args], {
    cwd,
    env: { ...process.env, NO_COLOR: '1', ...env },
  });
  let stdout = '';
  let stderr = '';
  child.stdout.on('data', (chunk) => {
    stdout += chunk;
  });
  child.stderr.on('data', (chunk) => {
    stderr += chunk;
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  const out = outFolder(args, cwd);
  const done = new Promise<number | null>((resolve) => child.on('close', resolve)).then((code) =>
    resultOf({ code, stdout, stderr }, cwd, out),
  );
  return { child, done, cwd, out };
}

let idleResident: ChildProcess | undefined;

/** Runs the built command in the process and browser that the cases of a file share. With `env` it gets its own. */
export async function cli(args: string[], { cwd = folder(), env = undefined } = {}) {
  if (env || process.env.SITE_AUDIT_UNSHARED) return startCli(args, { cwd, env }).done;
  const settings = { execPath: NODE, execArgv: [], env: { ...process.env, NO_COLOR: '1' } };
  const resident = idleResident ?? fork(path.join(ROOT, 'test/support/resident.mjs'), [DIST], settings);
  idleResident = undefined;
  let isDone = false;
  onTestFinished(() => void (isDone || resident.kill('SIGKILL')));
  resident.send({ args, cwd });
  const [{ isSpent, ...ending }] = await once(resident, 'message');
  isDone = true;
  if (isSpent || idleResident) resident.disconnect();
  else idleResident = resident;
  return resultOf(ending, cwd, outFolder(args, cwd));
}

/** Audits with the given checks alone, and without screenshots. */
export const audit = (target: string, checks: string, ...args: string[]) =>
  cli([target, '--checks', checks, '--screenshots', '0', ...args]);

export const rulesByPage = ({ findings }) =>
  findings.map(({ page, rule, severity }) => `${new URL(page).pathname} ${rule} ${severity}`).sort();

/** Each problem as its severity and title, sorted. */
export const told = ({ problems }) => problems.map(({ severity, title }) => `${severity} ${title}`).sort();
