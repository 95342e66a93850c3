/** Rules that find a page out of use as a whole, the one that says most about the cause first. */
export const WRECK_RULES = [
  'content/error-screen',
  'content/stuck-loading',
  'content/blank',
  'regression/content-lost',
  'regression/styles-lost',
  'layout/covered',
  'layout/unscrollable',
];

/** With these, the page's own content was not there to be judged. */
export const EMPTYING_RULES = WRECK_RULES.slice(0, 3);

export const isRegression = ({ rule }: { rule: string }): boolean => rule.startsWith('regression/');
