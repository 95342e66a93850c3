import Image from 'next/image';
import Link from 'next/link';
import type { ReactNode } from 'react';
import type { Product } from '@/lib/catalog';

export function ProductGrid({ products }: { products: Product[] }): ReactNode {
  return (
    <ul className="grid grid-cols-2 gap-6 lg:grid-cols-4">
      {products.map(({ slug, name, price, description }) => (
        <li key={slug} className="group relative">
          <div className="relative aspect-square overflow-hidden rounded-lg">
            <Image
              src={`/images/${slug}.jpg`}
              alt=""
              fill
              sizes="(min-width: 1024px) 25vw, 50vw"
              className="object-cover transition group-hover:scale-105"
            />
          </div>
          <Link href={`/products/${slug}`} className="mt-3 block font-medium after:absolute after:inset-0">
            {name}
          </Link>
          <p className="line-clamp-1 text-sm text-stone-500">{description}</p>
          <p>${price}</p>
        </li>
      ))}
    </ul>
  );
}
