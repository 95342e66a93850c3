// Draws the product pictures, so that no binary files are committed.
import { mkdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';

const SHAPES = {
  cups: 'M280 300h340v70h50a90 90 0 0 1 0 180h-50v50q0 70-70 70H350q-70 0-70-70z',
  bowls: 'M170 380h560q-10 200-180 250v30H350v-30q-170-50-180-250z',
  vases: 'M380 180h140v130q130 110 100 260l-50 150H330l-50-150q-30-150 100-260z',
};

mkdirSync('public/images', { recursive: true });
for (const { slug, category, glaze } of JSON.parse(readFileSync('lib/products.json', 'utf8'))) {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="900" height="900"><rect width="900" height="900" fill="#f0ebe3"/><path d="${SHAPES[category]}" fill="${glaze}"/></svg>`;
  await sharp(Buffer.from(svg)).jpeg().toFile(`public/images/${slug}.jpg`);
}
