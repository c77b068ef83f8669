import { z } from 'zod';

/** How nodes are divided into communities. Louvain is random, so its seed is part of its name. */
export const partitionSpecSchema = z.discriminatedUnion('method', [
  z.object({ method: z.literal('greedy') }),
  z.object({ method: z.literal('louvain'), seed: z.number().int() }),
  z.object({ method: z.literal('components') }),
  z.object({ method: z.literal('attribute'), attribute: z.string() }),
]);
export type PartitionSpec = z.infer<typeof partitionSpecSchema>;

export interface Partition {
  spec: PartitionSpec;
  /** The community of each node; -1 for a node that lacks the attribute. */
  membership: Int32Array;
  /** The members of each community, ascending. Largest first; of equals, the one whose first member comes first. */
  communities: Uint32Array[];
  /** For a partition by attribute, each community's value. */
  values?: string[];
}

/** Gathers the nodes that share a label, in the order of a `Partition`. A node with a negative label joins none. */
export function groupByLabel(labels: ArrayLike<number>): Pick<Partition, 'membership' | 'communities'> {
  const groups = new Map<number, number[]>();
  for (let node = 0; node < labels.length; node++) {
    if (labels[node] < 0) continue;
    const members = groups.get(labels[node]);
    if (members) members.push(node);
    else groups.set(labels[node], [node]);
  }

  // The sort is stable, and the map is in the order of first members.
  const communities = Array.from(groups.values(), (members) => Uint32Array.from(members));
  communities.sort((a, b) => b.length - a.length);
  const membership = new Int32Array(labels.length).fill(-1);
  communities.forEach((members, community) => {
    for (const node of members) membership[node] = community;
  });
  return { membership, communities };
}
