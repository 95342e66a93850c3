import type { ReactNode } from 'react';
import { ProductGrid } from '@/components/product-grid';
import { loadProducts } from '@/lib/catalog';

export default async function Home(): Promise<ReactNode> {
  return (
    <>
      <section className="space-y-4 rounded-2xl bg-linear-to-br from-orange-100 to-stone-100 px-6 py-20 text-center">
        <h1>Stoneware for every day</h1>
        <p className="text-lg text-stone-600">Thrown by hand, fired twice and safe in the dishwasher.</p>
      </section>
      <h2>The collection</h2>
      <ProductGrid products={await loadProducts()} />
    </>
  );
}
