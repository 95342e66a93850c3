import type { SiteAddress } from '../site-address.js';
import type { ElementFacts } from '../snapshot.js';
import { looksRandom, withoutBuildHashes } from './build-hash.js';

const GENERATED_CLASS = /^(?:css|sc|jsx|svelte|astro|emotion|jss|ng-tns|makeStyles|tss)(?:-|\d)/;
const STATE_CLASS =
  /(?:^|-)(?:active|current|open|opened|opening|show|shown|selected|focus|focused|hover|loaded|collapsed|expanded|odd|even|first|last)$|^(?:is|has)-/;
const VARIANT_CLASS =
  /(?:^|[-_:])(?:primary|secondary|tertiary|accent|success|info|warning|danger|error|default|muted|light|dark|white|black|gr[ae]y|slate|zinc|neutral|stone|red|orange|amber|yellow|lime|olive|green|emerald|teal|cyan|sky|(?:light)?blue|navy|indigo|violet|purple|fuchsia|maroon|pink|rose|xs|sm|lg|xl|small|medium|large)(?:-\d+)?$(?<!^(?:fa|bi|mdi|icon|ion|lucide)-.*)/i;
const GENERATED_ID =
  /^(?:[:«_]r|[:«_]R|radix-|headlessui-|react-|mui-|ember\d|ui-id-|mat-|cdk-|rc[-_]|el-id-|v-\d|yui_|ext-|downshift-|select2-|base-ui-|:)|\d{3,}/;

/** The classes that an author wrote, in a fixed order. A CSS module's name stays, without its hash. */
export function stableClasses(classes: string[]): string[] {
  const names = classes
    .filter((name) => !GENERATED_CLASS.test(name) && !STATE_CLASS.test(name))
    .map(withoutGeneratedParts)
    .filter((name) => /[a-z]/i.test(name));
  return [...new Set(names)].sort();
}

function withoutGeneratedParts(name: string): string {
  const moduleName = /^_([a-z][\w-]*)_[\da-z]{5}_\d+$/i.exec(name) ?? /^([a-z\d-]+_[\w-]+?)__[\w-]{5}$/i.exec(name);
  if (moduleName?.[1]) return moduleName[1];
  return name
    .split(/(?=[_-])/)
    .filter((part) => !looksRandom(part.replace(/^[_-]/, '')) && !/\d{4,}/.test(part))
    .join('')
    .replace(/[_-]+$/, '');
}

/** Without a serial number, which a loop or a generator has counted out. */
export function stableId(id: string): string {
  return GENERATED_ID.test(id) || id.split(/[_.:-]/).some(looksRandom) ? '' : id.replace(/\d+/g, '0');
}

/** A heading's or a section's id is made from its text, and says nothing of its style. */
function styleId({ tag, id, classes }: ElementFacts): string {
  return /^(?:h\d|section|dt)$/.test(tag) || classes.includes('section') ? '' : stableId(id);
}

/** A short name for titles: `button#menu`, `div.card.wide`, `img in .gallery`. */
export function elementName(element: ElementFacts): string {
  const { tag, id, classes, parentClasses } = element;
  if (styleId(element)) return `${tag}#${id}`;
  const authored = (names: string[]): string[] => names.filter((name) => stableClasses([name])[0] === name);
  const [parent] = authored(parentClasses);
  const own = [tag, ...authored(classes).slice(0, 3)].join('.');
  return own === tag && parent ? `${tag} in .${parent}` : own;
}

/** Equal for elements that one style or one template makes. */
export function elementKind(element: ElementFacts): string {
  const { tag, classes, parentClasses, attributes } = element;
  const own = styleId(element) ? [`#${styleId(element)}`] : stableClasses(classes);
  return JSON.stringify([tag, attributes.role, own.length > 0 ? own : ['in', ...stableClasses(parentClasses)]]);
}

/** Equal for one element wherever it is shown, and different for another beside it. Its position plays no part. */
export function elementIdentity(element: ElementFacts, site: SiteAddress): string {
  const { tag, id, classes, attributes, contents, region } = element;
  const address = (url = ''): string => withoutBuildHashes(site.display(url));
  if (attributes.src) return JSON.stringify([tag, address(attributes.src)]);
  const { role, type, name, placeholder, title } = attributes;
  const names = [
    stableId(id),
    stableId(name ?? ''),
    role,
    type,
    placeholder,
    title,
    attributes['aria-label'],
    attributes['data-testid'],
  ];
  // What an element without text holds is all that tells it from the next: its icon.
  const icon = element.text
    ? []
    : contents.map((child) => [child.tag, stableClasses(child.classes), address(child.src)]);
  // A template's "next" link leads somewhere else on every page, so its target counts only where nothing else does.
  const { href = '' } = attributes;
  const isFeatureless = stableClasses(classes).length === 0 && icon.length === 0;
  const isTelling = !href.startsWith('#') && (isFeatureless || !site.isOwn(site.localise(href)));
  const target = isTelling ? address(href).replace(/\?.*/, '') : '';
  return JSON.stringify([tag, region, names, stableClasses(classes), target, icon]);
}

/** As `elementKind`, but the same for an element with a class and for its like inside that class, as nested lists are. */
export function elementFamily(element: ElementFacts): string {
  return elementKind(withoutVariants(element)).replace('["in",', '[');
}

/** The element without the classes that only give one component another colour or size. */
export function withoutVariants(element: ElementFacts): ElementFacts {
  const plain = (classes: string[]): string[] =>
    classes.filter((name) => !VARIANT_CLASS.test(name.replace(/(?<=[a-z])(?=[A-Z])/g, '-')));
  return {
    ...element,
    classes: plain(element.classes),
    parentClasses: plain(element.parentClasses),
    contents: element.contents.map((child) => ({ ...child, classes: plain(child.classes) })),
  };
}
