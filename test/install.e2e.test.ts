import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { DIST, folder, ROOT, readOutput } from './support/run.js';
import { html, links } from './support/site.js';

const run = (cwd: string, command: string, ...args: string[]) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe' }).trim();

/** The files that an install takes, as they are now and not as they were last committed. */
function copyOfProject() {
  const copy = folder();
  for (const file of ['package.json', 'package-lock.json', 'action.yml', '.gitignore', '.gitattributes'])
    cpSync(path.join(ROOT, file), path.join(copy, file));
  cpSync(DIST, path.join(copy, 'dist'), { recursive: true });
  return copy;
}

const SOURCES = {
  'npm pack': (project: string) => path.join(project, run(project, 'npm', 'pack', '--silent')),
  'a git URL': (project: string) => {
    run(project, 'git', 'init');
    run(project, 'git', 'add', '.');
    run(
      project,
      'git',
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.invalid',
      '-c',
      'commit.gpgsign=false',
      'commit',
      '-m',
      'Release',
    );
    return `git+${pathToFileURL(project)}`;
  },
};

it.each(Object.entries(SOURCES))('audits a site when installed from %s', (_name, sourceOf) => {
  const cwd = folder({
    'package.json': '{}',
    'site/index.html': html(`${links('/gone')}<p>We recieve it.</p><input>`),
  });
  run(cwd, 'npm', 'install', '--offline', sourceOf(copyOfProject()));
  expect(spawnSync(path.join(cwd, 'node_modules/.bin/site-audit'), ['site'], { cwd }).status).toBe(1);
  const { problems } = readOutput(path.join(cwd, '.audit-data'));
  expect(problems.map(({ rule }) => rule)).toEqual(['accessibility/label', 'links/broken', 'spelling/typo']);
});
