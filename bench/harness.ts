import { spawn } from 'node:child_process';
import { closeSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { cpus, tmpdir, totalmem } from 'node:os';
import path from 'node:path';
import { markdownTable } from 'markdown-table';
import send from 'send';
import type { Finding } from '../src/model/finding.js';
import type { AuditedPage, Summary } from '../src/model/result.js';
import { FINDINGS_FILES } from '../src/output/files.js';
import { descendantsOf, memoryKb } from '../test/support/processes.js';

export const CLI = path.resolve(process.env.SITE_AUDIT_DIST ?? 'dist', 'cli.js');
const SAMPLE_MS = 500;

const scratchRoot = mkdtempSync(path.join(tmpdir(), 'site-audit-bench-'));
process.on('exit', () => rmSync(scratchRoot, { recursive: true, force: true }));

export function scratch(): string {
  return mkdtempSync(path.join(scratchRoot, 'run-'));
}

export interface Measured {
  seconds: number;
  /** The most that the process tree held at once, as the sum of its proportional set sizes. */
  peakMb: number;
  code: number | null;
  stdout: string;
  stderr: string;
}

/** Runs a Node script, or another `program`. Its output goes to files, since some tools cut theirs short in a pipe. */
export async function measure(
  args: string[],
  cwd = scratch(),
  onStart?: (pid: number) => void,
  env = process.env,
  program = process.execPath,
): Promise<Measured> {
  const logs = scratch();
  const files = ['stdout', 'stderr'].map((name) => openSync(path.join(logs, name), 'w'));
  const started = performance.now();
  const child = spawn(program, args, { cwd, env, stdio: ['ignore', ...files] });
  const pid = child.pid ?? 0;
  onStart?.(pid);
  let peakKb = 0;
  const sampler = setInterval(() => {
    peakKb = Math.max(
      peakKb,
      descendantsOf(pid).reduce((sum, process) => sum + memoryKb(process.pid), memoryKb(pid)),
    );
  }, SAMPLE_MS);
  const code = await new Promise<number | null>((resolve) => child.on('exit', resolve));
  const seconds = (performance.now() - started) / 1000;
  clearInterval(sampler);
  for (const file of files) closeSync(file);
  const read = (name: string): string => readFileSync(path.join(logs, name), 'utf8');
  return { seconds, peakMb: Math.round(peakKb / 1024), code, stdout: read('stdout'), stderr: read('stderr') };
}

export interface Audited extends Measured {
  out: string;
  summary: Summary;
  findings: Finding[];
  pages: AuditedPage[];
}

/** Runs the built command, and parses every line that it wrote. */
export async function runCommand(
  args: string[],
  how: { node?: string[]; onStart?: (pid: number) => void; env?: NodeJS.ProcessEnv } = {},
): Promise<Audited> {
  const cwd = scratch();
  const measured = await measure([...(how.node ?? []), CLI, ...args], cwd, how.onStart, how.env);
  const out = path.join(cwd, '.audit-data');
  const read = (name: string): string => readFileSync(path.join(out, name), 'utf8');
  const lines = <Line>(name: string): Line[] =>
    read(name)
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  return {
    ...measured,
    out,
    summary: JSON.parse(read('summary.json')),
    findings: FINDINGS_FILES.flatMap(lines<Finding>),
    pages: lines('pages.jsonl'),
  };
}

/** Audits exactly these pages, offline, and throws if any was skipped. */
export async function auditPages(target: string, pages: string[], ...args: string[]): Promise<Audited> {
  const routes = path.join(scratch(), 'routes.txt');
  writeFileSync(routes, pages.join('\n'));
  const run = await runCommand([
    target,
    '--offline',
    '--routes',
    routes,
    '--max-pages',
    String(pages.length),
    '--max-duration',
    '3600',
    ...args,
  ]);
  const skipped = run.summary.notChecked.filter(
    ({ check, failed, clicksOnly }) => failed || (check === 'all' && !clicksOnly),
  );
  if (
    run.summary.status === 'error' ||
    skipped.length > 0 ||
    (!args.includes('--shard') && run.pages.length !== pages.length)
  ) {
    throw new Error(
      `site-audit audited ${run.pages.length} of ${pages.length} pages: ${run.summary.error ?? JSON.stringify(skipped)}`,
    );
  }
  return run;
}

export interface Served {
  origin: string;
  close(): void;
}

export async function listen(listener: RequestListener): Promise<Served> {
  const server = createServer(listener);
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = (): void => void server.close().closeAllConnections();
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close };
}

/** Serves a folder with ten minutes of caching. `edits` replaces the bodies of some pages. */
export function serveSite(root: string, { latencyMs = 0, edits = new Map<string, string>() } = {}): Promise<Served> {
  return listen((request, response) => {
    const { pathname } = new URL(request.url ?? '/', 'http://host');
    const respond = (): void => {
      const edited = edits.get(pathname);
      if (edited === undefined) send(request, pathname, { root, maxAge: '10m' }).pipe(response);
      else response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(edited);
    };
    if (latencyMs > 0) setTimeout(respond, latencyMs);
    else respond();
  });
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return ((sorted[Math.floor((sorted.length - 1) / 2)] ?? 0) + (sorted[Math.floor(sorted.length / 2)] ?? 0)) / 2;
}

export const secondsOf = (runs: Measured[]): number => median(runs.map(({ seconds }) => seconds));
export const peakOf = (runs: Measured[]): number => median(runs.map(({ peakMb }) => peakMb));
export const eachTime = (runs: Measured[]): string => runs.map(({ seconds }) => seconds.toFixed(1)).join(', ');

/** A linear congruential generator: the same numbers in [0, 1) for the same seed. */
export function seeded(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) >>> 0;
  return () => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return state / 2 ** 32;
  };
}

export function printTable(title: string, rows: (string | number)[][]): void {
  console.log(`\n${title}\n\n${markdownTable(rows.map((row) => row.map(String)))}`);
}

export function describeMachine(): string {
  return `${cpus().length} cores (${cpus()[0]?.model.trim()}), ${Math.round(totalmem() / 2 ** 30)} GiB, Node ${process.versions.node}`;
}
