import { describe, expect, it } from 'vitest';
import { audit, cli, folder } from '../support/run.js';
import { html, links, PIXEL, serve, serveThirdParty } from '../support/site.js';

/** One site with a fault of each kind, as two builds make it. */
function build({ hash, id, padding = '', extra = '', typo = 'recieve' }) {
  return {
    '/': html(
      `${padding}${links('/a', '/gone')}<p>You will ${typo} it.</p><img alt="" src="/img/photo.${hash}.png">
      <button id=":r${id}:" class="css-${hash} Close_button__${hash.slice(0, 5)}"></button>${extra}
      <div class="wide" style="width: 900px">Wide</div><script src="/assets/app-${hash}.js"></script>`,
      { title: 'Home' },
    ),
    [`/assets/app-${hash}.js`]: `${'\n'.repeat(id)}throw new Error('order ${id}42 failed at ' + location.href)`,
    '/a': html('<p style="color: #bbb">Pale</p>', { title: 'Second' }),
  };
}
const BEFORE = { hash: '3f2a1b9c', id: 1 };
const AFTER = { hash: '77e0c4d1', id: 7, padding: '<div><p>An unrelated edit.</p></div>' };
const states = ({ problems }) => problems.map(({ state }) => state);

describe.each(['baseline', 'baseline-url'])('with %s', (option) => {
  async function compare(after, ...args: string[]) {
    const production = await serveThirdParty(build(BEFORE));
    const baseline = option === 'baseline' ? (await cli([production.url, '--screenshots', '0'])).out : production.url;
    return cli([(await serve(after)).url, `--${option}`, baseline, '--screenshots', '0', ...args]);
  }

  it('knows old problems through another host, build and edit', async () => {
    const run = await compare(build(AFTER));
    expect(states(run)).toEqual(Array(7).fill('known'));
    expect([run.code, run.summary.fixed]).toEqual([0, []]);
  });

  it('tells a second element and a new page from what is known, and names what is fixed', async () => {
    const extra = `<button class="search"></button>${links('/new')}`;
    const run = await compare({ ...build({ ...AFTER, extra, typo: 'receive' }), '/new': html(links('/also-gone')) });
    expect(run.problems.filter(({ state }) => state === 'new').map(({ rule }) => rule)).toEqual([
      'accessibility/button-name',
      'links/broken',
    ]);
    expect(run.summary.fixed).toMatchObject([{ rule: 'spelling/typo' }]);
    expect(run.code).toBe(1);
  });

  it('calls nothing fixed that was not looked for, and lets always-fail gate what is known', async () => {
    const run = await compare(
      build(AFTER),
      '--max-pages',
      '1',
      '--checks',
      'links,accessibility,layout',
      '--viewports',
      '1280x720',
      '--exclude',
      '/gone',
      '--always-fail',
      'critical',
    );
    expect(run.summary.fixed).toEqual([]);
    expect(run.problems).toMatchObject([{ rule: 'accessibility/button-name', state: 'known', blocking: true }]);
  });

  it('gates on everything, and says why, when it is out of reach', async () => {
    const down = await serveThirdParty({ '/': 503 });
    const run = await audit(
      (await serve({ '/': html(links('/gone')) })).url,
      'links',
      `--${option}`,
      option === 'baseline' ? 'nowhere' : down.url,
    );
    expect([run.code, run.summary.baseline.unusable]).toEqual([1, expect.stringMatching(/does not exist|answers 503/)]);
  });
});

it('keeps ignored problems visible, and names expired and unused entries', async () => {
  const site = await serve({
    '/': html(links('/old', '/expired', '/b')),
    '/b': html(links('/partly')),
    '/c': html(links('/partly')),
    '/sitemap.xml': '<urlset><url><loc>/c</loc></url></urlset>',
  });
  const config = `ignore:
    - { rule: links/*, match: /old, reason: Moves next week }
    - { match: /expired, reason: Was to be mended, expires: 2020-01-01 }
    - { page: /b, reason: Archived }
    - { group: "000000000000", reason: Long gone }`;
  const run = await cli([site.url, '--checks', 'links'], { cwd: folder({ '.site-audit.yml': config }) });
  expect(run.problems.map(({ title, state, pages }) => [title, state, pages.length])).toEqual([
    ['Broken link to /expired (404)', 'new', 1],
    ['Broken link to /partly (404)', 'new', 1],
    ['Broken link to /old (404)', 'ignored', 1],
  ]);
  expect(run.summary.counts.major).toBe(2);
  expect(run.summary.staleIgnores.map(({ why }) => why)).toEqual(['expired', 'unused']);
});

describe('reuse', () => {
  const site = ({ hash, colour = '#bbb', text = 'Pale' }) => {
    const page = (body: string, title: string) =>
      html(`${body}<script nonce="${hash}" src="/app.${hash}.js"></script><!-- ${hash} -->`, {
        title,
        head: `<meta name="build" content="${hash}"><link rel="stylesheet" href="/site.${hash}.css">`,
      }).replace('<body', `<body data-build="${hash}"`);
    return {
      '/': page(`${links('/a')}<img src="/logo.${hash}.png"><details><summary>More</summary><input></details>`, 'Home'),
      '/a': page(`<p class="pale">${text}</p>`, 'Second'),
      [`/site.${hash}.css`]: `.pale { color: ${colour} }`,
      [`/app.${hash}.js`]: '',
      [`/logo.${hash}.png`]: PIXEL,
    };
  };
  const comparable = ({ findings }) => findings.map(({ timestamp, ...finding }) => JSON.stringify(finding)).sort();

  it.each([
    ['build ids and hashes', { hash: '77e0c4d1' }, 2],
    ['the text of one page', { hash: '3f2a1b9c', text: 'Other' }, 1],
    ['a stylesheet', { hash: '3f2a1b9c', colour: '#111' }, 0],
  ])('gives the findings of a fresh run after a change of %s', async (_name, change, reused) => {
    const { out } = await audit((await serve(site({ hash: '3f2a1b9c' }))).url, 'accessibility');
    const { url } = await serve(site(change));
    const [reusing, fresh] = [
      await audit(url, 'accessibility', '--baseline', out),
      await audit(url, 'accessibility', '--baseline', out, '--no-reuse'),
    ];
    expect([reusing.summary.pagesReused, fresh.summary.pagesReused]).toEqual([reused, 0]);
    expect(comparable(reusing)).toEqual(comparable(fresh));
    expect(fresh.findings.length).toBeGreaterThan(1);
  });

  it("notices a change in another origin's stylesheet", async () => {
    const styles = await serveThirdParty({ '/a.css': 'p { color: #111 }' });
    const { url } = await serve({
      '/': html('<p>Text</p>', { head: `<link rel="stylesheet" href="${styles.url}a.css">` }),
    });
    const { out } = await audit(url, 'accessibility');
    expect((await audit(url, 'accessibility', '--baseline', out)).summary.pagesReused).toBe(1);
    styles.routes['/a.css'] = 'p { color: #bbb }';
    expect((await audit(url, 'accessibility', '--baseline', out)).problems).toMatchObject([
      { rule: 'accessibility/color-contrast' },
    ]);
  });
});
