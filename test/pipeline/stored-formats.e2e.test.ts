import { cpSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { SCHEMA_VERSION } from '../../src/model/result.js';
import { cli, folder, ROOT, readOutput } from '../support/run.js';

/** For each released format: a site, its config, and the output that the release wrote. They are never regenerated. */
const STORED = path.join(ROOT, 'test/stored');
const versions = readdirSync(STORED);

it('has a stored sample of the current format', () => {
  expect(versions).toContain(String(SCHEMA_VERSION));
});

it.each(versions)('knows every problem of a baseline and a config in format %s', async (version) => {
  const cwd = folder();
  cpSync(path.join(STORED, version), cwd, { recursive: true });
  const before = readOutput(path.join(cwd, 'baseline')).problems;
  const { code, summary, problems } = await cli(['--baseline', 'baseline'], { cwd });

  expect(problems.map(({ id, rule, state }) => `${id} ${rule} ${state}`).sort()).toEqual(
    before.map(({ id, rule, state }) => `${id} ${rule} ${state === 'ignored' ? state : 'known'}`).sort(),
  );
  expect([code, summary.fixed]).toEqual([0, []]);
});
