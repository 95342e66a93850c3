import { cpSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { events } from '../support/github/events.js';
import { fakeGitHub } from '../support/github/fake.js';
import { play } from '../support/github/play.js';
import { folder, ROOT } from '../support/run.js';

it("the repository's own workflow audits the example, and its expectations hold", async () => {
  const [github, cwd] = [await fakeGitHub(), folder()];
  cpSync(path.join(ROOT, 'example'), path.join(cwd, 'example'), { recursive: true });
  const workflow = readFileSync(path.join(ROOT, '.github/workflows/example.yml'), 'utf8');
  const job = play(github, workflow, events.pullRequest(), cwd, { os: 'ubuntu-latest' });
  expect(await job?.after()).toMatchObject([{ status: 0 }]);
  expect(github.comments).toHaveLength(1);
  expect(github.artifactNames()).toContain('site-audit-example-ubuntu-latest');
});
