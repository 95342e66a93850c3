import type { Part } from '../../check.js';

export const leaksPart: Part = { name: 'leaks', rules: [], judge: () => ({ observations: [] }) };
