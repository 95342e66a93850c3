import { expect, it } from 'vitest';
import { HINT, leftoverIn } from '../../../src/checks/content/leftovers/in-page/signs.js';

const CONFLICT = '<<<<<<< HEAD\n9 euros\n=======\n8 euros\n>>>>>>> prices';
const LOREM = 'Lorem ipsum dolor sit amet, consectetur adipiscing elit.';

it.each([
  [CONFLICT, {}, 'conflict'],
  ['<<<<<<< HEAD', {}, 'conflict'],
  ['>>>>>>> 4f2a9c1 (Raise the prices)', {}, 'conflict'],
  ['<<<<<<< ours a ======= b >>>>>>> theirs', {}, 'conflict'],
  [CONFLICT, { beside: 'Our diamonds are conflict-free.' }, 'conflict'],
  [CONFLICT, { isCode: true }, 'conflict'],
  [CONFLICT, { isCode: true, beside: 'After a merge, the file reads:' }, undefined],
  [CONFLICT, { isCode: true, beside: 'So sieht ein Konflikt aus.' }, undefined],
  ['Delete the <<<<<<< HEAD line.', { title: 'Resolving merge conflicts' }, undefined],
  ['>>>>>>> Click here <<<<<<< now', {}, undefined],
  ['<<<<<<< SEARCH a ======= b >>>>>>> REPLACE', { isCode: true }, undefined],
  [LOREM, {}, 'filler'],
  ['Lorem ipsum', { title: 'Lorem ipsum' }, 'filler'],
  ['Duis aute irure dolor in reprehenderit.', {}, 'filler'],
  ['Lorem Ipsum is simply dummy text of the printing and typesetting industry.', {}, 'filler'],
  ['Your headline here', {}, 'filler'],
  ['As you will see in [TODO link to the chapter], it works.', {}, 'filler'],
  ['It costs [FIXME: ask sales].', {}, 'filler'],
  ['[TODO] Dark mode', {}, undefined],
  ['Tagged [todo and done].', {}, undefined],
  ['Write [TODO: your note].', { title: 'TODO comments' }, undefined],
  ['Replace [TODO: the key].', { code: 'key = "[TODO: the key]"' }, undefined],
  [LOREM, { title: 'The history of lorem ipsum' }, undefined],
  [LOREM, { beside: 'Designers call this placeholder text.' }, undefined],
  ['Never ship "lorem ipsum".', {}, undefined],
  [LOREM, { isCode: true }, undefined],
  [LOREM, { code: `<p>${LOREM}</p>` }, undefined],
  ['Paste your text here to count its words.', {}, undefined],
])(
  '%j with %j is %s',
  (passage, { isCode = false, title = 'Tea', beside = '', code = '' }: Record<string, never>, kind) => {
    const page = { title, text: `${beside}\n${passage}`, code };
    expect(HINT.test(passage) ? leftoverIn(passage, isCode, page)?.kind : undefined).toBe(kind);
  },
);
