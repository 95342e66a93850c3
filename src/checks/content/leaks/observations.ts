import type { Observation } from '../../../model/finding.js';
import { deadAddressCause } from '../../../model/identity/address.js';
import { elementFamily, elementKind, elementName, stableClasses } from '../../../model/identity/element.js';
import type { SiteAddress } from '../../../model/site-address.js';
import { truncate } from '../../../model/text.js';
import { isHttp } from '../../../model/urls.js';
import { type Leak, type Place, RULE_OF } from './in-page/leak.js';
import { reread } from './in-page/signs/encoding.js';
import type { LeakKind } from './in-page/signs/sign.js';

const PLACES: Record<Place, string> = {
  text: 'text',
  title: 'page title',
  description: 'description in the head',
  alt: 'alternative text',
  placeholder: 'placeholder',
  label: 'label',
  field: 'value',
  address: 'address',
};

const NOUNS: Partial<Record<LeakKind, string>> = {
  template: 'Template tag',
  markdown: 'Raw markdown',
  html: 'Escaped HTML',
  entity: 'HTML entity',
  key: 'Translation key',
  misread: 'Garbled text',
  replaced: 'Garbled text',
  escape: 'Escape sequence',
};

const FIXES: Record<LeakKind, string> = {
  value:
    'The value is missing where this text is built. Check the name of the field, and show a fallback or nothing without it.',
  address:
    'A value is missing where this address is built. Check the name of the field, and leave the address out without it.',
  template:
    'Pass this text through the template engine, give it the variable, and check that the delimiters are its own.',
  markdown:
    'Render this text as markdown, or take the marks out. Inside an HTML block, markdown needs a blank line before it.',
  html: 'The markup is escaped once too often. Output it as HTML if it is trusted, or strip its tags.',
  entity: 'The text is escaped twice. Write the character itself, and let the template escape it once.',
  key: "Add this key to the messages of the page's language, or correct it, and check that the messages are loaded.",
  misread:
    'UTF-8 was read in another character set and saved so. Mend the text at its source, and read that source as UTF-8.',
  replaced:
    'The bytes here are not valid UTF-8. Save the file or the data as UTF-8, and type the lost character again.',
  tag: 'Write its angle brackets as &lt; and &gt;, or in markdown put it between backticks.',
  escape: 'The text was encoded as JSON twice. Decode it once more, or write the character itself.',
};

const VALUE_FIXES: [value: RegExp, fix: string][] = [
  [
    /NaN|Infinity/,
    'A number is missing, badly parsed or divided by zero. Check it before it is formatted, and show a fallback.',
  ],
  [/Promise/, 'A promise is printed in place of its result. Await it.'],
  [/object/i, 'A whole object is printed. Print one of its fields, or format it.'],
  [
    /^Invalid/,
    'The date is missing, or in a format that cannot be parsed. Pass it as ISO 8601, and show a fallback without one.',
  ],
];

const isWrongCharset = ({ kind, charset }: Leak): boolean => kind === 'misread' && charset !== 'UTF-8';

function fixFor(leak: Leak): string {
  if (isWrongCharset(leak))
    return `The page is UTF-8, but is read as ${leak.charset}. Put <meta charset="utf-8"> first in its head, and name no other character set in its Content-Type header.`;
  const exact = leak.kind === 'value' ? VALUE_FIXES.find(([value]) => value.test(leak.text)) : undefined;
  return exact?.[1] ?? FIXES[leak.kind];
}

/** The match with the rest of the word that it stands in: "$NaN", "cafÃ©". */
function wholeWord({ before, text, after }: Leak): string {
  return (/[\p{L}\p{Sc}]{0,20}$/u.exec(before)?.[0] ?? '') + text + (/^[\p{L}%]{0,20}/u.exec(after)?.[0] ?? '');
}

/** The template's own word beside a value. Names and numbers differ from page to page, and are left out. */
function wordBeside({ before, after }: Leak): string {
  return (
    /(?:\p{L}+:|(?<!\p{L})\p{Ll}+,?|\p{Sc}) ?$/u.exec(before)?.[0].trim() ?? /^ ?(?:\p{Ll}+|%)/u.exec(after)?.[0] ?? ''
  );
}

