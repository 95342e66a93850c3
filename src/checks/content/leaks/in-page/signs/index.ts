import { ENCODING_HINT, ENCODING_SIGNS } from './encoding.js';
import { KEY_HINT, KEY_SIGNS } from './keys.js';
import { MARKUP_HINT, MARKUP_SIGNS } from './markup.js';
import { anyOf, type LeakKind, type Line, type Match, type Strength, wordCount } from './sign.js';
import { VALUE_HINT, VALUE_SIGNS } from './values.js';

/** Text that this does not match holds no sign, which spares nearly all of a page any further work. */
export const HINT = new RegExp(
  [VALUE_HINT, MARKUP_HINT, KEY_HINT, ENCODING_HINT].map(({ source }) => source).join('|'),
);

const SIGNS = [...KEY_SIGNS, ...MARKUP_SIGNS, ...VALUE_SIGNS, ...ENCODING_SIGNS];
const REACH = 160;
const MOST_MATCHES = 20;

const PROGRAMMING = new RegExp(
  `\\b${anyOf(`javascript typescript js json html xml css sql python php markdown unicode utf-?8 ieee mojibake charset encod(?:ed|ings?)
    decod\\w+ syntax templat(?:es?|ing) placeholders? variables? typeof booleans? strings? arrays? integers? floats? floating literals?
    operators? operands? expressions? arguments? parameters? functions? pars(?:e[sdr]?|ing) coerc\\w+ interpolat\\w+ escap(?:e[sd]|ing)
    entit(?:y|ies) compil\\w+ debug\\w* bugs? render(?:s|ed|ing)? evaluat\\w+ infinity not.a.number handlebars mustache jinja braces
    asterisks (?:merge|html|liquid).(?:tags?|fields?) vs versus`)}\\b`,
  'gi',
);
/** These also label ordinary fields, so they count in a sentence alone. */
const EXPLAINING = new RegExp(
  `\\b${anyOf(`values? numbers? types? returns? returned returning results? defaults? errors? fix(?:e[sd]|ing)? means? words? tags?
    elements? characters? objects? property methods? code instead prints? printed shows? showed displays? displayed appears? becomes?
    yields? produces? gives? outputs? convert\\w* replace[sd]? inserts? writes? wrap use[sd]? using treat\\w* equals? compar\\w+ checks?
    handl\\w+ avoid\\w* why what how understanding example e\\.g such.as called saw seen seeing says?`)}\\b`,
  'gi',
);
const SENTENCE_WORDS = 3;
const PROSE_WORDS = 6;

export interface LeakMatch extends Match {
  kind: LeakKind;
  topic: string;
  aspect?: string;
  /** `mention`: the text speaks of it, and so vouches for its like on the same page. */
  strength: Strength | 'mention';
}

/** What the page as a whole says about a sighting. */
export interface Setting {
  hasCode: boolean;
  discusses(topic: string): boolean;
}

export function sightingsIn(line: Line): LeakMatch[] {
  const { text } = line;
  const sightings: LeakMatch[] = [];
  const taken: [start: number, end: number][] = [];
  for (const sign of SIGNS) {
    let matches = 0;
    for (const { 0: found, index } of text.matchAll(sign.pattern)) {
      if (++matches > MOST_MATCHES) break;
      const end = index + found.length;
      if (taken.some(([from, to]) => index < to && end > from)) continue;
      const before = text.slice(Math.max(0, index - REACH), index).replace(/^.*\p{L}{2}[.!?] /u, '');
      const after = text.slice(end, end + REACH).replace(/(?<=[.!?]) \p{Lu}.*/u, '');
      const match = { text: found, before, after, line };
      const strength = sign.strength(match);
      if (!strength) continue;
      taken.push([index, end]);
      const { kind, aspect, topic = found } = sign;
      sightings.push({ ...match, kind, aspect, topic, strength: isMention(match, strength) ? 'mention' : strength });
    }
  }
  return sightings;
}

function isMention({ text, before, after }: Match, strength: Strength): boolean {
  // A list of objects prints as many of them, which are no words about it.
  const rest = `${before} ${after}`.replaceAll(text, '');
  const count = (words: RegExp): number => rest.match(words)?.length ?? 0;
  const words = wordCount(rest);
  const opening = /(?:^|[ (])["“„«‘'`]([^"“”«»‘’'`]{0,30})$/.exec(before);
  const closing = /^([^"“”«»‘’'`]{0,30})["”“»’'`](?!\p{L})/u.exec(after);
  const isQuoted = opening !== null && closing !== null && words > wordCount(`${opening[1]} ${closing[1]}`);
  // The search that a page echoes is in quotes too.
  if (isQuoted && !/\b(?:results?|matches|found) for .$/i.test(before)) return true;
  const programming = count(PROGRAMMING);
  const explaining = words >= SENTENCE_WORDS && !isQuoted ? count(EXPLAINING) : 0;
  if (strength !== 'sure') return programming + explaining > 0;
  return words >= SENTENCE_WORDS && programming * 2 + explaining >= 2;
}

export function isLeak({ strength, topic, before, after, line }: LeakMatch, page: Setting): boolean {
  if (strength === 'mention' || (strength === 'doubtful' && page.hasCode)) return false;
  const isProse = wordCount(`${before} ${after}`) >= PROSE_WORDS || line.role === 'name';
  return (strength === 'sure' && !isProse) || !page.discusses(topic);
}
