export const ACCESS_LIMITS = {
  loginTimeouts: [2, 'Times `page-timeout` for a whole login', 'The run ends with `error`'],
  loginQuietMs: [5_000, 'Milliseconds for an idle login page to show its form or its answer', 'The login has failed'],
  sessionRenewals: [1, 'Logins after the first, for a session that has ended', 'The run ends with `error`'],
  sessionTokens: [500, "Tokens of a login's session that are masked", 'Later ones are not; noted'],
  installMs: [300_000, 'Milliseconds for each step of installing a browser', 'The run ends with `error`'],
} as const;
