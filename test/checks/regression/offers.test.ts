import { describe, expect, it } from 'vitest';
import { linkPrint } from '../../../src/checks/regression/index.js';
import { vanishedLists, weighVanished } from '../../../src/checks/regression/offers/emptied.js';
import { unlinkedPaths } from '../../../src/checks/regression/offers/unlinked.js';
import { lossesOfViews, pairViews } from '../../../src/checks/regression/offers/view-losses.js';
import { isRestyled } from '../../../src/checks/regression/restyled.js';
import { pack, unpack } from '../../../src/model/offers.js';

const LOOK = { columns: 'aagnt', height: 900, colours: 'c', type: 't' };
const view = (items, more = {}) => ({ width: 1280, items, pictures: [], look: LOOK, lists: [], data: [], ...more });
const phone = (items, more = {}) => view(items, { width: 375, lists: undefined, ...more });
const offer = (role, name, place = 'main', more = {}) => ({ role, name, place, ...more });
const barred = (offers, kind = 'undisplayed', more = {}) =>
  offers.map((one) => ({ ...one, barrier: { kind, name: 'div.box', selector: 'div', within: 'body', ...more } }));
const links = (place) => ['teas', 'pots', 'cups'].map((name) => offer('link', name, place, { to: `/${name}` }));

const [NAV, FOOTER] = [links('nav'), links('footer')];
const TEXTS = ['One', 'Two', 'Three', 'Four'].map((name) => offer('text', name));
const BURGER = [offer('menu button', 'Menu', 'header')];
const titles = (...names) => names.map((name) => offer('text', name, 'main', { slot: 'list title' }));
const buttons = (...names) => names.map((name) => offer('button', `Buy ${name}`, 'main', { slot: 'list buy' }));
const [OLD, NEW] = [
  ['Sencha', 'Assam', 'Oolong'],
  ['Mint', 'Chai', 'Matcha'],
];
const FIELDS = [offer('field', 'name', 'form'), offer('field', 'mail', 'form')];
const SEND = [offer('submit', 'Send', 'form')];
const list = (fields, samples = OLD) => ({
  key: 'ul',
  name: 'ul',
  selector: 'ul',
  count: 3,
  samples,
  fields: Object.entries(fields),
});
const wide = (extent, share, name = 'div') => ({ overflow: { extent, share, name, selector: 'div' } });
const photo = (width, isUnsized = false) => ({ pictures: [{ name: 'Garden', width, height: width, isUnsized }] });
const speaking = (marked, english) => ({ language: { marked, english } });

const told = (before, after) =>
  lossesOfViews(pairViews([before].flat(), [after].flat()))
    .map(({ loss }) => `${loss.severity} ${loss.rule.split('/')[1]}`)
    .join();

