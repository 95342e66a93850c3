import { CATALOGUE } from '../../src/checks/index.js';
import { NAMED_OPTIONS, withChecks } from '../../src/config/options.js';

export const DOCUMENTED_OPTIONS = NAMED_OPTIONS.map((option) => withChecks(option, CATALOGUE.checks));
