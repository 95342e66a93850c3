import { findOption, NAMED_OPTIONS, type Options } from '../config/options.js';
import { AuditError } from '../model/errors.js';
import { didYouMean } from '../model/suggest.js';

export type Inputs = Record<string, string[]>;

const PREFIX = 'INPUT_';
/** Masking "1" or "true" would blank it throughout the log, and make the runner drop outputs that hold it. */
const SHORTEST_SECRET = 6;
const WHOLE_INPUTS = ['github-token', 'password'];
const HEADER_INPUTS = ['header', 'baseline-header'];
const COOKIE_INPUTS = ['cookie', 'baseline-cookie'];
const URL_INPUTS = ['url', 'baseline-url', 'site-url', 'login-url'];

/** The inputs that the workflow set. The runner passes an omitted input as an empty one. */
export function readInputs(env: NodeJS.ProcessEnv): Inputs {
  const inputs: Inputs = {};
  for (const [variable, raw = ''] of Object.entries(env)) {
    if (!variable.startsWith(PREFIX)) continue;
    const name = variable.slice(PREFIX.length).toLowerCase();
    const text = raw.trim();
    const option = findOption(name);
    // Where empty is a value, action.yml has to supply the default, and that must not mask the config file.
    const isAbsent = option?.emptyCounts ? text === option.fallback : text === '';
    if (!isAbsent) inputs[name] = [text];
  }
  return inputs;
}

/** The runner only warns of an unknown input, which would let a mistyped gate pass. */
export function refuseUnknown(inputs: Inputs): void {
  const unknown = Object.keys(inputs).find((name) => !findOption(name));
  if (unknown === undefined) return;
  if (unknown === 'ignore') throw new AuditError('"ignore" is not an input. Put it in the config file.');
  const hint = didYouMean(
    unknown,
    NAMED_OPTIONS.map(({ name }) => name),
  );
  const fix = hint || ` Remove it from "with", or unset ${PREFIX}${unknown.toUpperCase()} if "env" sets it.`;
  throw new AuditError(`"${unknown}" is not an input of this action.${fix}`);
}

/** What may be secret in the inputs, however malformed they are. */
export function secretsIn(inputs: Inputs): string[] {
  const partsOf = (name: string, separator: RegExp): string[] =>
    (inputs[name] ?? []).flatMap((text) => text.split(separator));
  const after = (mark: string, text: string): string => text.slice(text.indexOf(mark) + 1).trim();
  const headerValues = HEADER_INPUTS.flatMap((name) => partsOf(name, /[\r\n]/)).map((line) => after(':', line));
  return [
    ...WHOLE_INPUTS.flatMap((name) => inputs[name] ?? []),
    ...headerValues,
    ...headerValues.map((value) => value.replace(/^(basic|bearer|token) +/i, '')),
    ...COOKIE_INPUTS.flatMap((name) => partsOf(name, /[\r\n;]/)).map((pair) => after('=', pair)),
    ...URL_INPUTS.flatMap((name) => partsOf(name, /\n/)).map(passwordIn),
  ].filter((secret) => secret.length >= SHORTEST_SECRET);
}

function passwordIn(url: string): string {
  return /^[^/:@]*:(.*)@/.exec(url.replace(/^\w+:\/+/, ''))?.[1] ?? '';
}

/** Where the options as a whole are invalid: enough of them to deliver the error as the workflow asked. */
export function deliveryOptions(inputs: Inputs, readable: Options | undefined): Options {
  const entries = NAMED_OPTIONS.map(({ key, name, item, fallback, actionOnly }) => {
    const text = inputs[name]?.[0];
    const isWanted = (actionOnly || key === 'shard') && text !== undefined;
    return [key, (isWanted ? item.safeParse(text).data : undefined) ?? readable?.[key] ?? fallback];
  });
  return { ...Object.fromEntries(entries), ignore: [] };
}
