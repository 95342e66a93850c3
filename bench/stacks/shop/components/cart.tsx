'use client';

import { createContext, type ReactNode, useContext, useState } from 'react';
import type { Product } from '@/lib/catalog';

const Cart = createContext<{ items: Product[]; setItems(items: Product[]): void }>({ items: [], setItems: () => {} });
const BUTTON = 'rounded-full bg-stone-900 px-6 py-3 font-medium text-white hover:bg-stone-700';

export function CartProvider({ children }: { children: ReactNode }): ReactNode {
  const [items, setItems] = useState<Product[]>([]);
  return <Cart value={{ items, setItems }}>{children}</Cart>;
}

export function CartCount(): ReactNode {
  return useContext(Cart).items.length;
}

export function AddToCart({ product }: { product: Product }): ReactNode {
  const { items, setItems } = useContext(Cart);
  const count = items.filter(({ slug }) => slug === product.slug).length;
  return (
    <div className="flex items-center gap-4">
      <button type="button" className={BUTTON} onClick={() => setItems([...items, product])}>
        Add to cart
      </button>
      <output>{count > 0 && `${count} in your cart`}</output>
    </div>
  );
}

export function CartSummary(): ReactNode {
  const { items, setItems } = useContext(Cart);
  if (items.length === 0) return <p>Your cart is empty.</p>;
  return (
    <>
      <p>{items.map(({ name }) => name).join(', ')}</p>
      <p className="font-semibold">Total: ${items.reduce((sum, { price }) => sum + price, 0)}</p>
      <button type="button" className={BUTTON} onClick={() => setItems([])}>
        Empty the cart
      </button>
    </>
  );
}
