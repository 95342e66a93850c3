import { expect, it } from 'vitest';
import { audit } from '../../support/run.js';
import { html, serve } from '../../support/site.js';
import { DATA, HARMFUL, HARMLESS, shelf } from './offer-cases.js';

const CASES = { ...HARMFUL, ...HARMLESS };
const PHOTO = '<svg xmlns="http://www.w3.org/2000/svg" width="900" height="600"><rect width="900" height="600"/></svg>';

function sideOf(index: 0 | 1) {
  const pages = Object.entries(CASES).map(([name, sides]) => {
    const parts = sides[index];
    return [`/${name}`, typeof parts === 'function' ? parts({}) : shelf({ ...parts, name })];
  });
  const data = Object.entries(DATA).map(([name, now]) => [`/${name}.json`, JSON.stringify(index ? now : DATA.before)]);
  return serve({ ...Object.fromEntries([...pages, ...data]), '/': html(), '/photo.svg': PHOTO });
}

it('tells what each page has stopped offering, and passes what was meant', { timeout: 300_000 }, async () => {
  const [old, now] = [await sideOf(0), await sideOf(1)];
  const pages = Object.keys(CASES).flatMap((name) => ['--page', `/${name}`]);
  const { findings, code } = await audit(now.url, 'regression', '--baseline-url', old.url, '--no-interact', ...pages);
  const on = (name) => findings.filter(({ page }) => page === `${now.origin}/${name}`);
  const told = (name) => on(name).map(({ rule, severity, title }) => `${rule.split('/')[1]} ${severity} ${title}`);
  expect(Object.keys(CASES).map((name) => `${name}: ${told(name)}`)).toEqual(
    Object.entries(CASES).map(([name, [, , expected = '']]) => `${name}: ${expected}`),
  );
  expect(code).toBe(1);
  expect(on('buttons')[0].observed).toMatch(/could see the button "Add to cart".*\.card button \{ display: none \}/);
  expect(on('wide')[0].observed).toMatch(/Before, the page fitted.*main \{ min-width: 600px \}/);
  expect(on('renamed')[0].observed).toMatch(/4 items, such as "Sencha".*\/renamed\.json still holds these items/);
});

it('tells of routes that are still there and no longer linked, and not of those removed', {
  timeout: 120_000,
}, async () => {
  const ROUTES = ['teas', 'pots', 'cups', 'gifts', 'visit', 'jobs'];
  const app = (linked, drawn) =>
    serve({
      '*': html(
        `<nav></nav><p></p><script>const route = location.pathname.slice(1);
document.querySelector('nav').innerHTML = ${JSON.stringify(linked.map((route) => `<a href="/${route}">${route}</a>`).join(' '))};
document.querySelector('p').append(${JSON.stringify(drawn)}.includes(route) ? 'All about ' + route : route ? 'Not found' : 'Welcome')</script>`,
        { title: 'Shop' },
      ),
    });
  const [old, now] = [await app(ROUTES, ROUTES), await app(ROUTES.slice(0, 2), ROUTES.slice(0, 5))];
  const { problems } = await audit(now.url, 'regression', '--baseline-url', old.url, '--no-interact');
  expect(problems.map(({ title, observed }) => `${title}: ${observed}`)).toEqual([
    expect.stringMatching(/^3 pages are no longer linked from anywhere: \/cups, \/gifts and \/visit still answer/),
  ]);
});
