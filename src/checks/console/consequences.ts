import type { SiteAddress } from '../../model/site-address.js';
import type { ConsoleMessage } from '../../model/snapshot.js';
import { isHttp } from '../../model/urls.js';
import { type LoadKind, mentions } from '../resources/failed-loads.js';

/** Ties a console message to a load that did not happen, where the message itself gives the evidence. */

interface Load {
  url: string;
  kind: LoadKind;
  status: number;
}

const MISSING_NAME =
  /(?:^|[\s.])([\w$]+) is not (?:defined|a function|a constructor)\b|\brequires (\w+)|undefined \(reading '(fn)'\)/;
const NETWORK_ERROR =
  /Failed to fetch|NetworkError|Network Error|Network request failed|Failed to load|Load(?:ing)? (?:\w+ )*failed/i;
const NOT_JSON = /is not valid JSON|Unexpected end of JSON input/;
/** Globals that their files are not named after. */
const LIBRARIES = new Map([
  ['$', /^(?:jquery|zepto|cash)$/],
  ['jQuery', /^jquery$/],
  // A plug-in's first act is to read jQuery.fn.
  ['fn', /^jquery$/],
  ['_', /^(?:lodash|underscore)$/],
  ['L', /^leaflet$/],
  ['hljs', /^highlight$/],
]);
const VAGUE_WORDS = new Set([
  'init',
  'setup',
  'start',
  'load',
  'render',
  'create',
  'function',
  'undefined',
  'script',
  'this',
  'does',
  'exist',
  'missing',
]);

export function lacksGlobal({ text }: ConsoleMessage): boolean {
  return /ReferenceError: [\w$]+ is not defined/.test(text);
}

export function originOfMessage<Candidate extends Load>(
  message: ConsoleMessage,
  loads: Candidate[],
  site: SiteAddress,
): Candidate | undefined {
  const { text } = message;
  const named = loads.find(({ url }) => {
    const path = site.display(url);
    return (
      mentions(text, url) ||
      (path.length > 3 && mentions(text, path)) ||
      (message.url === url && /SyntaxError|MIME type/.test(text))
    );
  });
  if (named) return named;

  const name = missingName(message);
  if (name) return only(loads.filter(({ kind, url }) => kind === 'script' && isNamedAfter(url, name)));

  const calls = loads.filter(({ kind }) => kind === 'api');
  if (NETWORK_ERROR.test(text)) return only(calls.filter(({ status }) => status === 0)) ?? only(calls);
  if (NOT_JSON.test(text)) return only(calls);
  return only(
    calls.filter(({ status }) => status > 0 && new RegExp(`(?:status|HTTP|code)\\D{0,12}${status}\\b`, 'i').test(text)),
  );
}

/** A script that cannot be parsed defines nothing, like one that never came. Only a parse error has no stack. */
export function unparsedOrigin(message: ConsoleMessage, messages: ConsoleMessage[]): ConsoleMessage | undefined {
  const name = missingName(message);
  if (!name) return undefined;
  const unparsed = messages.filter(
    ({ kind, text, stack, url }) =>
      kind === 'exception' && /SyntaxError/.test(text) && stack.length === 0 && isHttp(url),
  );
  return only(unparsed.filter(({ url }) => isNamedAfter(url, name)));
}

function missingName({ text }: ConsoleMessage): string | undefined {
  return MISSING_NAME.exec(text)?.slice(1).find(Boolean);
}

export function isNetworkError({ text }: ConsoleMessage): boolean {
  return NETWORK_ERROR.test(text);
}

/** With several candidates nothing is certain, and the findings stay apart. */
function only<Candidate extends { url: string }>(loads: Candidate[]): Candidate | undefined {
  return new Set(loads.map(({ url }) => url)).size === 1 ? loads[0] : undefined;
}

/** `Chart` comes from chart.min.js, and `initCarousel` from carousel.js. */
function isNamedAfter(url: string, name: string): boolean {
  const file = (new URL(url).pathname.split('/').pop() ?? '')
    .toLowerCase()
    .replace(/(?:[.-](?:min|slim|umd|bundle|[\d.]+))*\.m?js$/, '');
  const library = LIBRARIES.get(name);
  if (library) return library.test(file);
  const parts = file.split(/[^a-z\d]+/);
  const words = name.split(/(?<=[a-z])(?=[A-Z])|_/).map((word) => word.toLowerCase());
  const whole = name.toLowerCase().replaceAll('_', '');
  return (
    parts.join('') === whole ||
    parts.includes(whole) ||
    parts.includes(`${whole}s`) ||
    words.some((word) => word.length > 3 && !VAGUE_WORDS.has(word) && parts.includes(word))
  );
}
