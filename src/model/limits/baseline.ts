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
