import type { SiteAddress } from '../crawl/site-address.js';
import type { ElementFacts } from '../model/snapshot.js';
import { looksRandom, withoutBuildHashes } from './build-hash.js';

const GENERATED_CLASS = /^(?:css|sc|jsx|svelte|astro|emotion|jss|ng-tns|makeStyles|tss)(?:-|\d)/;
const STATE_CLASS =
  /^(?:(?:is|has|js)-)?(?:active|current|open|opened|show|shown|selected|focus|focused|hover|visible|loaded|collapsed|expanded|odd|even|first|last|(?:row-)(?:odd|even))$/;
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

export function stableId(id: string): string {
  return GENERATED_ID.test(id) || id.split(/[_.:-]/).some(looksRandom) ? '' : id;
}

/** A short name for titles: `button#menu`, `div.card.wide`, `img`. */
export function elementName({ tag, id, classes }: ElementFacts): string {
  if (stableId(id)) return `${tag}#${id}`;
  const authored = classes.filter((name) => stableClasses([name])[0] === name);
  return [tag, ...authored.slice(0, 2)].join('.');
}

/** Equal for elements that one style or one template makes. */
export function elementKind({ tag, id, classes, parentClasses, attributes }: ElementFacts): string {
  const own = stableClasses(classes);
  const names = own.length > 0 ? own : stableId(id) ? [`#${id}`] : ['in', ...stableClasses(parentClasses)];
  return JSON.stringify([tag, attributes.role, names]);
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
