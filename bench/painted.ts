// npm run bench:painted -- [planted [seed] | unchanged [site...]]
import { FORMS } from './painted/forms.js';
import { measureRules } from './rules/measure.js';

await measureRules({ name: 'painted', checks: ['content', 'layout'], forms: FORMS, pagesPerSite: 20 });