function identityOf(leak: Leak, site: SiteAddress): Pick<Observation, 'cause' | 'family' | 'anyRule'> {
  const { kind, text, place, element, address } = leak;
  const where = `${place} ${element ? elementKind(element) : ''}`;
  const isComponent = !element || stableClasses(element.classes).length > 0 || place !== 'text';
  const component = `${kind} ${place} ${element ? elementFamily(element) : ''}`;
  const family = isComponent ? component : undefined;
  if (address) {
    // Where the address is dead too, the link or the file and this are one problem.
    return address.parameter === undefined && isHttp(address.url)
      ? { cause: deadAddressCause(site.localise(address.url), 404, site), anyRule: true, family: component }
      : { cause: `${address.parameter}=${text} ${where}` };
  }
  if (isWrongCharset(leak)) return { cause: 'the character set of the page' };
  switch (kind) {
    case 'value':
      return { cause: `${text} ${where} ${wordBeside(leak)}`, family: family && `${text} ${family}` };
    case 'key':
      return { cause: text, family: `keys of ${text.split(/[.:_]/)[0]}` };
    case 'tag':
      return { cause: `${text} ${where} ${wordBeside(leak)}`, family: text };
    case 'template':
      return { cause: text.replace(/\s/g, ''), family: family ?? `${/^\W*/.exec(text)?.[0].trim()} ${where}` };
    case 'misread':
    case 'replaced':
    case 'escape':
      return { cause: `${kind} ${where}`, family: kind };
    default:
      // One field that is not rendered shows other words on every page.
      return { cause: `${kind} ${where} ${isComponent ? '' : text.replace(/[\p{L}\d\s]+/gu, '').slice(0, 2)}` };
  }
}

function wordsFor(leak: Leak, site: SiteAddress): { title: string; message: string } {
  const { kind, text, before, after, place, element, address } = leak;
  const name = element && place !== 'description' ? elementName(element) : '';
  const where = `${PLACES[place]}${name && ` of ${name}`}`;
  if (address) {
    const shown = truncate(site.display(address.url), 120);
    return {
      title: `"${text}" in the address ${truncate(shown, 60)}`,
      message: element ? `The ${where} is ${shown}` : `A script asks for ${shown}`,
    };
  }
  if (kind === 'tag') {
    return {
      title: `${truncate(text, 40)} has vanished from the text of ${name}`,
      message: `A visitor reads "${before}${after}" in ${name}, without the ${text} that belongs in it. The cause: its angle brackets are not escaped, so the browser takes it for a tag.`,
    };
  }
  const quoted = `"${truncate(wholeWord(leak), 50)}"`;
  const meant = kind === 'misread' ? reread(text)?.trim() : undefined;
  return {
    title: isWrongCharset(leak)
      ? `The page is read as ${leak.charset}, which garbles ${quoted}`
      : `${NOUNS[kind] ?? ''} ${quoted} shows in ${place === 'text' ? name : `the ${where}`}`.trim(),
    message: `The ${where} reads "${before}${truncate(text, 160)}${after}"${meant ? `, where "${text}" stands for "${meant}"` : ''}`,
  };
}

export function toObservation(leak: Leak, page: string, site: SiteAddress): Observation {
  const { kind, place, element, address, control, viewport } = leak;
  const { title, message } = wordsFor(leak, site);
  return {
    page,
    rule: RULE_OF[kind],
    severity: leak.mayBeWord ? 'info' : undefined,
    ...identityOf(leak, site),
    aspect: leak.aspect,
    title,
    observed: message,
    message,
    fix: fixFor(leak),
    element: element?.selector,
    selector: element?.selector,
    // Text is outlined, and traced to a change, by its words; an attribute by its tag.
    ...(kind !== 'tag' && (place === 'text' || place === 'title')
      ? { word: wholeWord(leak).slice(0, 80) }
      : { html: element?.html }),
    written: address?.written,
    control,
    viewport,
  };
}
