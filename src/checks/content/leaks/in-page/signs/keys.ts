import { anyOf, LEAK_ASPECTS, type Match, type Sign, type Strength } from './sign.js';

/** How the keys of an interface's texts begin and end. Nothing else tells one from a user name or an API. */
const SECTION = new RegExp(
  `^${anyOf(`nav navbar navigation menu sidebar header footer hero home homepage landing common general global shared ui app pages?
    components? buttons? btn actions? labels? forms? fields? errors? validation messages? auth login signup register account profile
    settings dashboard checkout cart shop products? orders? pricing billing contact about search newsletter cookies? banner modal
    dialog onboarding faq blog i18n translations? lbl msg`)}$`,
);
const WORDING = new RegExp(
  `^${anyOf(`title subtitle heading subheading headline tagline label placeholder description desc caption cta button btn tooltip
    hint intro greeting welcome copyright text message alt`)}$`,
);
const ACTION = new RegExp(
  `^${anyOf(`submit save cancel close confirm next back previous more continue login logout signin signup subscribe required
    empty loading success home about contact pricing privacy terms`)}$`,
);
/** Any two letters may be a country. */
const FILE_OR_HOST = new RegExp(
  `\\.${anyOf(`[a-z]{2} com org net edu gov int info biz dev app xyz site online store shop cloud tech blog page example test local
    localhost internal invalid html? xml json ya?ml toml ini conf cfg config env lock log txt csv tsv pdf docx? xlsx? pptx? zip tar
    png jpe?g gif svg webp avif ico mp[34] mov wav s?css less [mc]js [jt]sx vue svelte astro mdx php java cpp exe dll sql bak tmp map
    woff2? ttf psd fig sketch rst erb twig liquid properties service`)}$`,
  'i',
);

function strengthOfKey({ text, line }: Match): Strength | undefined {
  if (FILE_OR_HOST.test(text) || /^www\./.test(text)) return undefined;
  const words = text.split(/[.:_-]|(?<=[a-z])(?=[A-Z])/).map((word) => word.toLowerCase());
  const [first = '', last = ''] = [words[0], words.findLast((word) => /\D/.test(word))];
  const isDotted = /[.:]/.test(text);
  const hasSection = SECTION.test(first);
  const hasEnding = WORDING.test(last) || (ACTION.test(last) && (hasSection || line.role === 'control'));
  if (hasSection && hasEnding) return isDotted && (words.length > 2 || line.role !== 'text') ? 'likely' : 'doubtful';
  // Tables list events, permissions and settings by such names.
  if (line.role === 'text') return isDotted && hasEnding ? 'doubtful' : undefined;
  if (!isDotted) return hasEnding && line.role === 'control' ? 'doubtful' : undefined;
  if (line.role === 'control' && (hasEnding || (hasSection && words.length > 2))) return 'likely';
  return hasSection || hasEnding ? 'doubtful' : undefined;
}

/** Events and permissions are named by the same sections, and end in what is done. */
const DEED = /(?:ed|\.(?:read|write|create|update|delete|view|edit|list|manage|admin|paid|sent))$/;

/** A key with any ending, given away by its place. */
function strengthOfFigure({ text, line }: Match): Strength | undefined {
  if (!line.standing || line.role === 'control' || FILE_OR_HOST.test(text) || DEED.test(text)) return undefined;
  const parts = text.split('.');
  const hasSection = SECTION.test(parts[0] ?? '');
  const isPhrase = /[a-z][_A-Z]/.test(parts.at(-1) ?? '');
  const signs = [hasSection, isPhrase, parts.length > 2].filter(Boolean).length;
  if (line.standing === 'apart') return signs === 3 ? 'doubtful' : undefined;
  if (signs === 3) return 'likely';
  return signs === 2 && (hasSection || line.role === 'text') ? 'doubtful' : undefined;
}

export const KEY_HINT = /^\s*[A-Za-z][\w-]*[.:_]\w[\w.-]*\s*(?:$|[|·–—*-])|issing|MISSING|\?\?\?|__MSG/;

export const KEY_SIGNS: Sign[] = [
  // What Rails, i18n-js, JSF, next-intl and browser extensions print for a key that they lack.
  {
    kind: 'key',
    pattern:
      /[Tt]ranslation missing: [\w-]{2,8}\.[\w.]{1,120}|\[missing ["'][\w.-]{1,120}["'] translation\]|\?\?\?[\w.]{3,120}\?\?\?|MISSING_(?:MESSAGE|TRANSLATION)\b|__MSG_\w{1,80}__/g,
    strength: () => 'sure',
  },
  {
    kind: 'key',
    pattern: /^[A-Za-z][A-Za-z\d-]{1,40}(?:[.:_][A-Za-z\d][A-Za-z\d-]{0,40}){1,9}(?=$| \*$| [|·–—-] )/g,
    strength: strengthOfKey,
  },
  {
    kind: 'key',
    pattern: /^[a-z][\w-]{1,40}(?:\.[a-z][\w-]{0,40}){1,9}$/g,
    aspect: LEAK_ASPECTS.figures,
    strength: strengthOfFigure,
  },
];
