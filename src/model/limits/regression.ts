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
  offersPerView: [
    300,
    'Texts, pictures, links, controls and fields of a page that are compared, at each width',
    'The loss of the rest is not seen; each landmark has its share',
  ],
  elementsForOffers: [2_500, 'Elements read to find them', 'The loss of the rest is not seen'],
  itemsPerList: [24, 'Items of one list that are read, beside its last', 'The rest are only counted'],
  listsPerPage: [16, 'Lists of a page that are compared', 'The rest cannot be found emptied'],
  hitTests: [80, 'Offers of a page tested for what lies over them, at each width', 'The rest count as uncovered'],
  lossesPerView: [4, 'Causes of lost offers told for a page at one width', 'The rest are told once those are mended'],
  lesserSecondLooks: [
    40,
    'Loads to see again a loss that does not block, or a list that is gone',
    'A loss is told as first seen, and a list is not',
  ],
  dataResponses: [
    8,
    "Responses read again to see whether an emptied list's items were sent",
    'The rest are no evidence',
  ],
  unlinkedVisits: [
    6,
    'Pages opened to see whether what is no longer linked is still there',
    'The rest are taken to be like them',
  ],
  removedPages: [200, 'Pages that are no longer found, asked for again', 'The rest are not reported; noted'],
} as const;
