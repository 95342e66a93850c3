import * as z from 'zod';
import { AuditError } from '../model/errors.js';
import { decodeSafely, isHttp } from '../model/urls.js';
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

export interface Login {
  /** A URL or a path. Without one, the form is where the start address leads. */
  url?: string;
  username?: string;
  password: string;
}

/** What the user gave to get into the site. */
export interface Credentials {
  headers: Pair[];
  cookies: Pair[];
  session?: SavedSession;
  login?: Login;
}

export type CredentialOptions = Pick<Options, 'url' | 'header' | 'cookie' | 'storageState'> &
  Partial<Pick<Options, 'loginUrl' | 'username' | 'password'>>;

const ANY_SITE = 'https://example.com/';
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
    login: options.password
      ? { url: options.loginUrl, username: options.username, password: options.password }
      : undefined,
  };
}

/** Not part of reading the options: a merge shares the config file that names the login, and needs no password. */
export function checkLogin({ loginUrl, username, password }: CredentialOptions): void {
  if ((loginUrl || username) && !password) {
    throw new AuditError(
      `${loginUrl ? 'login-url' : 'username'} is set, and password has no value. If that is a secret, check that this run can read it.`,
    );
  }
  if (loginUrl && !(URL.canParse(loginUrl, ANY_SITE) && isHttp(new URL(loginUrl, ANY_SITE).href)))
    throw new AuditError('login-url is neither a path nor an http or https URL. Write it as /login.');
}

export function hasCredentials({ headers, cookies, session, login }: Credentials): boolean {
  return headers.length > 0 || cookies.length > 0 || session !== undefined || login !== undefined;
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
  options: CredentialOptions &
    Pick<Options, 'baselineUrl' | 'baselineHeader' | 'baselineCookie' | 'siteUrl' | 'githubToken'>,
): string[] {
  const here = readableCredentials(options);
  const { baselineUrl, baselineHeader: header, baselineCookie: cookie } = options;
  const there = readCredentials({ url: baselineUrl, header, cookie, storageState: undefined });
  const { session } = here;
  const cookies = [...here.cookies, ...there.cookies];
  const urls = [options.url, baselineUrl, options.siteUrl].flatMap((url) => (url ? [new URL(url)] : []));
  const headerValues = [...here.headers, ...there.headers]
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
      ...atLeast(4, passwordOf(options)),
      ...atLeast(6, [...headerValues, ...cookies.map(({ value }) => value), ...parameters.map(([, value]) => value)]),
      ...atLeast(
        8,
        stored.flatMap(({ value }) => [value, ...tokensIn(value)]),
      ),
      ...atLeast(8, options.githubToken ? [options.githubToken] : []),
    ]),
  ];
}

/** A password that is a part of the site's address, as `admin` may be, would be given away by the gaps that it left. */
function passwordOf({ url, loginUrl = '', password }: CredentialOptions): string[] {
  const { host = '', pathname = '' } = url ? new URL(url) : {};
  const words = `${host} ${pathname} ${loginUrl.replace(/\?.*/, '')}`.toLowerCase().split(/[\s/.:]+/);
  return password && !words.includes(password.toLowerCase()) ? [password] : [];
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
