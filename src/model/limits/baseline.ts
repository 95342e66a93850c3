/** On what a run keeps for later ones, and does to compare with an earlier one. */
export const BASELINE_LIMITS = {
  sweptWords: [
    300_000,
    'Distinct words that a baseline remembers of swept pages',
    'A typo is blamed on any change of its page',
  ],
  keptSourceLength: [
    60_000_000,
    'Characters of changed pages kept to tell old faults from new',
    'Any fault of such a page is blamed on its change',
  ],
  secondLookPages: [30, 'Pages loaded again to confirm new problems', 'The other problems block as seen once; noted'],
  keptSiteFiles: [20_000, 'Files of a folder that a run keeps', 'The site is not kept; noted'],
  keptSiteBytes: [100_000_000, 'Bytes in those files', 'The rest are taken from the new site where they are the same'],
  keptMediaBytes: [300_000, 'Bytes in one picture, film or archive among them', 'Taken from the new site likewise'],
  comparedDataFiles: [
    2_000,
    'Data files of a folder that are compared with the old ones',
    'The rest put no page first',
  ],
  lookalikePages: [
    8,
    'Old pages opened to see whether an added page has its faults from them',
    'Its faults count as new',
  ],
  storedPictureBytes: [
    12_000_000,
    'Bytes in the pictures of pages that a run stores',
    'Other pages have no "before" in a later run',
  ],
  newPictures: [
    12,
    'Unchanged pages that a run photographs for later ones',
    'Other pages have no "before" in a later run',
  ],
  storedFingerprints: [
    20_000,
    'Unusual words and stylesheets that a baseline remembers',
    'After a change of word lists, no typo is compared',
  ],
  rememberedBytes: [
    20_000_000,
    'Bytes that a baseline keeps of what its loads showed',
    'A later run opens the other pages',
  ],
  witnessedBytes: [200_000_000, 'Bytes fetched to see that pages are as they were', 'The other pages are opened'],
  storedKinds: [5_000, 'Such kinds that a baseline remembers', 'The rest count as brought by the change'],
} as const;
