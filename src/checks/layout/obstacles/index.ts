import type { Part } from '../../check.js';

export const obstaclesPart: Part = { name: 'obstacles', rules: [], judge: () => ({ observations: [] }) };
