/**
 * The attribute by which an author leaves an element out. It is written into the selector of everything inside that
 * element, so that it reaches the ignores without any check having to know of it.
 */
export const IGNORE_ATTRIBUTE = 'data-site-audit-ignore';

const IN_SELECTOR = new RegExp(`\\[${IGNORE_ATTRIBUTE}="([^"]*)"\\]`, 'g');

/** A value with anything but rule names in it is left out, and so hides nothing. */
export function markSelector(value: string | null): string {
  return value !== null && /^[\w*/,\s-]{0,300}$/.test(value)
    ? `[${IGNORE_ATTRIBUTE}="${value.replace(/[^\S ]/g, (space) => `\\${space.charCodeAt(0).toString(16)} `)}"]`
    : '';
}

/** The rules, checks and globs that are ignored for an element. */
export function ignoredRulesIn(selector = ''): string[] {
  if (!selector.includes(IGNORE_ATTRIBUTE)) return [];
  return [...selector.matchAll(IN_SELECTOR)].flatMap(([, value = '']) => {
    const names = value.split(/\\\w+ |[\s,]/).filter((name) => name !== '' && name !== 'true');
    return names.length > 0 ? names : ['*'];
  });
}
