// `npm run generate` rewrites the files that follow from the option schema, the rules and the limits.
import { writeFileSync } from 'node:fs';
import { generatedFiles } from './generate/files.js';

for (const [file, text] of generatedFiles()) writeFileSync(file, text);
