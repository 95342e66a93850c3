/** With these, the page's own content was not there to be judged. */
export const EMPTYING_RULES = ['content/reload-loop', 'content/error-screen', 'content/stuck-loading', 'content/blank'];

/** Rules that find a page out of use as a whole, the one that says most about the cause first. */
export const WRECK_RULES = [
  ...EMPTYING_RULES,
  'regression/content-lost',
  'regression/styles-lost',
  'layout/covered',
  'layout/trapped',
  'layout/unscrollable',
];

export const isRegression = ({ rule }: { rule: string }): boolean => rule.startsWith('regression/');
