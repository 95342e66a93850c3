export const PAINTED_LIMITS = {} as const;
