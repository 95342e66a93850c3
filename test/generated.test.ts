import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { generatedFiles } from '../scripts/generate/files.js';
import { TOOL } from '../src/model/version.js';

it.each(generatedFiles())('%s is what `npm run generate` writes', (file, text) => {
  expect(readFileSync(file, 'utf8')).toBe(text);
});

it('reports the name and version of package.json', () => {
  expect(JSON.parse(readFileSync('package.json', 'utf8'))).toMatchObject(TOOL);
});
