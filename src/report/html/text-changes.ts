import { type ChangeObject, diffArrays, diffWordsWithSpace } from 'diff';
import { count, truncate } from '../../model/text.js';
import { html, type Markup } from './markup.js';

/** The text that a page has gained and lost, a passage on each row. */

const MOST_ROWS = 30;
const ROW_LENGTH = 400;
const CONTEXT = 70;
/** With less than this share of its words left, a passage is told as one removed and one added. */
const LEAST_KEPT = 0.4;
const MOST_EDITS = 2_000;

const added = (text: string): Markup => html`<ins>${truncate(text, ROW_LENGTH)}</ins>`;
const removed = (text: string): Markup => html`<del>${truncate(text, ROW_LENGTH)}</del>`;
const row = (label: string, body: Markup): Markup => html`<li><span class="tag">${label}</span><p>${body}</p></li>`;

function edited(before: string, after: string): Markup | undefined {
  const parts = diffWordsWithSpace(before, after, { maxEditLength: 200 }) ?? [];
  const isKept = (part: ChangeObject<string>): boolean => !part.added && !part.removed;
  const kept = parts.filter(isKept).reduce((sum, { value }) => sum + value.trim().length, 0);
  if (kept < LEAST_KEPT * Math.max(before.length, after.length)) return undefined;
  const shortened = (text: string): string =>
    text.length > 2 * CONTEXT ? `${text.slice(0, CONTEXT)} … ${text.slice(-CONTEXT)}` : text;
  return html`${parts.map((part) => (isKept(part) ? shortened(part.value) : (part.added ? added : removed)(part.value)))}`;
}

function rowsOf(gone: string[], come: string[]): Markup[] {
  const apart = (lost: string[], gained: string[]): Markup[] => [
    ...lost.map((line) => row('Removed', removed(line))),
    ...gained.map((line) => row('Added', added(line))),
  ];
  if (Math.max(gone.length, come.length) > MOST_ROWS) return apart(gone, come);
  for (const [from, line] of gone.entries())
    for (const [to, other] of come.entries()) {
      const edit = edited(line, other);
      if (!edit) continue;
      const rest = rowsOf(gone.slice(from + 1), come.slice(to + 1));
      return [...apart(gone.slice(0, from), come.slice(0, to)), row('Edited', edit), ...rest];
    }
  return apart(gone, come);
}

export function textChanges(before: string, after: string): Markup {
  const [old = [], now = []] = [before, after].map((text) => text.split('\n').filter(Boolean));
  const parts = diffArrays(old, now, { maxEditLength: MOST_EDITS });
  const rows =
    parts?.flatMap((part, index) => {
      if (part.removed) return rowsOf(part.value, parts[index + 1]?.added ? (parts[index + 1]?.value ?? []) : []);
      return part.added && !parts[index - 1]?.removed ? rowsOf([], part.value) : [];
    }) ?? rowsOf(old, now);
  if (rows.length === 0) return html`<p class="aside">The text is the same.</p>`;
  return html`<details class="text" ${rows.length <= 6 && 'open'}>
    <summary>Text: ${count(rows.length, 'passage')} changed</summary>
    <ul>${rows.slice(0, MOST_ROWS)}</ul>
    ${rows.length > MOST_ROWS && html`<p class="aside">And ${count(rows.length - MOST_ROWS, 'more passage')}.</p>`}
  </details>`;
}
