import type { Redactor } from '../../model/redact.js';
import type { Reuse } from '../check.js';
import type { StoredViolation } from './in-page/index.js';

/** A line of reuse.jsonl. A page repeats the same few explanations hundreds of times, so each stands once. */
interface ReuseRecord {
  fingerprint: string;
  kinds: Omit<StoredViolation, 'position'>[];
  /** For each violation, the index of its kind and the position of its element. */
  places: [kind: number, position: number][];
}

/** axe's results by the fingerprint of the rendering that gave them. */
export interface ResultStore {
  isEmpty: boolean;
  find(fingerprint: string): StoredViolation[] | undefined;
  keep(fingerprint: string, violations: StoredViolation[]): void;
}

/** Finds results among an earlier run's, and keeps this run's for a later one. */
export function createReuseStore({ earlier, keep }: Reuse, redactor: Redactor): ResultStore {
  const whole = (earlier as ReuseRecord[]).filter(
    (record) => Array.isArray(record?.kinds) && Array.isArray(record.places),
  );
  const records = new Map(whole.map((record) => [record.fingerprint, record]));
  const kept = new Set<string>();
  return {
    isEmpty: records.size === 0,
    find(fingerprint) {
      const record = records.get(fingerprint);
      if (!record?.places.every(([kind]) => record.kinds[kind])) return undefined;
      return record.places.map(([kind, position]) => ({ ...record.kinds[kind], position }) as StoredViolation);
    },
    keep(fingerprint, violations) {
      if (!keep || kept.has(fingerprint)) return;
      kept.add(fingerprint);
      const indexes = new Map<string, number>();
      const places = violations.map(({ position, ...kind }) => {
        const key = JSON.stringify(kind);
        if (!indexes.has(key)) indexes.set(key, indexes.size);
        return [indexes.get(key), position];
      });
      const kinds = [...indexes.keys()].map((key) => redactor.deep(JSON.parse(key), new Set(['rule', 'impact'])));
      keep({ fingerprint, kinds, places });
    },
  };
}
