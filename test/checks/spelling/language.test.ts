import { expect, it } from 'vitest';
import { checkPage } from './support.js';

const FRENCH = 'Nous avons une adresse et un exemple pour le développement de votre projet dans la région.';
const GERMAN = 'Wir haben eine Adresse und ein Produkt für die Entwicklung, das nicht so teuer ist.';

it.each([
  ['French', FRENCH],
  ['German', GERMAN],
  [
    'Spanish',
    'Nuestros clientes pueden ver los productos y las opiniones en el momento de la compra, pero no hay más.',
  ],
  ['Dutch', 'Wij hebben een adres en informatie voor het product, maar dat is niet zo duur als je denkt.'],
])('skips unmarked %s, says so, and checks the English beside it', async (name, text) => {
  const { fixes, gaps } = await checkPage([text, 'We recieve mail.']);
  expect(fixes).toEqual(['recieve > receive']);
  expect(gaps).toEqual([expect.stringContaining(name)]);
});

it('believes markup that names another language', async () => {
  const { fixes, gaps } = await checkPage([{ text: 'Adresse et exemple', lang: 'fr-ca' }]);
  expect(fixes).toEqual([]);
  expect(gaps).toEqual([expect.stringContaining('French (fr)')]);
});

it.each(['', 'en-gb', 'en_us', 'und', '{{ lang }}'])('checks text whose lang is "%s"', async (lang) => {
  expect((await checkPage([{ text: 'We recieve mail.', lang }])).fixes).toEqual(['recieve > receive']);
});

it('lets short labels follow the language of their page', async () => {
  const { fixes, gaps } = await checkPage(['Adresse', 'Produkt', 'Kontakt', 'Profil', GERMAN]);
  expect(fixes).toEqual([]);
  expect(gaps).toHaveLength(1);
});

it('leaves a foreign phrase in an English sentence alone', async () => {
  const text = 'The sign on the door of the old shop said "une adresse pour le projet" and we went in to ask.';
  expect((await checkPage([text])).fixes).toEqual([]);
});

it('says that text in another script was skipped', async () => {
  expect((await checkPage(['これは日本語で書かれた文章です。確認はできません。'])).gaps).toHaveLength(1);
});

it('passes over lorem ipsum and a language menu without a word', async () => {
  const filler = 'Lorem ipsum dolor sit amet, consectetur adipiscing elit, sed do eiusmod tempor incididunt ut labore.';
  const { fixes, gaps } = await checkPage([filler, 'Duis aute irure dolor', { text: 'Deutsch', lang: 'de' }, 'Sumbit']);
  expect(fixes).toEqual(['Sumbit > Submit']);
  expect(gaps).toEqual([]);
});
