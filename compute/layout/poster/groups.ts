// Divides the nodes into the groups that each get a region of the page to themselves.
import { degreeOf, neighborsOf, type SimpleGraph } from '@/compute/graph/simple-graph';
import { tally } from '@/compute/numbers';
import { UNREACHED } from './hops';
import { LEAST_HULL_NODES } from './hull';

export interface Group {
  members: number[];
  /** -1 for nodes that belong to none. */
  community: number;
  /** The tray holds the lone nodes and lone pairs, in rows. */
  tray: boolean;
}

export interface Grouping {
  groups: Group[];
  groupOf: Int32Array;
}

/** A community is a group. Nodes without one are grouped by the community nearest to them, else by component. */
export function groupNodes(graph: SimpleGraph, membership: Int32Array, hops: Uint16Array): Grouping {
  const sizes = tally(membership);
  const inHull = (node: number): boolean =>
    membership[node] >= 0 && (sizes.get(membership[node]) ?? 0) >= LEAST_HULL_NODES;

  const isLoose = (node: number): boolean => {
    const near = [node, ...neighborsOf(graph, node)];
    return near.every((other) => degreeOf(graph, other) <= 1 && !inHull(other));
  };
  const keyOf = (node: number): string => {
    if (isLoose(node)) return 'tray';
    if (membership[node] >= 0) return `in ${membership[node]}`;
    const row = hops.subarray(node * graph.nodeCount, (node + 1) * graph.nodeCount);
    let nearest = -1;
    for (let other = 0; other < row.length; other++) {
      if (membership[other] >= 0 && row[other] < (nearest < 0 ? UNREACHED : row[nearest])) nearest = other;
    }
    return nearest >= 0 ? `near ${membership[nearest]}` : `with ${row.findIndex((count) => count !== UNREACHED)}`;
  };

  const byKey = new Map<string, Group>();
  for (let node = 0; node < graph.nodeCount; node++) {
    const key = keyOf(node);
    const group = byKey.get(key) ?? {
      members: [],
      community: key === 'tray' ? -1 : membership[node],
      tray: key === 'tray',
    };
    group.members.push(node);
    byKey.set(key, group);
  }
  const groups = [...byKey.values()];
  const groupOf = new Int32Array(graph.nodeCount);
  groups.forEach(({ members }, index) => members.forEach((node) => (groupOf[node] = index)));
  return { groups, groupOf };
}
