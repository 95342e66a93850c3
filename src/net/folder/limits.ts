/** Bounds on what a folder and its host's config can make the server do. */
export const FOLDER_LIMIT_TABLE = {
  hostFileBytes: [2_000_000, "Bytes in a host's config or `_redirects` file", 'The file is not read; noted'],
  hostRules: [10_000, 'Redirect and rewrite rules of a host', 'The rest are left out; noted'],
  hostPatternSize: [1_000, "Characters in a rule's address, and parts in its pattern", 'The rule is left out; noted'],
  hostPathLength: [2_000, 'Characters in a path, for such a pattern', 'Only exact rules apply to it'],
  hostPatternSteps: [50_000_000, 'Steps to match such patterns in a run', 'Only exact rules apply from then on; noted'],
  folderEntries: [500_000, 'Files and folders searched for pages', 'The rest are audited only if linked; noted'],
  folderPages: [50_000, 'Pages listed from a folder', 'The rest are audited only if linked; noted'],
} as const satisfies Record<string, readonly [limit: number, what: string, beyond: string]>;

export const FOLDER_LIMITS = Object.fromEntries(
  Object.entries(FOLDER_LIMIT_TABLE).map(([name, [limit]]) => [name, limit]),
) as Record<keyof typeof FOLDER_LIMIT_TABLE, number>;
