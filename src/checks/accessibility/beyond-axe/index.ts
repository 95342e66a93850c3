import type { Part } from '../../check.js';

export const beyondAxePart: Part = { name: 'beyond-axe', rules: [], judge: () => ({ observations: [] }) };
