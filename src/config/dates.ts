import { oneLine, truncate } from '../model/text.js';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;
const TIME =
  /(?:(?<=\d)t|,? (?:at )?)(?:[01]?\d|2[0-3]):[0-5]\d(?::\d\d(?:[.,]\d+)?)? ?(?:[ap]m)? ?(?:z|utc|gmt|[a-z]{1,3}t)?(?:[+-]\d\d?(?::?\d\d)?)?$/;
/** Longer than any date, with its weekday and time. */
const LONGEST = 80;

type Parts = [year: string, month: string, day: string];

/** A day as YYYY-MM-DD, or the rest of a sentence that says what is wrong with the text. */
export type DayReading = { day: string } | { fault: string };

/** Reads a day however it was typed. Of a timestamp it takes the day that is written, whatever the zone. */
export function readDay(text: string): DayReading {
  const shown = `"${truncate(oneLine(text), 40)}"`;
  const readings = text.length > LONGEST ? [] : readingsOf(text);
  if (readings.length === 0) return { fault: `${shown} is not a date. Write it as YYYY-MM-DD, such as 2027-03-31.` };
  const [day, ...others] = new Set(readings.flatMap((parts) => dayOf(parts) ?? []));
  if (!day) return { fault: `${shown} is not a day of the calendar. Check the day and month, and write YYYY-MM-DD.` };
  if (others.length === 0) return { day };
  const choices = [day, ...others].map((choice) => `${inWords(choice)} (${choice})`).join(' or ');
  return { fault: `${shown} can be read as ${choices}. Write the one you mean as YYYY-MM-DD.` };
}

/** Every order in which people write these parts. */
function readingsOf(text: string): Parts[] {
  const date = oneLine(text.normalize('NFKC')).toLowerCase().replace(WEEKDAY, '').replace(TIME, '');
  const words = date
    .replace(/^(\d{4})(\d\d)(\d\d)(?:t\d{4,6}z?)?$/, '$1 $2 $3')
    .replace(/(?<=\d)(?:st|nd|rd|th)\b|\bof\b/g, ' ')
    .replace(/(?<=\d)(?=[a-z])|(?<=[a-z])(?=\d)/g, ' ')
    .split(/[\s\p{Pd}/.,年月日]+/u)
    .filter(Boolean);
  if (words.length !== 3) return [];
  const [a, b, c] = words as Parts;
  const orders: Parts[] = [
    [c, b, a],
    [c, a, b],
  ];
  // A short year comes first only among plain numbers: 31.03.27 and 31-Mar-27 begin with the day.
  if (a.length === 4 || !/[a-z.]/.test(date)) orders.push([a, b, c]);
  return orders
    .map(([year, month, day]): Parts => [year, monthNumber(month), day])
    .filter((parts) => /^(?:\d\d|[1-9]\d{3}) \d\d? \d\d?$/.test(parts.join(' ')));
}

function monthNumber(word: string): string {
  const index = word.length < 3 ? -1 : MONTHS.findIndex((name) => name.toLowerCase().startsWith(word));
  return index < 0 ? word : String(index + 1);
}

function dayOf([year, month, day]: Parts): string | undefined {
  const written = `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;
  // Date moves 30 February into March, and then does not give the same text back.
  return new Date(written).toJSON()?.startsWith(written) ? written : undefined;
}

function inWords(day: string): string {
  const [year, month, date] = day.split('-').map(Number) as [number, number, number];
  return `${date} ${MONTHS[month - 1]} ${year}`;
}
