// Calliope-Net, section 4.2.2: how one fact leads to another.
import { cached } from '@/compute/cached';
import type { Finding } from '@/compute/facts/evaluate';
import { neighborsOf, type SimpleGraph } from '@/compute/graph/simple-graph';
import type { Profile } from './profile';

export interface Relation {
  logical: 'similarity' | 'contrast' | 'elaboration' | 'generalization' | null;
  topological: 'same-focus' | 'connected' | null;
}

/** Null where the successor does not follow from the predecessor at all. */
export type Relate = (predecessor: Profile, successor: Profile) => Relation | null;

export function relationsIn(graph: SimpleGraph): Relate {
  const surroundings = new Map<Profile, Uint8Array>();
  const known = new Map<Profile, Map<Profile, Relation | null>>();

  function surroundingsOf({ members }: Profile): Uint8Array {
    const marks = new Uint8Array(graph.nodeCount);
    for (const member of members) {
      marks[member] = 1;
      for (const neighbor of neighborsOf(graph, member)) marks[neighbor] = 1;
    }
    return marks;
  }

  function relate(a: Profile, b: Profile): Relation | null {
    const marks = cached(surroundings, a, () => surroundingsOf(a));
    const connected = b.members.some((member) => marks[member] === 1) ? 'connected' : null;
    const topological = a.card === b.card ? 'same-focus' : connected;
    const logical = logicalRelation(a, b);
    return logical || topological ? { logical, topological } : null;
  }

  return (a, b) => {
    const successors = cached(known, a, () => new Map<Profile, Relation | null>());
    return cached(successors, b, () => relate(a, b));
  };
}

function logicalRelation(a: Profile, b: Profile): Relation['logical'] {
  if (elaborates(a.finding, b.finding)) return 'elaboration';
  if (elaborates(b.finding, a.finding)) return 'generalization';
  const [before, after] = [a.finding.table, b.finding.table];
  if (before.scope !== after.scope || before.grouping !== after.grouping || before.measure === after.measure)
    return null;
  return a.card === b.card ? 'similarity' : 'contrast';
}

/** From the whole to a subgraph, from a community to a node in it, or from a leader to its share. */
function elaborates(general: Finding, detail: Finding): boolean {
  const [wide, narrow] = [general.table, detail.table];
  if (wide === narrow) return ['extreme', 'rank'].includes(general.fact.type) && detail.fact.type === 'proportion';
  if (wide.grouping && !narrow.grouping) {
    const { membership } = wide.grouping.partition;
    return general.focus.some((row) => detail.focus.some(({ node }) => membership[node] === membership[row.node]));
  }
  return wide.measure === narrow.measure && wide.scope.selections.length === 0 && narrow.scope.selections.length > 0;
}
