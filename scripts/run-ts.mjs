// Runs a TypeScript script that imports from src/, which Node 20 cannot do by itself.
import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { build } from 'esbuild';

const [script] = process.argv.splice(2, 1);
const cache = fileURLToPath(new URL('../.cache/scripts', import.meta.url));
const outfile = path.join(cache, `${path.basename(script, '.ts')}.mjs`);
mkdirSync(cache, { recursive: true });
await build({ entryPoints: [script], outfile, bundle: true, packages: 'external', platform: 'node', format: 'esm' });
await import(pathToFileURL(outfile).href);
