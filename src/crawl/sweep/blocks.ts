import { BLOCK_PRINTS, hashOf, mixed } from '../../model/sweep.js';
import type { Attributes, Normaliser } from './normalise.js';

/** A part of a page's source that is compared as one: an opening tag, the look that it gives, a run of text, or code. */
export interface Block {
  print: string;
  kind: 'tag' | 'look' | 'text' | 'code' | 'lack';
  /** Whether it lies in a menu, a header, a footer or the data that a framework hydrates with. */
  isFrame: boolean;
  /** Its place in the source. A look reaches to the end of its element. */
  start: number;
  end: number;
}

interface OpenElement {
  tag: string;
  isFrame: boolean;
  isInContent: boolean;
  look?: Block;
  /** For a link, which makes one block with its text. */
  link?: { start: number; opening: string; text: string };
  isEmpty: boolean;
}

const INLINE = new Set(
  'abbr b bdi cite code del dfn em i ins kbd mark q s samp small span strong sub sup time tt u var wbr'.split(' '),
);
const CONTROL = /^(?:button|select|label|h\d|th)$/;
const FRAME_TAGS = new Set(['nav', 'aside', 'header', 'footer']);
const FRAME_ROLE = /^(?:navigation|banner|contentinfo|complementary)$/;
const FRAME_NAME =
  /(?:^|[\s_-])(?:nav|navbar|navigation|navheader|navfooter|menu|sidebar|sphinxsidebar|breadcrumbs?|masthead|topbar|(?:site|page|main)-(?:header|footer))(?:$|[\s_-])|^(?:header|footer|hd|ft)$/i;
const HYDRATION =
  /self\.__next_f|__NUXT|__sveltekit|__VP_|__remixContext|__reactRouterContext|___chunkMapping|\$R[CB]\b/;
/** A page that lacks one of these has a fault that no element shows. */
const EXPECTED = ['title', 'h1', 'main'];

/** Turns a parser's events into blocks. */
export class BlockReader {
  readonly blocks: Block[] = [];
  /** A sum over the blocks with their depth, and over each script and stylesheet with what comes before it. */
  structure = 0;
  private lastCode = '';
  private lastTag = '';
  private readonly open: OpenElement[] = [];
  private readonly tags = new Set<string>();
  private text = '';
  private textStart = 0;
  private scriptType = '';

  constructor(
    private readonly normaliser: Normaliser,
    private readonly resolve: (address: string) => string,
  ) {}

  openTag(tag: string, attributes: Attributes, start: number, end: number): void {
    const parent = this.open.at(-1);
    if (parent) parent.isEmpty = false;
    const isInline = INLINE.has(tag);
    if (!isInline && tag !== 'a') this.flush(start);
    this.tags.add(tag);
    const isInContent = tag === 'main' || tag === 'article' || parent?.isInContent === true;
    const { class: classes, id, role } = attributes;
    const isLandmark =
      (FRAME_TAGS.has(tag) && (tag === 'nav' || !isInContent)) ||
      (role !== undefined && FRAME_ROLE.test(role)) ||
      (!isInline &&
        tag !== 'body' &&
        tag !== 'html' &&
        tag !== 'section' &&
        ((classes !== undefined && FRAME_NAME.test(classes)) || (id !== undefined && FRAME_NAME.test(id))));
    // A wrapper may be named after the sidebar that it makes room for.
    const isFrame =
      tag !== 'main' &&
      (parent?.isFrame === true || isLandmark || tag === 'link' || (tag === 'script' && 'src' in attributes));
    const element: OpenElement = { tag, isFrame, isInContent, link: parent?.link, isEmpty: true };
    this.open.push(element);
    if (tag === 'script') this.scriptType = attributes.type ?? '';

    const look = this.normaliser.look(tag, attributes);
    const opening = this.normaliser.tag(tag, attributes, this.resolve, look);
    if (look) element.look = this.add('look', look, isFrame, start, end);
    if (tag === 'a') element.link = { start, opening, text: '' };
    else if (opening !== look) this.add('tag', opening, isFrame, start, end);
    if (tag === 'script' || (tag === 'link' && attributes.rel === 'stylesheet')) this.addToOrder(opening);
    this.lastTag = tag;
  }

  addText(text: string, start: number): void {
    const element = this.open.at(-1);
    if (element?.isEmpty && text.trim()) element.isEmpty = false;
    if (element?.link) element.link.text += text;
    else {
      if (!this.text) this.textStart = start;
      this.text += text;
    }
  }

  closeTag(end: number): void {
    const element = this.open.at(-1);
    if (!element) return;
    const { tag, look, link, isFrame, isEmpty } = element;
    if (tag === 'script' || tag === 'style') this.flushCode(tag, end);
    else if (!INLINE.has(tag) && tag !== 'a') this.flush(end);
    if (tag === 'a' && link) this.add('tag', `${link.opening}>${this.plain(link.text)}`, isFrame, link.start, end);
    if (isEmpty && CONTROL.test(tag)) this.add('tag', `empty ${tag}`, isFrame, end, end);
    if (look) look.end = end;
    this.open.pop();
  }

  finish(end: number): void {
    this.flush(end);
    if (this.tags.has('html') || this.tags.has('body'))
      for (const tag of EXPECTED) if (!this.tags.has(tag)) this.add('lack', `no ${tag}`, false, 0, 0);
  }

  private add(kind: Block['kind'], text: string, isFrame: boolean, start: number, end: number): Block {
    const block = { print: BLOCK_PRINTS.of(text), kind, isFrame, start, end };
    this.blocks.push(block);
    this.structure = (this.structure + hashOf(block.print, mixed(this.open.length))) | 0;
    return block;
  }

  private addToOrder(code: string): void {
    this.structure = (this.structure + hashOf(`${this.lastTag} ${this.lastCode} ${code}`)) | 0;
    this.lastCode = code;
  }

  private plain(raw: string): string {
    return this.normaliser.text(raw.replace(/\s{2,}|[^\S ]/g, ' ').trim());
  }

  private flush(end: number): void {
    // The bars between the links of a menu are no content.
    if (/[\p{L}\d]/u.test(this.text))
      this.add('text', this.plain(this.text), this.open.at(-1)?.isFrame === true, this.textStart, end);
    this.text = '';
  }

  private flushCode(tag: string, end: number): void {
    const { text, scriptType } = this;
    const isData = tag === 'script' && (scriptType === 'application/json' || HYDRATION.test(text.slice(0, 2_000)));
    if (text.trim()) this.addToOrder(this.add('code', this.normaliser.code(text), isData, this.textStart, end).print);
    this.text = '';
  }
}
