import { anyOf, type Match, type Sign, type Strength, standsAlone } from './sign.js';
import { fillsSlot, isAmount, isCount } from './slots.js';

const TAG = anyOf(
  'a b i u p em strong span div ul ol li h[1-6] img br hr small sup sub table tr td blockquote code button',
);
const ENTITY =
  anyOf(`amp lt gt quot apos nbsp copy reg trade [mn]dash hellip [lr][sd]quo [lr]aquo [lr]arr middot bull times euro
  pound deg szlig [a-zA-Z](?:acute|grave|uml|circ|tilde|cedil) #\\d{2,6} #x[\\da-fA-F]{2,5}`);

const isPlaced = (match: Match): boolean => fillsSlot(match) || isAmount(match) || isCount(match);
const likely = (): Strength => 'likely';
const doubtful = (): Strength => 'doubtful';

/** In a path or an address, as in `/users/{id}`, it shows the reader what to fill in. */
function isInPattern({ before, after }: Match): boolean {
  return /(?:[/\\=@^_]|\w[.-])$/.test(before) || /^(?:[/\\_@]|\.\w)/.test(after);
}

function strengthOfTag(match: Match): Strength | undefined {
  if (isInPattern(match)) return undefined;
  return isPlaced(match) ? 'sure' : 'likely';
}

/** Such marks have other uses, so only their place in a sentence gives them away. */
function strengthOfBlank(match: Match): Strength | undefined {
  if (isInPattern(match) || /[\w$%]$/.test(match.before)) return undefined;
  if (isPlaced(match)) return 'likely';
  return standsAlone(match) && !/[a-z]{2}/.test(match.text) ? undefined : 'doubtful';
}

export const MARKUP_HINT = /[{<`]|%[\w(]|\*\*|__|~~|\]\(|&#?\w+;|## |^\s*# |:::|---|@Model|\[\w+ \w+=/;

export const MARKUP_SIGNS: Sign[] = [
  {
    kind: 'template',
    pattern: /\$?\{\{\{?[-~]? ?[#/<>%]? ?[.$@]?[A-Za-z_][^{}]{0,120}\}\}\}?/g,
    topic: '{{',
    strength: strengthOfTag,
  },
  { kind: 'template', pattern: /\{%-? ?[a-z][^{}]{0,120}%\}/g, topic: '{%', strength: likely },
  { kind: 'template', pattern: /<%[=-]? ?[^%<]{1,120}%>/g, topic: '<%', strength: strengthOfTag },
  { kind: 'template', pattern: /<\?(?:php|=) [^?]{1,120}\?>/g, topic: '<?', strength: strengthOfTag },
  // Capitals are a shell's variable, which instructions name as a matter of course.
  { kind: 'template', pattern: /\$\{ ?[a-z_][^{}]{0,80}\}/g, topic: '${', strength: strengthOfTag },
  { kind: 'template', pattern: /[#%]\{[a-z_@][\w.]{0,60}\}/g, strength: strengthOfTag },
  { kind: 'template', pattern: /\{\w{1,40}, ?(?:plural|select|number|date)\b[^}]{0,80}\}/g, strength: likely },
  {
    kind: 'template',
    pattern: /%(?:VITE|REACT_APP|PUBLIC|NEXT_PUBLIC)_[A-Z_]{2,40}%|@Model\.\w{1,40}/g,
    strength: likely,
  },
  {
    kind: 'template',
    pattern: /\{(?:[a-z][\w.]{1,40}|\d)\}|%(?:\d\$|\(\w{1,30}\))?[sd](?![\w%])|__[A-Z][A-Z_]{2,40}__/g,
    strength: strengthOfBlank,
  },
  {
    kind: 'template',
    pattern: /\[[a-z][\w-]{2,30}(?: \w{1,20}=["”][^"”]{0,80}["”″]){1,5} ?\/?\]/g,
    strength: doubtful,
  },

  {
    kind: 'markdown',
    pattern: /(?<![\w*/])\*\*(?=[\p{L}\d$])[^*]{1,120}(?<![\s,(/])\*\*(?![\w*/])/gu,
    strength: likely,
  },
  {
    kind: 'markdown',
    pattern: /(?<!\w)__\p{L}+(?: \p{L}+){1,12}__(?!\w)|~~\p{L}[^~]{1,80}(?<! )~~/gu,
    strength: likely,
  },
  {
    kind: 'markdown',
    pattern:
      /(?<![\w\]])!?\[[^[\]]{1,120}\]\((?:https?:|mailto:|\.{0,2}\/|#|[\w/-]{1,80}\.[a-z]{2,4}\b)[^\s()]{0,300}\)/g,
    topic: '](',
    strength: likely,
  },
  { kind: 'markdown', pattern: /^#{2,6} \p{L}[^#]{0,40}/gu, topic: '## ', strength: likely },
  // "# of items" and "# Orders" head columns.
  {
    kind: 'markdown',
    pattern: /^# \p{Lu}\p{Ll}+(?: \p{L}+){2,5}/gu,
    strength: ({ line }) => (line.role === 'text' ? 'doubtful' : undefined),
  },
  { kind: 'markdown', pattern: /(?<!\S)```[a-z]{0,12}(?= |$)/g, topic: '```', strength: likely },
  {
    kind: 'markdown',
    pattern: /(?<!\S)::: ?(?:note|tip|info|warning|danger|caution|details)\b/g,
    topic: ':::',
    strength: likely,
  },
  { kind: 'markdown', pattern: /\| ?:?-{3,40}:? ?\| ?:?-{3,40}:? ?\|/g, topic: '---', strength: likely },

  {
    kind: 'html',
    pattern: new RegExp(`<(${TAG})(?: [a-z-]{1,30}=[^<>]{1,300})?>.{1,600}?</\\1>`, 'g'),
    topic: '</',
    strength: likely,
  },
  {
    kind: 'html',
    pattern: new RegExp(`<${TAG} [a-z-]{1,30}=["'][^<>]{1,300}>`, 'g'),
    topic: '</',
    strength: (match) => (standsAlone(match) ? 'doubtful' : 'likely'),
  },
  {
    kind: 'html',
    pattern: new RegExp(`<br ?/?>|</${TAG}>|^<p>(?=\\p{L})`, 'gu'),
    topic: '</',
    strength: ({ before, after }) => (/[\p{L}.,!]$/u.test(before) || /^\p{L}/u.test(after) ? 'likely' : 'doubtful'),
  },
  {
    kind: 'entity',
    pattern: new RegExp(`&${ENTITY};`, 'g'),
    // Alone, it is a row in a table of characters.
    strength: (match) => (standsAlone(match) ? undefined : 'likely'),
  },
];
