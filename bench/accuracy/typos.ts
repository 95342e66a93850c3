import { readFileSync } from 'node:fs';
import path from 'node:path';
import { Parser } from 'htmlparser2';
import { unpacked } from '../packages.js';

export interface PlantedTypo {
  kind: 'common' | 'swapped' | 'dropped' | 'doubled';
  word: string;
  original: string;
}

interface Spot {
  start: number;
  word: string;
}

const KINDS = ['common', 'swapped', 'dropped', 'doubled'] as const;
const PROSE = new Set(['p', 'li', 'dd', 'td', 'blockquote', 'figcaption', 'h1', 'h2', 'h3', 'h4', 'h5', 'h6']);
const NOT_PROSE = new Set('head script style template noscript textarea svg math code pre kbd samp tt var'.split(' '));
/** A word of four letters or more, standing free: in lower case, or at the start of a sentence. */
const WORD = /(?:(?<=\s)[a-z]{4,}|(?<=[.!?]\s+)[A-Z][a-z]{3,})(?=[,.;:!?]?\s)/g;

/**
 * Plants `each` typos of each kind in the prose of a page, or as many as it has room for. Words and letters are chosen
 * at random and no dictionary is asked, so some slips give another real word ("form" for "from"), and some fall on
 * jargon or filler. Those count like any other.
 */
export function plantTypos(html: string, random: () => number, each: number): { html: string; planted: PlantedTypo[] } {
  const pick = <Item>(items: Item[]): Item | undefined => items[Math.floor(random() * items.length)];
  const free = new Set(proseWords(html));
  const changes: (PlantedTypo & { start: number })[] = [];
  for (const kind of KINDS) {
    const fitting = [...free].filter(({ word }) => kind !== 'common' || commonMisspellings().has(word.toLowerCase()));
    for (let done = 0; done < each; done++) {
      const spot = pick(fitting.filter((spot) => free.has(spot)));
      const word = spot && pick(mistype(spot.word, kind));
      if (!spot || !word) continue;
      free.delete(spot);
      changes.push({ kind, word, original: spot.word, start: spot.start });
    }
  }
  const changed = changes
    .toSorted((a, b) => b.start - a.start)
    .reduce(
      (text, { start, word, original }) => text.slice(0, start) + word + text.slice(start + original.length),
      html,
    );
  return { html: changed, planted: changes.map(({ kind, word, original }) => ({ kind, word, original })) };
}

/** Every typo of a kind that the word allows. The first letter is left alone, as typists mostly do. */
function mistype(word: string, kind: PlantedTypo['kind']): string[] {
  if (kind === 'common') {
    const wrong = commonMisspellings().get(word.toLowerCase()) ?? [];
    return /^[A-Z]/.test(word) ? wrong.map((typo) => typo.charAt(0).toUpperCase() + typo.slice(1)) : wrong;
  }
  const typos = [...word].map((letter, at) => {
    const [head, tail] = [word.slice(0, at), word.slice(at + 1)];
    if (kind === 'swapped') return head + tail.slice(0, 1) + letter + tail.slice(1);
    return head + (kind === 'doubled' ? letter + letter : '') + tail;
  });
  return typos.slice(1).filter((typo) => typo !== word);
}

function proseWords(html: string): Spot[] {
  const spots: Spot[] = [];
  const open: string[] = [];
  const parser = new Parser(
    {
      onopentag: (name, attributes) => open.push(attributes.translate === 'no' ? 'code' : name),
      onclosetag: () => open.pop(),
      ontext: (text) => {
        if (!open.some((name) => PROSE.has(name)) || open.some((name) => NOT_PROSE.has(name))) return;
        for (const { 0: word, index } of text.matchAll(WORD)) spots.push({ start: parser.startIndex + index, word });
      },
    },
    { decodeEntities: false },
  );
  parser.end(html);
  return spots;
}

let misspellings: Map<string, string[]> | undefined;

/**
 * Mistakes seen in Debian's packages, by the word that was meant. They come from lintian, which the shipped list does
 * not name as a source; but such lists borrow from each other, and they overlap widely.
 */
function commonMisspellings(): Map<string, string[]> {
  if (misspellings) return misspellings;
  misspellings = new Map();
  const corrections = debianFile('lintian', 'usr/share/lintian/data/spelling/corrections');
  for (const [, wrong = '', right = ''] of corrections.matchAll(/^([a-z]+)\|\|([a-z]+)$/gm)) {
    misspellings.set(right, [...(misspellings.get(right) ?? []), wrong]);
  }
  return misspellings;
}

let words: Set<string> | undefined;

/** By Debian's word list, and not by the audit's own. */
export function isEnglishWord(word: string): boolean {
  words ??= new Set(debianFile('wamerican', 'usr/share/dict/american-english').split('\n'));
  return words.has(word.toLowerCase());
}

function debianFile(name: string, file: string): string {
  return readFileSync(path.join(unpacked(name, { deb: name }), file), 'utf8');
}
