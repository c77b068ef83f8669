// The part of a large graph that a poster draws: the foci and the hubs of the sizeable communities, real paths that join
// them, and then each community's best connected members in proportion to its size.
import { degreeOf, forEachEdge, inducedSubgraph, neighborsOf, type SimpleGraph } from '@/compute/graph/simple-graph';
import { leastBy, sum } from '@/compute/numbers';
import { thinEdges } from './thin-edges';

export interface Backbone {
  /** Ascending. Node i of `graph` is `nodes[i]`. */
  nodes: Uint32Array;
  graph: SimpleGraph;
}

interface Share {
  community: number;
  members: number[];
  kept: number;
  /** The members next to what is kept, and how many kept members each one touches. */
  frontier: Map<number, number>;
}

/** A community is sizeable when its proportion of the nodes comes to this many. Fewer would show nothing of it. */
const LEAST_SHARE = 5;
/** How much of the budget may be spent once hubs are joined, and once neighbouring communities are. */
const SPENT = { onHubs: 0.7, onShortcuts: 0.8 };
const LONGEST_SHORTCUT = 5;

/** The whole graph if it is within the limits. Every node of `mustKeep` is kept, even past them. */
export function selectBackbone(
  graph: SimpleGraph,
  membership: Int32Array,
  mustKeep: number[],
  limits: { nodes: number; edges: number },
): Backbone {
  const whole = graph.nodeCount <= limits.nodes;
  const kept = whole ? membership.keys() : new NodeSelection(graph, membership, mustKeep, limits.nodes).select();
  const nodes = Uint32Array.from(kept).sort();
  const among = whole ? graph : inducedSubgraph(graph, nodes);
  const foci = new Set(mustKeep.map((node) => nodes.indexOf(node)));
  return {
    nodes,
    graph: thinEdges(
      among,
      Int32Array.from(nodes, (node) => membership[node]),
      foci,
      limits.edges,
    ),
  };
}

class NodeSelection {
  private readonly kept = new Set<number>();
  private readonly shares: Map<number, Share>;

  constructor(
    private readonly graph: SimpleGraph,
    private readonly membership: Int32Array,
    private readonly mustKeep: number[],
    private readonly limit: number,
  ) {
    this.shares = shownCommunities(membership, mustKeep, limit);
  }

  select(): Set<number> {
    for (const node of this.mustKeep) this.keep(node);
    const joined = new Set<number>();
    for (const node of this.mustKeep) this.join(node, joined, this.limit);
    for (const share of this.shares.values()) this.join(this.hubOf(share), joined, SPENT.onHubs * this.limit);
    this.addShortcuts();
    this.grow();
    return this.kept;
  }

  private keep(node: number): void {
    if (this.kept.has(node)) return;
    this.kept.add(node);
    const own = this.shares.get(this.membership[node]);
    if (own) own.kept++;
    own?.frontier.delete(node);
    for (const neighbor of neighborsOf(this.graph, node)) {
      const share = this.shares.get(this.membership[neighbor]);
      if (!share || this.kept.has(neighbor)) continue;
      share.frontier.set(neighbor, (share.frontier.get(neighbor) ?? 0) + (share === own ? 1 : 0));
    }
  }

  private hubOf({ members }: Share): number {
    return leastBy(members, (node) => -degreeOf(this.graph, node));
  }

  /** Keeps a shortest path from the node to what is joined already, or the node alone if it opens a new component. */
  private join(node: number, joined: Set<number>, budget: number): void {
    const path = shortestPath(this.graph, [node], (other) => joined.has(other), joined.size > 0 ? Infinity : 0) ?? [
      node,
    ];
    if (this.keepWithin(path, budget)) for (const step of path) joined.add(step);
  }

  private keepWithin(path: number[], budget: number): boolean {
    const fits = this.kept.size + path.filter((node) => !this.kept.has(node)).length <= budget;
    if (fits) for (const node of path) this.keep(node);
    return fits;
  }

