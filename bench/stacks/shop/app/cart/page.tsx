import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { CartSummary } from '@/components/cart';

export const metadata: Metadata = { title: 'Your cart' };

export default function CartPage(): ReactNode {
  return (
    <>
      <h1>Your cart</h1>
      <CartSummary />
    </>
  );
}
