import { connection } from 'next/server';
import products from './products.json';

export type Product = (typeof products)[number];
export const CATEGORIES: Record<string, string> = { cups: 'Cups', bowls: 'Bowls', vases: 'Vases' };

/** Stands in for a database, and is slow enough for the loading state to be streamed first. */
const QUERY_MS = 200;

export async function loadProducts(): Promise<Product[]> {
  if (!process.env.STATIC_EXPORT) {
    await connection();
    await new Promise((resolve) => setTimeout(resolve, QUERY_MS));
  }
  return products;
}
