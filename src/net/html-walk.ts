import { Parser } from 'htmlparser2';

/** Where a walk stands. The element that is being opened or closed is not among the open ones. */
export interface HtmlCursor {
  /** Tag names, the outermost first. */
  readonly open: readonly string[];
  /** Whether this is, or lies in, one of the visitor's `unseen` elements. */
  readonly isUnseen: boolean;
  /** The place of this tag or text in the source. */
  readonly start: number;
  readonly end: number;
}

export interface HtmlVisitor {
  /** The elements whose content this visitor does not take for part of the page. */
  unseen: ReadonlySet<string>;
  openTag(tag: string, attributes: Record<string, string>, at: HtmlCursor): void;
  text(text: string, at: HtmlCursor): void;
  /** `isImplied` where the source has no closing tag. */
  closeTag?(tag: string, isImplied: boolean, at: HtmlCursor): void;
  /** Ends the walk early. It is asked between chunks, so a visitor that has it may get a word in two parts. */
  hasEnough?(): boolean;
}

const CHUNK = 2_048;

class Cursor implements HtmlCursor {
  readonly open: string[] = [];
  readonly parser: Parser;
  private unseenDepth = 0;

  constructor(visitor: HtmlVisitor) {
    this.parser = new Parser({
      onopentag: (tag, attributes) => {
        if (visitor.unseen.has(tag)) this.unseenDepth++;
        visitor.openTag(tag, attributes, this);
        this.open.push(tag);
      },
      ontext: (text) => visitor.text(text, this),
      onclosetag: (tag, isImplied) => {
        this.open.pop();
        visitor.closeTag?.(tag, isImplied, this);
        if (visitor.unseen.has(tag)) this.unseenDepth--;
      },
    });
  }

  get isUnseen(): boolean {
    return this.unseenDepth > 0;
  }

  get start(): number {
    return this.parser.startIndex;
  }

  get end(): number {
    return this.parser.endIndex + 1;
  }
}

/** Shows a visitor the tags and text of a page's source, in order and without building a tree. */
export function walkHtml(html: string, visitor: HtmlVisitor): void {
  const { parser } = new Cursor(visitor);
  const chunk = visitor.hasEnough ? CHUNK : html.length;
  for (let at = 0; at < html.length && !visitor.hasEnough?.(); at += chunk) parser.write(html.slice(at, at + chunk));
  parser.end();
}
