import path from 'node:path';
import { expect, it } from 'vitest';
import { cli, ROOT } from '../support/run.js';

it('finds the faults planted in the example site, and nothing else', async () => {
  const { code, summary, problems } = await cli([path.join(ROOT, 'example'), '--offline']);
  const found = problems.map(({ rule, pages, examples: [first] }) => ({
    rule,
    pages: pages.map((page) => new URL(page).pathname).join(' '),
    about: first.written ?? first.word ?? first.viewport ?? first.message,
    control: first.control?.label,
  }));
  expect(found).toEqual(
    expect.arrayContaining([
      { rule: 'console/exception', pages: '/plans.html', about: expect.stringContaining('nextDate') },
      { rule: 'links/broken', pages: '/ /brewing.html /plans.html /teas.html', about: 'shipping.html' },
      { rule: 'links/broken', pages: '/brewing.html', about: 'iced-tea.html', control: 'Iced' },
      { rule: 'resources/failed', pages: '/teas.html', about: 'images/mint.svg' },
      { rule: 'accessibility/color-contrast', pages: '/brewing.html', about: expect.any(String) },
      { rule: 'layout/overflow', pages: '/plans.html', about: '375x667' },
      { rule: 'spelling/typo', pages: '/', about: 'recieve' },
    ]),
  );
  expect(found).toHaveLength(7);
  expect(summary.notChecked).toEqual([]);
  expect(code).toBe(1);
});