describe('what a page has stopped offering', () => {
  // biome-ignore format: a table
  it.each([
    ['the whole navigation', view(NAV), view(barred(NAV)), 'major hidden'],
    ['the navigation, which the footer repeats', view([...NAV, ...FOOTER]), view([...barred(NAV), ...FOOTER]), 'minor hidden'],
    ['the navigation, under the same content', view([...NAV, ...TEXTS]), view([...barred(NAV, 'covered'), ...TEXTS]), 'major hidden'],
    ['the navigation, under other content', view([...NAV, ...TEXTS]), view([...barred(NAV, 'covered'), ...titles(...NEW)]), 'major hidden'],
    ['the navigation, under a map that replaces the content', view([...NAV, ...TEXTS]), view([...barred(NAV, 'covered'), offer('picture', 'Map')]), 'minor hidden'],
    ['one link of it', view(NAV), view([...barred(NAV.slice(0, 1)), ...NAV.slice(1)]), 'minor hidden'],
    ['links under a clear layer', view(NAV), view(barred(NAV, 'shielded')), 'major disabled'],
    ["a phone's menu button", phone([...BURGER, ...barred(NAV)]), phone([...barred(BURGER, 'covered'), ...barred(NAV)]), 'major hidden'],
    ['the main content', view(TEXTS), view(barred(TEXTS, 'offscreen')), 'major hidden'],
    ['the main content, turned bold', view(TEXTS), view(barred(TEXTS, 'run-on')), 'minor hidden'],
    ['the main content, in a comment', view(TEXTS), view([], { swallower: barred(TEXTS, 'swallowed')[0].barrier }), 'major hidden'],
    ['a promotion on phones', phone(TEXTS), phone([...barred(TEXTS.slice(0, 1)), ...TEXTS.slice(1)]), 'minor hidden'],
    ["every item's button, with other data", view([...titles(...OLD), ...buttons(...OLD)]), view([...titles(...NEW), ...barred(buttons(...NEW))]), 'major hidden'],
    ["a form's button", view([...FIELDS, ...SEND]), view([...FIELDS, ...barred(SEND, 'unclickable')]), 'major disabled'],
    ['every title', view([], { lists: [list({ h3: 'Sencha' })] }), view([], { lists: [list({ h3: '' }, [])] }), 'major emptied'],
    ['a field that other items lack', view([], { lists: [list({ h3: 'Sencha', p: 'Green' })] }), view([], { lists: [list({ h3: 'Mint', p: '' }, NEW)] }), 'minor emptied'],
    ['a layout of 600 px', phone(TEXTS), phone(TEXTS, wide(600, 1)), 'major overflow'],
    ['a layout of 600 px, around a long line', phone(TEXTS, wide(500, 0.1, 'pre')), phone(TEXTS, wide(600, 1)), 'major overflow'],
    ['a picture without its size', view([], photo(120)), view([], photo(900, true)), 'minor overflow'],
    ['a translation', view(TEXTS, speaking('es', 0)), view([], speaking('es', 0.15)), 'minor language'],
  ])('tells of %s', (_, before, after, expected) => expect(told(before, after)).toBe(expected));

  // biome-ignore format: a table
  it.each([
    ['a removed menu', view(NAV), view([])],
    ['a menu that was hidden already', view(barred(NAV)), view(barred(NAV, 'invisible'))],
    ['a menu behind a new button', phone(NAV), phone([offer('button', '', 'main'), ...barred(NAV)])],
    ['a menu that has moved', view(NAV), view([...barred(NAV), ...links('sidebar')])],
    ['a menu button that a wide page has no need of', view([...BURGER, ...barred(NAV)]), view([...barred(BURGER, 'invisible'), ...NAV])],
    ['content in new tabs', view(TEXTS), view([offer('toggle', 'More'), ...barred(TEXTS)])],
    ['content under a dialog', view(TEXTS), view(barred(TEXTS, 'covered', { excuse: 'pattern' }))],
    ['texts that take turns', view([TEXTS[0], ...barred([TEXTS[1]])]), view([...barred([TEXTS[0]]), TEXTS[1]])],
    ['one item sold out', view(buttons(...OLD)), view([...barred(buttons('Sencha'), 'disabled'), ...buttons('Assam', 'Oolong')])],
    ['a button that waits for its form', view([...FIELDS, ...SEND]), view([...FIELDS, ...barred(SEND, 'disabled', { excuse: 'pattern' })])],
    ['other items', view(titles(...OLD), { lists: [list({ h3: 'Sencha' })] }), view(titles(...NEW), { lists: [list({ h3: 'Mint' }, NEW)] })],
    ['a field that is removed', view([], { lists: [list({ h3: 'Sencha', p: 'Green' })] }), view([], { lists: [list({ h3: 'Sencha' })] })],
    ['a list whose data is empty', view([], { lists: [list({})], data: [['/teas', 900]] }), view([], { data: [['/teas', 2]] })],
    ['a new wide table', phone(TEXTS), phone([...TEXTS, offer('text', 'Prices')], wide(700, 0.2, 'table'))],
    ['a page that was too wide already', phone(TEXTS, wide(600, 1)), phone(TEXTS, wide(700, 1))],
    ['a few pixels too many', phone(TEXTS), phone(TEXTS, wide(400, 1))],
    ['a picture that is given a larger size', view([], photo(200)), view([], photo(900))],
    ['a page that is now marked as another language', view(TEXTS, speaking('es', 0)), view([])],
    ['an English passage more', view(TEXTS, speaking('es', 0)), view(TEXTS, speaking('es', 0.1))],
    ['a width that the old side lacks', view(NAV), phone(barred(NAV))],
    ['an old side of an earlier release', [], view(barred(NAV))],
  ])('passes %s', (_, before, after) => expect(told(before, after)).toBe(''));

  it('is stored and read back, with the items of two widths once', () => {
    const views = [view([...NAV, ...TEXTS]), phone([...barred(NAV), ...TEXTS])];
    const first = pack(views[0]);
    const stored = JSON.parse(JSON.stringify([first, pack(views[1], first)]));
    expect(stored[1].items).toBeUndefined();
    expect(unpack(stored)).toMatchObject(JSON.parse(JSON.stringify(views)));
  });
});

