export type SlipKind = 'swapped' | 'dropped' | 'undoubled' | 'doubled' | 'vowel' | 'replaced' | 'inserted';

/** A word that may have been meant, and the slip that would have turned it into the typed one. */
export interface Slip {
  meant: string;
  kind: SlipKind;
  /** Where in the typed word. */
  at: number;
}

export const ENGLISH_LETTERS = 'abcdefghijklmnopqrstuvwxyz';
const VOWELS = 'aeiouy';

/** Every string that one swapped, dropped or doubled letter turns into `typed`. */
export function fingerSlips(typed: string, letters: string): Slip[] {
  const slips: Slip[] = [];
  for (let at = 0; at <= typed.length; at++) {
    const [head, tail] = [typed.slice(0, at), typed.slice(at)];
    const [here, next] = tail;
    if (next && here === next) slips.push({ meant: head + tail.slice(1), kind: 'doubled', at });
    else if (next) slips.push({ meant: head + next + here + tail.slice(2), kind: 'swapped', at });
    for (const letter of letters) {
      // The same string arises one place earlier.
      if (letter === typed[at - 1]) continue;
      slips.push({ meant: head + letter + tail, kind: letter === here ? 'undoubled' : 'dropped', at });
    }
  }
  return slips;
}

/** Every string that one wrong or stray letter turns into `typed`. */
export function letterSlips(typed: string, letters: string): Slip[] {
  return [...typed].flatMap((here, at) => {
    const [head, tail] = [typed.slice(0, at), typed.slice(at + 1)];
    const replaced = [...letters.replace(here, '')].map((letter): Slip => {
      const kind = VOWELS.includes(here) && VOWELS.includes(letter) ? 'vowel' : 'replaced';
      return { meant: head + letter + tail, kind, at };
    });
    return [...replaced, { meant: head + tail, kind: 'inserted', at }];
  });
}
