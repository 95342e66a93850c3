import fc from 'fast-check';
import { expect, it } from 'vitest';
import { WordTable } from '../../../src/checks/spelling/word-table.js';

it('answers as a Map does', () => {
  const key = fc.stringMatching(/^[abc]{1,4}$/);
  const rows = fc.uniqueArray(fc.tuple(key, fc.stringMatching(/^[xé]{1,2}$/)), { selector: ([word]) => word });
  const property = fc.property(rows, fc.array(key), (entries, asked) => {
    const table = new WordTable(Buffer.from(entries.map((entry) => `${entry.join('\t')}\n`).join('')));
    const map = new Map(entries);
    for (const word of [...map.keys(), ...asked, '', 'é']) expect(table.get(word)).toBe(map.get(word));
  });
  fc.assert(property, { seed: 1 });
});
