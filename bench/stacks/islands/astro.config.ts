import preact from '@astrojs/preact';
import sitemap from '@astrojs/sitemap';
import tailwind from '@tailwindcss/vite';
import { defineConfig } from 'astro/config';

export default defineConfig({
  // As on any preview deployment, the sitemap and the canonical links name the production host.
  site: 'https://waymark.example',
  integrations: [preact(), sitemap()],
  vite: { plugins: [tailwind()] },
});
