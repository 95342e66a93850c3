import { oneLine, truncate } from '../../model/text.js';
import { splitLiterals, TECHNICAL } from '../literals.js';

/**
 * GitHub finds mentions, issue and commit references, addresses, emoji and maths after it has parsed the markdown, so
 * a backslash does not stop them. A code span does.
 */
const ACTED_ON = /@|gh-\d|www\.|:(?:\d*[a-z][\w-]*|[+-]1|100|1234):|\$|\b(?=[a-f]*\d)(?=\d*[a-f])[\da-f]{7,40}\b/;
const LITERAL = new RegExp(`${TECHNICAL.source}|${ACTED_ON.source}`, 'i');

// An underscore inside a word, and an ampersand that starts no entity, mean nothing and stay as they are.
const INLINE_SYNTAX = /[\\`*[\]<|~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#|\w+;)|(?<=<)!|^#/gu;

const DEFAULT_LENGTH = 500;

function longestBacktickRun(content: string): number {
  return (content.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

/** A word joiner keeps a quoted HTML comment from passing for the marker by which the action finds its comment. */
function disarmComments(content: string): string {
  return content.replaceAll('<!--', '<!\u2060--');
}

function span(content: string): string {
  if (content === '') return '';
  const ticks = '`'.repeat(longestBacktickRun(content) + 1);
  const padding = /^[` ]|[` ]$/.test(content) && content.trim() !== '' ? ' ' : '';
  return `${ticks}${padding}${disarmComments(content)}${padding}${ticks}`;
}

/** Renderers disagree on a backslash before a pipe in a table, so such a pipe stands between two spans. */
function cellSpan(content: string): string {
  return content
    .split(/(?<=\\)\|/)
    .map((part) => span(part).replaceAll('|', '\\|'))
    .join('\\|');
}

function escapeBlockStart(line: string): string {
  return line.replace(/^[>+=-]/, '\\$&').replace(/^(\d+)([.)])(?= |$)/, '$1\\$2');
}

/** Makes plain text, which may quote a page, into markdown that shows that text and does nothing else. */
export interface Escaper {
  text(plain: string, length?: number): string;
  code(plain: string, length?: number): string;
}

function escaper(toSpan: (content: string) => string): Escaper {
  return {
    code: (plain, length = DEFAULT_LENGTH) => toSpan(truncate(oneLine(plain), length)),
    text: (plain, length = DEFAULT_LENGTH) =>
      escapeBlockStart(
        splitLiterals(truncate(oneLine(plain), length), LITERAL)
          .map(({ text, literal }) => (literal ? toSpan(text) : text.replace(INLINE_SYNTAX, '\\$&')))
          .join(''),
      ),
  };
}

/** For paragraphs, headings and list items. */
export const inline = escaper(span);
/** For table cells, where a pipe ends the cell even inside a code span. */
export const cell = escaper(cellSpan);

/** `label` is markdown. Anything but an http or https address gives the label alone. */
export function link(label: string, url: string | undefined): string {
  if (url === undefined || !/^https?:\/\//.test(url)) return label;
  const destination = oneLine(url)
    .replace(/[ ()<>|\\`"]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)
    .replace(/&(?=#|\w+;)/g, '&amp;');
  return `[${label}](${destination})`;
}

export function fenced(language: string, content: string): string {
  const fence = '`'.repeat(Math.max(3, longestBacktickRun(content) + 1));
  return `${fence}${language}\n${content}\n${fence}`;
}
