/** The folders of src/, from the top. Each imports only from the lines below its own, which rules out cycles between them. */
const LAYERS = [
  ['github', 'init'],
  ['pipeline'],
  ['report', 'output', 'source'],
  ['triage'],
  ['checks'],
  ['crawl'],
  ['browser'],
  ['net'],
  ['config'],
  ['model'],
];

const within = (folders) => `^src/(${folders.join('|')})/`;
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

export default {
  forbidden: [
    ...LAYERS.flatMap((layer, index) =>
      layer.map((folder) =>
        forbid(
          `${folder}-imports-only-from-below`,
          { path: within([folder]) },
          { path: '^src/', pathNot: within([folder, ...LAYERS.slice(index + 1).flat()]) },
        ),
      ),
    ),
    forbid('every-folder-has-a-layer', { path: '^src/' }, { path: '^src/[^/]+/', pathNot: within(LAYERS.flat()) }),
    // The one exception: a console error may follow from a failed load.
    forbid(
      'a-check-stands-alone',
      { path: '^src/checks/([^/]+)/' },
      { path: '^src/checks/', pathNot: '^src/checks/($1/|resources/|check\\.ts$)' },
    ),
    forbid(
      'in-page-code-stays-in-the-page',
      { path: '/in-page/' },
      { path: '^src/', pathNot: '/in-page/|^src/model/' },
    ),
  ],
  options: { includeOnly: '^src/', tsPreCompilationDeps: true },
};
