import { describe, expect, it } from 'vitest';
import { audit, cli, folder, told } from '../support/run.js';
import { html, links, redirect, serve, serveThirdParty } from '../support/site.js';

const avatars = (...names: string[]) =>
  names.map((name) => `<div class="avatar"><img src="/${name}.png"></div>`).join('');
const withConfig = (url: string, config: string) =>
  cli([url, '--checks', 'accessibility', '--screenshots', '0'], { cwd: folder({ '.site-audit.yml': config }) });
const ignoring = (id: string) => `ignore: [{ group: "${id}", reason: Known }]`;

it('tells one component as one problem, and each bare image as its own', async () => {
  const buttons = ['primary', 'danger', 'outline-info']
    .map((colour) => `<button class="btn btn-${colour}"><i class="fa fa-times"></i></button>`)
    .join('');
  const site = await serve({
    '/': html(`${avatars('a', 'b', 'c')}${buttons}<button class="btn"><i class="fa fa-plus"></i></button><p>See <img src="/x.png"> and <img src="/y.png"></p>
      <dl class="toc"><dd><dl><dd>Inner</dd></dl></dd></dl>`),
  });
  const run = await audit(site.url, 'accessibility');
  expect(run.problems.map(({ rule, findings }) => `${rule.slice(14)} ${findings}`).sort()).toEqual([
    'button-name 1',
    'button-name 3',
    'definition-list 2',
    'image-alt 1',
    'image-alt 1',
    'image-alt 3',
  ]);
  expect(new Set(run.findings.map(({ group }) => group))).toEqual(new Set(run.problems.map(({ id }) => id)));
});

it("keeps a part's own id working in ignores, baselines and fix commands", async () => {
  const site = await serve({ '/': html(avatars('a')) });
  const alone = await audit(site.url, 'accessibility');
  const [{ id }] = alone.problems;
  site.routes['/'] = html(avatars('a', 'b', 'c'));
  const joined = await audit(site.url, 'accessibility', '--baseline', alone.out);
  expect([joined.problems.map(({ state }) => state), joined.summary.fixed]).toEqual([['known'], []]);
  expect((await audit(site.url, 'accessibility', '--problem', id)).code).toBe(1);
  const statesWith = async (ignored: string) =>
    (await withConfig(site.url, ignoring(ignored))).problems.map(({ state, findings }) => `${state} ${findings}`);
  expect(await statesWith(id)).toEqual(['new 2', 'ignored 1']);
  expect(await statesWith(joined.problems[0].id)).toEqual(['ignored 3']);
});

it('gives no two problems one title', async () => {
  const button = (path: string) => `<button class="icon"><svg width="9" height="9"><path d="${path}"/></svg></button>`;
  const site = await serve({
    '/': html(`<p>Orders ${button('M0 0')}</p><p>Returns ${button('M1 1')}${button('M2 2')}</p>`),
  });
  const titles = told(await audit(site.url, 'accessibility'));
  expect(new Set(titles).size).toBe(3);
  expect(titles[0]).toBe('critical Button has no name: button.icon, near "Orders"');
});

describe.each(['baseline', 'baseline-url'])('the colours of a code theme, with %s', (option) => {
  const build = (tokens: string, string = '#ccc') => ({
    '/': html(`<pre><code>${[...tokens].map((name) => `<span class="${name}">word</span> `).join('')}</code></pre>`, {
      head: '<link rel="stylesheet" href="/theme.css">',
    }),
    '/theme.css': `.k { color: #111 } .c { color: #aaa } .n { color: #bbb } .s { color: ${string} }`,
  });
  async function compare(before, after) {
    const production = await serveThirdParty(before);
    const baseline = option === 'baseline' ? (await audit(production.url, 'accessibility')).out : production.url;
    return audit((await serve(after)).url, 'accessibility', `--${option}`, baseline);
  }

  it('are one problem, and one more of them is no reason to block', async () => {
    expect(await compare(build('cn'), build('cns'))).toMatchObject({
      code: 0,
      problems: [{ state: 'known', findings: 3 }],
    });
    expect(await compare(build('k'), build('ks'))).toMatchObject({ code: 0, problems: [{ state: 'known' }] });
  });

  it('block where the theme itself gets worse', async () => {
    expect((await compare(build('cs', '#111'), build('cs'))).code).toBe(1);
  });
});

