// npm run bench:painted -- [planted [seed] | unchanged [site...]]
import { WRECK_RULES } from '../src/model/wrecks.js';
import { FORMS } from './painted/forms.js';
import { measureRules } from './rules/measure.js';

const others = WRECK_RULES.filter((rule) => !rule.startsWith('regression/'));
await measureRules({ name: 'painted', checks: ['content', 'layout'], forms: FORMS, others, pagesPerSite: 20 });
