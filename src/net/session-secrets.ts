import { decodeSafely } from '../model/urls.js';
import type { Session } from './access.js';

const SECRET_NAME = /token|auth|sess|sid$|jwt|secret|csrf|xsrf|bearer|credential|passw|remember|key$/i;
const PLAIN_NAME = /(?:user|org|team|project|account|tenant|workspace)[-_]?id$|^id$|(?:url|path|name|mail|type)$/i;
const OPAQUE = /^(?=.*\d)[\w.+/=%:|~-]{16,}$/;
const DATE = /^\d{4}-\d\d-\d\d/;
const SHORTEST = 8;
const DEEPEST = 6;

/** The values of a session that could let someone in. A stored name, id or theme also shows on pages, and stays. */
export function secretsIn({ cookies, storage, tabStorage = [] }: Session): string[] {
  return [
    ...cookies.flatMap(({ name, value, httpOnly }) => [
      ...(httpOnly && value.length >= SHORTEST ? [value] : []),
      ...[value, decodeSafely(value)].flatMap((spelling) => secretsAt(name, spelling)),
    ]),
    ...[...storage, ...tabStorage].flatMap(({ name, value }) => secretsAt(name, value)),
  ];
}

function secretsAt(name: string, value: unknown, depth = 0): string[] {
  if (depth > DEEPEST) return [];
  if (value && typeof value === 'object')
    return Object.entries(value).flatMap(([key, inner]) => secretsAt(key, inner, depth + 1));
  if (typeof value !== 'string') return [];
  const parsed = jsonIn(value);
  if (parsed !== undefined) return secretsAt(name, parsed, depth + 1);
  const token = value.replace(/^bearer /i, '');
  if (PLAIN_NAME.test(name) || DATE.test(token)) return [];
  // A word, such as "authenticated", is a state.
  const isSecret = SECRET_NAME.test(name)
    ? token.length >= SHORTEST && !/^[a-z]{1,13}$/i.test(token)
    : OPAQUE.test(token);
  return isSecret ? [token] : [];
}

function jsonIn(text: string): unknown {
  try {
    return /^["[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
