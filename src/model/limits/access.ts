export const ACCESS_LIMITS = {} as const;
