import { defineConfig } from 'astro/config';

export default defineConfig({
  prefetch: { prefetchAll: true },
  // Small scripts would be inlined, and the point of this site is hashed assets that all pages share.
  vite: { build: { assetsInlineLimit: 0 } },
});
