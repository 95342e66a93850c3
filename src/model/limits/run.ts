/** On a run's input, login, look-ups and pictures. */
export const RUN_LIMITS = {
  inputFileBytes: [5_000_000, 'Bytes in a config, routes or session file', 'The run ends with `error`'],
  pictureHeight: [2_000, 'Pixels of a page in its picture', 'Cut off; the view says so'],
  pictureText: [
    20_000,
    "Characters of a page's text kept with its picture",
    'The rest is not compared; the view says so',
  ],
  comparisonBytes: [6_000_000, 'Bytes in the pictures of "What changed"', 'Further pages are left out; noted'],
  screenshotBytes: [6_000_000, 'Bytes in all screenshots', 'Further problems have none; noted'],
  screenshotMs: [30_000, 'Milliseconds for all screenshots', 'Further problems have none; noted'],
  loginTimeouts: [2, 'Times `page-timeout` for a whole login', 'The run ends with `error`'],
  loginQuietMs: [5_000, 'Milliseconds for an idle login page to show its form or its answer', 'The login has failed'],
  sessionRenewals: [1, 'Logins after the first, for a session that has ended', 'The run ends with `error`'],
  sessionTokens: [500, "Tokens of a login's session that are masked", 'Later ones are not; noted'],
  installMs: [300_000, 'Milliseconds for each step of installing a browser', 'The run ends with `error`'],
  environments: [30, 'Environments of a commit in which a preview is looked for', 'The older ones are not seen'],
  deploymentsPerEnvironment: [
    10,
    "A commit's deployments to one environment, read to get past jobs that name no address",
    'The older ones are not seen',
  ],
  laterDeployments: [
    10,
    'Later deployments read to see whether one took the address of an inactive preview',
    "The address counts as the commit's own",
  ],
} as const;
