/** On the `regression` check. */
export const REGRESSION_LIMITS = {
  toggleTrials: [
    24,
    'Controls that opened something in the baseline, tried again on a fresh load',
    'Listed as not checked',
  ],
  learningTrials: [
    4,
    'Loads to learn what menus and other controls open, beyond the usual clicks',
    'A later run cannot find the rest dead',
  ],
  togglesPerTrial: [5, 'Controls tried in such a load', 'A later run cannot find the rest dead'],
  removedPages: [200, 'Pages that are no longer found, asked for again', 'The rest are not reported; noted'],
} as const;
