import { Api } from '../../../src/github/api.js';
import type { Log } from '../../../src/github/log.js';
import { readWorkflow } from '../../../src/github/workflow.js';
import { type Event, events } from './events.js';
import { fakeGitHub } from './fake.js';
import { OWNER, REPO, SERVER_URL, TOKEN } from './state.js';

/** A fake GitHub and the action's own client for it, for tests that need no browser. */
export async function connect(event: Event = events.pullRequest(), token: string = TOKEN) {
  const github = await fakeGitHub();
  const workflow = readWorkflow({
    GITHUB_API_URL: github.url,
    GITHUB_SERVER_URL: SERVER_URL,
    GITHUB_REPOSITORY: `${OWNER}/${REPO}`,
    GITHUB_RUN_ID: '99',
    GITHUB_SHA: event.sha,
    GITHUB_EVENT_NAME: event.name,
  });
  const lines: string[] = [];
  const log = { info: (line: string) => void lines.push(line) } as Log;
  return { github, workflow, log, lines, api: new Api(token, workflow, log) };
}
