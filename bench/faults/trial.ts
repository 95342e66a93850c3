import { readdirSync, readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import path from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { descendantsOf, isRunning } from '../../test/support/processes.js';
import { type Audited, listen, runCommand, seeded } from '../harness.js';
import { SCENARIOS, type Scenario } from './scenarios.js';
import { answer, guard, LOGIN_PAGE, PAGES, PASSWORD, SESSION, siteWith, typeOf } from './site.js';

export interface Trial {
  scenario: string;
  status: string;
  /** What became of the planted fault. */
  fate: 'found' | 'said unchecked' | 'missed';
  wasBrowserKilled: boolean;
  /** Empty where the run kept every promise. */
  violations: string[];
}

const PAGE_TIMEOUT_S = 3;
const MAX_DURATION_S = 25;
const HANG_MS = (MAX_DURATION_S + 20) * 1000;
const KILL_SHARE = 0.25;

type Mishap = (request: IncomingMessage, response: ServerResponse, body: string, type: string) => void;

const MISHAPS: Mishap[] = [
  (request) => request.socket.resetAndDestroy(),
  () => {},
  (_request, response, body, type) => {
    response
      .writeHead(200, { 'content-type': type, 'content-length': body.length + 1 })
      .write(body.slice(0, body.length / 2), () => response.destroy());
  },
  (_request, response, body, type) =>
    response.writeHead(200, { 'content-type': type }).write(body.slice(0, body.length / 2)),
  ...[500, 502, 503].map(
    (status): Mishap =>
      (_request, response) =>
        response.writeHead(status).end('Trouble'),
  ),
];

/** One audit of a site with one planted fault, whose server misbehaves at random. The seed fixes all but the timing. */
export async function runTrial(seed: number): Promise<Trial> {
  const random = seeded(seed);
  const pick = <Item>(items: Item[], chance: number): Item => items[Math.floor(chance * items.length)] as Item;
  const faultyPage = pick(PAGES, random());
  const { name: scenario, faults, hasLogin, args } = SCENARIOS[seed % SCENARIOS.length] as Scenario;
  const files = siteWith(pick(faults, random()), faultyPage);
  if (hasLogin) files['/login'] = LOGIN_PAGE;
  const mishapRate = 0.05 + random() * 0.3;
  const killAtRequest = random() < KILL_SHARE ? 2 + Math.floor(random() * 6) : 0;
  const scenarioArgs = await args(random);

  const dice = new Map<string, () => number>();
  const browsers = new Set<number>();
  let pid = 0;
  let requests = 0;
  let wasBrowserKilled = false;
  const server = await listen(async (request, response) => {
    const url = request.url ?? '';
    const processes = descendantsOf(pid);
    for (const child of processes) browsers.add(child.pid);
    if (++requests === killAtRequest)
      wasBrowserKilled = killAll(processes.filter(({ command }) => !command.includes('--type=')));
    // Each address has dice of its own, so that the order of requests does not change what happens to them.
    const roll =
      dice.get(url) ?? seeded([...url].reduce((hash, letter) => hash * 31 + letter.charCodeAt(0), seed) % 2 ** 31);
    dice.set(url, roll);
    const body = files[url];
    // A missing file has no body to cut short: a 200 for it would make it no fault.
    if (roll() < mishapRate)
      pick(body ? MISHAPS : MISHAPS.toSpliced(2, 2), roll())(request, response, body ?? '', typeOf(url));
    else if (!hasLogin || !(await guard(request, response))) answer(files, url, response);
  });

  const watchdog = setTimeout(() => killAll([{ pid }]), HANG_MS);
  const bounds = [
    '--page-timeout',
    String(PAGE_TIMEOUT_S),
    '--max-duration',
    String(MAX_DURATION_S),
    '--screenshots',
    '0',
  ];
  try {
    const run = await runCommand([server.origin, '--offline', ...bounds, ...scenarioArgs], {
      onStart: (started) => {
        pid = started;
      },
    });
    await delay(500);
    const fate = fateOf(
      run,
      [faultyPage, '/planted'].map((page) => server.origin + page),
    );
    return {
      scenario,
      status: run.summary.status,
      fate,
      wasBrowserKilled,
      violations: violationsOf(run, fate, [...browsers]),
    };
  } catch (error) {
    return {
      scenario,
      status: 'unreadable',
      fate: 'missed',
      wasBrowserKilled,
      violations: [`corrupt output: ${error}`],
    };
  } finally {
    clearTimeout(watchdog);
    server.close();
  }
}

function killAll(processes: { pid: number }[]): boolean {
  const running = processes.filter(({ pid }) => isRunning(pid));
  for (const { pid } of running) {
    try {
      process.kill(pid, 'SIGKILL');
    } catch {
      // It went with the one before it.
    }
  }
  return running.length > 0;
}

function fateOf({ findings, summary }: Audited, places: string[]): Trial['fate'] {
  if (
    findings.some((finding) => /critical|major/.test(finding.severity) && JSON.stringify(finding).includes('planted'))
  )
    return 'found';
  return summary.notChecked.some(({ page }) => places.includes(page)) ? 'said unchecked' : 'missed';
}

function hasLeaked({ out, stdout, stderr }: Audited): boolean {
  const outputs = [stdout, stderr, ...readdirSync(out).map((name) => readFileSync(path.join(out, name), 'utf8'))];
  return outputs.some((output) => output.includes(PASSWORD) || output.includes(SESSION));
}

function hasLostFinding({ findings, summary }: Audited): boolean {
  const told = summary.problems.flatMap((problem) => [problem, ...(problem.consequences ?? [])]);
  const ids = new Set(told.flatMap(({ id, aliases = [] }) => [id, ...aliases]));
  return summary.status !== 'error' && findings.some(({ group }) => !ids.has(group));
}

function violationsOf(run: Audited, fate: Trial['fate'], browsers: number[]): string[] {
  const { code, stdout, stderr, summary } = run;
  const broken = {
    hang: code === null,
    'stack trace': /\n\s+at |failed unexpectedly/.test(stdout + stderr),
    'wrong exit code': code !== null && code !== ['passed', 'failed', 'error'].indexOf(summary.status),
    'leftover process': browsers.some(isRunning),
    'leaked secret': hasLeaked(run),
    'lost finding': hasLostFinding(run),
    'false pass': summary.status === 'passed' && fate !== 'said unchecked',
  };
  return Object.entries(broken).flatMap(([name, isBroken]) => (isBroken ? [`${name} (${summary.reason})`] : []));
}
