/** Cuts text to a length, with an ellipsis, and never through a surrogate pair. */
export function truncate(text: string, length: number): string {
  if (text.length <= length) return text;
  return `${text.slice(0, length - 1).replace(/[\uD800-\uDBFF]$/, '')}…`;
}

/** Puts text on one line, without the control and direction characters that could disguise what follows. */
export function oneLine(text: string): string {
  return text
    .replace(/[\p{Cc}\s]+/gu, ' ')
    .replace(/[\u202A-\u202E\u2066-\u2069]/g, '')
    .trim();
}

/** One line that neither a terminal nor an Actions runner takes as a command. */
export function logSafe(text: string): string {
  return oneLine(text).replaceAll('##[', '## [').replace(/^::/, ': :');
}

/** "1 page", "1,200 pages" */
export function count(amount: number, singular: string, plural = `${singular}s`): string {
  return `${amount.toLocaleString('en-US')} ${amount === 1 ? singular : plural}`;
}

/** Orders text the same on every machine, which `localeCompare` does not. */
export function compareText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** A slice of a string keeps the whole of it in memory; a copy does not. */
export function detached(text: string): string {
  return text.length < 13 ? text : Buffer.from(text, 'utf16le').toString('utf16le');
}
