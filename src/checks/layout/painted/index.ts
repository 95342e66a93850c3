import type { Part } from '../../check.js';

export const paintedPart: Part = { name: 'painted', rules: [], judge: () => ({ observations: [] }) };
