// The columns that an exploration adds to its view, from which the scene draws sizes, dots, halos and ways.
import { EXPLORED, type ExplorationState } from '@/collab/document/records/exploration';
import { RELEVANCE } from '@/collab/document/records/style';
import type { ViewColumn } from '@/collab/document/records/view-column';
import { nodesOfCriterion } from '@/compute/extract/semantic-nodes';
import { levelled } from '@/compute/extract/subgraph';
import type { Terrain } from '@/compute/extract/terrain';
import { degreeOf, type SimpleGraph } from '@/compute/graph/simple-graph';
import { hasSorted } from '@/compute/sorted';
import type { Shown } from './shown';
import { conditionName } from './words';

/** As amounts to size by. A focus is the largest whatever its score. */
const AMOUNTS = { least: 0.06, most: 0.6, focus: 1 };

/** The nodes that are drawn. */
interface Drawn {
  /** In the whole graph. */
  rows: number[];
  /** The ties among them. */
  graph: SimpleGraph;
  /** The id of the node that each was reached from. */
  via: string[];
}

function numbers(field: string, values: number[], quantiles = [0, 1]): ViewColumn {
  return {
    kind: 'number',
    field,
    values: Float64Array.from(values),
    quantiles,
    unit: 'amount',
    missing: 0,
    coded: false,
  };
}

/**
 * Scores lie close together, so nodes are sized by their rank. Without weights all neighbours of a strong node take one
 * score from it, so their own scores decide among them. Equals in both share a rank.
 */
function relevanceColumns(rows: number[], { extraction: { scoreOf, ownScoreOf, foci } }: Shown): ViewColumn[] {
  const compare = (a: number, b: number): number =>
    levelled(scoreOf(b)) - levelled(scoreOf(a)) || levelled(ownScoreOf(b)) - levelled(ownScoreOf(a));
  const order = rows.filter((node) => !foci.includes(node)).sort(compare);
  const rankOf = new Map<number, number>();
  order.forEach((node, place) => {
    const isEqual = place > 0 && compare(order[place - 1], node) === 0;
    rankOf.set(node, (isEqual && rankOf.get(order[place - 1])) || place + 1);
  });
  const ranks = rows.map((node) => rankOf.get(node) ?? 0);
  const amountOf = (rank: number): number =>
    AMOUNTS.least + (AMOUNTS.most - AMOUNTS.least) * (1 - (rank - 1) / Math.max(order.length - 1, 1)) ** 2;
  const amounts = ranks.map((rank) => (rank === 0 ? AMOUNTS.focus : amountOf(rank)));
  return [numbers(RELEVANCE, amounts, [AMOUNTS.least, AMOUNTS.most]), numbers(EXPLORED.rank, ranks)];
}

/** `met` has for each row one bit for each condition that it meets. */
function meetConditions(
  terrain: Terrain,
  { conditions, match }: ExplorationState,
  rows: number[],
): { met: number[]; names: string[] } {
  const met = rows.map(() => 0);
  const names = conditions.map((condition) => {
    const semantic = nodesOfCriterion(terrain, terrain.nodeOf(condition.node), condition, match);
    for (const [place, node] of rows.entries()) {
      if (semantic.some(({ matches }) => hasSorted(matches, node))) met[place] |= 1 << condition.slot;
    }
    const texts = semantic.map(({ text }) => text);
    return conditionName(terrain, condition, texts);
  });
  return { met, names };
}

export function exploredColumns(
  terrain: Terrain,
  state: ExplorationState,
  shown: Shown,
  { rows, graph, via }: Drawn,
): { columns: ViewColumn[]; conditionNames: string[] } {
  const { met, names } = meetConditions(terrain, state, rows);
  const unshown = rows.map((node, place) => degreeOf(terrain.graph, node) - degreeOf(graph, place));
  const columns: ViewColumn[] = [
    ...relevanceColumns(rows, shown),
    numbers(EXPLORED.unshown, unshown),
    numbers(EXPLORED.met, met),
    { kind: 'text', field: EXPLORED.via, values: via, missing: 0, coded: false },
  ];
  return { columns, conditionNames: names };
}
