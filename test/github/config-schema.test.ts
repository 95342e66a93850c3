import path from 'node:path';
import Ajv from 'ajv';
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { renderConfigSchema } from '../../scripts/generate/config-schema.js';
import { optionsFrom } from '../support/options.js';
import { folder } from '../support/run.js';

const validate = new Ajv({ strictRequired: false }).compile(JSON.parse(renderConfigSchema()));

function loads(text: string) {
  try {
    return Boolean(optionsFrom({ config: [path.join(folder({ 'config.yml': text }), 'config.yml')] }));
  } catch {
    return false;
  }
}

it.each([
  ['max-routes: 5\nmax-depth: 0\npage-timeout: 0.5\noffline: true\nfail-on: never', true],
  ['checks: [links, spelling]\nwords: Acme, Zed\nexclude: [/admin/**]', true],
  ['thresholds: { major: 2 }\nrules: { console/warning: "off" }\nbudgets: { cls: 0.1 }', true],
  ['thresholds: [major=2]\nrules: links/fragment=info\nheader: { x-preview: 1 }\ncookie: [a=b]', true],
  ['ignore: [{ rule: links/broken, match: 404, reason: Old, expires: 2030-01-01 }]', true],
  ['max-pages: 0', true],
  ['max-pages: -1', false],
  ['max-pages: 1.5', false],
  ['max-page: 5', false],
  ['fail-on: serious', false],
  ['checks: [speling]', false],
  ['budgets: { weight: 1 }', false],
  ['words: { a: b }', false],
  ['github-token: abc', false],
  ['config: other.yml', false],
  ['ignore: [{ rule: links/broken }]', false],
  ['ignore: [{ reason: Everything }]', false],
  ['ignore: [{ rule: links/broken, reason: Old, expires: soon }]', false],
])('the schema and the loader agree on %j', (text, isValid) => {
  expect({ schema: validate(parse(text)), loader: loads(text) }).toEqual({ schema: isValid, loader: isValid });
});
