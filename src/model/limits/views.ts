export const VIEWS_LIMITS = {
  deepLookPages: [
    100,
    'Pages that get each deeper look: more widths, the keyboard, a phone, the dark scheme',
    'The rest are judged without it; noted',
  ],
  breakpoints: [20, 'Breakpoints of a page, between 320 and 2,560 px', 'The rest are listed as not checked'],
  containerQueries: [12, 'Thresholds of container queries on a page', 'The rest are listed as not checked'],
  rangeProbes: [12, 'Widths tried on a page to find where its faults begin and end', 'Ranges are told too short'],
  reloadedWidths: [
    4,
    'Breakpoints at which a page is loaded anew, to confirm what its scripts size',
    'The rest of those faults are not reported',
  ],
  kindsPerPage: [2_000, 'Kinds of element and style by which a page earns a deeper look', 'The rest earn it none'],
  storedKinds: [5_000, 'Such kinds that a baseline remembers', 'The rest count as brought by the change'],
} as const;
