import { expect, it } from 'vitest';
import { phoneUserAgent } from '../../src/browser/chromium/phone.js';
import { thresholdsOf } from '../../src/model/size-queries.js';
import { joinRanges, rangesOf, titleWithRanges } from '../../src/model/width-ranges.js';
import { isTiedTo } from '../../src/pipeline/old-side/stored/ties.js';

it.each([
  ['(min-width: 768px)', [768]],
  ['(max-width: 767px)', [768]],
  ['(max-width: 767.98px)', [768]],
  ['only screen and (min-device-width: 48em) and (max-width: 60rem)', [768, 961]],
  ['(width >= 48rem)', [768]],
  ['not all and (width < 768px)', [768]],
  ['(width > 768px)', [769]],
  ['(400px <= inline-size <= 700px)', [701, 400]],
  ['(700px > width)', [700]],
  ['(min-width: calc(900px))', [900]],
  ['(max-width: calc(48em - 1px))', [768]],
  ['(width: 500px)', [500, 501]],
  ['(min-width: 600pt)', [800]],
  ['(min-height: 500px)', []],
  ['(min-width: 50vw)', []],
  ['print', []],
])('%s changes at %j', (query, widths) => {
  expect(thresholdsOf(query)).toEqual(widths);
});

it('ends a range at a width that was tried in vain', () => {
  expect(rangesOf(new Set([320, 375, 768]), [1280, 375, 767, 320, 768])).toEqual([
    [320, 375],
    [768, 768],
  ]);
  expect(
    joinRanges([
      [768, 800],
      [320, 767],
      [375, 375],
      [900, 950],
    ]),
  ).toEqual([
    [320, 800],
    [900, 950],
  ]);
});

it("replaces a title's width, as often as ranges grow", () => {
  const one = titleWithRanges('"Buy at 5 px" is cut off at 375 px', [
    [320, 400],
    [768, 768],
  ]);
  expect(one).toBe('"Buy at 5 px" is cut off from 320 to 400 px and at 768 px');
  const many = titleWithRanges(one, [
    [320, 400],
    [500, 600],
    [768, 800],
  ]);
  expect(many).toBe('"Buy at 5 px" is cut off at some widths from 320 to 800 px');
  expect(titleWithRanges(many, [[320, 800]])).toBe('"Buy at 5 px" is cut off from 320 to 800 px');
});

it.each([
  ['div.banner', { selector: 'div.banner', html: '<div class="banner">' }, true],
  ['div.banner x1', { selector: 'div.banner > p', html: '<p>Text</p>' }, true],
  ['div#promo', { selector: 'div#promo', html: '<div id="promo">' }, true],
  ['table 7 columns', { selector: 'main > table', html: '<table>' }, true],
  ['script x1', { look: 'phone' }, true],
  ['script x1', { look: 'widths', selector: 'p', html: '<p>' }, false],
  ['kbd', { selector: 'p', html: '<p><kbd>Tab</kbd></p>' }, false],
  ['div.card.new', { selector: 'div.card', html: '<div class="card">' }, false],
  ['sheet x1', { selector: 'p', html: '<p>' }, false],
])('the kind %s and %j are tied: %s', (kind, observation, isTied) => {
  expect(isTiedTo(observation, kind)).toBe(isTied);
});

it("makes a phone's user agent of the browser's own alone", () => {
  const chrome =
    'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36';
  expect(phoneUserAgent(chrome)).toMatch(/Android.* Chrome\/140\S+ Mobile Safari/);
  expect(phoneUserAgent(`${chrome} OurAudit/1`)).toBe(`${chrome} OurAudit/1`);
});
