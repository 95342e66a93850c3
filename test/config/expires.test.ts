import path from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readDay } from '../../src/config/dates.js';
import { readConfigFile } from '../../src/config/file.js';
import { folder } from '../support/run.js';

function expiryOf(typed: string) {
  const root = folder({ 'a.yml': `ignore:\n  - page: /a\n    reason: Later\n    expires: ${typed}\n` });
  return readConfigFile(path.join(root, 'a.yml')).ignore[0]?.entry.expires;
}

it.each([
  '2027-03-31',
  '2027-3-31',
  '2027/03/31',
  '2027.03.31',
  '2027. 3. 31.',
  '2027–03–31',
  '20270331',
  '2027年3月31日',
  '2027 March 31',
  '31.03.2027',
  '31.3.27',
  '31/03/2027',
  '31-03-2027',
  '3/31/2027',
  '3/31/27',
  '3/31/2027 12:00:00 AM',
  'March 31, 2027',
  'Mar. 31st 2027',
  '31 Mar 2027',
  '31-Mar-27',
  '31MAR2027',
  '31st of March, 2027',
  'Wednesday, March 31, 2027',
  'Wed, 31 Mar 2027 00:00:00 GMT',
  '2027-03-31T00:00:00.000Z',
  '2027-03-31T23:30:00-08:00',
  '2027-03-31 09:00',
  '20270331T090000Z',
])('reads %s', (typed) => expect(expiryOf(typed)).toBe('2027-03-31'));

it.each([
  ['04/04/2027', '2027-04-04'],
  ['2027/03/04', '2027-03-04'],
  ['June 3, 27', '2027-06-03'],
  ['3 Sept 2027', '2027-09-03'],
  ['August 1st, 2027', '2027-08-01'],
  ['29.02.2028', '2028-02-29'],
])('finds one reading of %s', (typed, day) => expect(expiryOf(typed)).toBe(day));

it.each([
  ['03/04/2027', /a\.yml:2: expires "03\/04\/2027" can be read as 3 April 2027 \(2027-04-03\) or 4 March 2027 \(/],
  ['03.04.2027', /2027-04-03.*2027-03-04/],
  ['31/03/27', /2027-03-31.*2031-03-27/],
  ['2027-02-29', /not a day of the calendar/],
  ['31.04.2027', /not a day of the calendar/],
  ['2027-31-03', /not a day of the calendar/],
  ['13/13/2027', /not a day of the calendar/],
  ['soon', /"soon" is not a date. Write it as YYYY-MM-DD/],
  ['March 2027', /is not a date/],
  ['31 Marchish 2027', /is not a date/],
  ['[2027]', /must be a date/],
])('refuses %s', (typed, message) => expect(() => expiryOf(typed)).toThrow(message));

it('never reads a day as another, in either order', () => {
  const days = fc.date({ min: new Date('2000-01-01'), max: new Date('2099-12-31'), noInvalidDate: true });
  fc.assert(
    fc.property(days, fc.constantFrom('en-US', 'en-GB', 'de-DE', 'ja-JP'), (date, locale) => {
      const reading = readDay(date.toLocaleDateString(locale, { timeZone: 'UTC' }));
      expect('day' in reading ? reading.day : reading.fault).toContain(date.toISOString().slice(0, 10));
    }),
    { seed: 1, numRuns: 300 },
  );
});
