import { expect, it } from 'vitest';
import { audit } from '../../support/run.js';
import { html, links, serve } from '../../support/site.js';

const LINE = 'Words that a visitor needs to read, running on for a good while. ';
const SCREEN_READER =
  'position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0 0 0 0); white-space: nowrap';

async function faultsOf(cases: Record<string, string>) {
  const pages = Object.entries(cases).map(([name, body]) => [`/${name}`, html(body)]);
  const site = await serve({ '/': html(links(...Object.keys(cases))), ...Object.fromEntries(pages) });
  const run = await audit(site.url, 'layout', '--rules', 'layout/overlap=off');
  expect(run.pages).toHaveLength(pages.length + 1);
  return run.findings
    .map(({ page, issue, element, viewport }) => `${page.slice(site.url.length)} ${issue} ${element} ${viewport}`)
    .sort();
}

it('names the outermost culprit of what a visitor would see', async () => {
  expect(
    await faultsOf({
      block: `<div id="wide" style="width: 900px">${'<p><span>Text</span></p>'.repeat(100)}</div>`,
      word: `<p class="long">${'x'.repeat(90)}</p>`,
      rtl: '<style>html { direction: rtl }</style><div id="wide" style="width: 900px">Text</div>',
      hidden: `<style>html { overflow-x: hidden }</style><div id="cut" style="width: 900px">${LINE.repeat(3)}</div>`,
      clip: `<style>html, body { overflow-x: clip }</style><div id="cut" style="width: 900px">${LINE.repeat(3)}</div>`,
      escape: '<div style="overflow: auto"><div id="out" style="position: absolute; left: 700px">Text</div></div>',
      generated:
        '<style>#deco::after { content: ""; display: block; width: 900px; height: 9px }</style><div id="deco"></div>',
      scripted: '<div id="wide" style="width: 900px">Text</div><script>void 0</script>',
      zero: `<div id="zero" style="height: 0"><p>${LINE}</p><p>${LINE}</p></div><p>${LINE}</p><p>${LINE}</p>`,
    }),
  ).toEqual([
    'block overflow div#wide 375x667',
    'clip overflow div#cut 375x667',
    'escape overflow div#out 375x667',
    'generated overflow div#deco 375x667',
    'hidden overflow div#cut 375x667',
    'rtl overflow div#wide 375x667',
    'scripted overflow div#wide 375x667',
    'word overflow p.long 375x667',
    'zero collapsed div#zero 1280x720',
    'zero collapsed div#zero 375x667',
  ]);
});

it('finds a culprit behind many of another kind', async () => {
  const faults = await faultsOf({
    many: `${`<p>${'x'.repeat(90)}</p>`.repeat(80)}<div id="last" style="width: 900px">Text</div>`,
  });
  expect([faults.length, faults[0]]).toEqual([11, 'many overflow div#last 375x667']);
});

it('minds a few pixels of scrolling only where something shows in them', async () => {
  const poking = (pixels: number, style = '') =>
    `<a id="mark" style="position: absolute; top: 0; right: -${pixels}px; width: 20px; ${style}">¶</a>`;
  expect(
    await faultsOf({
      shown: poking(5),
      unseen: poking(5, 'visibility: hidden'),
      unseenAndFar: poking(60, 'visibility: hidden'),
    }),
  ).toEqual([
    'shown overflow a#mark 1280x720',
    'shown overflow a#mark 375x667',
    'unseenAndFar overflow a#mark 1280x720',
    'unseenAndFar overflow a#mark 375x667',
  ]);
});

it('says nothing of what is meant to be out of view or without size', async () => {
  const slides = `<div style="flex: 0 0 100%">${LINE}</div>`.repeat(3);
  const cutRoot = '<style>body { overflow-x: hidden }</style>';
  expect(
    await faultsOf({
      carousel: `<div style="overflow: hidden"><div style="display: flex">${slides}</div></div>`,
      bare: `${cutRoot}<div style="display: flex">${slides}</div>`,
      table: `<div style="overflow-x: auto"><table style="width: 2000px"><tr><td>${LINE}</td></tr></table></div>`,
      fixed: `<nav style="position: fixed; top: 0; left: 100%; width: 300px">${LINE}</nav>`,
      drawer: `${cutRoot}<nav style="position: absolute; top: 0; right: 0; width: 300px; transform: translateX(100%)">${LINE}</nav>`,
      decoration: `${cutRoot}<div style="width: 3000px; height: 40px; background: teal"></div>`,
      skip: `<a href="#x" style="position: absolute; left: -9999px">Skip</a><span style="${SCREEN_READER}">${LINE.repeat(9)}</span>`,
      closed: `<div hidden>${LINE}</div><div style="height: 0; overflow: hidden">${LINE}</div><details><p>${LINE}</p></details><p>${LINE}</p>`,
      contents: `<div style="display: contents"><p>${LINE}</p></div><p>${LINE}</p>`,
      wrapper: `<div style="position: relative"><span style="position: absolute">Badge</span></div><p>${LINE}</p>`,
      floats: `<div><div style="float: left; width: 100px">${LINE}</div></div><p>${LINE.repeat(3)}</p>`,
      invisible: `<div style="height: 0; opacity: 0">${LINE}</div><p>${LINE}</p>`,
      chart: `<div id="chart">Chart</div><script>chart.style.width = innerWidth - 40 + 'px'</script>`,
    }),
  ).toEqual([]);
});

it('sees an overflow inside a wrapper that is too wide, and not what only fills that wrapper', async () => {
  const inside =
    '<p id="fits" style="margin-right: -15px">Fits</p><div id="wider" style="width: 900px"><p id="inner">Wider</p></div>';
  const site = await serve({ '/': html(`<div id="wrapper" style="width: 600px">${inside}</div>`) });
  expect((await audit(site.url, 'layout')).findings.map(({ element }) => element)).toEqual([
    'div#wrapper',
    'div#wider',
  ]);
});
