import { type StyleRule, visitRules } from './style-rules.js';

/** Names the style rules behind a fault. It reads every rule of the page, and so is for suspects alone. */
export class StyleCauses {
  private read: StyleRule[] | undefined;

  get rules(): StyleRule[] {
    if (!this.read) {
      const rules: StyleRule[] = [];
      for (const sheet of [...document.styleSheets, ...document.adoptedStyleSheets])
        visitRules(sheet, (rule) => rules.push(rule));
      this.read = rules;
    }
    return this.read;
  }

  /** The likeliest source of a property's value, as `.hero { z-index: 9 }`. */
  declarationOf(element: Element, property: string): string | undefined {
    const inline = (element as HTMLElement).style?.getPropertyValue(property);
    if (inline) return `style="${property}: ${inline}"`;
    const rule = this.rules
      .filter(({ style, selector }) => style.getPropertyValue(property) && matches(element, selector))
      .filter(({ media }) => media.every((query) => matchMedia(query).matches))
      .sort((a, b) => weightOf(a, property) - weightOf(b, property))
      .at(-1);
    return rule && `${rule.selector.slice(0, 80)} { ${property}: ${rule.style.getPropertyValue(property)} }`;
  }

  /** Whether any selector holds a class, as `.name`, or a tag. */
  mentions(name: string): boolean {
    const pattern = new RegExp(
      `${/^\w/.test(name) ? '(?<![\\w.#-])' : ''}${name.replace(/\W/g, '\\$&')}(?![\\w-])`,
      'i',
    );
    return this.rules.some(({ selector }) => pattern.test(selector));
  }
}

/** Near enough to the cascade to name a suspect. */
function weightOf({ selector, style }: StyleRule, property: string): number {
  const [first = ''] = selector.split(',');
  const count = (marks: RegExp): number => first.match(marks)?.length ?? 0;
  return (style.getPropertyPriority(property) ? 1e4 : 0) + count(/#/g) * 100 + count(/[.[]/g);
}

export function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    // A vendor's pseudo-class, or a list that was split inside a string.
    return false;
  }
}
