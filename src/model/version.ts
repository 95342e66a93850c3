/** A test keeps this equal to package.json. */
export const TOOL = { name: 'site-audit-action', version: '1.0.0' } as const;
