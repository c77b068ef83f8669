import type { Criterion } from '@/compute/extract/request';
import type { Cell } from './use-exploration';

export type Range = NonNullable<Criterion['range']>;
export type Bound = 'least' | 'greatest' | 'both';

export const boundOf = ({ least, greatest }: Range): Bound =>
  greatest === null ? 'least' : least === null ? 'greatest' : 'both';

/** The range under another comparison. An end that it gains is the column's own, so that the same nodes match. */
export function withBound(range: Range, bound: Bound, { amount, extent }: Pick<Cell, 'amount' | 'extent'>): Range {
  const known = range.least ?? range.greatest ?? amount ?? 0;
  if (bound === 'least') return { least: known, greatest: null };
  if (bound === 'greatest') return { least: null, greatest: range.greatest ?? known };
  return {
    least: range.least ?? Math.min(extent?.least ?? known, known),
    greatest: range.greatest ?? Math.max(extent?.greatest ?? known, known),
  };
}
