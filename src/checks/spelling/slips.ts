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
/** The keys next to each letter, and the letters that sound like it. */
const MISTAKEN_FOR: Record<string, string> = Object.fromEntries(
  (
    'aeiouqswz bvnghp cxvdfsktq dsferct eaiouywrd fdgrtv gfhtbjk hgjybn iaeouykj jhkgn kjlicg lkopr mnk nmbhj ' +
    'oaeiupl polb qwakc retfdl sadwxczt tryfgdsc uaeiojyw vcbfgw wqesuv xzcs yeituh zxsac'
  )
    .split(' ')
    .map((group) => [group.charAt(0), group.slice(1)]),
);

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

/** Every string that one wrong or stray letter turns into `typed`. The first letter is seldom the wrong one. */
export function letterSlips(typed: string): Slip[] {
  const slips: Slip[] = [];
  for (let at = 1; at < typed.length; at++) {
    const [head, here, tail] = [typed.slice(0, at), typed.charAt(at), typed.slice(at + 1)];
    for (const letter of MISTAKEN_FOR[here] ?? '') {
      const kind = VOWELS.includes(here) && VOWELS.includes(letter) ? 'vowel' : 'replaced';
      slips.push({ meant: head + letter + tail, kind, at });
    }
    // A stray letter comes from a key beside the right one, or echoes a letter close by.
    const beside = [typed.charAt(at - 1), typed.charAt(at + 1)].map((letter) => MISTAKEN_FOR[letter] ?? '').join('');
    const isStray = (beside + head.slice(-3) + tail.slice(0, 3)).includes(here);
    if (isStray) slips.push({ meant: head + tail, kind: 'inserted', at });
  }
  return slips;
}
