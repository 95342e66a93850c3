import * as z from 'zod';
import { AuditError } from '../model/errors.js';
import { decodeSafely } from '../model/urls.js';
import type { Options } from './options.js';
import { readTextFile } from './text-file.js';

export interface Pair {
  name: string;
  value: string;
}

const pair = z.object({ name: z.string(), value: z.string() });
const sessionSchema = z.object({
  cookies: z.array(
    pair.extend({ domain: z.string(), path: z.string().default('/'), httpOnly: z.boolean().default(false) }),
  ),
  origins: z.array(z.object({ origin: z.string(), localStorage: z.array(pair).default([]) })).default([]),
});

export type SavedSession = z.infer<typeof sessionSchema>;

/** What the user gave to get into the site. */
export interface Credentials {
  headers: Pair[];
  cookies: Pair[];
  session?: SavedSession;
}

export type CredentialOptions = Pick<Options, 'url' | 'header' | 'cookie' | 'storageState'>;

const VERCEL_BYPASS = 'x-vercel-protection-bypass';
const SECRET_PARAMETER = /token|secret|bypass|passw|signature|^(?:api[-_]?)?key$|^auth$|^_vercel_share$/i;

export function readCredentials(options: CredentialOptions): Credentials {
  const isCookie = ({ name }: Pair): boolean => name.toLowerCase() === 'cookie';
  // The browser would overwrite a Cookie header with its own.
  const cookiesInHeaders = options.header.filter(isCookie).flatMap(({ value }) => value.split(';').map(toPair));
  return {
    headers: [...headersInUrl(options.url), ...options.header.filter((header) => !isCookie(header))],
    cookies: [...options.cookie.flat(), ...cookiesInHeaders.filter(({ name }) => name !== '')],
    session: options.storageState ? readSession(options.storageState) : undefined,
  };
}

export function hasCredentials({ headers, cookies, session }: Credentials): boolean {
  return headers.length > 0 || cookies.length > 0 || session !== undefined;
}

/** The address without the parts that `readCredentials` turns into headers. */
export function withoutCredentials(address: string): string {
  const url = new URL(address);
  url.username = '';
  url.password = '';
  if (url.searchParams.has(VERCEL_BYPASS)) url.searchParams.delete(VERCEL_BYPASS);
  return url.href;
}

/**
 * The values to keep out of every output. Short ones, such as the 1 of `consent=1`, are settings: removing them
 * would only mangle the report.
 */
export function secretsOf(
  options: CredentialOptions & Pick<Options, 'baselineUrl' | 'siteUrl' | 'githubToken'>,
): string[] {
  const { headers, cookies, session } = readableCredentials(options);
  const urls = [options.url, options.baselineUrl, options.siteUrl].flatMap((url) => (url ? [new URL(url)] : []));
  const headerValues = [...headers, ...headersInUrl(options.baselineUrl)]
    .filter(({ name }) => !/^(?:user-agent|accept.*|referer|origin|cache-control)$/i.test(name))
    .flatMap(({ value }) => [value, value.replace(/^(?:bearer|basic|token)\s+/i, '')]);
  const parameters = urls.flatMap((url) => [...url.searchParams].filter(([name]) => SECRET_PARAMETER.test(name)));
  const stored = [...(session?.cookies ?? []), ...(session?.origins.flatMap(({ localStorage }) => localStorage) ?? [])];
  const atLeast = (length: number, values: string[]): string[] => values.filter((value) => value.length >= length);
  return [
    ...new Set([
      ...atLeast(
        4,
        urls.map((url) => decodeSafely(url.password || url.username)),
      ),
      ...atLeast(6, [...headerValues, ...cookies.map(({ value }) => value), ...parameters.map(([, value]) => value)]),
      ...atLeast(
        8,
        stored.flatMap(({ value }) => [value, ...tokensIn(value)]),
      ),
      ...atLeast(8, options.githubToken ? [options.githubToken] : []),
    ]),
  ];
}

/** Masking must not wait for the session file to be valid; the audit reports that fault itself. */
function readableCredentials(options: CredentialOptions): Credentials {
  try {
    return readCredentials(options);
  } catch {
    return readCredentials({ ...options, storageState: undefined });
  }
}

/** Apps store their tokens inside JSON. */
function tokensIn(value: string): string[] {
  return [...value.matchAll(/"([\w.+/=-]{16,})"(?!\s*:)/g)].map(([, token = '']) => token);
}

function headersInUrl(address: string | undefined): Pair[] {
  if (!address) return [];
  const { username, password, searchParams } = new URL(address);
  const basic = Buffer.from(`${decodeSafely(username)}:${decodeSafely(password)}`).toString('base64');
  const bypass = searchParams.get(VERCEL_BYPASS);
  return [
    ...(username || password ? [{ name: 'Authorization', value: `Basic ${basic}` }] : []),
    ...(bypass ? [{ name: VERCEL_BYPASS, value: bypass }] : []),
  ];
}

function toPair(text: string): Pair {
  const [name = '', ...value] = text.trim().split('=');
  return { name, value: value.join('=') };
}

function readSession(file: string): SavedSession {
  const text = readTextFile(file, 'storage-state file');
  try {
    return sessionSchema.parse(JSON.parse(text));
  } catch {
    // The parser's own message would quote the file.
    throw new AuditError(
      `${file} is not a Playwright session file: JSON with "cookies" and "origins". Save one with storageState().`,
    );
  }
}
