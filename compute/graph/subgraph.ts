// A part of a dataset, as a dataset. Attributes, times and the ids of edges go along.
import type { Dataset } from './dataset';
import { edgeIdsOf, type NamedEdges } from './edge-ids';
import { rowsWhere, takeColumn, takeNumbers, takeSpells, takeTimed, takeValues } from './take-rows';

function takeRecords<Graph extends Dataset>(graph: Graph, rows: Int32Array, ids: string[] | undefined): Graph {
  const { source, target, weight, undirected, columns } = graph.edges;
  const edges = {
    ids: ids && takeValues(ids, rows, ''),
    source: new Uint32Array(rows.map((row) => (row < 0 ? 0 : source[row]))),
    target: new Uint32Array(rows.map((row) => (row < 0 ? 0 : target[row]))),
    weight: weight && takeNumbers(weight, rows),
    undirected: undirected && new Uint8Array(rows.map((row) => (row < 0 ? 0 : undirected[row]))),
    columns: columns.map((column) => takeColumn(column, rows)),
  };
  const time = graph.time && {
    ...graph.time,
    edges: takeSpells(graph.time.edges, source.length, rows).spells,
    edgeColumns: graph.time.edgeColumns.map((timed) => takeTimed(timed, source.length, rows)),
  };
  return { ...graph, edges, time };
}

/** The same nodes, with these edge records. A row of -1 is an empty record, whose ends and id the caller fills in. */
export function takeEdges<Graph extends Dataset>(
  graph: Graph,
  rows: Int32Array,
): Graph & { edges: Required<Pick<NamedEdges, 'ids'>> } {
  return takeRecords(graph, rows, edgeIdsOf(graph)) as Graph & { edges: Required<Pick<NamedEdges, 'ids'>> };
}

/** These nodes, and the edges among them. A row of -1 is an empty node, whose id and label the caller fills in. */
export function takeNodes<Graph extends Dataset>(graph: Graph, rows: Int32Array): Graph {
  const { ids, labels, columns, positions, colors } = graph.nodes;
  const local = new Int32Array(ids.length).fill(-1);
  rows.forEach((row, index) => row >= 0 && (local[row] = index));
  const { source, target } = graph.edges;
  // Every record between two of them stays, so ids that follow from the ends need not be spelled out.
  const among = takeRecords(
    graph,
    rowsWhere(source.length, (edge) => local[source[edge]] >= 0 && local[target[edge]] >= 0),
    (graph.edges as NamedEdges).ids,
  );
  const edges = {
    ...among.edges,
    source: among.edges.source.map((node) => local[node]),
    target: among.edges.target.map((node) => local[node]),
  };
  const nodes = {
    ids: takeValues(ids, rows, ''),
    labels: takeValues(labels, rows, ''),
    columns: columns.map((column) => takeColumn(column, rows)),
    positions: positions && { x: takeNumbers(positions.x, rows), y: takeNumbers(positions.y, rows) },
    colors: colors && takeValues(colors, rows, null),
  };
  const time = among.time && {
    ...among.time,
    nodes: takeSpells(among.time.nodes, ids.length, rows).spells,
    nodeColumns: among.time.nodeColumns.map((timed) => takeTimed(timed, ids.length, rows)),
  };
  return { ...graph, nodes, edges, time };
}
