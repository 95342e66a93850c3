import type { Metadata } from 'next';
import Image from 'next/image';
import Link from 'next/link';
import { notFound } from 'next/navigation';
import type { ReactNode } from 'react';
import { AddToCart } from '@/components/cart';
import { ProductGrid } from '@/components/product-grid';
import { loadProducts } from '@/lib/catalog';
import listed from '@/lib/products.json';

interface Props {
  params: Promise<{ slug: string }>;
}

export const generateStaticParams = (): { slug: string }[] => listed.map(({ slug }) => ({ slug }));

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { slug } = await params;
  const product = (await loadProducts()).find((candidate) => candidate.slug === slug);
  return { title: product?.name, description: product?.description };
}

export default async function ProductPage({ params }: Props): Promise<ReactNode> {
  const { slug } = await params;
  const products = await loadProducts();
  const product = products.find((candidate) => candidate.slug === slug) ?? notFound();
  return (
    <>
      <div className="grid gap-10 md:grid-cols-2">
        <Image
          src={`/images/${slug}.jpg`}
          alt={`${product.name}, seen from the side`}
          width={900}
          height={900}
          sizes="(min-width: 768px) 50vw, 100vw"
          preload
          className="rounded-lg"
        />
        <div className="space-y-6">
          <h1>{product.name}</h1>
          <p className="text-2xl">${product.price}</p>
          <p className="text-stone-600">{product.description}</p>
          <AddToCart product={product} />
          <details className="border-y border-stone-200 py-4">
            <summary className="cursor-pointer font-medium">Care and returns</summary>
            <p className="mt-2">
              Avoid sudden changes of temperature. You can{' '}
              <Link href="/shipping#returns" className="underline">
                return it within 30 days
              </Link>
              .
            </p>
          </details>
        </div>
      </div>
      <h2>You may also like</h2>
      <ProductGrid products={products.filter((other) => other !== product && other.category === product.category)} />
    </>
  );
}