  /** Joining hubs makes a tree. Short paths between the communities with the most edges between them bring back its loops. */
  private addShortcuts(): void {
    const { graph, membership, shares } = this;
    const cuts = new Map<number, { ends: [number, number]; edges: number }>();
    forEachEdge(graph, (low, high) => {
      const [a, b] = [Math.min(membership[low], membership[high]), Math.max(membership[low], membership[high])];
      if (a === b || !shares.has(a) || !shares.has(b)) return;
      const cut = cuts.get(a * graph.nodeCount + b) ?? { ends: [a, b], edges: 0 };
      cut.edges++;
      cuts.set(a * graph.nodeCount + b, cut);
    });
    for (const { ends } of [...cuts.values()].sort((a, b) => b.edges - a.edges).slice(0, 2 * shares.size)) {
      const from = [...this.kept].filter((node) => membership[node] === ends[0]);
      const path = shortestPath(
        graph,
        from,
        (node) => membership[node] === ends[1] && this.kept.has(node),
        LONGEST_SHORTCUT,
      );
      if (path) this.keepWithin(path, SPENT.onShortcuts * this.limit);
    }
  }

  /** The community that is furthest below its proportion takes the next node, from beside those that are kept. */
  private grow(): void {
    while (this.kept.size < this.limit) {
      const open = [...this.shares.values()].filter(({ kept, members }) => kept < members.length);
      const reached = open.filter(({ frontier }) => frontier.size > 0);
      const share = leastBy(reached.length > 0 ? reached : open, ({ kept, members }) =>
        kept < 3 ? kept - 3 : kept / members.length,
      );
      const offers =
        share.frontier.size > 0 ? [...share.frontier.keys()] : share.members.filter((node) => !this.kept.has(node));
      this.keep(
        leastBy(offers, (node) => -degreeOf(this.graph, node) * Math.sqrt(0.25 + (share.frontier.get(node) ?? 0))),
      );
    }
  }
}

/** The sizeable ones and those of the foci, and as many more as it takes to fill the limit. Largest first. */
function shownCommunities(membership: Int32Array, mustKeep: number[], limit: number): Map<number, Share> {
  const all = new Map<number, Share>();
  membership.forEach((community, node) => {
    const share = all.get(community) ?? { community, members: [], kept: 0, frontier: new Map<number, number>() };
    share.members.push(node);
    all.set(community, share);
  });
  const ofFoci = new Set(mustKeep.map((node) => membership[node]));
  const shown = new Map<number, Share>();
  let offered = sum([...ofFoci].map((community) => all.get(community)?.members.length ?? 0));
  for (const share of [...all.values()].sort((a, b) => b.members.length - a.members.length)) {
    const sizeable = (share.members.length * limit) / membership.length >= LEAST_SHARE;
    if (!sizeable && !ofFoci.has(share.community) && offered >= limit) continue;
    shown.set(share.community, share);
    if (!ofFoci.has(share.community)) offered += share.members.length;
  }
  return shown;
}

/** Breadth first, from any of `sources` to the nearest goal within `longest` edges. Both ends are included. */
function shortestPath(
  graph: SimpleGraph,
  sources: number[],
  isGoal: (node: number) => boolean,
  longest: number,
): number[] | undefined {
  const cameFrom = new Map(sources.map((node) => [node, -1]));
  const pathTo = (end: number): number[] => {
    const path: number[] = [];
    for (let node = end; node >= 0; node = cameFrom.get(node) ?? -1) path.push(node);
    return path;
  };
  const reached = sources.find(isGoal);
  if (reached !== undefined) return [reached];
  for (let ring = sources, length = 1; ring.length > 0 && length <= longest; length++) {
    const next: number[] = [];
    for (const node of ring) {
      for (const neighbor of neighborsOf(graph, node)) {
        if (cameFrom.has(neighbor)) continue;
        cameFrom.set(neighbor, node);
        if (isGoal(neighbor)) return pathTo(neighbor);
        next.push(neighbor);
      }
    }
    ring = next;
  }
  return undefined;
}
