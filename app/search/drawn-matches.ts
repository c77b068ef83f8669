import { subjectOf } from '@/collab/document/appearances';
import type { Scene } from '@/collab/scene/scene';
import { closeness, fold } from '@/compute/match';

export interface NodeMatch {
  frameId: string;
  id: string;
  label: string;
  /** Absent for a node that its frame does not draw. */
  drawn?: { color: string; community: string };
}

/** The closest first, and of equals the largest. An id counts only where it is typed in full. */
export function drawnMatches(frameId: string, { nodes }: Scene, query: string): NodeMatch[] {
  const wanted = fold(query);
  const found = nodes.ids.flatMap((id, node) => {
    const rank =
      closeness(fold(nodes.labels[node] || id), wanted) ?? (fold(subjectOf(id)) === wanted ? Infinity : undefined);
    return rank === undefined || wanted === '' ? [] : { node, rank };
  });
  found.sort((a, b) => a.rank - b.rank || nodes.radius[b.node] - nodes.radius[a.node]);
  // A comic's character is found once, where it is largest.
  const firsts = new Map(found.toReversed().map(({ node }) => [subjectOf(nodes.ids[node]), node]));
  return found
    .filter(({ node }) => firsts.get(subjectOf(nodes.ids[node])) === node)
    .map(({ node }) => ({
      frameId,
      id: nodes.ids[node],
      label: nodes.labels[node] || nodes.ids[node],
      drawn: { color: nodes.colors[node], community: nodes.communities[node] },
    }));
}
