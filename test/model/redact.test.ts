import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Redactor } from '../../src/model/redact.js';
import { truncate } from '../../src/model/text.js';

const secret = fc.stringMatching(/^[A-Z]{8}[ -~]{4,30}$/);

it('removes a secret as it is, encoded, or cut short', () => {
  fc.assert(
    fc.property(secret, fc.integer({ min: 13, max: 40 }), (value, length) => {
      const redactor = new Redactor([value]);
      for (const spelling of [
        value,
        encodeURIComponent(value),
        JSON.stringify(value),
        truncate(`key ${value}`, length),
      ]) {
        expect(redactor.text(`before ${spelling} after`)).not.toContain(value.slice(0, 8));
      }
      expect(redactor.text(btoa(value))).toMatch(/^\*\*\*=*$/);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it('leaves the fields that hold our own words', () => {
  const redacted = new Redactor(['script']).deep(
    { resource_type: 'script', list: ['a script'] },
    new Set(['resource_type']),
  );
  expect(redacted).toEqual({ resource_type: 'script', list: ['a ***'] });
});
