// What an editor asks of an exploration's graph. These run in a worker, and change nothing.
import type { ExplorationState } from '@/collab/document/records/exploration';
import { InputError } from '@/compute/errors';
import { searchNodes, type Found } from '@/compute/extract/search';
import { numberText } from '@/compute/extract/semantic-nodes';
import type { Ranking, Terrain } from '@/compute/extract/terrain';
import { cellAt, type Column, type ColumnType } from '@/compute/graph/columns';
import { degreeOf, forEachEdge, inducedSubgraph } from '@/compute/graph/simple-graph';
import { fitInto } from '@/compute/layout/fit';
import { stressLayout } from '@/compute/layout/stress';
import { rangeOf } from '@/compute/numbers';
import { DEFAULT_SEED } from '@/compute/run';
import { hasSorted } from '@/compute/sorted';
import { stillPossible } from './revise-state';
import { shownBy, type Arrival } from './shown';

const MOST_RECORDS = 20;
const MOST_VALUES = 200;

interface Named {
  id: string;
  label: string;
}

export interface SearchAnswer {
  /** `x` and `y` run from 0 to 1, and are given with `drawn`. */
  rows: (Named & Omit<Found, 'node'> & { x?: number; y?: number })[];
  /** Between indices into `rows`. Given with `drawn`. */
  edges: [number, number][];
  total: number;
  estimated: boolean;
}

const named = ({ dataset: { nodes } }: Terrain, node: number): Named => ({
  id: nodes.ids[node],
  label: nodes.labels[node],
});

export function search(
  terrain: Terrain,
  { query, ranking, drawn }: { query: string; ranking: Ranking; drawn: boolean },
): SearchAnswer {
  const { found, total } = searchNodes(terrain, query, ranking);
  const answer: SearchAnswer = {
    rows: found.map(({ node, ...rest }) => ({ ...named(terrain, node), ...rest })),
    edges: [],
    total,
    estimated: terrain.ranked(ranking).estimated,
  };
  if (!drawn || found.length === 0) return answer;
  const order = [...found.keys()].sort((a, b) => found[a].node - found[b].node);
  const graph = inducedSubgraph(
    terrain.graph,
    order.map((row) => found[row].node),
  );
  const { x, y } = fitInto(stressLayout(graph, { seed: DEFAULT_SEED }), { x: 0, y: 0, width: 1, height: 1 }, Infinity);
  order.forEach((row, place) => Object.assign(answer.rows[row], { x: x[place], y: y[place] }));
  forEachEdge(graph, (low, high) => answer.edges.push([order[low], order[high]]));
  return answer;
}

export interface Cell {
  attribute: string;
  type: ColumnType;
  /** Empty where it is missing. */
  values: string[];
  /** For a number or a date. */
  amount: number | null;
}

function cellsAt(columns: Column[], row: number): Cell[] {
  return columns.map((column) => {
    const cell = cellAt(column, row);
    const amount = typeof cell === 'number' || cell instanceof Date ? Number(cell) : null;
    const texts = typeof cell === 'boolean' ? [cell ? 'Yes' : 'No'] : cell === null ? [] : [cell].flat().map(String);
    return {
      attribute: column.name,
      type: column.type,
      amount,
      values: amount === null ? texts.slice(0, MOST_VALUES) : [numberText(column, amount)],
    };
  });
}

function rowOf(terrain: Terrain, id: string): number {
  const node = terrain.nodeOf(id);
  if (node === undefined) throw new InputError('The network no longer has this node.');
  return node;
}

/** The least and greatest of a column's numbers or dates. Null where it has none. */
type Extent = { least: number; greatest: number } | null;

function extentOf(column: Column): Extent {
  if (column.type !== 'number' && column.type !== 'date') return null;
  const extent = rangeOf(column.values);
  return extent.least <= extent.greatest ? extent : null;
}

export function node(
  terrain: Terrain,
  { id }: { id: string },
): Named & { degree: number; cells: (Cell & { extent: Extent })[] } {
  const row = rowOf(terrain, id);
  const { columns } = terrain.dataset.nodes;
  return {
    ...named(terrain, row),
    degree: degreeOf(terrain.graph, row),
    cells: cellsAt(columns, row).map((cell, place) => ({ ...cell, extent: extentOf(columns[place]) })),
  };
}

export interface Why {
  how: Arrival['how'];
  score: number;
  /** From a focus to the node; for a node on a path of interest, on to the other focus. */
  path: Named[];
  /** What is favoured, and the node's own values that match it. `among` counts all nodes that match. */
  matches: { attribute: string | null; wanted: string; values: string[]; among: number }[];
}

/** Null for a node that the exploration did not bring. */
export function why(terrain: Terrain, { id, state }: { id: string; state: ExplorationState }): Why | null {
  const row = rowOf(terrain, id);
  const { extraction, nodes } = shownBy(terrain, stillPossible(terrain, state));
  const how = nodes.get(row)?.how;
  if (!how) return null;
  const way = [row];
  for (let step = nodes.get(row); step && step.how !== 'focus'; step = nodes.get(step.via)) way.unshift(step.via);
  const path = (how === 'path' && extraction.paths.find((each) => each.includes(row))) || way;
  const matches = extraction.semantic
    .filter((semantic) => hasSorted(semantic.matches, row))
    .map(({ attribute, text, valuesAt, matches: all }) => ({
      attribute,
      wanted: text,
      values: valuesAt(row),
      among: all.length,
    }))
    .sort((a, b) => a.among - b.among);
  return { how, score: extraction.scoreOf(row), path: path.map((each) => named(terrain, each)), matches };
}

/** The first records between two nodes. */
export function edge(
  terrain: Terrain,
  { ends }: { ends: [string, string] },
): { total: number; records: { from: string; to: string; weight: number | null; cells: Cell[] }[] } {
  const [one, other] = ends.map((id) => rowOf(terrain, id));
  const { source, target, weight, columns } = terrain.dataset.edges;
  const { labels } = terrain.dataset.nodes;
  const all: number[] = [];
  for (let record = 0; record < source.length; record++)
    if ((source[record] === one && target[record] === other) || (source[record] === other && target[record] === one))
      all.push(record);
  const records = all.slice(0, MOST_RECORDS).map((record) => ({
    from: labels[source[record]],
    to: labels[target[record]],
    weight: weight && Number.isFinite(weight[record]) ? weight[record] : null,
    cells: cellsAt(columns, record),
  }));
  return { total: all.length, records };
}
