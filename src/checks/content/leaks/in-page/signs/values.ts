import { anyOf, type Match, type Sign, type Strength, standsAlone, wordCount } from './sign.js';
import { fillsSlot, isAmount, isCount } from './slots.js';

/** Before these, or after them, "undefined" is the English adjective. */
const BEFORE_ADJECTIVE = new RegExp(
  `\\b${anyOf(`is are was were be been being becomes? remains? remained stays? left leaves? leaving considered an the any some
    otherwise still yet often also not but or and [a-z]+ly`)} $|\\b(?:leaves?|left|leaving|makes?) (?:\\w+ ){1,3}$`,
  'i',
);
const AFTER_ADJECTIVE = new RegExp(
  `^,? ${anyOf(`behaviou?rs? terms? periods? amounts? time length roles? scope boundaries territory areas? states? order symbols?
    references? variables? index offset results? errors? risks? goals? future concepts? words? or and`)}\\b|^(?: \\w+){1,2} behaviou?r`,
);
const FUNCTION_WORD = /^ (?:on|at|as|in|to|of|for|from|by|with|has|is|was|will|today|\w+ed)\b/;
/** Where "null" is the word for zero. */
const SAYS_NULL = /^(?:de|n[bno]|et|lb)\b/;

/** Part of a file, host or package name, of a path, or of an expression. */
function isInName({ before, after }: Match): boolean {
  return /(?:[\p{L}\d][._-]|[/\\=<@`_]|\w\(|::)$/u.test(before) || /^(?:[._-][\p{L}\d]|[/\\(=>_`@])/u.test(after);
}

function isPlaced(match: Match): boolean {
  return isAmount(match) || fillsSlot(match);
}

function strengthOfUndefined(match: Match): Strength | undefined {
  const { before, after } = match;
  if (isAmount(match)) return 'sure';
  if (isInName(match) || AFTER_ADJECTIVE.test(after)) return undefined;
  if (fillsSlot(match)) return 'sure';
  if (BEFORE_ADJECTIVE.test(before))
    return /javascript|typescript|\bjs\b/i.test(match.line.text) ? 'likely' : undefined;
  if (isCount(match)) return 'sure';
  // After a plural it may be a participle: "macros undefined by the caller".
  if (/\p{Ll}{3}s $/u.test(before) && FUNCTION_WORD.test(after)) return 'doubtful';
  if (!/^ \p{Ll}/u.test(after) || FUNCTION_WORD.test(after)) return 'likely';
  return wordCount(before + after) <= 7 ? 'doubtful' : undefined;
}

function strengthOfNull(match: Match): Strength | undefined {
  const { before, after, line } = match;
  if (isInName(match)) return undefined;
  const endsPhrase = !/^ \p{L}/u.test(after) || FUNCTION_WORD.test(after);
  if (SAYS_NULL.test(line.lang)) return standsAlone(match) || (endsPhrase && fillsSlot(match)) ? 'doubtful' : undefined;
  if (isAmount(match) || (endsPhrase && fillsSlot(match))) return /: ?$/.test(before) ? 'likely' : 'sure';
  if (isCount(match)) return 'likely';
  const isPartOfList =
    wordCount(before + after) > 0 && /(?:^|[,|·–—-] )$/.test(before) && /^(?:$|,| [|·–—-])/.test(after);
  const endsLabel = /(?:\b(?:of|for|from|in|at)|\p{Lu}\p{Ll}+) $/u.test(before) && wordCount(after) === 0;
  return standsAlone(match) || ((isPartOfList || endsLabel) && wordCount(before + after) <= 5) ? 'doubtful' : undefined;
}

function strengthOfNaN(match: Match): Strength | undefined {
  if (isAmount(match) || isCount(match)) return 'sure';
  if (isInName(match)) return undefined;
  return fillsSlot(match) ? 'sure' : 'likely';
}

/** As a form's complaint it goes on ("Invalid date format") or gives advice. */
function strengthOfDate(match: Match): Strength | undefined {
  const { text, before, after, line } = match;
  if (/^ \p{L}/u.test(after) && !FUNCTION_WORD.test(after)) return undefined;
  if (/\b(?:please|enter|choose|pick|select|must|try|error)\b/i.test(line.text)) return undefined;
  if (fillsSlot(match)) return 'sure';
  return text.includes('Date') || /\p{Ll} $/u.test(before) ? 'likely' : 'doubtful';
}

const unlessPlaced = (match: Match): Strength => (isPlaced(match) ? 'sure' : 'likely');
const word = (source: string): RegExp => new RegExp(`(?<![\\p{L}\\d])(?:${source})(?![\\p{L}\\d])`, 'gu');

export const VALUE_HINT = /undefined|null|NaN|Infinity|\[object |Invalid [Dd]ate|<n[io]|%!|0x|native code|System\./;

/** Where two match at one place, the first counts. */
export const VALUE_SIGNS: Sign[] = [
  {
    kind: 'value',
    pattern: word('(undefined|null|NaN)(?:[ /:.-]?\\1){1,5}'),
    strength: ({ text }) => (text.startsWith('null') ? 'doubtful' : 'sure'),
  },
  // Joined to its neighbour, as by `name + suffix`.
  {
    kind: 'value',
    pattern:
      /(?<=[\p{L}\d]{2})undefined(?![\p{L}\d_(])|(?<![\p{L}\d_.])(?:undefined(?=\p{Lu}\p{Ll}|\d|px)|NaN(?=(?:px|[kKMG]B?|[mhd]|ms|kg|km|x)\b))/gu,
    strength: (match) => (/[_./]\S*$/.test(match.before) ? undefined : 'likely'),
  },
  { kind: 'value', pattern: word('undefined'), strength: strengthOfUndefined },
  { kind: 'value', pattern: word('null'), strength: strengthOfNull },
  { kind: 'value', pattern: word('NaN'), strength: strengthOfNaN },
  {
    kind: 'value',
    pattern: word('Infinity'),
    strength: ({ before, after }) => (/\p{Sc}-?$/u.test(before) || after.startsWith('%') ? 'sure' : undefined),
  },
  { kind: 'value', pattern: /\[object [A-Z]\w{2,30}\]/g, topic: '[object ', strength: unlessPlaced },
  { kind: 'value', pattern: word('Invalid (?:DateTime|Date|date)'), strength: strengthOfDate },
  // What Go, Ruby, Python, .NET and a function print for want of a value.
  {
    kind: 'value',
    pattern:
      /<no value>|<nil>|%![a-z]\([^()]{1,40}\)|#<[A-Z][\w:]{1,60}:0x[\da-f]{6,16}>|<[\w.]{1,80} object at 0x[\da-f]{6,16}>|System\.(?:Object\[\]|Collections\.Generic\.\w{1,20}`\d)|\{ \[native code\] \}/g,
    strength: (match) => (isPlaced(match) ? 'sure' : 'doubtful'),
  },
];
