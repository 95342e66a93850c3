import { expect, it } from 'vitest';
import { modelsOf, movedPages } from '../../src/crawl/sweep/kinship.js';
import { BLOCK_PRINTS } from '../../src/model/sweep.js';

const prints = (blocks: string) => BLOCK_PRINTS.join([...blocks].map((block) => BLOCK_PRINTS.of(block)));
/** Each letter is a block. */
const page = (path: string, own: string, frame = '') => ({ path, own: prints(own), frame: prints(frame) });

it.each([
  ['the same blocks', 'abcdef', '/one'],
  ['most of them', 'abcdxy', '/one'],
  ['those of another', 'abghij', '/two'],
  ['only what all pages have', 'abwxyz', undefined],
  ['a part of one', 'cd', undefined],
  ['one, and far more', 'abcdefrstuvwxyz', undefined],
])('tells where a page with %s has moved from', (_, own, from) => {
  const moves = movedPages([page('/new', own)], [page('/one', 'abcdef'), page('/two', 'abghij')], []);
  expect(moves.get('/new')?.path).toBe(from);
});

it('sees no move between pages that are served as others are', () => {
  const [added, removed] = [[page('/new', 'abcdx')], [page('/old', 'abcdy')]];
  expect(movedPages(added, removed, [page('/other', 'abcdz')]).size).toBe(0);
  expect(movedPages(added, removed, [page('/other', 'abcz')]).size).toBe(1);
});

it('takes for a model the page that explains most of what no known page does, and each once', () => {
  const candidates = [page('/near', 'abcd'), page('/model', 'a', 'xy'), page('/other', 'z')];
  const added = [page('/new', 'abcd', 'xy'), page('/newer', 'xy'), page('/unlike', 'q')];
  expect(modelsOf(added, candidates, [page('/known', 'abc')]).map(({ path }) => path)).toEqual(['/model']);
  expect(modelsOf(added, candidates, [page('/known', 'abcdxy')])).toEqual([]);
});

it('takes no far longer page for a model', () => {
  const candidates = [page('/contents', 'abcdefghijklmnopqrstuvw'), page('/model', 'abz')];
  expect(modelsOf([page('/new', 'abc')], candidates, []).map(({ path }) => path)).toEqual(['/model']);
});
