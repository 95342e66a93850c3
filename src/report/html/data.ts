import type { Problem } from '../../model/result.js';
import { oneLine, truncate } from '../../model/text.js';
import { type Addresses, sourceLabel } from '../addresses.js';
import { examplesOf } from '../evidence.js';
import { controlOf, helpOf, ignoreReason, pagesOf } from '../wording.js';
import { scriptJson } from './markup.js';
import { type Card, toRanges } from './model.js';

interface Detail {
  /** Characters in each text; 0 leaves the texts out. */
  length: number;
  examples: number;
  /** What to try if this is too large. */
  leaner?: Detail;
}

const BARE: Detail = { length: 0, examples: 0 };
const BRIEF: Detail = { length: 200, examples: 0, leaner: BARE };
const SHORT: Detail = { length: 300, examples: 1, leaner: BRIEF };
const FULL: Detail = { length: 1000, examples: 3, leaner: SHORT };
/** The problems at the top are those that get read, so they are never shortened. */
const ALWAYS_FULL = 100;

function clip(text: string | undefined, length: number): string | undefined {
  return text && length > 0 ? truncate(oneLine(text), length) : undefined;
}

export interface CardContext {
  addresses: Addresses;
  /** Each page's place in `Site.paths`, by URL. */
  pageIndex: ReadonlyMap<string, number>;
}

function toCard(problem: Problem, detail: Detail, { addresses, pageIndex }: CardContext): Card {
  const { id, rule, check, severity, state, blocking, findings, source, ignoredBy } = problem;
  return {
    id,
    rule,
    check,
    severity,
    state,
    blocking,
    findings,
    uncompared: problem.uncompared,
    reason: clip([problem.reason, problem.worsened].filter(Boolean).join(' '), detail.length),
    unsteady: problem.unsteady,
    acceptedBy: problem.acceptedBy,
    title: clip(problem.title, 300) ?? rule,
    pages: toRanges(pagesOf(problem).map((page) => pageIndex.get(page) ?? 0)),
    source: clip(source && sourceLabel(source), 300),
    control: clip(controlOf(problem), 100),
    ignored: clip(ignoredBy && ignoreReason(ignoredBy), 300),
    observed: clip(problem.observed, detail.length),
    fix: clip(problem.fix, detail.length),
    grouping: findings > 1 ? clip(problem.grouping, detail.length) : undefined,
    examples: examplesOf(problem, detail.examples, addresses).map((evidence) =>
      evidence.map(([label, value]) => [label, clip(value, detail.length) ?? '']),
    ),
    help: detail.examples > 0 ? helpOf(problem) : undefined,
  };
}

export function fullCard(problem: Problem, context: CardContext): Card {
  return toCard(problem, FULL, context);
}

function fullestWithin(
  bytes: number,
  problem: Problem,
  context: CardContext,
  detail: Detail = FULL,
): { card: Card; size: number; detail: Detail } {
  const card = toCard(problem, detail, context);
  const size = Buffer.byteLength(scriptJson(card)) + 1;
  return size > bytes && detail.leaner ? fullestWithin(bytes, problem, context, detail.leaner) : { card, size, detail };
}

/** The problems as JSON of at most `bytes`. Each gets the most detail that its share allows; the last may be lost. */
export function fitCards(
  problems: Problem[],
  bytes: number,
  context: CardContext,
): { cards: Card[]; shortened: number } {
  const cards: Card[] = [];
  let shortened = 0;
  let left = bytes;
  for (const [index, problem] of problems.entries()) {
    const share = index < ALWAYS_FULL ? left : left / (problems.length - index);
    const { card, size, detail } = fullestWithin(share, problem, context);
    left -= size;
    if (left < 0) break;
    cards.push(card);
    if (detail !== FULL) shortened++;
  }
  return { cards, shortened };
}
