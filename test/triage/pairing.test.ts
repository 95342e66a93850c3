import { expect, it } from 'vitest';
import { spreadToWiderWindows } from '../../src/checks/layout/worsened.js';
import { showsOtherContent } from '../../src/triage/compare/fixed.js';
import { twinsOf } from '../../src/triage/compare/pairing.js';

const element = (html, title = 'Button has no name') => ({ rule: 'accessibility/button-name', title, html });
const button = (classes, more = '') => element(`<button class="${classes}"${more}></button>`);
const error = (message, script = '') => ({
  rule: 'console/exception',
  title: '',
  message,
  source: `https://a.example/${script}:1:1`,
});
const file = (url) => ({ rule: 'resources/failed', title: '', resource_url: `https://a.example${url}` });
const link = (href, { selector = 'nav > a', rule = 'accessibility/link-name', content = '<i></i>' } = {}) => ({
  ...element(`<a href="${href}">${content}</a>`),
  rule,
  selector,
  group: href,
});
const pale = (classes, colour) => element(`<p class="${classes}">`, `Low contrast: ${colour} text on #ffffff`);

it.each([
  ['shifted styled classes', [button('sc-bdVaJa dxIkbc')], [button('sc-bwzfXH kqPwer')], true],
  ['styled classes in one case', [button('sc-bdVaJa dxikbc close')], [button('sc-bdVaJa Kqpwer close')], true],
  ['a generated id as well', [button('dxIkbc', ' id="a1"')], [button('kqPwer', ' id="b2"')], true],
  ['two that swap places', [button('dxIkbc'), button('aaBbcc')], [button('kqPwer'), button('ddEeff')], true],
  ['a fresh reference in a message', [error('Failed, ref a7k2')], [error('Failed, ref 9zq')], true],
  ['a hash that reads like a word', [file('/app-abcdefgh.js')], [file('/app-qrstuvwx.js')], true],
  ['a script with another hash', [error('Failed', 'app-abcdefgh.js')], [error('Failed', 'app-qrstuvwx.js')], true],
  ['a nameless link that has a new address', [link('/form-1')], [link('/form-2026')], true],
  ['a nameless link in front of the old one', [link('/a')], [link('/b'), link('/a', { selector: 'a + a' })], false],
  ['a nameless link in another place', [link('/a')], [link('/b', { selector: 'footer > a' })], false],
  ['a nameless link with other content', [link('/a')], [link('/b', { content: '<svg></svg>' })], false],
  ['another dead address', [link('/a', { rule: 'links/broken' })], [link('/b', { rule: 'links/broken' })], false],
  ['another script', [error('Failed', 'app.js')], [error('Failed', 'cart.js')], false],
  ['another authored class', [button('close')], [button('search')], false],
  ['another authored class beside a generated one', [button('close dxIkbc')], [button('search kqPwer')], false],
  ['one more than there were', [button('dxIkbc')], [button('kqPwer'), button('ddEeff')], false],
  ['other colours', [pale('dxIkbc', '#aaaaaa')], [pale('kqPwer', '#eeeeee')], false],
  ['another message', [error('Failed to pay')], [error('Failed to load')], false],
  ['another picture', [file('/photo-mountain.png')], [file('/photo-seascape.png')], false],
])('pairs up findings with %s: %j', (_, before, now, isPaired) => {
  expect(twinsOf(now[0], now, before).length > 0).toBe(isPaired);
});

const at = (width, more = {}) => ({ viewport: `${width}x700`, ...more });

it.each([
  ['from phones to desktops', [at(375)], [at(375), at(1280)], true],
  ['from the narrowest phones to desktops', [at(320, { look: 'widths' })], [at(1280)], true],
  ['not at all', [at(375), at(1280)], [at(1280)], false],
  ['from the narrowest phones to all phones', [at(320, { look: 'widths' })], [at(375)], false],
  ['by a little', [at(375, { widths: [[320, 1200]] })], [at(1280)], false],
  ['to a width that only this run tried', [at(375)], [at(1100, { look: 'widths' })], false],
])('calls an overflow that spreads %s worse: %j', (_, before, now, isWorse) => {
  expect(spreadToWiderWindows(before, now) !== undefined).toBe(isWorse);
});

const page = (lines) => ({ content: { lines: [...lines].map((line) => [line, 9, 0]) } });

it.each([
  ['other products', 'habc', 'hxyz', false, true],
  ['an empty list', 'habc', 'h', false, true],
  ['one other product, under the same source', 'habcdef', 'habcdex', true, true],
  ['an edited line', 'habcdef', 'habcdex', false, false],
  ['more lines', 'ha', 'habc', true, false],
  ['the same lines', 'habc', 'hcba', true, false],
])('takes a page with %s for other content', (_, before, now, isSourceSame, expected) => {
  expect(showsOtherContent(page(before), page(now), isSourceSame)).toBe(expected);
});
