// Calliope-Net, table 2: how far a node's value lies from the mean of its neighbours'.
import { cached } from '@/compute/cached';
import { neighborsOf } from '@/compute/graph/simple-graph';
import type { Row, Table } from './table';

export interface Deviation {
  row: Row;
  /** How many of its neighbours have a value. */
  neighbors: number;
  neighborMean: number;
  /** |x̄ − x| / max(x̄, x), on magnitudes and at most 1, since an attribute may be negative. */
  interestingness: number;
}

/** One for each node of the table that has a neighbour in it, the greatest deviation first. */
function deviations({ scope, rows }: Table): Deviation[] {
  const values = new Float64Array(scope.nodes.length).fill(NaN);
  for (const { index, value } of rows) values[index] = value;

  const found: Deviation[] = [];
  for (const row of rows) {
    let [total, neighbors] = [0, 0];
    for (const neighbor of neighborsOf(scope.graph, row.index)) {
      if (Number.isNaN(values[neighbor])) continue;
      total += values[neighbor];
      neighbors++;
    }
    if (neighbors === 0) continue;
    const neighborMean = total / neighbors;
    const greater = Math.max(Math.abs(neighborMean), Math.abs(row.value));
    const interestingness = greater === 0 ? 0 : Math.min(1, Math.abs(neighborMean - row.value) / greater);
    found.push({ row, neighbors, neighborMean, interestingness });
  }
  return found.sort((a, b) => b.interestingness - a.interestingness || a.row.node - b.row.node);
}

const known = new WeakMap<Table, Deviation[]>();

export function deviationsOf(table: Table): Deviation[] {
  return cached(known, table, () => deviations(table));
}