it('gives a missing folder one row, and still counts its next file as new', async () => {
  const images = (count: number) =>
    Array.from({ length: count }, (_, index) => `<img alt="" src="/img/icons/${index}.png">`).join('');
  const site = await serve({ '/': html(`${images(85)}<img alt="" src="/logo.png">`) });
  const before = await audit(site.url, 'resources');
  expect(before.stdout.match(/^✖ major.*/gm)).toEqual([
    expect.stringContaining('85 files missing from /img/icons/'),
    expect.stringContaining('/logo.png'),
  ]);
  site.routes['/'] = html(images(86));
  expect(
    (await audit(site.url, 'resources', '--baseline', before.out)).problems.filter(({ blocking }) => blocking),
  ).toMatchObject([{ title: expect.stringContaining('/85.png') }]);
});

it.each([
  ['starts putting a hash in its name', 'app.js', 'app.3f2a1b9c.js', 0],
  ['stops putting a hash in its name', 'app.3f2a1b9c.js', 'app.js', 0],
  ['moves the fault to another script', 'app.js', 'cart.3f2a1b9c.js', 1],
])("compares a script's exception when the build %s", async (_, before, after, blocking) => {
  const build = (script: string) =>
    folder({ 'index.html': html(`<script src="/${script}"></script>`), [script]: 'null.total' });
  const baseline = await audit(build(before), 'console');
  const { problems } = await audit(build(after), 'console', '--baseline', baseline.out);
  expect(problems).toHaveLength(1);
  expect(problems.filter((problem) => problem.blocking)).toHaveLength(blocking);
});

it('leaves out what the markup marks, for the rules that it names, and counts it', async () => {
  const faults = (name: string) =>
    `${links(`/gone-${name}`)}<img alt="" src="/${name}.png"><input name="${name}"><div id="${name}" style="width: 900px">Wide</div>`;
  const site = await serve({
    '/': html(`<div data-site-audit-ignore id="demo">${faults('all')}<p>We recieve it.</p>${links('/twice')}<script src="/demo.js"></script></div>
      <div data-site-audit-ignore="links/broken,
        layout">${faults('some')}</div>${links('/twice')}<div data-site-audit-ignore="no/such-rule"><p>A seperate box.</p></div>`),
  });
  const run = await cli([site.url]);
  const open = run.problems.filter(({ state }) => state === 'new');
  expect(open.map(({ title }) => title).sort()).toEqual([
    '"seperate" should be "separate"',
    'Broken link to /twice (404)',
    'Form field has no label: input (some)',
    'Image /some.png fails to load (404)',
  ]);
  expect(run.stdout).toContain('8 ignored');
  expect(run.problems.at(-1).ignoredBy.reason).toContain('data-site-audit-ignore');
});

it('names a deprecated feature once, and never counts more pages than it audits', async () => {
  const site = await serve({
    '/': html(
      `${links('/a', '/gone', '/moved')}<script>const request = new XMLHttpRequest(); request.open('GET', '/a', false); request.send()</script>`,
    ),
    '/a': html(),
    '/moved': redirect('/a'),
  });
  const run = await audit(site.url, 'console');
  expect(told(run)).toEqual([expect.stringMatching(/^minor Deprecated: XMLHttpRequestSynchronous\w+$/)]);
  expect(Math.max(...[...run.stderr.matchAll(/\/(\d+)\]/g)].map(([, total]) => Number(total)))).toBe(2);
});
