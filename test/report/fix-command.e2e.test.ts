import { execFileSync } from 'node:child_process';
import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { audit, cli, folder } from '../support/run.js';
import { shopPage, shopRoutes } from '../support/shop.js';
import { answer, html, links, PIXEL, type Routes, serve } from '../support/site.js';
import { parseMarkdown, texts } from './parsers.js';

const briefsOf = (out: string) => readFileSync(path.join(out, 'fixes.md'), 'utf8');

/** The code blocks of the brief whose rule starts with `rule`. */
function briefFor(out: string, rule: string) {
  const brief = briefsOf(out)
    .split(/^(?=## )/m)
    .find((text) => text.includes(`**Rule:** \`${rule}`));
  const [, command, ignoreEntry] = texts(parseMarkdown(brief), 'pre');
  return { command, ignoreEntry };
}

/** Lets a shell take the command apart, runs what it would pass to `site-audit`, and gives the exit code. */
async function shell(command: string, cwd: string) {
  const bin = folder({ 'site-audit': `#!/bin/sh\nprintf '%s\\0' "$@"\n` });
  chmodSync(path.join(bin, 'site-audit'), 0o755);
  const env = { ...process.env, PATH: bin + path.delimiter + process.env.PATH };
  const args = execFileSync('sh', ['-c', command], { cwd, env, encoding: 'utf8' }).split('\0').slice(0, -1);
  return (await cli(args, { cwd })).code;
}

/** An address that a shell would take apart, were it not quoted. */
const PAGE = "/it's;a&b=$(c)";
const image = (name: string) => `<img src="/${name}.png" alt="Chart">`;
const canonical = (href: string) => html('', { head: `<link rel="canonical" href="${href}">` });

/** The faulty page, the mended page, and the flags of the first audit. */
const CASES: Record<string, [faulty: string, mended: string, ...flags: string[]]> = {
  links: [html(links('/gone')), html(links('/'))],
  spelling: [html('<p>You will recieve a letter.</p>'), html('<p>You will receive a letter.</p>')],
  console: [html('<script>launch()</script>'), html()],
  resources: [html(image('gone')), html(image('a'))],
  // At the default viewports this block fits, so the command has to repeat the flag.
  layout: [html('<p style="width:350px;background:#eee">Wide</p>'), html('<p>Wide</p>'), '--viewports', '300x600'],
  accessibility: [html('<button></button>'), html('<button>Save</button>')],
  metadata: [canonical('/gone'), canonical('/')],
  budgets: [html(['a', 'b', 'c', 'd'].map(image).join('')), html(image('a')), '--budgets', 'requests=3'],
};

describe.skipIf(process.platform === 'win32')('the command in a fix brief', () => {
  it.each(Object.keys(CASES))('fails on the faulty site and passes on the mended one: %s', async (check) => {
    const [faulty, mended, ...flags] = CASES[check];
    const images: Routes = { '/a.png': PIXEL, '/b.png': PIXEL, '/c.png': PIXEL, '/d.png': PIXEL };
    const site = await serve({ ...images, '/': html(links(PAGE)), [PAGE]: faulty });
    const { out, cwd } = await audit(site.url, check, ...flags);
    const { command } = briefFor(out, `${check}/`);

    expect(await shell(command, cwd)).toBe(1);
    site.routes[PAGE] = mended;
    expect(await shell(command, cwd)).toBe(0);
  });

  it('judges its own problem alone in a served folder, and leaves the briefs as they are', async () => {
    const cwd = folder({ 'my site/index.html': html(`<p>You will recieve it.</p>${links('gone.html')}`) });
    const { out } = await cli(['my site', '--checks', 'links', '--screenshots', '0'], { cwd });
    const before = briefsOf(out);
    const { command } = briefFor(out, 'links/');

    expect(await shell(command, cwd)).toBe(1);
    writeFileSync(path.join(cwd, 'my site/index.html'), html(links('also-gone.html')));
    expect(await shell(command, cwd)).toBe(0);
    expect(briefsOf(out)).toBe(before);
  });

  it('follows a dead listed route', async () => {
    const site = await serve({ '/': html() });
    const { out, cwd } = await audit(site.url, 'links', '--page', '/', '--page', '/gone');
    const { command } = briefFor(out, 'links/');

    expect(await shell(command, cwd)).toBe(1);
    site.routes['/gone'] = html();
    expect(await shell(command, cwd)).toBe(0);
  });
});

const teas = (edit: (page: string) => string) => ({ '/teas': edit(shopPage('Teas')) });
const REGRESSIONS: Record<string, Routes> = {
  'styles-lost': teas((page) => page.replace(/<link[^>]*>/, '')),
  noindex: teas((page) => page.replace('</head>', '<meta name="robots" content="noindex"></head>')),
  'page-removed': { '/': shopPage('Home'), '/offer': answer(404, '') },
};

describe.skipIf(process.platform === 'win32')("the command in a regression's brief", { timeout: 120_000 }, () => {
  const routes = () => ({
    ...shopRoutes(),
    '/': shopPage('Home', { tail: links('/offer') }),
    '/offer': shopPage('Offer'),
  });

  it.each([
    ['styles-lost', '--baseline'],
    ['noindex', '--baseline'],
    ['page-removed', '--baseline'],
    ['noindex', '--baseline-url'],
    ['page-removed', '--baseline-url'],
  ])('finds %s again with %s', async (rule, flag) => {
    const site = await serve(routes());
    const baseline = flag === '--baseline' ? (await audit(site.url, 'regression')).out : (await serve(routes())).url;
    Object.assign(site.routes, REGRESSIONS[rule]);
    const { out, cwd } = await audit(site.url, 'regression', flag, baseline);
    const { command } = briefFor(out, `regression/${rule}`);

    expect(await shell(command, cwd)).toBe(1);
    Object.assign(site.routes, routes());
    expect(await shell(command, cwd)).toBe(0);
  });

  it('asks for a baseline that the run has overwritten, and does not pass without it', async () => {
    const site = await serve(routes());
    const { out } = await audit(site.url, 'regression');
    Object.assign(site.routes, REGRESSIONS.noindex);
    const { cwd } = await audit(site.url, 'regression', '--baseline', out, '--out', out);
    expect(briefsOf(out)).toContain("It needs the output of the base branch's audit in `.audit-baseline`.");
    expect(await shell(briefFor(out, 'regression/noindex').command, cwd)).toBe(2);
  });
});

it('accepts a problem once the ignore entry of its brief is the config file', async () => {
  const site = await serve({ '/': html(links('/gone')) });
  const { out } = await audit(site.url, 'links');
  const cwd = folder({ '.site-audit.yml': briefFor(out, 'links/').ignoreEntry });
  const { code, problems } = await cli([site.url, '--checks', 'links', '--screenshots', '0'], { cwd });
  expect([code, problems.map(({ state }) => state)]).toEqual([0, ['ignored']]);
});
