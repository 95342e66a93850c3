import { checkOf, type Finding } from '../../model/finding.js';

/** Knows a finding again where its id cannot: ids are released, and a few generated names get into them. */

/** Mixed case or digits amid letters. Authors write such names too, so this only ever pairs like with like. */
const GENERATED = /^(?:sc|css)-|^[a-zA-Z]*[a-z][A-Z][a-zA-Z]*$|^[A-Z]{2,}[a-z]*$|[a-z]\d+[a-z]|\d[a-z]+\d/;
const LINK_ADDRESS = /^(<a\b[^>]*?)\shref="[^"]*"?/;
const CLASSES = /\sclass="([^"]*)"?/g;

function authoredClasses(list: string): string[] {
  const names = list.split(/\s+/).filter(Boolean);
  // styled-components pairs its `sc-` class with a few letters drawn by lot, which may come out in one case.
  const isStyled = names.some((name) => /^sc-|__.*-sc-/.test(name));
  return names.filter((name) => !GENERATED.test(name) && !(isStyled && /^[a-z]{5,8}$/i.test(name))).sort();
}

export function hasGeneratedClass({ html = '', selector = '', title }: Finding): boolean {
  const lists = [...html.matchAll(CLASSES)].map(([, list = '']) => list);
  const named = html ? [...`${selector} ${title}`.matchAll(/\.([\w-]+)/g)].map(([, name = '']) => name) : [];
  return [...lists, ...named].some((list) => authoredClasses(list).length < list.split(/\s+/).filter(Boolean).length);
}

/** Equal for one fault in two builds. Nothing, where the id is all that there is to go by. */
export function signatureOf({
  rule,
  html,
  title,
  message,
  source = '',
  resource_url: file,
}: Finding): string | undefined {
  if (html !== undefined) {
    const opening = /^<[^>]*/.exec(html)?.[0] ?? '';
    const classes = [...opening.matchAll(CLASSES)].flatMap(([, list = '']) => authoredClasses(list));
    const rest = opening.replace(CLASSES, '').replace(/\s(?:id|for|aria-\w+by|aria-controls|data-v-\w+)="[^"]*"/g, '');
    return [rule, rest.slice(0, 80), classes, title.match(/#[\da-f]{6}\b/g)].join(' ');
  }
  if (checkOf(rule) === 'console' && message)
    return `${rule} ${scriptStem(source)} ${message.replace(/\n\s+at [\s\S]*/, '').replace(/\S*:\/\/\S*|\w*\d\w*/g, '*')}`;
  const [, stem, ending] = /\/([^/]+)[.-][\w-]{8,}(\.(?:m?js|css))(?:\?|$)/.exec(file ?? '') ?? [];
  return stem && `${rule} ${stem}${ending}`;
}

/** A script's name without all that may be a hash. Empty for a script in the page itself. */
function scriptStem(source: string): string {
  const [, name = ''] = /([^/?]*)\.m?js\b/.exec(source) ?? [];
  return /^[\w-]{8,}$/.test(name) && !name.includes('-') ? '*' : name.replace(/[.-].*/, '');
}

export function isSameFault(now: Finding, before: Finding): boolean {
  const signature = signatureOf(now);
  const mayDiffer = now.html === undefined || hasGeneratedClass(now) || hasGeneratedClass(before);
  return signature !== undefined && mayDiffer && signature === signatureOf(before);
}

/** A link's id holds its address, but the fault of its name or markup stays the same wherever it leads. */
export function leadsElsewhere(now: Finding, before: Finding): boolean {
  if (checkOf(now.rule) !== 'accessibility' || now.rule !== before.rule) return false;
  if (!now.selector || now.selector !== before.selector) return false;
  // Markup is cut short, and so is cut at another place after an address of another length.
  const [first = '', second = ''] = [now, before].map(({ html = '' }) =>
    LINK_ADDRESS.test(html) ? html.replace(LINK_ADDRESS, '$1').replace(/…$/, '') : '',
  );
  return first !== '' && second !== '' && (first.startsWith(second) || second.startsWith(first));
}

/** The old page's findings that are this one under other names. None, where the page has more of them than it had. */
export function twinsOf(finding: Finding, now: Finding[], before: Finding[]): Finding[] {
  const ofRule = before.filter(({ rule }) => rule === finding.rule);
  const readdressed = ofRule.filter(
    (old) => leadsElsewhere(finding, old) && !now.some(({ group }) => group === old.group),
  );
  if (readdressed.length > 0) return readdressed;
  const twins = ofRule.filter((old) => isSameFault(finding, old));
  const signature = twins.length > 0 && signatureOf(finding);
  const countIn = (findings: Finding[]): number =>
    findings.filter((other) => other.rule === finding.rule && signatureOf(other) === signature).length;
  return signature && countIn(now) <= countIn(before) ? twins : [];
}
