// Fractional indices for what lies on top of what.
import { generateNKeysBetween } from 'fractional-indexing';

export interface Stacked {
  id: string;
  order: string;
}

/** From the bottom to the top. Two people can take the same index at once, and then the ids decide. */
export function inOrder<Entry extends Stacked>(entries: Entry[]): Entry[] {
  const compare = (a: string, b: string): number => Number(a > b) - Number(a < b);
  return entries.toSorted((a, b) => compare(a.order, b.order) || compare(a.id, b.id));
}

/** Undefined where the neighbours leave no room: they are equal, or a peer wrote something that is no index. */
export function ordersBetween(
  below: Stacked | undefined,
  above: Stacked | undefined,
  count: number,
): string[] | undefined {
  if (below && above && below.order >= above.order) return undefined;
  try {
    return generateNKeysBetween(below?.order ?? null, above?.order ?? null, count);
  } catch {
    return undefined;
  }
}

export function ordersOnTop(entries: Stacked[], count: number): string[] {
  for (const entry of inOrder(entries).reverse()) {
    const orders = ordersBetween(entry, undefined, count);
    if (orders) return orders;
  }
  return generateNKeysBetween(null, null, count);
}

export type Restacking = 'front' | 'forward' | 'backward' | 'back';
