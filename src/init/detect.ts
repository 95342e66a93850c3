import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';

export interface Build {
  /** Steps of a workflow, as lines of YAML. */
  steps: string[];
  /** The folder that holds the site afterwards. */
  dir: string;
  /** Whether its routes exist only in the browser, so that index.html must answer for them. */
  isApp?: boolean;
}

export type Host =
  { kind: 'vercel' | 'netlify' | 'pages' | 'workers' | 'render' | 'unknown' } | { kind: 'built'; build: Build };

const WRANGLER_FILES = ['wrangler.toml', 'wrangler.json', 'wrangler.jsonc'];
const HOST_FILES = [
  ['vercel', ['vercel.json', 'vercel.ts', '.vercel']],
  ['netlify', ['netlify.toml', '.netlify']],
  ['workers', WRANGLER_FILES],
  ['render', ['render.yaml']],
] as const;

/** Packages that build a static site, and where to. Frameworks come before the bundler that they use. */
const BUILDERS = {
  '@docusaurus/core': 'build',
  '@11ty/eleventy': '_site',
  gatsby: 'public',
  astro: 'dist',
  '@sveltejs/adapter-static': 'build',
  'react-scripts': 'build',
  parcel: 'dist',
  vite: 'dist',
};
/** These use one of the above, but need a server. */
const SERVER_FRAMEWORKS = /^(next|nuxt|@remix-run\/dev|@react-router\/dev|@astrojs\/(node|vercel|netlify|cloudflare))$/;
/** These write one index.html, where the other builders write a file for each page. */
const BUNDLERS = ['react-scripts', 'parcel', 'vite'];
const ROUTERS =
  /^(react-router(-dom)?|vue-router|wouter(-preact)?|preact-(router|iso)|svelte-(routing|navigator)|navigo|@(reach|solidjs|vaadin|lit-labs|angular)\/router|@tanstack\/(react|solid|vue)-router|@roxi\/routify)$/;
/** These use a bundler and a router, and still write a file for each page. */
const PRERENDERERS =
  /^(vitepress|vuepress|vike|iles|react-snap|vite-(react-)?ssg|vite-plugin-ssr|vite-prerender-plugin|@tanstack\/\w+-start|@solidjs\/start)$/;

/** Where the repository's previews come from, by the files that it holds. */
export function detectHost(root: string): Host {
  const has = (file: string): boolean => existsSync(path.join(root, file));
  const hosted = HOST_FILES.find(([, files]) => files.some(has));
  if (hosted) return { kind: hosted[0] === 'workers' && isPagesProject(root) ? 'pages' : hosted[0] };
  const { scripts, packages } = readManifest(root);
  const dir = staticOutput(packages);
  if (dir && scripts.includes('build'))
    return { kind: 'built', build: { steps: buildSteps(has), dir, isApp: isRoutedApp(packages) } };
  // A generator's templates and a framework's shell are no site yet.
  if (scripts.includes('build') || has('_config.yml')) return { kind: 'unknown' };
  const plain = ['.', 'public', 'docs', 'site', 'www'].find((folder) => has(`${folder}/index.html`));
  return plain ? { kind: 'built', build: { steps: [], dir: plain } } : { kind: 'unknown' };
}

/** Cloudflare Pages and Workers share their config file. This key, outside a comment, tells them apart. */
function isPagesProject(root: string): boolean {
  const key = /(?:^|[{,])[ \t]*"?pages_build_output_dir"?\s*[=:]/m;
  return WRANGLER_FILES.some((file) => key.test(textIn(root, file).replace(/^\s*(?:#|\/\/).*/gm, '')));
}

/** Empty where the file is missing or cannot be read. */
function textIn(root: string, file: string): string {
  try {
    return readFileSync(path.join(root, file), 'utf8').replace(/^\uFEFF/, '');
  } catch {
    return '';
  }
}

function staticOutput(packages: string[]): string | undefined {
  const isServedKit = packages.includes('@sveltejs/kit') && !packages.includes('@sveltejs/adapter-static');
  if (isServedKit || packages.some((name) => SERVER_FRAMEWORKS.test(name))) return undefined;
  return Object.entries(BUILDERS).find(([name]) => packages.includes(name))?.[1];
}

function isRoutedApp(packages: string[]): boolean {
  const builder = Object.keys(BUILDERS).find((name) => packages.includes(name)) ?? '';
  const uses = (names: RegExp): boolean => packages.some((name) => names.test(name));
  return BUNDLERS.includes(builder) && uses(ROUTERS) && !uses(PRERENDERERS);
}

function readManifest(root: string): { scripts: string[]; packages: string[] } {
  try {
    const manifest = JSON.parse(textIn(root, 'package.json'));
    const packages = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
    return { scripts: Object.keys(manifest.scripts ?? {}), packages };
  } catch {
    return { scripts: [], packages: [] };
  }
}

function buildSteps(has: (file: string) => boolean): string[] {
  const run = (...commands: string[]): string[] => commands.map((command) => `- run: ${command}`);
  if (has('bun.lock') || has('bun.lockb'))
    return ['- uses: oven-sh/setup-bun@v2', ...run('bun install', 'bun run build')];
  const node = ['- uses: actions/setup-node@v7', '  with:', '    node-version: 24'];
  if (has('pnpm-lock.yaml')) return [...node, ...run('corepack enable', 'pnpm install', 'pnpm run build')];
  if (has('yarn.lock')) return [...node, ...run('corepack enable', 'yarn install', 'yarn run build')];
  return [...node, ...run(has('package-lock.json') ? 'npm ci' : 'npm install', 'npm run build')];
}

/** The branch that the remote calls its default, as far as the clone remembers. */
export function detectDefaultBranch(root: string): string {
  const read = (file: string): string => textIn(root, `.git/${file}`);
  const remote = /refs\/remotes\/origin\/(\S+)/.exec(read('refs/remotes/origin/HEAD'))?.[1];
  return remote ?? /refs\/heads\/(master|trunk)$/m.exec(read('HEAD'))?.[1] ?? 'main';
}
