import { readFileSync } from 'node:fs';
import { assetPath } from '../../model/assets.js';
import { AuditError, messageOf } from '../../model/errors.js';
import { WordTable } from './word-table.js';

/** The kinds of list that hold a word, as bits. scripts/bundle-dictionaries.mjs writes them. */
export const Source = { english: 1, term: 2, name: 4, obscure: 8, web: 16, filler: 32 } as const;

export interface Entry {
  sources: number;
  /** Minus log10 of its share of running text: 2 for "the", 9 for a word that hardly anybody writes. */
  rarity: number;
}

const UNLISTED: Entry = { sources: 0, rarity: 9 };
const SYMBOLS = 27;

function read(file: string): Buffer {
  try {
    return readFileSync(assetPath('vendor', 'dictionaries', file));
  } catch (error) {
    throw new AuditError(`The built-in dictionaries cannot be read (${messageOf(error)}). Install the tool again.`);
  }
}

/** The built-in knowledge of words. Every word given to it is in lower case. */
export class Lexicon {
  private readonly words = new WordTable(read('words.txt'));
  private readonly misspellings = new WordTable(read('misspellings.txt'));
  private readonly rareWords = new WordTable(read('rare-words.txt'));
  private readonly letters = read('letters.bin');
  private readonly smallWords = new Map(
    read('small-words.txt')
      .toString('utf8')
      .split('\n')
      .map((line) => line.split('\t') as [string, string]),
  );

  entry(word: string): Entry {
    const value = this.words.get(word);
    return value ? { sources: value.charCodeAt(0) - 48, rarity: (value.charCodeAt(1) - 48) / 5 } : UNLISTED;
  }

  isEnglish(word: string): boolean {
    return (this.entry(word).sources & Source.english) !== 0;
  }

  /** Whether a wide dictionary defines it, though the English lists lack it: a dish, a tool, a part. */
  isRareWord(word: string): boolean {
    return this.rareWords.get(word) !== undefined;
  }

  /** What is meant, where the word is a known misspelling. */
  corrections(word: string): string[] {
    return this.misspellings.get(word)?.split(',') ?? [];
  }

  /** The other languages in which it is an article, a preposition, a pronoun or the like. */
  languagesOf(word: string): string[] {
    return this.smallWords.get(word)?.split(',') ?? [];
  }

  /** Minus log10 of the chance that a new word has just these letters, all from a to z. */
  strangeness(word: string): number {
    let run = 0;
    let sum = 0;
    for (let index = 0; index <= word.length; index++) {
      run = (run * SYMBOLS + (index < word.length ? word.charCodeAt(index) - 96 : 0)) % SYMBOLS ** 4;
      sum += this.letters[run] ?? 0;
    }
    return sum / 20;
  }
}

let shared: Lexicon | undefined;

export function loadLexicon(): Lexicon {
  shared ??= new Lexicon();
  return shared;
}
