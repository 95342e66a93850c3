import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { ENVIRONMENT } from './environment.js';

const HOST = '127.0.0.1';
const START_MS = 60_000;
const POLL_MS = 100;

/** The arguments with which Node starts a server. It also gets HOST, PORT and ORIGIN in its environment. */
export type ServerCommand = (host: string, port: number) => string[];

export interface RunningServer {
  /** The origin, without a trailing slash. */
  url: string;
  close(): Promise<void>;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, HOST);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

async function answers(url: string): Promise<boolean> {
  try {
    const response = await fetch(url, { signal: AbortSignal.timeout(START_MS) });
    await response.arrayBuffer();
    return response.ok;
  } catch {
    return false;
  }
}

/** Starts a project's server, and waits until its home page answers. */
export async function startServer(cwd: string, command: ServerCommand): Promise<RunningServer> {
  const port = await freePort();
  const url = `http://${HOST}:${port}`;
  const env = { ...ENVIRONMENT, HOST, PORT: String(port), ORIGIN: url };
  const child = spawn(process.execPath, command(HOST, port), { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (chunk: Buffer) => {
    errors += chunk;
  });
  const exited = once(child, 'exit');
  // A gentler signal makes some of these servers wait for the browser's idle connections.
  const kill = (): void => void child.kill('SIGKILL');
  process.once('exit', kill);
  const close = async (): Promise<void> => {
    process.off('exit', kill);
    kill();
    await exited;
  };

  const deadline = Date.now() + START_MS;
  while (!(await answers(url))) {
    if (child.exitCode !== null || child.signalCode !== null || Date.now() > deadline) {
      await close();
      throw new Error(`The server in ${cwd} did not start\n${errors}`);
    }
    await sleep(POLL_MS);
  }
  return { url, close };
}
