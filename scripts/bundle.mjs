// Builds dist/, which runs with no node_modules.
// `--draft <folder>` builds there with esbuild in about a second; point SITE_AUDIT_DIST at it to test a change.
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import axe from 'axe-core';
import { build } from 'esbuild';
import { bundleDictionaries } from './bundle-dictionaries.mjs';

const { draft } = parseArgs({ options: { draft: { type: 'string' } } }).values;
const root = fileURLToPath(new URL('..', import.meta.url));
const out = draft ? path.resolve(draft) : path.join(root, 'dist');
process.chdir(root);

async function bundleForRelease() {
  const { default: ncc } = await import('@vercel/ncc');
  const { code, assets } = await ncc(path.join(root, 'src/index.ts'), {
    cache: false,
    transpileOnly: true,
    quiet: true,
    target: 'es2022',
    license: 'licenses.txt',
    // ncc takes any path that the code builds for a file to ship, and would copy whatever matches it.
    filterAssetBase: path.join(root, 'no-assets'),
  });
  writeFileSync(path.join(out, 'index.js'), code);
  for (const [name, { source }] of Object.entries(assets)) writeFileSync(path.join(out, name), source);
}

async function bundleDraft() {
  await build({
    absWorkingDir: root,
    entryPoints: ['src/index.ts'],
    outdir: out,
    bundle: true,
    splitting: true,
    platform: 'node',
    format: 'esm',
    logLevel: 'error',
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
}

const FOR_PAGES = { absWorkingDir: root, bundle: true, format: 'iife', target: 'es2022' };

const sourcesEndingIn = (ending) =>
  readdirSync('src', { recursive: true })
    .filter((file) => file.endsWith(ending))
    .map((file) => path.join('src', file));

/** Each src/…/x.browser.ts becomes x.browser.js, a script that runs in a page. */
async function bundleBrowserScripts() {
  await build({ ...FOR_PAGES, entryPoints: sourcesEndingIn('.browser.ts'), entryNames: '[name]', outdir: out });
}

/** Each src/…/x.worker.ts becomes x.worker.js, the code of a thread. */
async function bundleWorkers() {
  const entryPoints = sourcesEndingIn('.worker.ts');
  await build({ ...FOR_PAGES, platform: 'node', format: 'esm', entryPoints, entryNames: '[name]', outdir: out });
}

/** One script holds the in-page code of the browser's folder and of every check, so that they share state and trips. */
async function bundleInPageCode() {
  const folders = [
    'browser',
    'browser/login',
    ...readdirSync('src/checks', { recursive: true }).map((name) => `checks/${name.replaceAll(path.sep, '/')}`),
  ]
    .filter((folder) => existsSync(`src/${folder}/in-page/index.ts`))
    .sort();
  const imports = folders.map((folder, index) => `import * as script${index} from './${folder}/in-page/index.js';`);
  const scripts = folders.map((folder, index) => `'${path.basename(folder)}': script${index}`);
  const contents = `import { answerCalls } from './browser/in-page/dispatch.js';${imports.join('')}answerCalls({${scripts}});`;
  await build({ ...FOR_PAGES, stdin: { contents, resolveDir: 'src' }, outfile: path.join(out, 'in-page.js') });
}

/** These find their own files at run time or run in the page, so they ship unbundled, with their licences. */
function copyVendored() {
  const unused = /playwright-core[\\/](types|lib[\\/]vite)$/;
  cpSync('node_modules/playwright-core', path.join(out, 'vendor/playwright-core'), {
    recursive: true,
    filter: (source) => !unused.test(source),
  });
  for (const file of [
    'axe-core/axe.min.js',
    'axe-core/LICENSE',
    'axe-core/LICENSE-3RD-PARTY.txt',
    'parse-srcset/LICENSE',
    'pixelmatch/LICENSE',
  ]) {
    cpSync(path.join('node_modules', file), path.join(out, 'vendor', file));
  }
}

/** Lets option checking know axe's rules without loading axe. */
function listAxeRules() {
  const catalogue = {
    version: axe.version,
    rules: axe
      .getRules()
      .map(({ ruleId }) => ruleId)
      .sort(),
  };
  writeFileSync(path.join(out, 'vendor/axe-core/rules.json'), `${JSON.stringify(catalogue, null, 1)}\n`);
}

function writeLauncher(file, entry) {
  const source = `#!/usr/bin/env node\nimport { ${entry} } from './index.js';\n\nawait ${entry}();\n`;
  writeFileSync(path.join(out, file), source, { mode: 0o755 });
}

if (!draft) rmSync(out, { recursive: true, force: true });
mkdirSync(out, { recursive: true });
await (draft ? bundleDraft() : bundleForRelease());
await bundleBrowserScripts();
await bundleWorkers();
await bundleInPageCode();
if (!existsSync(path.join(out, 'vendor/playwright-core'))) copyVendored();
listAxeRules();
await bundleDictionaries(path.join(out, 'vendor'));
writeFileSync(path.join(out, 'package.json'), '{ "type": "module" }\n');
writeLauncher('cli.js', 'runCli');
writeLauncher('action.js', 'runAction');
