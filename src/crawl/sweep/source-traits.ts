import { BLOCK_PRINTS } from '../../model/sweep.js';
import { oneLine } from '../../model/text.js';
import { type PageTag, pageTagOf, type SourceTraits } from '../../model/traits.js';
import type { Attributes } from './normalise.js';

const MOST_HEADINGS = 3;
const NO_PROSE = new Set([
  'head',
  'title',
  'script',
  'style',
  'svg',
  'a',
  'button',
  'nav',
  'header',
  'footer',
  'aside',
  'dialog',
]);

/** Follows the parser, and notes a page's tags, its stylesheets and how much it says. */
export class TraitReader {
  private readonly tags = new Set<PageTag>();
  private readonly headings = new Set<string>();
  private sheets = 0;
  private prose = 0;
  /** How deep the parser is inside what holds no prose. */
  private depthAside = 0;

  openTag(tag: string, attributes: Attributes, isInert: boolean): void {
    if (this.depthAside > 0 || isInert || NO_PROSE.has(tag) || 'hidden' in attributes) this.depthAside++;
    if (isInert) return;
    const found = pageTagOf(tag, (name) => attributes[name]);
    if (found) this.tags.add(found);
    if (tag === 'style' || (tag === 'link' && /\bstylesheet\b/i.test(attributes.rel ?? ''))) this.sheets++;
  }

  addText(text: string, tag: string | undefined): void {
    if (this.headings.size < MOST_HEADINGS && tag?.length === 2 && /^h\d/.test(tag))
      this.headings.add(BLOCK_PRINTS.of(oneLine(text)));
    if (this.depthAside === 0) this.prose += text.trim().length;
    // Deeper down, it would be the title of a drawing.
    else if (tag === 'title' && this.depthAside <= 2 && this.prose === 0 && text.trim()) this.tags.add('title');
  }

  closeTag(): void {
    if (this.depthAside > 0) this.depthAside--;
  }

  finish(): SourceTraits {
    return { tags: [...this.tags], sheets: this.sheets, prose: this.prose, headings: BLOCK_PRINTS.join(this.headings) };
  }
}
