/** A user's words, in lower case. */
export interface WordList {
  accepted: string[];
  /** Words to report wherever they stand, each with its correction or the empty string. */
  forbidden: [word: string, suggestion: string][];
}

export function normalWord(word: string): string {
  return word.normalize().toLowerCase().replaceAll('’', "'");
}

/** The entries of a word list: one or several a line, with comments, quotes and Hunspell flags taken off. */
export function entriesOf(text: string): string[] {
  return text.split('\n').flatMap((raw) => {
    const line = raw.replace(/(?:^|\s)(?:#|\/\/).*/, '').trim();
    return line.startsWith('!') ? [line] : line.split(/[,;\t]/).map((cell) => cell.replace(/\/[A-Z\d]+$/, ''));
  });
}

/** Reads entries as cspell does: `!word` forbids, and `*`, `+` and `~` around a word are marks. */
export function toWordList(entries: string[], forbiddenEntries: string[] = []): WordList {
  const marked = entries.filter((entry) => entry.startsWith('!')).map((entry) => entry.slice(1));
  // Text is judged a word at a time, so a phrase or a hyphenated name accepts each of its words.
  const accepted = entries
    .filter((entry) => !entry.startsWith('!'))
    .flatMap((entry) => normalWord(entry).match(/[\p{L}\p{M}]+(?:'[\p{L}\p{M}]+)*/gu) ?? [])
    .map((word) => word.replace(/'s$/, ''));
  const forbidden = [...marked, ...forbiddenEntries].map((entry): [string, string] => {
    const [word = '', suggestions = ''] = entry.split(/->|:/);
    return [normalWord(word.trim()), suggestions.split(',')[0]?.trim() ?? ''];
  });
  return { accepted, forbidden };
}
