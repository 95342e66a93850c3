import { existsSync, readFileSync, statSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { readTextFile } from '../../config/text-file.js';
import { AuditError, messageOf } from '../../model/errors.js';
import { entriesOf, toWordList, type WordList } from './word-list.js';

export interface Dictionary {
  /** The word is in lower case. */
  has(word: string): boolean;
  forbidden: WordList['forbidden'];
}

export const MAX_DICTIONARY_BYTES = 100_000_000;

export function dictionaryOf({ accepted, forbidden }: WordList): Dictionary {
  const words = new Set(accepted);
  return { has: (word) => words.has(word), forbidden };
}

/** Reads a word list or a cspell trie, gzipped or not. */
export async function readDictionary(file: string, useCompounds = false): Promise<Dictionary> {
  if (/\.aff$/i.test(file) || (/\.dic$/i.test(file) && existsSync(file.replace(/dic$/i, 'aff')))) {
    throw new AuditError(
      `${file} is a Hunspell dictionary, which cannot be read. Use the language's @cspell/dict package.`,
    );
  }
  const text = /\.gz$/i.test(file) ? unzip(file) : readTextFile(file, 'dictionary', MAX_DICTIONARY_BYTES);
  if (!/\.trie(?:\.gz)?$/i.test(file)) return dictionaryOf(toWordList(entriesOf(text)));
  if (!/^TrieXv\d/m.test(text.slice(0, 2000))) throw unreadable(file, 'it is not a cspell trie');
  return readTrie(file, useCompounds);
}

function unzip(file: string): string {
  if (!existsSync(file)) throw new AuditError(`The dictionary ${file} does not exist. Check its path.`);
  try {
    const stats = statSync(file);
    if (!stats.isFile() || stats.size > MAX_DICTIONARY_BYTES) throw new Error('it is not a file of up to 100 MB');
    return gunzipSync(readFileSync(file), { maxOutputLength: MAX_DICTIONARY_BYTES }).toString('utf8');
  } catch (error) {
    throw unreadable(file, messageOf(error));
  }
}

async function readTrie(file: string, useCompounds: boolean): Promise<Dictionary> {
  const { getDictionary } = await import('cspell-lib');
  // Nothing else of a definition is passed on: its character maps are regular expressions that cspell would run.
  const loaded = await getDictionary({
    dictionaryDefinitions: [{ name: 'named', path: file, useCompounds }],
    dictionaries: ['named'],
  });
  const [error] = loaded.getErrors();
  if (error) throw unreadable(file, messageOf(error.cause ?? error));
  // With `ignoreCase`, cspell would ignore accents as well.
  const has = (word: string): boolean => loaded.has(word, { ignoreCase: false });
  return { has: (word) => has(word) || has(word.charAt(0).toUpperCase() + word.slice(1)), forbidden: [] };
}

function unreadable(file: string, why: string): AuditError {
  return new AuditError(`The dictionary ${file} cannot be loaded: ${why}. Replace it, or stop naming it.`);
}
