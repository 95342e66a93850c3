import { expect, it } from 'vitest';
import { digester } from '../../src/crawl/sweep/digest.js';
import { Digests } from '../../src/crawl/sweep/digests.js';
import { SiteAddress } from '../../src/model/site-address.js';

const site = new SiteAddress('https://preview.test/pr-7/', 'https://www.example.test/docs', '/pr-7', true);
const requests = Array.from({ length: 90 }, (_, index) => ({
  url: `https://preview.test/pr-7/${index}.html`,
  html: `<h1>Page ${'abc'.repeat(index + 1)}</h1><a href="https://www.example.test/docs/${index}">Next</a><img src="a.png">`,
}));

it('reads the later pages of a large site, on their thread, as it reads the first', async () => {
  const digests = new Digests(site);
  const read = await Promise.all(requests.map((request) => digests.of(request)));
  digests.close();
  const expected = requests.map(digester(site));
  const wordsOf = (all) => new Set(all.flatMap(({ newWords }) => newWords));
  const withoutWords = (all) => all.map(({ newWords: _words, ...rest }) => rest);
  expect(withoutWords(read)).toEqual(withoutWords(expected));
  expect(wordsOf(read)).toEqual(wordsOf(expected));
});

it('leaves no page waiting once it is closed', async () => {
  const digests = new Digests(site);
  const reading = Promise.allSettled(requests.map((request) => digests.of(request)));
  digests.close();
  const refused = (await reading).filter(({ status }) => status === 'rejected');
  expect(new Set(refused.map(({ reason }) => reason.message))).toEqual(new Set(['The sweep has ended.']));
  await expect(digests.of(requests[0])).rejects.toThrow('The sweep has ended.');
});
