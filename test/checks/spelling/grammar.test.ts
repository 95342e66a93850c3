import { expect, it } from 'vitest';
import { checkPage, fixesIn } from './support.js';

it.each([
  ['Open the the door.', 'the the > the'],
  ['The the door is open.', 'The the > The'],
  ['We want to to go.', 'to to > to'],
  ['This is is wrong.', 'is is > is'],
  ['It lies in in the box.', 'in in > in'],
  ['A list of of things.', 'of of > of'],
  ['There was a error.', 'a error > an error'],
  ['A error occurred.', 'A error > An error'],
  ['Wait a hour.', 'a hour > an hour'],
  ['Add an user.', 'an user > a user'],
  ['Buy an car.', 'an car > a car'],
  ['Ask a other question.', 'a other > another'],
  ['We could of won.', 'could of > could have'],
  ['It must of been late.', 'must of > must have'],
  ['We have more then 500 shops.', 'more then > more than'],
  ["Each has it's own key.", "it's own > its own"],
  ['Its a fine day.', "Its a > It's a"],
  ['Walk rather then drive.', 'rather then > rather than'],
  ['It is faster then ever.', 'faster then > faster than'],
])('judges "%s"', async (text, fix) => {
  expect(await fixesIn(text)).toEqual([fix]);
});

it.each([
  'She had had enough, and said that that was all.',
  'What it is is a mystery.',
  'Log in in a new tab, and turn it on on Monday.',
  'Read the page that it refers to to find out.',
  'If you like it it is yours.',
  'Wait an hour for a user, a European, a one-off or an honest answer.',
  'It is an unimportant, a unique, an historic and a historic day.',
  'Use an SQL query, a SQL query, an npm package, an ssh key, an x-ray or an 8-bit value.',
  'Plan A is good, and vitamin A improves sight.',
  'Swap a and b if a equals zero, or when the variable a overflowed.',
  'We could of course go, with the might of armies. It is a must of winter.',
  'We are very very glad of its a priori value.',
  "Mind your a's everywhere, it's it.",
  'Make it smaller then save it.',
  'Pass the \uFFFC the value, or a \uFFFC error.',
  'It ends with the. The end is near.',
  'Add an add-on on the left, to to-do lists.',
])('accepts "%s"', async (text) => {
  expect(await fixesIn(text)).toEqual([]);
});

it('does not join a heading to the text that follows it', async () => {
  expect(await fixesIn('About the', 'the shop')).toEqual([]);
});

it('keeps one fault in two sentences apart, and ties its cause to the words beside it', async () => {
  const { observations } = await checkPage([
    'Open the the door.',
    'Shut the the window.',
    'Now open the the door wide.',
  ]);
  const [first, second, third] = observations.map(({ cause }) => cause);
  expect(first).not.toBe(second);
  expect(first).toBe(third);
});
