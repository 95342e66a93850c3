import { detached } from '../../model/text.js';

const MOST_ENTRIES = 50_000;
const LONGEST_KEY = 300;

/** The pages of a site repeat their classes, titles and addresses, so each is worked out once. */
export function memo(compute: (key: string) => string): (key: string) => string {
  const known = new Map<string, string>();
  return (key) => {
    if (key.length > LONGEST_KEY) return compute(key);
    let value = known.get(key);
    if (value === undefined) {
      if (known.size >= MOST_ENTRIES) known.clear();
      const own = detached(key);
      value = compute(own);
      known.set(own, value);
    }
    return value;
  };
}
