export const VIEWS_LIMITS = {} as const;
