/** Where a reader of the comment or the job summary can go from there. */
export interface ReportLinks {
  run?: string;
  artifact?: string;
  html?: string;
  /** The audited commit's SHA. */
  commit?: string;
  /** `comment-key`, which tells several audits of one pull request apart. */
  key?: string;
  /** `…/blob/<sha>/`, for links to source lines. */
  blobBase?: string;
}
