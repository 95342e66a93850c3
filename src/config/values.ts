import * as z from 'zod';
import { SEVERITIES } from '../model/severity.js';
import { didYouMean } from '../model/suggest.js';

/** How the text of an input or a flag becomes an option's value. A config file's values are made text first. */

class Invalid extends Error {}

function parsed<T>(read: (text: string) => T): z.ZodType<T, string> {
  return z.string().transform((text, context) => {
    try {
      return read(text.trim());
    } catch (error) {
      if (!(error instanceof Invalid)) throw error;
      context.addIssue({ code: 'custom', message: error.message });
      return z.NEVER;
    }
  });
}

function fail(message: string): never {
  throw new Invalid(message);
}

function readChoice<T extends string>(text: string, choices: readonly T[]): T {
  const choice = choices.find((name) => name === text.toLowerCase());
  return choice ?? fail(`"${text}" is not one of ${choices.join(', ')}.${didYouMean(text, choices)}`);
}

function readWhole(text: string, least: number, most = 1_000_000): number {
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  return value >= least && value <= most ? value : fail(`"${text}" is not a whole number from ${least} to ${most}.`);
}

function readPair(text: string, example: string): [string, string] {
  const [, name, value] = /^([^=]+?)\s*=\s*(.+)$/.exec(text) ?? [];
  return name && value ? [name.toLowerCase(), value] : fail(`"${text}" is not of the form ${example}.`);
}

export const text = parsed((value) => value);
export const choice = <T extends string>(choices: readonly T[]): z.ZodType<T, string> =>
  parsed((value) => readChoice(value, choices));
export const whole = (least: number, most?: number): z.ZodType<number, string> =>
  parsed((value) => readWhole(value, least, most));

export const yesOrNo = parsed((value) => {
  if (/^(true|yes|on)$/i.test(value)) return true;
  return /^(false|no|off)$/i.test(value) ? false : fail(`"${value}" is neither true nor false.`);
});

const DAY_SECONDS = 86_400;
export const seconds = (least: number): z.ZodType<number, string> =>
  parsed((value) => {
    const amount = /^\d*\.?\d+$/.test(value) ? Number(value) : Number.NaN;
    if (amount >= least && amount <= DAY_SECONDS) return amount;
    return fail(`"${value}" is not a number of seconds from ${least} to ${DAY_SECONDS}.`);
  });

export const httpUrl = parsed((value) => {
  if (/^https?:\/\/[^/]/i.test(value) && URL.canParse(value)) return new URL(value).href;
  // A password or a token may stand before the host or in the query.
  const shown = value.replace(/(^|\/\/).*@/, '$1***@').replace(/\?.*/, '?***');
  return fail(`"${shown}" is not a valid http or https URL. Write it as https://example.com/.`);
});

export const viewport = parsed((value) => {
  const [, width, height] = /^(\d+)\s*[x×]\s*(\d+)$/i.exec(value) ?? [];
  if (!width || !height) return fail(`"${value}" is not of the form 1280x720.`);
  return { width: readWhole(width, 100, 10_000), height: readWhole(height, 100, 10_000) };
});

// Neither message repeats the value, which is a secret.
export const header = parsed((line) => {
  const [, name, value] = /^([\w!#$%&'*+.^`|~-]+)\s*:\s*(.*)$/.exec(line) ?? [];
  if (!name) return fail('a header is not of the form "Name: value".');
  if (!value) return fail(`${name} has no value. If that is a secret, check that this run can read it.`);
  if (/[^\t\x20-\x7E]/.test(value)) return fail(`the value of ${name} holds a character that HTTP does not allow.`);
  if (/^(host|content-length|connection|transfer-encoding|upgrade|keep-alive|expect)$/i.test(name)) {
    return fail(`${name} is set by the browser. Remove it.`);
  }
  return { name, value };
});

export const userAgent = parsed((value) =>
  /^[\x20-\x7E]{1,500}$/.test(value) ? value : fail('it must be one line of at most 500 plain ASCII characters.'),
);

export const cookies = parsed((line) =>
  line
    .split(';')
    .filter((pair) => pair.trim() !== '')
    .map((pair) => {
      const [, name, value] = /^([^\s=]+)\s*=\s*([\x20-\x7E]*)$/.exec(pair.trim()) ?? [];
      if (!name) return fail('a cookie is not of the form "name=value", without attributes.');
      if (!value) return fail(`${name} has no value. If that is a secret, check that this run can read it.`);
      return { name, value };
    }),
);

export const threshold = parsed((value) => {
  const [name, allowed] = readPair(value, 'major=2');
  return { name, allowed: readWhole(allowed, 0) };
});

export const ruleSetting = parsed((value) => {
  const [pattern, setting] = readPair(value, 'rule=severity or rule=off');
  // YAML 1.1 tools rewrite `off` as `false`.
  return { pattern, severity: readChoice(setting === 'false' ? 'off' : setting, [...SEVERITIES, 'off'] as const) };
});

export const BUDGET_NAMES = ['page-kb', 'requests', 'lcp-ms', 'cls'] as const;
export const budget = parsed((value) => {
  const [name, limit] = readPair(value, 'page-kb=1500');
  if (!/^\d*\.?\d+$/.test(limit)) return fail(`the limit "${limit}" of ${name} is not a number.`);
  return { name: readChoice(name, BUDGET_NAMES), limit: Number(limit) };
});

export const shard = parsed((value) => {
  const [index = 0, total = 0] = (/^(\d+)\s*\/\s*(\d+)$/.exec(value) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= total && total <= 256) return { index, total };
  return fail(`"${value}" is not of the form 2/4, counting from 1, with at most 256 shards.`);
});

export const problemId = parsed((value) =>
  /^[0-9a-f]{12}$/.test(value) ? value : fail(`"${value}" is not a problem id. Copy one from a report.`),
);
