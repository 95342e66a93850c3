import { describe, expect, it } from 'vitest';
import { html, links } from '../../support/site.js';
import { auditFor, casesAtFault } from './cases.js';

const SLOW = { timeout: 180_000 };
const link = (css: string) => `<style>${css}</style><a id="ID" href="/">Read on</a>`;
const bare = (css = '') => link(`#ID{outline:none}${css}`);
const checkbox = (css: string) =>
  `<style>#ID{position:absolute;opacity:0}${css}</style><input id="ID" type="checkbox"><label for="ID">Keep me posted</label>`;

describe('accessibility/focus-visible', () => {
  const rule = 'accessibility/focus-visible';

  it('finds focus that changes nothing, and takes any sign of it', SLOW, async () => {
    const speaking = {
      'no outline': bare(),
      'clear outline': link('#ID:focus{outline:2px solid transparent}'),
      'white on white': link('#ID:focus{outline:2px solid #fff}'),
      'hover alone': bare('#ID:hover{color:red}'),
      'ring cut off': `<div style="overflow:hidden;width:90px">${link('#ID{display:block}#ID:focus{outline:2px solid;outline-offset:3px}')}</div>`,
      'reset button': '<button id="ID" style="all:unset">Save</button>',
      'custom checkbox': checkbox(''),
      'skip link that stays away': link('#ID{position:absolute;left:-999px}'),
      'closed drawer':
        '<div class="drawer" style="position:fixed;top:0;left:-300px;width:200px"><a id="ID" href="/">Teas</a></div>',
    };
    const silent = {
      'ring of the browser': link(''),
      shadow: bare('#ID:focus-visible{box-shadow:0 0 0 3px blue}'),
      background: bare('#ID{transition:background 2s}#ID:focus{background:yellow}'),
      underline: bare('#ID{text-decoration:none}#ID:focus{text-decoration:underline}'),
      bold: bare('#ID:focus{font-weight:bold}'),
      'pseudo element': bare('#ID:focus::after{content:"<"}'),
      parent: `<p>${bare('p:has(>#ID):focus-within{background:#ccf}')}</p>`,
      caret: '<input id="ID" aria-label="Name" style="outline:none">',
      'ring on the label': checkbox('#ID:focus-visible+label{outline:2px solid}'),
      'skip link that comes': link('#ID:not(:focus){position:absolute;left:-999px}'),
      'out of the order': '<button id="ID" tabindex="-1" style="outline:none">Save</button>',
    };
    const scripted = { 'blurred at once': '<a id="ID" href="/" onfocus="this.blur()">Read on</a>' };
    const drawn = {
      'menu that a script opens': `<button onfocus="this.nextSibling.style.opacity = 1">Teas</button><p style="opacity:0"><a
        id="ID" href="/">Green</a> <a id="ID" class="last" href="/">Black</a></p>`,
      'class from a script': `${bare('#ID.lit{background:yellow}')}<script>{const link = document.getElementById('ID');
        link.onkeyup = () => setTimeout(() => link.classList.add('lit'), 100); link.onblur = () => link.classList.remove('lit')}</script>`,
    };
    const run = await casesAtFault(rule, speaking, silent, { ...scripted, ...drawn });
    expect(run.names).toEqual(Object.keys({ ...speaking, ...scripted }));
    expect(run.told).toMatch(
      /Focus does not show: a#no-outline \("Read on"\).*The rule for "#no-outline" removes its outline/,
    );
    expect(run.told).toMatch(/stays out of sight in div\.drawer.*inert/);
  });

  it('tells one style rule once, and lets no focus handler write', SLOW, async () => {
    const head = '<style>:focus{outline:0}</style>';
    const saves = `<button class="save" onfocus="fetch('/save', {method: 'POST'}); location = '/away'">Save</button>`;
    const run = await auditFor(rule, {
      '/a': html(`${saves}${links('/a', '/b')}`, { head }),
      '/b': html('<details><summary>More</summary></details>', { head }),
    });
    expect(run.problems).toHaveLength(1);
    expect(run.pagesAtFault).toEqual(['/a', '/b']);
    expect(run.site.hits('/save') + run.site.hits('/away')).toBe(0);
  });
});

describe('accessibility/focus-obscured', () => {
  const TOP = 'position:fixed;inset:0 0 auto;height:90px;background:#fff';
  const BOTTOM = 'position:fixed;inset:auto 0 0;height:90px;background:#fff';
  const page = (bar: string, css = '', content = 'The tea shop') =>
    html(`<div class="bar">${content}</div>${links(...Array(60).fill('/'))}`, {
      head: `<style>body{margin:100px 8px}.bar{${bar}}${css}</style>`,
    });

  it('finds a bar that hides all of the focused control', SLOW, async () => {
    const speaking = {
      '/bottom': page(BOTTOM),
      '/smooth': page(TOP, 'html{scroll-behavior:smooth}'),
      '/sticky': page('position:sticky;top:0;height:90px;background:#fff'),
      '/pinned-by-a-script': page(
        '',
        `.pinned{${TOP}}`,
        `<script>addEventListener('scroll', () =>
        document.querySelector('.bar').classList.toggle('pinned', scrollY > 100))</script>`,
      ),
    };
    const silent = {
      '/padded': page(TOP, 'html{scroll-padding-top:100px}'),
      '/see-through': page(`${TOP};background:#fff4`),
      '/thin': page(`${TOP};height:6px`),
      '/consent': page(BOTTOM, '', 'We use cookies. <button>Accept</button>'),
      '/behind': page(`${TOP};z-index:-1`),
    };
    const run = await auditFor('accessibility/focus-obscured', { ...speaking, ...silent });
    expect(run.pagesAtFault).toEqual(Object.keys(speaking).sort());
    expect(run.findings.find(({ page }) => page.endsWith('/sticky'))).toMatchObject({
      observed: expect.stringMatching(
        /^Shift\+Tab puts the focus on a \("Read on"\), which is then wholly behind div\.bar/,
      ),
      fix: expect.stringContaining('scroll-padding-top: 90px'),
    });
  });
});
