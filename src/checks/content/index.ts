import type { Check } from '../check.js';

export const contentCheck: Check = {
  name: 'content',
  output: { file: 'findings-content.jsonl', type: 'content' },
  rules: [],
  judge: () => ({ observations: [] }),
};
