import { CATALOGUE } from '../../src/checks/index.js';
import { loadOptions } from '../../src/config/load.js';

export const optionsFrom = (given: Record<string, string[]>) => loadOptions(given, CATALOGUE);
