// Calliope-Net, equations 5 to 8.
import { sum } from '@/compute/numbers';
import type { Profile } from './profile';

export function reward(facts: Profile[], nodeCount: number): number {
  return sum(facts.map(({ finding }) => finding.fact.score)) + diversity(facts) + integrity(facts, nodeCount);
}

/** The entropy of a fact's type, given its focus. */
export function diversity(facts: Profile[]): number {
  const pairs = facts.flatMap(({ targets, finding }) => targets.map((focus) => ({ focus, type: finding.fact.type })));
  const surprises = pairs.map(({ focus, type }) => {
    const sameFocus = pairs.filter((pair) => pair.focus === focus);
    return Math.log(sameFocus.length / sameFocus.filter((pair) => pair.type === type).length);
  });
  return pairs.length === 0 ? 0 : sum(surprises) / pairs.length;
}

/** The share of all nodes that lie in some focus. */
export function integrity(facts: Profile[], nodeCount: number): number {
  const covered = new Uint8Array(nodeCount);
  let count = 0;
  for (const { members } of facts) {
    for (const node of members) {
      count += 1 - covered[node];
      covered[node] = 1;
    }
  }
  return count / nodeCount;
}
