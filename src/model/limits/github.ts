export const GITHUB_LIMITS = {} as const;
