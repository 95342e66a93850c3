export const KEYBOARD_LIMITS = {} as const;
