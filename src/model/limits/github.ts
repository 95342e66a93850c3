export const GITHUB_LIMITS = {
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
