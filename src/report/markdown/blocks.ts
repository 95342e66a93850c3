import { markdownTable } from 'markdown-table';
import { number } from '../wording.js';

/** A block that may be left out. */
export type Block = string | false | undefined;

export function blocks(...parts: Block[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** Lines within one table cell. */
export function stacked(...lines: Block[]): string {
  return lines.filter(Boolean).join('<br>');
}

export function bullets(items: string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}

const WIDEST_ALIGNED_CELL = 60;

/** Columns are padded to line up in the raw text, unless a long cell would make that useless. */
export function table(head: string[], rows: string[][], align: string | string[] = 'l'): string {
  if (rows.length === 0) return '';
  const alignDelimiters = rows.every((row) => row.every((content) => content.length <= WIDEST_ALIGNED_CELL));
  return markdownTable([head, ...rows], { align, alignDelimiters });
}

/** Draws the first `limit` items, then says how many more there are and where. */
export function capped<T>(items: T[], limit: number, draw: (shown: T[]) => string, file: string): string {
  const rest = items.length - limit;
  const pointer = limit === 0 ? `See \`${file}\` for all ${number(rest)}.` : `And ${number(rest)} more in \`${file}\`.`;
  return blocks(draw(items.slice(0, limit)), rest > 0 && pointer);
}

/** `label` is HTML, so it must not quote the page. */
export function folded(label: string, body: string): string {
  return `<details><summary>${label}</summary>\n\n${body}\n\n</details>`;
}

/** The fullest rendering that fits, from `rows` rows in each list down to none. */
export function fitRows(
  rows: number,
  render: (rows: number) => string,
  fits: (text: string) => boolean,
): string | undefined {
  const text = render(rows);
  if (fits(text)) return text;
  return rows === 0 ? undefined : fitRows(Math.floor(rows * 0.7), render, fits);
}
