import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { audit, cli, readLines } from '../support/run.js';
import { html, links, serve, serveThirdParty } from '../support/site.js';

const titles = ({ problems }) =>
  problems.map(({ title }) => title.replace('makes the page scroll sideways ', '')).sort();
const box = (name: string, css: string, more = '') =>
  html(`<div class="${name}">Text</div>${more}`, { head: `<style>body{margin:0}${css}</style>` });
const withIndex = (pages: Record<string, string>) => ({ '/': html(links(...Object.keys(pages))), ...pages });

it('finds an overflow wherever a query puts it, and names its range', async () => {
  const vendor = await serveThirdParty({
    '/theme.css': '@media (min-width:600px) and (max-width:699px){.foreign{width:3000px}}',
  });
  const site = await serve({
    ...withIndex({
      '/tablet': box('tablet', '@media (min-width:768px) and (max-width:867.98px){.tablet{width:3000px}}'),
      '/range': box('range', '@media (56.25em <= width < 62.5em){.range{width:3000px}}'),
      '/nested': box('nested', '@layer a{.nested{@media (width > 1400px){@media (width <= 1500px){width:3000px}}}}'),
      '/twice': box('twice', '@media (400px <= width <= 450px),(1000px <= width <= 1100px){.twice{width:3000px}}'),
      '/linked': html('<div class="linked">Text</div>', {
        head: '<link rel="stylesheet" href="/wide.css" media="(min-width:500px) and (max-width:560px)">',
      }),
      '/foreign': html('<div class="foreign">Text</div>', {
        head: `<link rel="stylesheet" href="${vendor.origin}/theme.css">`,
      }),
      '/container': html('<div class="half"><div class="card">Text</div></div>', {
        head: `<style>body{margin:0}.half{container-type:inline-size;width:50%}
          @container (400px <= width < 450px){.card{width:3000px}}</style>`,
      }),
      '/script': box(
        'scripted',
        '.wide{width:3000px}',
        `<script>const query = matchMedia('(min-width:1100px) and (max-width:1199px)');
          query.onchange = () => document.querySelector('.scripted').classList.toggle('wide', query.matches)</script>`,
      ),
      '/shadow': html(`<div><template shadowrootmode="open"><style>
        @media (min-width:650px) and (max-width:700px){.inner{width:3000px}}</style><div class="inner">Text</div></template></div>`),
      '/smallest': box('smallest', '.smallest{min-width:330px}'),
      '/fluid': box('fluid', '.fluid{width:700px}'),
      '/always': box('always', '.always{width:120vw}'),

      '/fits': box('fits', '@media (min-width:768px){.fits{width:750px}}'),
      '/scrolls': box('scrolls', '@media (min-width:700px){main{overflow-x:auto}.scrolls{width:3000px}}'),
      '/print': box('print', '@media print and (min-width:700px){.print{width:3000px}}'),
      '/unused': box('unused', '@media (min-width:700px){.absent{width:3000px}}'),
      '/tiny': box('tiny', '@media (max-width:300px){.tiny{width:3000px}}'),
      '/chart': box(
        'chart',
        '@media (min-width:700px){.chart{color:#111}}',
        "<script>document.querySelector('.chart').style.width = innerWidth + 'px'</script>",
      ),
    }),
    '/wide.css': '.linked{width:3000px}',
  });
  const run = await audit(site.url, 'layout');

  const fluid = run.problems.find(({ title }) => title.startsWith('div.fluid'));
  const [[from, to]] = fluid.examples[0].widths;
  expect([from, to > 680 && to < 700]).toEqual([320, true]);
  expect(titles(run)).toEqual([
    'div.always from 320 to 1920 px',
    'div.card from 800 to 899 px',
    `div.fluid from 320 to ${to} px`,
    'div.foreign from 600 to 699 px',
    'div.inner from 650 to 700 px',
    'div.linked from 500 to 560 px',
    'div.nested from 1401 to 1500 px',
    'div.range from 900 to 999 px',
    'div.scripted.wide from 1100 to 1199 px',
    'div.smallest from 320 to 327 px',
    'div.tablet from 768 to 867 px',
    'div.twice from 400 to 450 px and from 1000 to 1100 px',
  ]);
  expect(run.findings.filter(({ page }) => page.endsWith('/twice'))).toHaveLength(1);
});

it('keeps to the viewports that are given', async () => {
  const site = await serve({
    '/': box('tablet', '@media (min-width:768px) and (max-width:867px){.tablet{width:3000px}}'),
  });
  expect(titles(await audit(site.url, 'layout', '--viewports', '1280x720,375x667'))).toEqual([]);
  expect(titles(await audit(site.url, 'layout', '--viewports', '1280x720,800x600'))).toEqual(['div.tablet at 800 px']);
});

it('says so where a page has more breakpoints than the limit', async () => {
  const steps = Array.from({ length: 30 }, (_, step) => `@media (min-width:${400 + step * 20}px){.box{top:${step}px}}`);
  const site = await serve({ '/': box('box', steps.join('')) });
  const { summary } = await audit(site.url, 'layout');
  expect(summary.notChecked.map(({ check, reason }) => `${check}: ${reason}`)).toEqual([
    'layout: The page has more breakpoints than the limit; its layout was not judged at the rest.',
  ]);
});

it('photographs each problem in its own view, and gives a command that finds it on any page', async () => {
  const head = `<style>.menu{display:none}@media (max-width:500px){.menu{display:block}}
    @media (min-width:768px) and (max-width:867px){.tablet{width:3000px}}
    @media (prefers-color-scheme:dark){body{background:#111;color:#eee}.note{color:#333}}</style>`;
  const page = html('<button class="menu"></button><div class="tablet">Text</div><p class="note">Note</p>', { head });
  const site = await serve({ '/': page });
  const run = await cli([site.url, '--checks', 'layout,accessibility']);

  const shots = readLines(path.join(run.out, 'screenshots.jsonl'));
  const shown = run.problems.map(({ id, rule }) => `${rule} ${shots.find(({ problem }) => problem === id)?.viewport}`);
  expect(shown.sort()).toEqual([
    'accessibility/button-name 375x667',
    'accessibility/color-contrast 1280x720',
    'layout/overflow 768x667',
  ]);
  const briefs = readFileSync(path.join(run.out, 'fixes.md'), 'utf8');
  expect(briefs).toContain('Shows: "from 768 to 867 px"');
  expect(briefs).toContain('Colour scheme: "dark"');
  const commands = [...briefs.matchAll(/^site-audit (.*)$/gm)].map(([, words]) => words.split(' '));
  const codes = async () => {
    const ends = [];
    for (const words of commands) ends.push((await cli(words)).code);
    return ends;
  };
  expect(await codes()).toEqual([1, 1, 1]);
  site.routes['/'] = html();
  expect(await codes()).toEqual([0, 0, 0]);
});
