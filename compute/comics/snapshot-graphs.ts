import { simpleGraphFromEdges, type SimpleGraph } from '@/compute/graph/simple-graph';
import type { Series } from './series';
import type { Tracks } from './tracks';

export interface SnapshotGraph {
  /** Node i of the graph is `nodes[i]` of the network. They ascend. */
  nodes: number[];
  graph: SimpleGraph;
}

function elementsBySnapshot({ offsets, snapshots }: Tracks, count: number): number[][] {
  const all = Array.from({ length: count }, (): number[] => []);
  for (let element = 0; element + 1 < offsets.length; element++)
    for (let entry = offsets[element]; entry < offsets[element + 1]; entry++) all[snapshots[entry]].push(element);
  return all;
}

/** Each snapshot as an unweighted graph of the nodes that it has. */
export function* snapshotGraphs({ labels, nodes, links, ends, linksAt }: Series): Generator<SnapshotGraph> {
  const linksIn = elementsBySnapshot(links, labels.length);
  const local = new Uint32Array(linksAt.length);
  for (const [snapshot, present] of elementsBySnapshot(nodes, labels.length).entries()) {
    present.forEach((node, index) => (local[node] = index));
    const [source, target] = [ends.source, ends.target].map((end) =>
      Uint32Array.from(linksIn[snapshot], (link) => local[end[link]]),
    );
    yield { nodes: present, graph: simpleGraphFromEdges(present.length, { source, target }) };
  }
}
