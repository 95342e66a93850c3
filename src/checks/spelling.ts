import type { Check } from './check.js';

export const spellingCheck: Check = { name: 'spelling', rules: [], inspect: () => ({ observations: [] }) };
