import { readdirSync } from 'node:fs';
import path from 'node:path';
import type { ServerCommand } from './server.js';

export interface Recipe {
  /** Where `npm run build` leaves the static build. */
  output?: string;
  routes(output: string): string[];
  server: ServerCommand;
}

const ERROR_PAGE = /^\/(404|_not-found)\.html$/;

function pagesIn(output: string): string[] {
  return readdirSync(output, { recursive: true, encoding: 'utf8' })
    .map((file) => `/${file.replaceAll(path.sep, '/')}`)
    .filter((file) => file.endsWith('.html') && !ERROR_PAGE.test(file))
    .map((file) => file.replace(/\/index\.html$/, '/'))
    .sort();
}

const astroPreview: ServerCommand = (host, port) => [
  'node_modules/astro/astro.js',
  'preview',
  `--host=${host}`,
  `--port=${port}`,
];

export const RECIPES = {
  docs: {
    output: '.vitepress/dist',
    routes: pagesIn,
    // `vitepress preview` has no option for the address, and would listen on every interface.
    server: (_host, port) => [
      '--import=./loopback.mjs',
      'node_modules/vitepress/bin/vitepress.js',
      'preview',
      `--port=${port}`,
    ],
  },
  dashboard: {
    output: 'dist',
    routes: () => [
      '/',
      '/services',
      ...['billing', 'catalog', 'checkout', 'gateway', 'mailer', 'search'].map((id) => `/services/${id}`),
      '/incidents',
      '/teams',
      '/reports',
      '/settings',
    ],
    server: (host, port) => [
      'node_modules/vite/bin/vite.js',
      'preview',
      `--host=${host}`,
      `--port=${port}`,
      '--strictPort',
    ],
  },
  shop: {
    output: 'out',
    routes: (output) => pagesIn(output).map((page) => page.replace(/\.html$/, '')),
    server: (host, port) => ['node_modules/next/dist/bin/next', 'start', `--hostname=${host}`, `--port=${port}`],
  },
  islands: { output: 'dist', routes: pagesIn, server: astroPreview },
  large: { output: 'dist', routes: pagesIn, server: astroPreview },
  /** Kept for the final run, so that one site has had no say in how the audit is tuned. */
  heldout: {
    routes: () => [
      '/',
      '/courses',
      ...['bread', 'knife-skills', 'pasta', 'pastry', 'preserves', 'soups'].map((slug) => `/courses/${slug}`),
      '/pricing',
      '/questions',
      '/contact',
    ],
    server: () => ['build/index.js'],
  },
} satisfies Record<string, Recipe>;

export type StackName = keyof typeof RECIPES;
