import type { Observation } from '../../model/finding.js';
import { BLOCK_PRINTS } from '../../model/sweep.js';
import { count } from '../../model/text.js';
import type { ContentTraits, PageTraits, SourceTraits, StyleTraits } from '../../model/traits.js';
import type { PageNow } from './index.js';
import { contentLost, stylesLost } from './rules.js';

/** Whether a page has lost its content or its styling. Each verdict needs evidence from two sides. */

/** What a page was. `source` and `sibling` stand in where the baseline only swept it. */
export interface Was {
  traits?: PageTraits;
  /** Set where the page's own HTML has changed. */
  source?: { before: SourceTraits; after: SourceTraits };
  /** An opened page of the same template. */
  sibling?: PageTraits;
}

export type Loss = Pick<Observation, 'rule' | 'family' | 'cause'> & { says: string; message: string; before?: string };

/** Less than this was too little to miss. */
const LEAST_CONTENT = 60;
const LEAST_SWEPT_PROSE = 300;
/** A label or a date may be left over. */
const MOST_LEFT = 30;
const LEAST_STYLING = 0.5;

const lengthOf = (lines: ContentTraits['lines']): number => lines.reduce((sum, [, length]) => sum + length, 0);

/** The lines that most pages have, and so are their frame, whatever its markup. */
export function commonLines(pages: PageTraits[]): Set<string> {
  const counts = new Map<string, number>();
  for (const { content } of pages)
    for (const print of new Set(content.lines.map(([print]) => print))) counts.set(print, (counts.get(print) ?? 0) + 1);
  return new Set([...counts].flatMap(([print, count]) => (count >= Math.max(2, pages.length * 0.6) ? print : [])));
}

const MEETS: Record<NonNullable<ContentTraits['standIn']> | 'nothing', string> = {
  nothing: 'none of its own content',
  veil: 'a gap: the content is in the page, and is not shown',
  loading: 'a sign of loading in place of the content',
  alert: 'an alert in place of the content',
};

export function lostContent(
  { content: now, path, suspect }: Pick<PageNow, 'content' | 'path' | 'suspect'>,
  was: Was,
  common: ReadonlySet<string>,
): Loss | undefined {
  const old = was.traits?.content;
  const isBody = ([, , isHeading]: ContentTraits['lines'][number]): boolean => !isHeading;
  const had = old ? lengthOf(old.lines.filter(isBody)) : (was.source?.before.prose ?? 0);
  const hadEnough = old
    ? (had >= LEAST_CONTENT || old.exhibits > 0) && old.standIn !== 'alert'
    : had >= LEAST_SWEPT_PROSE;
  if (!hadEnough || now.exhibits > 0) return undefined;

  const own = now.lines.filter(([print]) => !common.has(print));
  const isAlert = now.standIn === 'alert' && lengthOf(own) < Math.min(300, had);
  // An empty state, or a page that was rewritten, has something new to say.
  const oldLines = old ? new Set(old.lines.map(([print]) => print)) : BLOCK_PRINTS.split(was.source?.before.headings);
  const saysNew = own.some((line) => !oldLines.has(line[0]) && line[1] > 3);
  const hasShrunk = lengthOf(now.lines.filter(isBody)) <= had * 0.5 || (old?.exhibits ?? 0) > 0;
  const hadOwn =
    !old ||
    old.exhibits > 0 ||
    lengthOf(old.lines.filter((line) => isBody(line) && !common.has(line[0]))) > 0 ||
    now.lines.length === 0;
  const isGone = !saysNew && hasShrunk && hadOwn && lengthOf(own.filter(isBody)) <= Math.min(MOST_LEFT, had * 0.1);
  if (!isAlert && !isGone) return undefined;

  const standIn = now.standIn ?? 'nothing';
  const before = old?.opening
    ? `Before, it began "${old.opening}".`
    : old
      ? 'Before, it showed a picture or a form.'
      : `Before, it had ${count(had, 'character')} of text.`;
  return {
    rule: contentLost.id,
    cause: path,
    family: standIn,
    says: 'has lost its content',
    before,
    message: [`A visitor meets ${MEETS[standIn]}.`, before, suspect].filter(Boolean).join(' '),
  };
}

const rulesIn = ({ sheets }: StyleTraits): number => sheets.reduce((sum, [, rules]) => sum + rules, 0);

export function lostStyles({ styles: now, content }: Pick<PageNow, 'styles' | 'content'>, was: Was): Loss | undefined {
  const hasFewerSheets = was.source && was.source.after.sheets < was.source.before.sheets;
  const old = was.traits?.styles ?? (hasFewerSheets ? was.sibling?.styles : undefined);
  // With nothing on the page, there is nothing to tell its styling by.
  if (!old || old.styling < LEAST_STYLING || content.lines.length + content.exhibits === 0) return undefined;
  const hasLostRules = rulesIn(now) <= rulesIn(old) * 0.7;
  const hasTurnedPlain = now.isPlain && !old.isPlain;
  if (now.styling > old.styling * (hasLostRules && hasTurnedPlain ? 0.6 : 0.35) || !(hasLostRules || hasTurnedPlain))
    return undefined;

  const present = new Map(now.sheets);
  const lossOf = ([name, rules]: StyleTraits['sheets'][number]): number => rules - (present.get(name) ?? 0);
  const [worst] = old.sheets.filter((sheet) => lossOf(sheet) > 0).sort((a, b) => lossOf(b) - lossOf(a));
  const [name = '', rules = 0] = worst ?? [];
  const left = present.get(name);
  const what = !worst
    ? 'the style rules no longer match the markup'
    : !name
      ? 'the styles written in the page are gone'
      : left === undefined
        ? `${name} no longer applies`
        : `${name} is ${left === 0 ? 'empty' : `down to ${count(left, 'rule')}`}`;
  return {
    rule: stylesLost.id,
    cause: name,
    says: `has lost its styling: ${what}`,
    message: `A visitor meets an unstyled page. Before, it had ${count(rulesIn(old), 'style rule')}; now it has ${rulesIn(now)}. The likeliest cause: ${what}${worst && name && !left ? ` (it had ${count(rules, 'rule')})` : ''}.`,
  };
}
