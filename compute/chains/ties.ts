import type { CategoryColumn } from '@/compute/graph/columns';
import type { Dataset } from '@/compute/graph/dataset';

export interface Ties {
  /** What the resources are. */
  kind: string;
  resources: { id: string; label: string }[];
  /** `members` are places in `resources`. */
  chains: { column: string; value: string; label: string; members: number[] }[];
}

/** Chains as a two-mode network: each resource is linked to the properties that it shares. */
export function networkOfTies({ kind, resources, chains }: Ties): Dataset {
  const ids = new Set(resources.map(({ id }) => id));
  for (const { column, value } of chains) {
    let id = `${column}: ${value}`;
    while (ids.has(id)) id += '′';
    ids.add(id);
  }
  const kinds = [...resources.map(() => kind), ...chains.map(({ column }) => column)];
  const categories = [...new Set(kinds)];
  const codes = Int32Array.from(kinds, (each) => categories.indexOf(each));
  const column: CategoryColumn = { type: 'category', name: 'kind', categories, codes };
  return {
    directed: false,
    nodes: { ids: [...ids], labels: [...resources, ...chains].map(({ label }) => label), columns: [column] },
    edges: {
      source: Uint32Array.from(chains.flatMap(({ members }) => members)),
      target: Uint32Array.from(chains.flatMap(({ members }, chain) => members.map(() => resources.length + chain))),
      columns: [],
    },
  };
}
