import { describe, expect, it } from 'vitest';
import { checkPage, checkSite, fixesIn, type Page, type Text } from './support.js';

const italic = (text: string, run: string): Text => ({ text, emphasised: [run] });

describe('a word one slip from a common one', () => {
  it.each<[string, Text, Text]>([
    ['a dish', 'We serve the moong with rice.', 'We serve the chiken with rice.'],
    ['an animal', 'We saw one manul on the rocks.', 'We saw one anmial on the rocks.'],
    ['the head of a definition', 'indx -- the place in the table', 'Give the indx of the table.'],
    ['a call', 'Function: explose (\uFFFC)', 'It may explose (or not) in the heat.'],
    ['a word in quotes', 'It sorts before "abd" in the list.', 'It sorts abd prints the list.'],
    ['one of a list of terms', 'lmax, xreduce, permut, flatten', 'sort, reduce, permut, flatten'],
    ['a term in a table', { text: 'timout', tag: 'dt' }, { text: 'timout', tag: 'button' }],
    ['part of an option', 'lmc-weights-equil', 'all-weights-equil'],
    ['an acronym', 'Use the BLOSUM series for this.', 'SEE THE BLOSUM IN SPRING'],
    ['a surname', 'Jimmy Hoeks', 'Account Setings'],
    [
      'in a French phrase',
      'It is the site of all the anarchistes sur that list.',
      'It is the site of the anarchistes.',
    ],
    ['a foreign term', italic('They sent the regulares in.', 'regulares'), italic('They sent a mesage.', 'mesage')],
  ])('is meant as %s, and not in a like place', async (_, meant, mistyped) => {
    expect(await fixesIn(meant)).toEqual([]);
    expect(await fixesIn(mistyped)).toHaveLength(1);
  });

  it('is a typo wherever it stands if it is a long known misspelling', async () => {
    expect(await fixesIn('definately -- without a doubt')).toEqual(['definately > definitely']);
  });

  it('is a typo if it is a known misspelling that the wide list holds', async () => {
    expect(await fixesIn('Then relace the old file.')).toHaveLength(1);
  });

  it('does not come back as an unknown word', async () => {
    const on = ['typo', 'unknown-word'];
    expect((await checkPage(['We serve the moong with rice.', 'indx -- the place'], { on })).fixes).toEqual([]);
  });
});

describe("the site's own use", () => {
  const page = { texts: ['This one is like reson but faster.'] };

  it.each<[string, Page, number]>([
    ['a term with an address', { texts: ['reson'], links: ['http://site.test/reson.html'] }, 0],
    ['a term in code', { texts: ['reson -- a filter'], code: ['reson'] }, 0],
    ['an address alone', { texts: [], links: ['http://site.test/reson.html'] }, 1],
    ['a term alone', { texts: ['reson -- a filter'] }, 1],
  ])('weighs %s on another page', async (_, other, count) => {
    expect((await checkSite([page, other])).fixes).toHaveLength(count);
    expect((await checkSite([other, page])).fixes).toHaveLength(count);
  });

  it.each([
    ['Try VarInt today.', 0],
    ['varint™', 0],
    ['Try VArint today.', 1],
    ['Try Acme™ today.', 1],
  ])('weighs "%s" as a brand', async (text, count) => {
    const { fixes } = await checkSite([{ texts: ['Then add the varint to it.'] }, { texts: [text] }]);
    expect(fixes).toHaveLength(count);
  });

  it('reports a short known misspelling however often it is repeated', async () => {
    const texts = ['It occured once.', 'An error occured here.', 'What occured next?', 'Nothing occured today.'];
    expect((await checkPage(texts)).fixes).toHaveLength(4);
  });
});