describe('a list that is gone', () => {
  const before = view(titles(...OLD), { lists: [list({})], data: [['/teas', 900]] });
  const saying = (text, bytes = 900) => view(text ? [offer('text', text)] : [], { data: [['/teas', bytes]] });
  // biome-ignore format: a table
  it.each([
    ['its items were sent', saying(''), { namedBy: '/teas' }, 'major'],
    ['its items were sent, and the page says there are none', saying('No teas found'), { list: 'other', namedBy: '/teas' }, 'major'],
    ['other items were sent', saying('', 950), { withRecords: ['/teas'] }, 'major'],
    ['as much was sent, and cannot be read', saying('', 950), { isUnread: true }, 'minor'],
    ['it was removed', saying(''), { list: 'other', namedBy: '/teas' }, undefined],
    ['one item is left', saying('Matcha'), { namedBy: '/teas' }, undefined],
    ['its items have moved', saying(''), { list: 'shown', namedBy: '/teas' }, undefined],
    ['only unchanged, unrelated data was sent', saying(''), { withRecords: ['/teas'] }, undefined],
  ])('is judged by the evidence where %s', (_, after, evidence, severity) => {
    const [loss] = vanishedLists(before, after);
    const all = { list: 'vacant', withRecords: [], isUnread: false, ...evidence };
    expect(weighVanished(loss, before, after, all)?.severity).toBe(severity);
  });
});

describe('pages that nothing links to', () => {
  const PATHS = ['/a', '/b', '/c'];
  const page = (path, to = []) => ({ path, links: to.map(linkPrint).join('') });
  const site = (fromHome, among = [], swept = []) => ({
    opened: [page('/', fromHome), ...PATHS.map((path) => page(path, among))],
    swept,
  });
  const swept = (isLinked) => ({ opened: [page('/')], swept: PATHS.map((path) => ({ path, isLinked })) });
  it.each([
    ['links that are gone', site(PATHS), site([]), PATHS],
    ['pages that link only to each other', site(PATHS), site([], PATHS), PATHS],
    ['what the sweep has found', swept(true), swept(false), PATHS],
    ['two pages', site(PATHS), site(['/a']), []],
    ['pages one click further away', site(PATHS), site(['/a'], PATHS), []],
    ['another spelling', site(PATHS), site(PATHS.map((path) => `${path}/`)), []],
    ['a new page that was not opened', site(PATHS), site(['/more'], [], [{ path: '/more' }]), []],
    ['an earlier release', swept(undefined), swept(false), []],
  ])('judges %s', (_, before, after, paths) => expect(unlinkedPaths(before, after)).toEqual(paths));
});

describe('a restyled page', () => {
  const traits = (look, words = 'same') => ({
    content: { lines: [[words, 4, 0]] },
    offers: look && [pack(view(TEXTS, { look: { ...LOOK, ...look } }))],
  });
  it.each([
    ['four columns that become one', traits({ columns: 'aaaaa' }), true],
    ['other colours', traits({ colours: 'd' }), true],
    ['other type', traits({ type: 'u' }), true],
    ["another machine's fonts", traits({ columns: 'aahnu', height: 930 }), false],
    ['other words', traits({ colours: 'd' }, 'else'), false],
    ['a side without the reading', traits(undefined), false],
  ])('is told by %s', (_, after, expected) => expect(isRestyled(traits({}), after)).toBe(expected));
});
