// Personalised PageRank on the augmented graph, and each node's relevance. TS-Extractor, equations 2 and 3.
// The walk's mass is pushed outwards round by round, and only from nodes that still hold enough to matter. So the far side
// of a large graph is touched a few times, and not in every round.
import type { ExtractionRequest } from './request';
import type { SemanticNode } from './semantic-nodes';
import type { Terrain } from './terrain';

const RESTART = 0.7;
/**
 * No score is off by more than this, times the summed importance of its node's edges. It grows with the graph, so that
 * the rounds over all of it become fewer as each takes longer: 10⁻⁹ at a million edges.
 */
const toleranceFor = (edges: number): number => Math.max(2e-11, 1e-15 * edges);

interface Walk {
  nodes: Float64Array;
  semantic: number[];
}

function sumAt(values: Float64Array, nodes: Uint32Array): number {
  let sum = 0;
  for (let at = 0; at < nodes.length; at++) sum += values[nodes[at]];
  return sum;
}

function addAt(values: Float64Array, nodes: Uint32Array, amount: number): void {
  for (let at = 0; at < nodes.length; at++) values[nodes[at]] += amount;
}

function personalisedPageRank({ graph, strength, spreader }: Terrain, foci: number[], semantic: SemanticNode[]): Walk {
  const { nodeCount, edgeCount } = graph;
  const tolerance = toleranceFor(edgeCount);
  const { degrees, kept, shares, received: held } = spreader;
  degrees.set(strength);
  kept.fill(0);
  held.fill(0);
  for (const { matches } of semantic) addAt(degrees, matches, 1);
  // A focus without any edge hands its mass back to the start, which comes to scaling up all the rest.
  const starts = foci.length + semantic.length;
  const stranded = foci.filter((focus) => degrees[focus] === 0);
  const start = 1 / (starts - (1 - RESTART) * stranded.length);

  const walk: Walk = { nodes: new Float64Array(nodeCount), semantic: semantic.map(() => 0) };
  const heldBySemantic = semantic.map(() => start);
  for (const focus of foci) held[focus] = start;

  for (let isMoving = true; isMoving;) {
    isMoving = spreader.release(tolerance, RESTART);
    for (const [index, { matches }] of semantic.entries()) {
      const mass = heldBySemantic[index] > tolerance * matches.length ? heldBySemantic[index] : 0;
      if (mass > 0) addAt(held, matches, ((1 - RESTART) * mass) / matches.length);
      walk.semantic[index] += RESTART * mass;
      heldBySemantic[index] += sumAt(shares, matches) - mass;
      isMoving ||= mass > 0;
    }
    spreader.spread();
  }
  for (let node = 0; node < nodeCount; node++) walk.nodes[node] = kept[node] + RESTART * held[node];
  return walk;
}

/**
 * The paper lifts every match to its semantic node's score, so the commonest value wins. "specific" adds a share that is
 * the larger the rarer the value is, for each value that a node has.
 */
export function relevanceOf(
  terrain: Terrain,
  foci: number[],
  semantic: SemanticNode[],
  rule: ExtractionRequest['relevance'],
): Float64Array {
  const walk = personalisedPageRank(terrain, foci, semantic);
  const { nodes } = walk;
  const own = foci.map((focus) => nodes[focus]);
  for (const [index, { matches }] of semantic.entries()) {
    const [score, share] = [walk.semantic[index], walk.semantic[index] / Math.sqrt(matches.length)];
    for (let at = 0; at < matches.length; at++) {
      const node = matches[at];
      nodes[node] = rule === 'paper' ? Math.max(nodes[node], score) : nodes[node] + share;
    }
  }
  foci.forEach((focus, index) => (nodes[focus] = own[index]));
  return nodes;
}
