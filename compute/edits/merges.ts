import { cached } from '@/compute/cached';
import { editsOfType, type Edit } from './edit';

/** The chain of merges from a node, in order. Two people can merge into a cycle: that ends at its least id. */
function chainFrom(start: string, into: Map<string, string>): string[] {
  const seen = new Set<string>();
  let node: string | undefined = start;
  for (; node !== undefined && !seen.has(node); node = into.get(node)) seen.add(node);
  const chain = [...seen];
  const cycle = node === undefined ? [] : chain.splice(chain.indexOf(node));
  return [...chain, ...cycle.sort().reverse()];
}

/**
 * For each node that was merged away, the node that stands for it: the last on its chain of merges that still exists.
 * So a node that was merged into one that is gone stands for itself again.
 */
export function resolveMerges(edits: readonly Edit[], exists: (id: string) => boolean): Map<string, string> {
  const into = new Map(editsOfType(edits, 'merge').map((edit) => [edit.id, edit.into]));
  const survivors = new Map<string, string>();
  for (const id of into.keys()) {
    const survivor = exists(id) ? chainFrom(id, into).findLast(exists) : undefined;
    if (survivor !== undefined && survivor !== id) survivors.set(id, survivor);
  }
  return survivors;
}

/** These nodes, and all that were merged into them, sorted. */
export function withMerged(edits: readonly Edit[], nodeIds: string[]): string[] {
  const members = new Map<string, string[]>();
  for (const { id, into } of editsOfType(edits, 'merge')) cached(members, into, () => []).push(id);
  const all = new Set(nodeIds);
  for (const id of all) for (const member of members.get(id) ?? []) all.add(member);
  return [...all].sort();
}
