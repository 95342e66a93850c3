/** The start of a label whose control may act for the visitor, and is never clicked. */
export const RISKY_LABEL =
  /^\W*(?:delete|remove|destroy|(?:log|sign)[ -]?(?:out|off)|buy|pay|purchase|order now|check ?out|unsubscribe|submit|send|accept|(?:i )?agree|allow|consent|subscribe|got it|ok(?:ay)?|reject|decline|add to (?:cart|bag|basket))\b/i;
