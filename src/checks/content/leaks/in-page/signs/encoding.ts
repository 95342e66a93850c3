import type { Match, Sign, Strength } from './sign.js';

/** The characters that a legacy character set gives to the bytes from 0x80 up. */
function upperHalf(charset: string): string {
  return new TextDecoder(charset).decode(Uint8Array.from({ length: 128 }, (_, index) => 0x80 + index));
}

/** Written out, since some versions of Node decode windows-1252 as Latin-1. */
const WESTERN = `€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ${upperHalf('latin1').slice(32)}`;
const CYRILLIC = upperHalf('windows-1251');

/** Matches one character of UTF-8, as it looks when each of its bytes is read in a legacy character set. */
function misreadCharacter(half: string): string {
  const bytes = (from: number, to: number): string => `[${half.slice(from - 0x80, to - 0x7f)}]`;
  const next = `[${half.slice(0, 64)}\x80-\x9F]`;
  return `(?:${bytes(0xc2, 0xdf)}${next}|${bytes(0xe0, 0xef)}${next}{2}|${bytes(0xf0, 0xf0)}${next}{3})`;
}

/** What misread text says, or nothing where its bytes are not UTF-8 after all. */
export function reread(text: string): string | undefined {
  const half = /[А-я]/.test(text) ? CYRILLIC : WESTERN;
  const byteOf = (character: string): number =>
    half.includes(character) ? 0x80 + half.indexOf(character) : character.charCodeAt(0);
  const meant = new TextDecoder('utf-8', { ignoreBOM: true }).decode(Uint8Array.from(text, byteOf));
  return meant.includes('\uFFFD') && !text.includes('ï¿½') ? undefined : meant;
}

/** Real words end in an accented letter and a mark too: `groß“`, `café »`, `IRMÃ”`. */
function strengthOfWestern({ text, before, after }: Match): Strength | undefined {
  const meant = reread(text);
  if (meant === undefined) return undefined;
  if (/^(?:â|ðŸ|ï[»¿¼¸]|á[º»])/.test(text) || [...meant].length > 1) return 'sure';
  if (!/^[ÂÃÄÅÈ]/.test(text)) return undefined;
  const endsCapitals = /\p{Lu}$/u.test(before) && /[’”“»«…–—\u00A0®™]$/.test(text) && !/^\p{Ll}/u.test(after);
  const isLetterInWord = /\p{Ll}$/u.test(before) || /^\p{Ll}/u.test(after);
  return endsCapitals || !(/^[ÂÃ]/.test(text) || isLetterInWord) ? undefined : 'sure';
}

export const ENCODING_HINT = new RegExp(`${misreadCharacter(WESTERN)}|[РС].[РС].[РС]|вЂ|\uFFFD|\\\\u`);

export const ENCODING_SIGNS: Sign[] = [
  {
    kind: 'misread',
    pattern: new RegExp(`${misreadCharacter(WESTERN)}{1,40}`, 'g'),
    topic: 'Ã',
    strength: strengthOfWestern,
  },
  {
    kind: 'misread',
    pattern: new RegExp(`(?:(?=[РС])${misreadCharacter(CYRILLIC)}){3,40}|(?=вЂ)${misreadCharacter(CYRILLIC)}`, 'g'),
    topic: 'Ã',
    strength: ({ text }) => (reread(text) === undefined ? undefined : 'sure'),
  },
  {
    kind: 'replaced',
    pattern: /\uFFFD{1,40}/g,
    topic: '\uFFFD',
    strength: ({ before, after }) => (/[\p{L}\d]$/u.test(before) || /^[\p{L}\d]/u.test(after) ? 'sure' : 'likely'),
  },
  {
    kind: 'escape',
    pattern: /(?<=\p{L})\\u[\da-fA-F]{4}|\\u[\da-fA-F]{4}(?=\p{Ll}{2})/gu,
    topic: '\\u',
    strength: () => 'likely',
  },
];
