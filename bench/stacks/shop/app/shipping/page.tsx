import type { Metadata } from 'next';
import type { ReactNode } from 'react';

export const metadata: Metadata = { title: 'Shipping and returns' };

export default function Shipping(): ReactNode {
  return (
    <>
      <h1>Shipping and returns</h1>
      <h2 id="delivery">Delivery</h2>
      <p>Orders leave the studio within two working days, packed in recycled paper. Delivery is free above $75.</p>
      <h2 id="returns">Returns</h2>
      <p>
        Send back any unused piece within 30 days for a full refund. If something arrives broken, we will replace it.
      </p>
    </>
  );
}
