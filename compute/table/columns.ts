// The columns of the data table. The built-in ones are given the form of attributes, so that all sort and match alike.
import type { Side } from '@/compute/edits/edit';
import type { Column } from '@/compute/graph/columns';
import type { Dataset } from '@/compute/graph/dataset';
import { degreeOf, toSimpleGraph } from '@/compute/graph/simple-graph';

export interface KeyedColumn {
  key: string;
  column: Column;
  editable: boolean;
  /** What is computed is not searched. */
  searched: boolean;
}

const attributesOf = (columns: Column[]): KeyedColumn[] =>
  columns.map((column) => ({ key: `attribute:${column.name}`, column, editable: true, searched: true }));

function nodeColumns(graph: Dataset): KeyedColumn[] {
  const { ids, labels, columns } = graph.nodes;
  const simple = toSimpleGraph(graph);
  const degrees = new Float64Array(ids.length).map((_, node) => degreeOf(simple, node));
  return [
    { key: 'label', column: { type: 'text', name: 'Name', values: labels }, editable: true, searched: true },
    ...attributesOf(columns),
    {
      key: 'degree',
      column: { type: 'number', name: 'Connections', values: degrees },
      editable: false,
      searched: false,
    },
    { key: 'id', column: { type: 'text', name: 'Id', values: ids }, editable: false, searched: true },
  ];
}

function edgeColumns({ directed, nodes, edges }: Dataset): KeyedColumn[] {
  const end = (key: 'source' | 'target', name: string): KeyedColumn => ({
    key,
    column: { type: 'category', name, categories: nodes.labels, codes: new Int32Array(edges[key]) },
    editable: false,
    searched: true,
  });
  const values = edges.weight ?? new Float64Array(edges.source.length).fill(NaN);
  return [
    end('source', directed ? 'From' : 'Between'),
    end('target', directed ? 'To' : 'And'),
    { key: 'weight', column: { type: 'number', name: 'Weight', values }, editable: true, searched: true },
    ...attributesOf(edges.columns),
  ];
}

export function tableColumns(graph: Dataset, side: Side): KeyedColumn[] {
  return side === 'nodes' ? nodeColumns(graph) : edgeColumns(graph);
}
