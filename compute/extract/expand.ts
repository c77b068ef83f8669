// A node's best neighbours among those that are not shown. TS-Extractor, section 4.
import { neighborsOf } from '@/compute/graph/simple-graph';
import { compareKeys } from '@/compute/sorted';
import { levelled, type Score } from './subgraph';
import type { Terrain } from './terrain';
import { exactForm } from './words';

export interface Expanding {
  node: number;
  count: number;
  /** Null ranks by relevance. Numbers and dates run from the greatest, texts from A, and a missing value comes last. */
  attribute: string | null;
}

export function topNeighbours(
  terrain: Terrain,
  { node, count, attribute }: Expanding,
  shown: Set<number>,
  scoreOf: Score,
): number[] {
  const column = attribute === null ? undefined : terrain.columnNamed(attribute);
  const index = column && terrain.indexOf(column);
  function keyOf(other: number): number | string | null {
    if (column?.type === 'number' || column?.type === 'date')
      return Number.isNaN(column.values[other]) ? null : -column.values[other];
    const item = index?.itemsAt(other).at(0);
    return item === undefined ? null : exactForm(index?.textOf(item) ?? '');
  }
  const candidates = [...neighborsOf(terrain.graph, node)].flatMap((other) =>
    shown.has(other) ? [] : { other, key: keyOf(other) },
  );
  candidates.sort((a, b) => compareKeys(a.key, b.key) || levelled(scoreOf(b.other)) - levelled(scoreOf(a.other)));
  return candidates.slice(0, count).map(({ other }) => other);
}
