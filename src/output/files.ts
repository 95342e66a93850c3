import { CHECKS } from '../checks/index.js';

export const FINDINGS_FILES = CHECKS.map(({ output }) => output.file);

export const FILES = {
  summary: 'summary.json',
  pages: 'pages.jsonl',
  html: 'report.html',
  junit: 'junit.xml',
  sarif: 'results.sarif',
  fixes: 'fixes.md',
  /** axe's results by rendering, for a later run's `reuse`. */
  reuse: 'reuse.jsonl',
  screenshots: 'screenshots.jsonl',
  /** Fingerprints of the site's pages, and the problems of unchanged ones that this run did not open. */
  coverage: 'coverage.jsonl',
  /** Small facts of each page, which a later run's `regression` check compares. */
  traits: 'traits.jsonl',
  /** Pictures and text of pages, which a later run shows as "before". */
  pictures: 'pictures.jsonl',
  /** The files of an audited folder, which a later run opens as the old side: their index, and their bytes. */
  keptIndex: 'kept-site.jsonl',
  keptBytes: 'kept-site.bin',
  /** What `merge` needs beyond the findings. Empty unless the run is a shard. */
  shard: 'shard.jsonl',
} as const;

/** Every file of an output folder. A run writes and removes these, and no others. */
export const OUTPUT_FILES: string[] = [...FINDINGS_FILES, ...Object.values(FILES)];

/** Holds the last finished run until a new one has finished. */
export const PREVIOUS_FOLDER = 'previous-run';
