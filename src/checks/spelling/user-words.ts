import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import type { Options } from '../../config/options.js';
import { digest } from '../../model/identity/problem-id.js';
import { CspellConfigs, configIn, findFile, localesOf } from './cspell-config.js';
import { CODE_FILE, DATA_FILE, findCspellFiles } from './cspell-file.js';
import { type Dictionary, dictionaryOf, readDictionary } from './dictionary-file.js';
import { IgnorePatterns } from './ignore-patterns.js';
import { ENGLISH } from './language.js';
import { toWordList } from './word-list.js';

/** All that the user and the repository say about words. */
export interface UserWords {
  /** Their words are accepted in every language. */
  everywhere: Dictionary[];
  /** The dictionaries of languages other than English, by primary subtag. */
  byLanguage: Map<string, Dictionary[]>;
  forbidden: Map<string, string>;
  patterns: IgnorePatterns;
  /** What was not read, and why. */
  unread: string[];
  /** Differs where the words, the configs or the dictionaries do. */
  fingerprint: string;
}

export async function loadUserWords(options: Pick<Options, 'words' | 'dictionaries'>, cwd: string): Promise<UserWords> {
  const configs = new CspellConfigs(cwd);
  const lists: { dictionary: Dictionary; locales: string[] }[] = [];
  const contents: string[] = [];
  const read = async (file: string, useCompounds?: boolean): Promise<Dictionary> => {
    const dictionary = await readDictionary(file, useCompounds);
    contents.push(digest(readFileSync(file, 'latin1')));
    return dictionary;
  };
  for (const given of options.dictionaries) {
    const file = configIn(locate(given, cwd));
    if (DATA_FILE.test(file) || CODE_FILE.test(file)) await configs.add(file, true);
    else lists.push({ dictionary: await read(file), locales: localeInName(file) });
  }
  for (const file of findCspellFiles(cwd)) await configs.add(file, false);
  for (const { definition, config, locales } of configs.enabled()) {
    const { words, ignoreWords, flagWords, useCompounds } = definition;
    const file = definition.path && configs.resolve(definition.path, config);
    if (file) lists.push({ dictionary: await read(file, useCompounds), locales });
    if (!definition.path)
      lists.push({ dictionary: dictionaryOf(toWordList([...words, ...ignoreWords], flagWords)), locales });
  }

  const settings = configs.loaded.map((config) => config.settings);
  const sections = settings.flatMap((own) => [own, ...own.languageSettings, ...own.overrides]);
  const inline = toWordList(
    [
      ...options.words,
      ...sections.flatMap((section) => [...section.words, ...section.userWords, ...section.ignoreWords]),
    ],
    settings.flatMap((own) => own.flagWords),
  );
  // A config's `language` makes cspell accept that language's words in any text.
  const mixedIn = [ENGLISH, ...localesOf(settings.flatMap((own) => own.language))];
  const general = lists.filter(({ locales }) => locales.length === 0 || locales.some((code) => mixedIn.includes(code)));
  const everywhere = [dictionaryOf(inline), ...general.map(({ dictionary }) => dictionary)];
  const forbidden = new Map(everywhere.flatMap((dictionary) => dictionary.forbidden));
  const exempt = toWordList([...options.words, ...sections.flatMap((section) => section.ignoreWords)]);
  for (const word of exempt.accepted) forbidden.delete(word);
  const patterns = new IgnorePatterns(settings);
  const fingerprint = digest(JSON.stringify([options.words, settings, contents])).slice(0, 12);
  return { everywhere, byLanguage: byLanguage(lists), forbidden, patterns, unread: configs.unread, fingerprint };
}

function byLanguage(lists: { dictionary: Dictionary; locales: string[] }[]): Map<string, Dictionary[]> {
  const languages = new Map<string, Dictionary[]>();
  for (const { dictionary, locales } of lists) {
    for (const code of new Set(locales)) languages.set(code, [...(languages.get(code) ?? []), dictionary]);
  }
  languages.delete(ENGLISH);
  return languages;
}

/** Options make every entry a path, so the name of a package arrives as a path that does not exist. */
function locate(given: string, cwd: string): string {
  const file = path.resolve(cwd, given);
  return existsSync(file) ? file : (findFile(path.relative(cwd, file), cwd) ?? file);
}

/** A file such as de_DE.trie.gz or pt-BR.txt is the dictionary of that language. */
function localeInName(file: string): string[] {
  return /^[a-z]{2}(?=[-_][A-Z]{2}\.)/.exec(path.basename(file)) ?? [];
}
