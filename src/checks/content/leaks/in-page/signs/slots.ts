import { anyOf, type Match, wordCount } from './sign.js';

const GREETING = new RegExp(
  `(?:^|\\W)${anyOf(`hello hi hey dear welcome(?:.back)? thanks thank.you good.(?:morning|afternoon|evening) (?:signed|logged).in.as
    (?:posted|written|sold|reviewed|created|published|updated|edited).(?:by|on) ^by hallo willkommen bonjour bienvenue hola olá ciao`)},? $|© ?$`,
  'i',
);
const CURRENCY = /(?:\p{Sc}|\b(?:USD|EUR|GBP|CHF)) ?-?$/u;
const UNIT = /^(?: ?(?:%|°|[€£¥₹])| ?(?:px|[kKMGT]B|kg|km|ms|USD|EUR|GBP|CHF)\b| ?\/ ?\d| (?:out )?of \d)/;
const COUNTED = new RegExp(
  `^ (?:new |unread |more )?${anyOf(`items reviews comments messages notifications followers likes views stars points products
    orders guests nights votes seconds minutes mins? hours days weeks months years ago in.stock left remaining results.found per.\\w+`)}\\b`,
);
/** The labels of a reference page, under which such a value is the documented one. */
const REFERENCE_LABEL =
  /\b(?:default|returns?|type|value|result|output|example|e\.g|syntax|usage|format|note|input)s?\W*$/i;

/** Whether it stands where a sentence wants a name, or after a field's label. */
export function fillsSlot({ before, after }: Match): boolean {
  const isLabelled = /\p{L} ?: ?#?$/u.test(before) && wordCount(before) <= 3 && wordCount(after) === 0;
  return GREETING.test(before) || (isLabelled && !REFERENCE_LABEL.test(before));
}

/** Whether it stands where a price, a measure or a count belongs. */
export function isAmount({ before, after }: Match): boolean {
  return CURRENCY.test(before) || UNIT.test(after) || /\b(?:\d+ (?:of|to)|[Pp]age) $/.test(before);
}

export function isCount({ after }: Match): boolean {
  return COUNTED.test(after);
}
