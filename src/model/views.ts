/** The settings that decide at which widths and in which schemes pages are judged. */
export type ViewSettings = Record<never, never>;

/** The widths and schemes that a run has seen. */
export type ViewsLookedAt = Record<never, never>;
