import type { Metadata } from 'next';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { ProductGrid } from '@/components/product-grid';
import { CATEGORIES, loadProducts } from '@/lib/catalog';

interface Props {
  params: Promise<{ slug: string }>;
}

export const generateStaticParams = (): { slug: string }[] => Object.keys(CATEGORIES).map((slug) => ({ slug }));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  return { title: CATEGORIES[(await params).slug] };
}

export default async function Category({ params }: Props): Promise<ReactNode> {
  const { slug } = await params;
  const products = (await loadProducts()).filter(({ category }) => category === slug);
  if (products.length === 0) notFound();
  return (
    <>
      <h1>{CATEGORIES[slug]}</h1>
      <ProductGrid products={products} />
    </>
  );
}
