import type { Summary } from '../model/result.js';

/** The action's outputs, as action.yml describes them. */
export const OUTPUTS = {
  status: 'passed, failed or error.',
  url: 'The address that was audited.',
  pages: 'Number of pages audited.',
  critical: 'Number of critical problems, ignored ones left out.',
  major: 'Number of major problems, ignored ones left out.',
  minor: 'Number of minor problems, ignored ones left out.',
  info: 'Number of info problems, ignored ones left out.',
  new: 'Number of problems that the baseline does not have. With no baseline, all that are not ignored.',
  fixed: "Number of the baseline's problems that are gone.",
  'report-path': 'Path of the markdown report.',
  'out-dir': 'Path of the output folder.',
  'artifact-url': 'Address of the uploaded output folder. Empty if there is none.',
  'comment-url': 'Address of the pull request comment. Empty if none was written.',
} as const;

export type Outputs = Record<keyof typeof OUTPUTS, string | number>;

export function outputsOf(
  summary: Summary,
  places: { reportPath?: string; outDir?: string; artifactUrl?: string; commentUrl?: string },
): Outputs {
  return {
    status: summary.status,
    url: summary.url,
    pages: summary.pagesAudited,
    ...summary.counts,
    new: summary.problems.filter((problem) => problem.state === 'new').length,
    fixed: summary.fixed.length,
    'report-path': places.reportPath ?? '',
    'out-dir': places.outDir ?? '',
    'artifact-url': places.artifactUrl ?? '',
    'comment-url': places.commentUrl ?? '',
  };
}
