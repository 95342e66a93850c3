import { cpSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { SCHEMA_VERSION } from '../../src/model/result.js';
import { cli, folder, ROOT, readOutput } from '../support/run.js';
import { serve } from '../support/site.js';

/** For each released format: a site, its config, and the output that the release wrote. They are never regenerated. */
const STORED = path.join(ROOT, 'test/stored');
const versions = readdirSync(STORED);
const samples = versions.flatMap((version) =>
  readdirSync(path.join(STORED, version))
    .filter((name) => name.endsWith('baseline'))
    .map((baseline) => [version, baseline]),
);

async function served(site: string) {
  const files = Object.fromEntries(readdirSync(site).map((name) => [`/${name}`, readFileSync(path.join(site, name))]));
  return (await serve({ ...files, '/': files['/index.html'] })).url;
}

it('has a stored sample of the current format', () => {
  expect(versions).toContain(String(SCHEMA_VERSION));
});

it.each(samples)('knows every problem and ignore of format %s, in its %s', async (version, baseline) => {
  const cwd = folder();
  cpSync(path.join(STORED, version), cwd, { recursive: true });
  const before = readOutput(path.join(cwd, baseline)).problems;
  const target = baseline.startsWith('live') ? [await served(path.join(cwd, 'site'))] : [];
  const { code, summary, problems } = await cli([...target, '--baseline', baseline, '--max-pages', '9'], { cwd });

  expect(problems.map(({ id, rule, state }) => `${id} ${rule} ${state}`)).toEqual(
    expect.arrayContaining(
      before.map(({ id, rule, state }) => `${id} ${rule} ${state === 'ignored' ? state : 'known'}`),
    ),
  );
  // The page that the sample only swept has a fault too.
  expect(problems.filter(({ state }) => state === 'new')).toEqual([]);
  expect(problems.length - before.length).toBe(version === '1' ? 0 : 1);
  expect([code, summary.fixed, summary.staleIgnores]).toEqual([0, [], []]);
});
