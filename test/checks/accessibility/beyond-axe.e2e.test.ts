import { describe, expect, it } from 'vitest';
import { audit, rulesByPage } from '../../support/run.js';
import { html, serve } from '../../support/site.js';
import { auditFor, type Cases, casesAtFault } from './cases.js';

async function expectRule(rule: string, speaking: Cases, silent: Cases) {
  const run = await casesAtFault(`accessibility/${rule}`, { ...speaking, ...silent });
  expect(run.names).toEqual(Object.keys(speaking));
  expect(run.findings).toHaveLength(run.names.length);
  return run.told;
}

describe('beyond axe', { timeout: 120_000 }, () => {
  it('finds alternative texts that say nothing', async () => {
    const image = (alt, src = 'tea.png', more = '') => `<img id="ID" width="40" src="/${src}" alt="${alt}" ${more}>`;
    const told = await expectRule(
      'meaningless-alt',
      {
        'file name': image('hero.JPG'),
        path: image('../_images/flow.png'),
        'name with spaces': image('our team.png', 'our%20team.png'),
        camera: image('IMG_2041'),
        stem: image('banner_02', 'banner_02.png'),
        word: image('Image'),
        numbered: image('photo 2'),
        dots: image('...'),
        drawing: '<svg id="ID" role="img" aria-label="icon" width="20" height="20"></svg>',
      },
      {
        described: image('Photo of a tea garden'),
        decoration: image(''),
        'named as its file': image('tea'),
        library: image('Node.js'),
        sentence: image('The editor with logo.png'),
        'hidden from readers': image('image', 'tea.png', 'aria-hidden="true"'),
        'named link': `<a href="/" aria-label="Home">${image('logo.png')}</a>`,
        'button of an editor': `<button>${image('Image')}</button>`,
        'list of files': `<figure>${image('cat.png')}<figcaption>cat.png, 2 kB</figcaption></figure>`,
      },
    );
    expect(told).toMatch(/Image is read out as a file name, "hero\.JPG"/);
  });

  it('finds fields that only a placeholder names', async () => {
    const field = (more = '') => `<input id="ID" placeholder="Your name" ${more}>`;
    const told = await expectRule(
      'placeholder-label',
      {
        alone: field(),
        area: '<textarea id="ID" placeholder="Message"></textarea>',
        'loose label': `<label>Name</label>${field()}`,
        'label for another id': `<label for="gone">Name</label>${field()}`,
        'empty label': `<label>${field()}</label>`,
      },
      {
        labelled: `<label for="ID">Name</label>${field()}`,
        wrapped: `<label>Name ${field()}</label>`,
        named: field('aria-label="Name"'),
        'left to axe': field('title="Name"'),
        finder: '<input id="ID" placeholder="Search the shop">',
        disabled: field('disabled'),
        trap: field('style="position:absolute;left:-9999px"'),
      },
    );
    expect(told).toMatch(/The label "Name" is not tied to the field/);
  });

  it('finds click targets that Tab passes by', async () => {
    const listening = (markup) =>
      `${markup}<script>document.getElementById('ID').addEventListener('click', () => {})</script>`;
    const hand = (content = 'Save', more = '') => `<div id="ID" style="cursor:pointer" ${more}>${content}</div>`;
    await expectRule(
      'mouse-only',
      {
        attribute: '<span id="ID" onclick="save()"><b class="btn">Save</b></span>',
        listener: listening(hand()),
        property: `${hand()}<script>document.getElementById('ID').onclick = () => {}</script>`,
        'link without address': listening('<a id="ID">Save</a>'),
        role: listening('<span id="ID" role="button">Save</span>'),
        toggle: '<div id="ID" data-bs-toggle="collapse">Shipping</div>',
        'item of a list': `<ul><li id="ID" style="cursor:pointer">Green</li></ul>
          <script>document.getElementById('ID').parentNode.addEventListener('click', () => {})</script>`,
        'hidden checkbox': '<label id="ID"><input type="checkbox" style="display:none">Gift wrap</label>',
      },
      {
        focusable: listening(hand('Save', 'tabindex="0"')),
        'no listener': hand(),
        'no sign': listening('<p id="ID">Counted</p>'),
        'card with a link': listening(hand('<a href="/">Tea</a> from the hills')),
        'in a button': `<button>${listening(hand())}</button>`,
        option: `<div role="listbox" tabindex="0">${listening(hand('Green', 'role="option"'))}</div>`,
        'arrow of a picker': `<p><input><i id="ID" onclick="pick()" style="padding:9px"></i></p>`,
        backdrop: '<div id="ID" onclick="shut()" style="height:100vh"></div>',
        'stops clicks': '<div id="ID" onclick="event.stopPropagation()">Note</div>',
        'plain label': '<label id="ID" style="cursor:pointer"><input type="checkbox">Gift wrap</label>',
      },
    );
  });

  it('finds text that is lost when it is spaced or enlarged', async () => {
    const box = (style, content = 'Free delivery on all orders') =>
      `<div id="ID" style="overflow:hidden;font-family:monospace;font-size:1rem;${style}">${content}</div>`;
    const told = await expectRule(
      'text-lost',
      {
        'wraps out of sight': box('font-size:16px;width:28ch;height:22px'),
        'one line': box('font-size:16px;width:28ch;white-space:nowrap'),
        'low box': box('height:22px;line-height:22px;width:400px'),
        'with a transition': `<style>#ID{max-height:24px;transition:all 5s}</style>${box('width:400px')}`,
      },
      {
        grows: box('width:28ch;min-height:22px'),
        'sized with its text': box('width:40ch;height:2em'),
        scrolls: box('width:28ch;height:22px;overflow:auto'),
        ellipsis: box('width:28ch;white-space:nowrap;text-overflow:ellipsis'),
        'cut already': box('width:10ch;white-space:nowrap'),
        'for readers alone': box('width:1px;height:1px'),
        'scrolls further in': box('width:28ch', '<pre style="overflow:auto">Free delivery on all orders</pre>'),
        breakpoint: `<style>@media (max-width:50em){#ID{height:auto!important}}</style>${box('height:26px;width:400px')}`,
      },
    );
    expect(told).toMatch(/cut off when it is spaced: div#one-line.*too narrow/);
    expect(told).toMatch(/cut off when it is enlarged: div#low-box.*min-height/);
  });

  it('enlarges text that is sized by keyword below a root of fixed size', async () => {
    const page = (size) =>
      html(
        `<style>html{font-size:16px}</style><p style="overflow:hidden;height:20px;font:${size}/1.2 sans-serif">New</p>`,
      );
    const run = await auditFor('accessibility/text-lost', { '/keyword': page('medium'), '/pinned': page('1rem') });
    expect(run.pagesAtFault).toEqual(['/keyword']);
  });

  it('leaves the next page its usual font size', async () => {
    const page = (id) =>
      html(`<p id="${id}" style="overflow:hidden;height:24px;width:250px">Free delivery on all orders</p>`);
    const pages = { '/a': page('one'), '/b': page('two'), '/c': page('three') };
    const run = await auditFor('accessibility/text-lost', pages, '--concurrency', '1');
    expect(run.pagesAtFault).toEqual(Object.keys(pages));
  });

  const skipping = (href, { before = '', script = '', head = '' } = {}) =>
    html('', { head })
      .replace('<body>', `<body id="all"><a id="skip" href="${href}">Skip to main content</a>${before}`)
      .replace('<main>', '<main id="main" tabindex="-1">')
      .replace('</body>', script && `<script>skip.onclick = (event) => { event.preventDefault(); ${script} }</script>`);

  it('finds skip links that do not lead to the content', async () => {
    const speaking = {
      '/empty': skipping('#'),
      '/hidden': skipping('#start', { before: '<a id="start" hidden></a>' }),
      '/around': skipping('#all'),
      '/base': skipping('#main', { head: '<base href="/">' }),
      '/idle-script': skipping('#', { script: 'void 0' }),
    };
    const silent = {
      '/works': skipping('#main'),
      '/own-path': skipping('/own-path#main'),
      '/anchor': skipping('#start', { before: '<a name="start"></a>' }),
      '/script': skipping('#', { script: 'setTimeout(() => main.focus(), 50)' }),
      '/script-sets-hash': skipping('#', { script: 'location.hash = "main"' }),
    };
    const run = await auditFor('accessibility/dead-skip-link', { ...speaking, ...silent });
    expect(run.pagesAtFault).toEqual(Object.keys(speaking).sort());
    expect(run.told).toMatch(/Skip link opens another page/);
  });

  it('does not repeat axe or the link check', async () => {
    const site = await serve({
      '/': skipping('#gone').replace('</main>', '<input placeholder="Name" title="Name"><input></main>'),
    });
    expect(rulesByPage(await audit(site.url, 'links,accessibility'))).toEqual([
      '/ accessibility/label critical',
      '/ accessibility/label-title-only major',
      '/ accessibility/region minor',
      '/ links/fragment minor',
    ]);
  });
});
