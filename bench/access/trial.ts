import { spawn } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { pause } from '../../src/model/time.js';
import { type Audited, listen, scratch } from '../harness.js';
import { filesIn } from '../sites.js';

export interface Claim {
  claim: string;
  holds: boolean;
  seen: string;
}

export interface Trial {
  title: string;
  claims: Claim[];
}

export interface Program {
  log(): string;
  stop(): void;
}

const START_MS = 60_000;

export async function freePort(): Promise<number> {
  const { origin, close } = await listen(() => {});
  close();
  return Number(new URL(origin).port);
}

/** Starts a server, and waits until its output says that it is `ready`. */
export async function startProgram([file = '', ...args]: string[], ready: RegExp, env = process.env): Promise<Program> {
  const logFile = path.join(scratch(), 'log');
  const output = openSync(logFile, 'w');
  const child = spawn(file, args, { env, stdio: ['ignore', output, output] });
  closeSync(output);
  const program = { log: (): string => readFileSync(logFile, 'utf8'), stop: (): void => void child.kill('SIGKILL') };
  process.on('exit', program.stop);
  for (const stopAt = Date.now() + START_MS; !ready.test(program.log()); await pause(100))
    if (child.exitCode !== null || Date.now() > stopAt) throw new Error(`${file} did not start:\n${program.log()}`);
  return program;
}

/** Looks in all that the runs printed and wrote. */
export function keepsSecret(what: string, secrets: string[], runs: Audited[]): Claim {
  const texts = runs.flatMap(({ out, stdout, stderr }) => {
    const folder = path.dirname(out);
    const files = ['.json', '.jsonl', '.md', '.html', '.xml', '.sarif'].flatMap((ending) => filesIn(folder, ending));
    return [stdout, stderr, ...files.map((file) => readFileSync(path.join(folder, file), 'utf8'))];
  });
  const leaks = texts.filter((text) => secrets.some((secret) => text.includes(secret)));
  return { claim: `No output holds ${what}`, holds: leaks.length === 0, seen: `${leaks.length} of ${texts.length} do` };
}
