/** axe's rules that ask for colours, and so for what lies behind an element. */
export const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];
