import { IGNORE_ATTRIBUTE, markSelector } from '../../model/ignore-mark.js';
import { LIMITS } from '../../model/limits.js';
import type { NamedFile, PageLink } from '../../model/snapshot.js';
import type { PageFingerprint } from '../../model/sweep.js';
import { BLOCK_PRINTS, SITE_PRINTS } from '../../model/sweep.js';
import type { SourceTraits } from '../../model/traits.js';
import { walkHtml } from '../../net/html-walk.js';
import type { Block } from './blocks.js';
import { BlockReader } from './blocks.js';
import { DataFileReader } from './data-files.js';
import { filesIn, linkIn } from './named.js';
import type { Attributes, Normaliser } from './normalise.js';
import { NameReader, type PageNames } from './page-names.js';
import { resolverFor } from './resolver.js';
import { TraitReader } from './source-traits.js';
import { TokenChecksum } from './tokens.js';
import type { Vocabulary } from './vocabulary.js';

/** What the sweep takes from a page's HTML. */
export interface PageSource extends PageNames {
  links: PageLink[];
  files: NamedFile[];
  /** The addresses of the JSON files that it names. */
  dataFiles: string[];
  blocks: Block[];
  checksums: PageFingerprint['checksums'];
  /** Equal for pages that one layout and one set of scripts and stylesheets make. */
  template: string;
  /** Its scripts draw all of it, so its source tells nothing. */
  isShell: boolean;
  hasScripts: boolean;
  traits: SourceTraits;
}

interface Container {
  name: string;
  children: Container[];
}

/** What these hold is not part of the page as it stands. */
const INERT = new Set(['template', 'noscript', 'textarea']);
const CONTAINER = /^(?:div|main|header|footer|nav|aside|article|table|form)$/;
const PROSE_ATTRIBUTES = new Set(['alt', 'title', 'content', 'placeholder', 'aria-label']);
const OUTLINE_DEPTH = 6;
const SHELL_TEXT_LENGTH = 200;

export function readSource(
  html: string,
  url: string,
  normaliser: Normaliser,
  { words, withBlocks = true }: { words?: Vocabulary; withBlocks?: boolean } = {},
): PageSource {
  let base = url;
  let inBase = resolverFor(url);
  const resolve = (address: string): string => inBase(address);
  const reader = withBlocks ? new BlockReader(normaliser, resolve) : undefined;
  const tokens = withBlocks ? new TokenChecksum(normaliser) : undefined;
  const names = new NameReader();
  const data = new DataFileReader(resolve);
  const links = new Map<string, PageLink>();
  const files = new Map<string, NamedFile>();
  const root: Container = { name: '', children: [] };
  const open: { tag: string; mark: string; container?: Container }[] = [];
  let anchor: { attributes: Attributes; text: string } | undefined;
  let hasScripts = false;
  let textLength = 0;
  const traits = new TraitReader();

  walkHtml(html, {
    unseen: INERT,
    openTag(tag, attributes, at) {
      const parent = open.at(-1);
      const mark = (parent?.mark ?? '') + markSelector(attributes[IGNORE_ATTRIBUTE] ?? null);
      const holder =
        open.length <= OUTLINE_DEPTH && (!parent || /^(?:html|body)$/.test(parent.tag) ? root : parent.container);
      const container =
        holder && CONTAINER.test(tag)
          ? { name: `${tag}.${normaliser.classes(attributes.class ?? '')}`, children: [] }
          : undefined;
      if (holder && container) holder.children.push(container);
      open.push({ tag, mark, container });
      if (tag === 'base' && attributes.href && base === url) base = resolve(attributes.href);
      if (tag === 'base') inBase = resolverFor(base);
      reader?.openTag(tag, attributes, at.start, at.end);
      tokens?.openTag(tag, attributes);
      names.openTag(tag, attributes);
      traits.openTag(tag, attributes, at.isUnseen);
      if (at.isUnseen) return;
      data.openTag(tag, attributes);
      hasScripts ||= tag === 'script';
      for (const name in attributes) if (PROSE_ATTRIBUTES.has(name)) words?.add(attributes[name] ?? '');
      if ((tag === 'a' || tag === 'area') && 'href' in attributes) anchor = { attributes, text: attributes.alt ?? '' };
      else if (anchor && tag === 'img') anchor.text ||= attributes.alt ?? '';
      for (const file of filesIn(tag, attributes, parent?.tag ?? '', resolve, mark))
        if (!files.has(file.url + mark)) files.set(file.url + mark, file);
    },
    text(text, at) {
      if (anchor) anchor.text += text;
      const tag = at.open.at(-1);
      traits.addText(text, tag);
      if (tag === 'script' && !at.isUnseen) data.addCode(text);
      if (tag === 'script' || tag === 'style') tokens?.addCode(text);
      else {
        tokens?.addText(text);
        words?.add(text);
        if (textLength < SHELL_TEXT_LENGTH && !at.isUnseen) textLength += text.trim().length;
      }
      reader?.addText(text, at.start);
    },
    closeTag(tag, isImplied, at) {
      const mark = open.pop()?.mark ?? '';
      reader?.closeTag(at.end);
      traits.closeTag();
      if (!isImplied) tokens?.closeTag();
      if (!anchor || (tag !== 'a' && tag !== 'area')) return;
      const link = linkIn(anchor.attributes, resolve((anchor.attributes.href ?? '').trim()), anchor.text, mark);
      const key = `${link.acts}${link.url}${mark}`;
      if (!links.has(key) && links.size < LIMITS.linksPerPage) links.set(key, link);
      anchor = undefined;
    },
  });
  reader?.finish(html.length);

  const assets = [...files.values()].filter(isAsset).map((file) => normaliser.address(file.url));
  return {
    links: [...links.values()],
    files: [...files.values()].slice(0, LIMITS.resourcesPerPage),
    dataFiles: [...data.urls],
    ...names.finish(),
    blocks: reader?.blocks ?? [],
    checksums: reader && tokens && [tokens.sum, reader.structure],
    template: SITE_PRINTS.of(JSON.stringify([layoutOf(root), [...new Set(assets)].sort()])),
    hasScripts,
    traits: traits.finish(),
    isShell: hasScripts && links.size === 0 && textLength < SHELL_TEXT_LENGTH,
  };
}

export function isAsset({ kind }: NamedFile): boolean {
  return kind === 'script' || kind === 'style';
}

/** The first level of containers that has more than a wrapper. */
function layoutOf({ children }: Container): string[] {
  const [only] = children;
  return only && children.length === 1
    ? [only.name, ...layoutOf(only)]
    : [...new Set(children.map(({ name }) => name))].sort();
}

export function printOf(path: string, bytes: string, { blocks, template, checksums }: PageSource): PageFingerprint {
  const own = blocks.filter(({ isFrame }) => !isFrame).map(({ print }) => print);
  const frame = blocks.filter(({ isFrame }) => isFrame).map(({ print }) => print);
  return {
    path,
    bytes,
    template,
    own: BLOCK_PRINTS.join(new Set(own)),
    frame: BLOCK_PRINTS.join(new Set(frame)),
    order: SITE_PRINTS.of(own.join('')),
    checksums,
  };
}
