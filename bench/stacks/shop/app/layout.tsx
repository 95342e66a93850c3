import './globals.css';
import { GeistSans } from 'geist/font/sans';
import type { Metadata } from 'next';
import Link from 'next/link';
import type { ReactNode } from 'react';
import { CartCount, CartProvider } from '@/components/cart';
import { CATEGORIES } from '@/lib/catalog';

export const metadata: Metadata = {
  title: { default: 'Kiln', template: '%s | Kiln' },
  description: 'Stoneware for every day, made in small batches.',
};

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en" className={GeistSans.className}>
      <body className="flex min-h-screen flex-col bg-white text-stone-900 antialiased">
        <CartProvider>
          <header className="sticky top-0 z-10 border-b border-stone-200 bg-white/90 backdrop-blur">
            <a href="#content" className="sr-only focus:not-sr-only">
              Skip to content
            </a>
            <nav aria-label="Main" className="mx-auto flex max-w-6xl flex-wrap items-center gap-4 p-4">
              <Link href="/" className="text-xl font-bold">
                Kiln
              </Link>
              {Object.entries(CATEGORIES).map(([slug, name]) => (
                <Link key={slug} href={`/categories/${slug}`} className="hover:underline">
                  {name}
                </Link>
              ))}
              <Link href="/cart" className="ml-auto hover:underline">
                Cart (<CartCount />)
              </Link>
            </nav>
          </header>
          <main id="content" className="mx-auto w-full max-w-6xl grow space-y-6 px-4 py-10">
            {children}
          </main>
        </CartProvider>
        <footer className="flex flex-wrap justify-center gap-6 bg-stone-100 p-8 text-sm text-stone-600">
          <p>© Kiln Pottery</p>
          <Link href="/shipping" className="underline">
            Shipping and returns
          </Link>
        </footer>
      </body>
    </html>
  );
}
