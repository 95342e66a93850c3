// Runs the built command again and again in one process, with one Chromium. Starting those two is most of a small audit.
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const [dist] = process.argv.splice(2);
const { runCli } = await import(pathToFileURL(path.join(dist, 'index.js')).href);
const { chromium } = createRequire(path.join(dist, 'index.js'))('./vendor/playwright-core');
const launch = chromium.launch.bind(chromium);
const exit = process.exit.bind(process);
let shared;
let isLent = false;

/** The audit gets contexts and sessions of its own, and closing takes only those away. */
function lend(browser) {
  const sessions = [];
  const own = {
    // The audit kills a browser that is still connected.
    isConnected: () => false,
    newBrowserCDPSession: async () => sessions[sessions.push(await browser.newBrowserCDPSession()) - 1],
    close: async () => {
      await Promise.all(browser.contexts().map((context) => context.close()));
      await Promise.all(sessions.map((session) => session.detach()));
      browser.removeAllListeners('disconnected');
      isLent = false;
    },
  };
  return new Proxy(browser, { get: (_, name) => own[name] ?? browser[name]?.bind?.(browser) });
}

chromium.launch = async (options) => {
  const key = JSON.stringify(options);
  // Flags that name one site's origin or bind its cookies need a browser of their own.
  if (isLent || /host-resolver-rules|BoundCookies/.test(key) || (shared && shared.key !== key)) return launch(options);
  isLent = true;
  if (!shared?.browser.isConnected()) shared = { key, browser: await launch(options) };
  return lend(shared.browser);
};

process.on('disconnect', () => exit());
process.on('message', async ({ args, cwd }) => {
  const result = { code: null, stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    process[name].removeAllListeners('error');
    process[name].write = (text, done) => {
      result[name] += text;
      done?.();
    };
  }
  for (const name of ['SIGINT', 'SIGTERM', 'SIGHUP', 'uncaughtException']) process.removeAllListeners(name);
  process.exit = (code) => {
    result.code = code;
  };
  process.chdir(cwd);
  process.argv.splice(2, Number.POSITIVE_INFINITY, ...args);
  await runCli();
  process.chdir(dist);
  // What a stopped run left under way would end with its process.
  process.send({
    ...result,
    isSpent: isLent || /time limit|max-duration|session was lost/.test(result.stdout + result.stderr),
  });
});
