import { findElement } from '../../../../browser/in-page/selector.js';

/** Whether a page whose list is gone has been sent items for it. */

export interface ListEvidence {
  /** `shown`: the old items are in the page after all. `vacant`: the list's element is there, with next to nothing in it. */
  list: 'shown' | 'vacant' | 'other';
  /** The response that names the old items, or an empty string for a script in the page. */
  namedBy?: string;
  /** The responses that hold several records. */
  withRecords: string[];
  /** One of them could not be read again. */
  isUnread: boolean;
}

const MOST_BYTES = 2_000_000;
const WAIT_MS = 3_000;
/** As much as "No results. Try another search." */
const EMPTY_STATE = 100;

function hasRecords(value: unknown, depth = 0): boolean {
  if (typeof value !== 'object' || value === null || depth > 4) return false;
  const isRecord = (item: unknown): boolean => typeof item === 'object' && item !== null;
  if (Array.isArray(value) && value.length >= 2 && value.every(isRecord)) return true;
  return Object.values(value).some((inner) => hasRecords(inner, depth + 1));
}

async function dataAt(url: string): Promise<unknown> {
  try {
    const response = await fetch(url, { cache: 'force-cache', signal: AbortSignal.timeout(WAIT_MS) });
    const text = response.ok ? await response.text() : '';
    return text.length > MOST_BYTES ? undefined : JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** `urls` are those that the page itself has just asked for with GET. */
export async function listEvidence(selector: string, samples: string[], urls: string[]): Promise<ListEvidence> {
  const words = [...new Set(samples.map((sample) => sample.replace(/ ?…$/, '')))];
  const names = (text: string): boolean => words.length > 1 && words.filter((word) => text.includes(word)).length > 1;
  const element = findElement(selector) as HTMLElement | undefined;
  const isVacant =
    element && element.innerText.trim().length <= EMPTY_STATE && !element.querySelector('img,canvas,iframe,video');
  const responses = await Promise.all(urls.map(async (url) => ({ url, data: await dataAt(url) })));
  const isInScript = [...document.scripts].some(({ text, type }) => type !== 'application/ld+json' && names(text));
  return {
    list: names(document.body.innerText) ? 'shown' : isVacant ? 'vacant' : 'other',
    namedBy: responses.find(({ data }) => names(JSON.stringify(data ?? '')))?.url ?? (isInScript ? '' : undefined),
    withRecords: responses.flatMap(({ url, data }) => (hasRecords(data) ? url : [])),
    isUnread: responses.some(({ data }) => data === undefined),
  };
}
