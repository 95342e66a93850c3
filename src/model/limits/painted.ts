export const PAINTED_LIMITS = {
  suspectTexts: [5_000, 'Texts on a page that are weighed as possible leaks', 'The rest are listed as not checked'],
  leaksPerPage: [100, 'Distinct leaks of each rule on a page', 'The rest are listed as not checked'],
  measuredTexts: [
    20_000,
    'Pieces of text on a page that are measured for overlaps and cuts',
    'The rest are listed as not checked',
  ],
  suspectLines: [
    2_000,
    'Lines on a page that seem to collide or to be cut, and are looked at closely',
    'The rest are listed as not checked',
  ],
} as const;
