import type { ReactNode } from 'react';

export default function Loading(): ReactNode {
  return (
    <div role="status" className="grid animate-pulse gap-10 md:grid-cols-2">
      <div className="aspect-square rounded-lg bg-stone-200" />
      <div className="h-10 rounded bg-stone-200" />
      <span className="sr-only">Loading the product</span>
    </div>
  );
}
