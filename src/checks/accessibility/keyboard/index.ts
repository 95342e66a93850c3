import type { Part } from '../../check.js';

export const keyboardPart: Part = { name: 'keyboard', rules: [], judge: () => ({ observations: [] }) };
