export const KEYBOARD_LIMITS = {
  focusedKinds: [300, 'Kinds of control on a page that are given the focus', 'The rest are listed as not checked'],
  focusTrials: [
    16,
    'Controls on a page that are photographed with and without the focus',
    'The rest are listed as not checked',
  ],
  tabStops: [400, 'Controls at each end of a page that are followed past its fixed bars', 'The rest are not followed'],
  restyledElements: [
    20_000,
    'Elements of a page whose text is enlarged and spaced',
    'The page is listed as not checked',
  ],
  faultsBeyondAxe: [200, 'Elements on a page reported by each accessibility rule beyond axe', 'The rest are left out'],
} as const;
