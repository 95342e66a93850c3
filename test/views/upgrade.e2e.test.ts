import { cpSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { cli, folder, ROOT, readOutput } from '../support/run.js';

const idsOf = (problems) => problems.flatMap(({ id, consequences = [] }) => [id, ...consequences.map((it) => it.id)]);

// released/baseline is what a release without these views and rules wrote for released/site. It is never regenerated.
it('shows nothing new on an unchanged site, against a baseline without the views and their rules', {
  timeout: 180_000,
}, async () => {
  const cwd = folder();
  cpSync(path.join(ROOT, 'test/views/released'), cwd, { recursive: true });
  const audit = (baseline: string, out: string) =>
    cli(['site', '--baseline', baseline, '--out', out, '--fail-on', 'info', '--screenshots', '0'], { cwd });
  const news = ({ code, problems, summary }) => [code, problems.filter(({ state }) => state === 'new'), summary.fixed];

  const upgraded = await audit('baseline', 'upgraded');
  expect(news(upgraded)).toEqual([0, [], []]);
  const released = idsOf(readOutput(path.join(cwd, 'baseline')).problems);
  expect(idsOf(upgraded.problems)).toEqual(expect.arrayContaining(released));
  expect(upgraded.problems.flatMap(({ rule, uncompared }) => (uncompared ? `${rule}: ${uncompared}` : []))).toEqual(
    expect.arrayContaining([
      "layout/overflow: The baseline did not look at 320 px and the site's breakpoints.",
      'accessibility/button-name: The baseline did not look at the page as a phone.',
      'console/exception: The baseline did not look at the page as a phone.',
      'resources/failed: The baseline did not look at the page as a phone.',
      'links/broken: The baseline did not look at links that only a phone shows.',
      'accessibility/color-contrast: The baseline did not look at the dark scheme.',
      'resources/failed: The baseline did not look at the dark scheme.',
      'content/blank: The baseline did not run the content check.',
      'layout/covered: The baseline did not run layout/covered.',
    ]),
  );

  const next = await audit('upgraded', 'next');
  expect(news(next)).toEqual([0, [], []]);
  expect(next.problems.filter(({ uncompared }) => uncompared)).toEqual([]);
});
