// npm run bench:keyboard -- [planted [seed] | unchanged [site...]]
import { FORMS } from './keyboard/forms.js';
import { measureRules } from './rules/measure.js';

await measureRules({ name: 'keyboard', checks: ['accessibility'], forms: FORMS, pagesPerSite: 3 });
