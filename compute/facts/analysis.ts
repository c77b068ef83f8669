import { cached } from '@/compute/cached';
import { findPartition, partitionAttributes } from '@/compute/communities/find-partition';
import type { Partition, PartitionSpec } from '@/compute/communities/partition';
import type { Dataset } from '@/compute/graph/dataset';
import { toSimpleGraph, type SimpleGraph } from '@/compute/graph/simple-graph';
import type { Run } from '@/compute/run';
import type { Filter } from './fact';
import { groupScope, type Grouping } from './grouping';
import { filteredScope, partitionKey, scopeKey, type Scope, type Selection } from './scope';
import { communityTable, nodeTable, type Table } from './table';

/** A dataset, and everything that facts about it rest on. Each part is computed when first asked for, and then kept. */
export interface Analysis {
  dataset: Dataset;
  graph: SimpleGraph;
  indexOf(id: string): number | undefined;
  partition(spec: PartitionSpec): Partition;
  /** Null when a filter names a node or an attribute that the graph lacks. */
  scope(filters: Filter[]): Scope | null;
  grouping(scope: Scope, spec: PartitionSpec): Grouping;
  /** The ranked values of the scope's nodes, or of its communities. Null when the measure does not apply to them. */
  table(scope: Scope, spec: PartitionSpec | null, measure: string): Table | null;
}

export function createAnalysis(dataset: Dataset, run: Run): Analysis {
  const graph = toSimpleGraph(dataset);
  const partitions = new Map<string, Partition>();
  const scopes = new Map<string, Scope>();
  const groupings = new Map<string, Grouping>();
  const tables = new Map<string, Table | null>();
  let dividing: string[] | undefined;
  let indices: Map<string, number> | undefined;

  const isAvailable = (spec: PartitionSpec): boolean =>
    spec.method !== 'attribute' || (dividing ??= partitionAttributes(dataset)).includes(spec.attribute);

  function select(filter: Filter): Selection | null {
    const member = analysis.indexOf(filter.member);
    if (member === undefined || !isAvailable(filter.partition)) return null;
    const partition = analysis.partition(filter.partition);
    const community = partition.membership[member];
    return community < 0 ? null : { partition, community, around: filter.around ? member : null };
  }

  const analysis: Analysis = {
    dataset,
    graph,
    indexOf: (id) => (indices ??= new Map(dataset.nodes.ids.map((each, node) => [each, node]))).get(id),
    partition: (spec) =>
      cached(partitions, partitionKey(spec), () => findPartition(dataset, graph, spec, run.onProgress)),
    scope(filters) {
      const selections = filters.map(select);
      if (!selections.every((selection) => selection !== null)) return null;
      return cached(scopes, scopeKey(selections), () => filteredScope(graph, selections));
    },
    grouping: (scope, spec) =>
      cached(groupings, JSON.stringify([scope.key, partitionKey(spec)]), () =>
        groupScope(graph, scope, analysis.partition(spec)),
      ),
    table: (scope, spec, measure) =>
      cached(tables, JSON.stringify([scope.key, spec && partitionKey(spec), measure]), () => {
        if (!spec) return nodeTable(dataset, scope, measure, run.seed);
        return isAvailable(spec) ? communityTable(dataset, scope, analysis.grouping(scope, spec), measure) : null;
      }),
  };
  return analysis;
}

export function wholeScope(analysis: Analysis): Scope {
  return analysis.scope([]) as Scope;
}

/** The leading member of each community of the whole graph. */
export function leadersOf(analysis: Analysis, partition: Partition): number[] {
  return analysis.grouping(wholeScope(analysis), partition.spec).leaders;
}
