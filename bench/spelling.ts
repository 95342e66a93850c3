// How many reported typos are real, and how many planted ones are found, on prose from packages. Needs no browser.
// Arguments: the name of a set in spelling/corpora.ts, and --list to print the false alarms too.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { plantTypos } from './accuracy/typos.js';
import { printTable, seeded } from './harness.js';
import { linkDictionaries, prepareIn, typosOf } from './spelling/check-site.js';
import { type Corpus, type Document, documentsOf, folderOf, nameOf, SETS } from './spelling/corpora.js';
import { type ReadDocument, readHtml } from './spelling/read-html.js';

/** By corpus, the reported words that are mistakes and those that are meant, joined by spaces. */
type Labels = Record<string, { real: string; meant: string } | undefined>;

const SEED = 1;
const TYPOS_OF_EACH_KIND = 2;

const { values, positionals } = parseArgs({ options: { list: { type: 'boolean' } }, allowPositionals: true });
const [setName = 'development'] = positionals;
const corpora = SETS[setName];
if (!corpora) throw new Error(`Name one of these sets: ${Object.keys(SETS).join(', ')}.`);
const { labels } = JSON.parse(readFileSync('bench/spelling/labels.json', 'utf8')) as { labels: Labels };

const read = (page: Document): ReadDocument => readHtml(`http://site.test/${page.path}`, page.html);
const share = (part: number, whole: number): string => (whole > 0 ? `${((100 * part) / whole).toFixed(1)}%` : '');

/** Pages, words, problems, real problems and unlabelled ones, which count as false. */
function precisionOn(name: string, documents: Document[]): number[] {
  const pages = documents.map(read);
  const problems = new Map(typosOf(pages).map((typo) => [typo.cause, typo]));
  const [real = [], meant = []] = [labels[name]?.real.split(' '), labels[name]?.meant.split(' ')];
  const doubtful = [...problems.values()].filter(({ cause }) => !real.includes(cause));
  const unlabelled = doubtful.filter(({ cause }) => !meant.includes(cause));
  for (const typo of values.list ? doubtful : unlabelled) {
    const state = unlabelled.includes(typo) ? 'Unlabelled' : 'False';
    console.log(`${state}: ${name} ${typo.cause} > ${typo.suggestion}: ${typo.context}`);
  }
  const passages = pages.flatMap(({ reading }) => reading.passages);
  const words = passages.reduce((sum, { text }) => sum + (text.match(/\p{L}+/gu)?.length ?? 0), 0);
  return [pages.length, words, problems.size, problems.size - doubtful.length, unlabelled.length];
}

function recallOn(documents: Document[]): { kind: string; isFound: boolean }[] {
  const random = seeded(SEED);
  const typed = documents.map((page) => {
    const { html, planted } = plantTypos(page.html, random, TYPOS_OF_EACH_KIND);
    return { page: read({ ...page, html }), planted };
  });
  const found = new Set(typosOf(typed.map(({ page }) => page)).map(({ page, cause }) => `${page} ${cause}`));
  return typed.flatMap(({ page, planted }) =>
    planted.map(({ kind, word }) => ({ kind, isFound: found.has(`${page.url} ${word.toLowerCase()}`) })),
  );
}

/** An npm package stands in for its repository. A Debian package has none, so it is audited with no such names. */
const workingFolder = (corpus: Corpus): string => path.join(folderOf(corpus), 'npm' in corpus ? 'package' : '');

linkDictionaries();
const counts = new Map<string, number[]>();
const planted: ReturnType<typeof recallOn> = [];
for (const corpus of corpora) {
  const documents = documentsOf(corpus);
  await prepareIn(workingFolder(corpus));
  counts.set(nameOf(corpus), precisionOn(nameOf(corpus), documents));
  planted.push(...recallOn(documents));
}
counts.set(
  'All',
  [...counts.values()].reduce((sums, row) => sums.map((sum, column) => sum + (row[column] ?? 0))),
);
printTable(`Reported typos, ${setName} set`, [
  ['Corpus', 'Pages', 'Words', 'Problems', 'Real', 'Unlabelled', 'Share real'],
  ...[...counts].map(([name, row]) => [name, ...row, share(row[3] ?? 0, row[2] ?? 0)]),
]);
printTable('Planted typos', [
  ['Kind', 'Planted', 'Found', 'Share'],
  ...['common', 'swapped', 'doubled', 'dropped'].map((kind) => {
    const all = planted.filter((typo) => typo.kind === kind);
    const found = all.filter(({ isFound }) => isFound).length;
    return [kind, all.length, found, share(found, all.length)];
  }),
]);
