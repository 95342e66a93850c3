import { parseArgs } from 'node:util';
import { AuditError } from '../model/errors.js';
import { didYouMean } from '../model/suggest.js';
import { findOption, NAMED_OPTIONS } from './options.js';

export interface CommandLine {
  positionals: string[];
  given: Record<string, string[]>;
  help: boolean;
  version: boolean;
  /** The first fault. The rest is still read, so that the failed run is written where the user asked. */
  error?: AuditError;
}

export const FLAGS = NAMED_OPTIONS.filter(({ actionOnly }) => !actionOnly);

const PARSER_OPTIONS = Object.fromEntries(
  FLAGS.flatMap(({ name, alias, form }) =>
    [name, alias ?? name].map((flag) => [flag, { type: form === 'boolean' ? 'boolean' : 'string' } as const]),
  ),
);

export function parseCommandLine(args: string[]): CommandLine {
  const line: CommandLine = { positionals: [], given: {}, help: false, version: false };
  const { tokens } = parseArgs({ args: joinBooleanValues(args), options: PARSER_OPTIONS, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind === 'positional') line.positionals.push(token.value);
    if (token.kind !== 'option') continue;
    if (token.name === 'help' || token.name === 'h') line.help = true;
    else if (token.name === 'version' || token.name === 'v') line.version = true;
    else {
      const flag = readFlag(token.name, token.rawName, token.value);
      if (flag instanceof AuditError) line.error ??= flag;
      else line.given[flag.name] = [...(line.given[flag.name] ?? []), flag.value];
    }
  }
  return line;
}

/** `--offline true` is what people who know the action's inputs type. */
function joinBooleanValues(args: string[]): string[] {
  return args.reduce<string[]>((joined, arg) => {
    const previous = joined.at(-1) ?? '';
    const follows = previous.startsWith('--') && findOption(previous.slice(2))?.form === 'boolean';
    if (follows && /^(true|false)$/i.test(arg)) joined[joined.length - 1] = `${previous}=${arg}`;
    else joined.push(arg);
    return joined;
  }, []);
}

function readFlag(
  name: string,
  typed: string,
  value: string | undefined,
): { name: string; value: string } | AuditError {
  const negated = name.startsWith('no-') ? findOption(name.slice(3)) : undefined;
  const option = negated?.form === 'boolean' ? negated : findOption(name);
  if (!option) {
    const flags = FLAGS.flatMap((flag) => [
      `--${flag.name}`,
      ...(flag.form === 'boolean' ? [`--no-${flag.name}`] : []),
    ]);
    return new AuditError(`Unknown option ${typed}.${didYouMean(typed, flags) || ' See site-audit --help.'}`);
  }
  if (option.actionOnly) return new AuditError(`${typed} is an input of the action alone. Remove it.`);
  if (option === negated) {
    return value === undefined ? { name: option.name, value: 'false' } : new AuditError(`${typed} takes no value.`);
  }
  if (option.form === 'boolean') return { name: option.name, value: value ?? 'true' };
  if (value === undefined || value.startsWith('--')) return new AuditError(`${typed} needs a value.`);
  return { name: option.name, value };
}
