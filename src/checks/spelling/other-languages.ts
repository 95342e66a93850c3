import type { Suspicion } from './english.js';
import { ENGLISH_LETTERS, fingerSlips, type Slip } from './slips.js';

const SHORTEST = 5;
const SHORTEST_PART = 4;
const LONGEST = 30;

/** The letters that a language has beside a to z. */
const ACCENTED: Record<string, string> = {
  cs: 'áčďéěíňóřšťúůýž',
  da: 'æøå',
  de: 'äöüß',
  es: 'áéíóúüñ',
  fi: 'äö',
  fr: 'àâçéèêëîïôœùûü',
  hu: 'áéíóöőúüű',
  it: 'àèéìòù',
  nb: 'æøå',
  pl: 'ąćęłńóśźż',
  pt: 'áàâãçéêíóôõú',
  ro: 'ăâîșț',
  sv: 'åäö',
  tr: 'çğıöşü',
};
const SCRIPTS: [RegExp, string][] = [
  [/\p{sc=Cyrillic}/u, 'абвгдеёжзийклмнопрстуфхцчшщъыьэюяєіїґ'],
  [/\p{sc=Greek}/u, 'αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώ'],
];

/**
 * A user's dictionary says nothing of how common a word is, so the odds rest on length alone: the longer a word, the
 * less likely it is to lie one slip from another by chance.
 */
export function suspectForeign(word: string, language: string, isWord: (word: string) => boolean): Suspicion {
  if (word.length < SHORTEST || word.length > LONGEST) return { readings: [], listed: false };
  const script = SCRIPTS.find(([pattern]) => pattern.test(word));
  const letters = script?.[1] ?? ENGLISH_LETTERS + (ACCENTED[language] ?? 'áàäéèëíïóöúü');
  const slips = [...fingerSlips(word, letters), ...accentSlips(word, letters)];
  const readings = slips
    .filter(({ meant }) => isWord(meant))
    .map(({ meant, kind }) => ({ meant, odds: Math.min(word.length, 9) / 2 + (kind === 'dropped' ? 0 : 1) }));
  return { readings: readings.sort((a, b) => b.odds - a.odds).slice(0, 4), listed: false };
}

/** Many languages join words freely, English ones among them: "Kernelfehler". */
export function isCompound(word: string, isPart: (part: string) => boolean): boolean {
  for (let at = SHORTEST_PART; at <= word.length - SHORTEST_PART && word.length <= LONGEST; at++) {
    if (isPart(word.slice(0, at)) && isPart(word.slice(at))) return true;
  }
  return false;
}

function accentSlips(word: string, letters: string): Slip[] {
  const bare = (letter: string): string | undefined => letter.normalize('NFD')[0];
  return [...word].flatMap((here, at) =>
    [...letters]
      .filter((letter) => letter !== here && bare(letter) === bare(here))
      .map((letter): Slip => ({ meant: word.slice(0, at) + letter + word.slice(at + 1), kind: 'vowel', at })),
  );
}
