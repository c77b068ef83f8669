// The relevant subgraph around some nodes. TS-Extractor, section 3.2.
import { findNode } from '@/compute/graph/find-node';
import { degreeOf } from '@/compute/graph/simple-graph';
import type { ExtractionRequest } from './request';
import { semanticNodes, type SemanticNode } from './semantic-nodes';
import { grow, levelled, pathsOfInterest, type Score } from './subgraph';
import type { Terrain } from './terrain';
import { relevanceOf } from './walk';

/** Of many foci that lie apart, so many pairs are named. */
const MOST_APART = 3;

interface Walked {
  foci: number[];
  semantic: SemanticNode[];
  relevance: Float64Array;
  notes: string[];
}

export interface Extraction extends Omit<Walked, 'relevance'> {
  /** The most relevant first. */
  nodes: number[];
  scoreOf: Score;
  /** Before it takes anything from a neighbour. */
  ownScoreOf: Score;
  /** For each focus, what `grow` took. */
  grown: Map<number, number>[];
  paths: number[][];
}

const walks = new WeakMap<Terrain, { key: string; walked: Walked }>();

/** The latest is kept, so that another size, α or δ needs no new one. */
function walk(terrain: Terrain, { foci: asked, keywords, match, relevance: rule }: ExtractionRequest): Walked {
  const key = JSON.stringify([asked, keywords, match, rule]);
  const known = walks.get(terrain);
  if (known?.key === key) return known.walked;
  const rows = asked.map(
    ({ id }) => terrain.nodeOf(id) ?? terrain.nodeOf(findNode(terrain.dataset.nodes, id, 'The focus')) ?? 0,
  );
  const foci = [...new Set(rows)];
  const named = asked.map((focus, index) => ({ ...focus, id: terrain.dataset.nodes.ids[rows[index]] }));
  const { nodes: semantic, notes } = semanticNodes(terrain, { foci: named, keywords, match });
  const relevance =
    foci.length > 0 ? relevanceOf(terrain, foci, semantic, rule) : new Float64Array(terrain.graph.nodeCount);
  const walked = { foci, semantic, relevance, notes };
  walks.set(terrain, { key, walked });
  return walked;
}

/** Equations 4 and 5, for the nodes that are asked about only. A focus spreads nothing. */
function scorer(
  { graph, pagerank }: Terrain,
  { foci, relevance }: Walked,
  { alpha, delta }: ExtractionRequest,
): Pick<Extraction, 'scoreOf' | 'ownScoreOf'> {
  const { offsets, neighbors, weights } = graph;
  const spread = new Float64Array(graph.nodeCount);
  for (let node = 0; node < spread.length; node++)
    spread[node] = alpha * relevance[node] + (1 - alpha) * pagerank[node];
  const own = new Map(foci.map((focus) => [focus, spread[focus]]));
  for (const focus of foci) spread[focus] = 0;
  const final = new Float64Array(graph.nodeCount).fill(-1);
  const ownScoreOf: Score = (node) => own.get(node) ?? spread[node];
  const scoreOf: Score = (node) => {
    if (final[node] >= 0) return final[node];
    let most = 0;
    for (let slot = offsets[node], end = offsets[node + 1]; slot < end; slot++) {
      const offered = weights[slot] * spread[neighbors[slot]];
      if (offered > most) most = offered;
    }
    return (final[node] = Math.max(ownScoreOf(node), delta * most));
  };
  return { scoreOf, ownScoreOf };
}

export function extract(terrain: Terrain, request: ExtractionRequest): Extraction {
  const { graph, dataset } = terrain;
  const walked = walk(terrain, request);
  const { foci, semantic } = walked;
  const { scoreOf, ownScoreOf } = scorer(terrain, walked, request);
  const grown = foci.map((focus) => grow(graph, focus, request.size, scoreOf));
  const { paths, apart } = pathsOfInterest(graph, foci, scoreOf);
  const nodes = [...new Set([...grown.flatMap((taken) => [...taken.keys()]), ...paths.flat()])];
  nodes.sort((a, b) => levelled(scoreOf(b)) - levelled(scoreOf(a)) || a - b);

  const { labels } = dataset.nodes;
  const isolated = foci.filter((focus) => degreeOf(graph, focus) === 0);
  const parted = apart.filter((pair) => !pair.some((focus) => isolated.includes(focus)));
  const unnamed = parted.length - MOST_APART;
  const notes = [
    ...terrain.notes,
    ...walked.notes,
    ...isolated.map((focus) => `${labels[focus]} has no neighbours, and stands alone.`),
    ...parted
      .slice(0, MOST_APART)
      .map(([one, other]) => `No path joins ${labels[one]} and ${labels[other]}, so their parts lie apart.`),
    ...(unnamed > 0 ? [`Nor does any join ${unnamed} more ${unnamed === 1 ? 'pair' : 'pairs'}.`] : []),
  ];
  return { nodes, scoreOf, ownScoreOf, foci, semantic, grown, paths, notes };
}
