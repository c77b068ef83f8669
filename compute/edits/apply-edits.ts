import { cached } from '@/compute/cached';
import type { Dataset } from '@/compute/graph/dataset';
import { edgeIdsOf, type NamedEdges } from '@/compute/graph/edge-ids';
import { takeEdges, takeNodes } from '@/compute/graph/subgraph';
import { rowsWhere } from '@/compute/graph/take-rows';
import { absorb } from './absorb';
import { addRows } from './add-rows';
import { editsOfType, type Edit } from './edit';
import { findRows, type EditedGraph } from './edited-graph';
import { resolveMerges } from './merges';
import { setValues, writtenCells } from './set-values';

/** Tells whether a cut deletes the edges between two nodes. */
function cutsOf(graph: Dataset, edits: readonly Edit[]): (a: number, b: number) => boolean {
  const cuts = editsOfType(edits, 'cut');
  const rows = findRows(
    graph,
    'nodes',
    cuts.flatMap(({ one, other }) => [...one, ...other]),
  );
  const rowsOf = (ids: string[]): Set<number> => new Set(ids.flatMap((id) => rows.get(id) ?? []));
  const across = new Map<number, Set<number>[]>();
  for (const cut of cuts) {
    const other = rowsOf(cut.other);
    for (const node of rowsOf(cut.one)) cached(across, node, () => []).push(other);
  }
  const reaches = (from: number, to: number): boolean => across.get(from)?.some((other) => other.has(to)) ?? false;
  return (a, b) => reaches(a, b) || reaches(b, a);
}

/** Deletes and merges. The first `fileEdges` edges are the file's. */
function removeRows(graph: EditedGraph, edits: readonly Edit[], fileEdges: number): EditedGraph {
  const deletedIds = editsOfType(edits, 'delete-node').map(({ id }) => id);
  const deleted = findRows(graph, 'nodes', deletedIds);
  const merged = findRows(
    graph,
    'nodes',
    editsOfType(edits, 'merge').flatMap(({ id, into }) => [id, into]),
  );
  const survivors = resolveMerges(edits, (id) => merged.has(id) && !deleted.has(id));
  const survivorOf = new Map([...survivors].map(([id, survivor]) => [merged.get(id) ?? 0, merged.get(survivor) ?? 0]));

  const { source, target } = graph.edges;
  const deletedEdges = new Set(
    findRows(
      graph,
      'edges',
      editsOfType(edits, 'delete-edge').map(({ id }) => id),
    ).values(),
  );
  const isCut = cutsOf(graph, edits);
  const collapses = (a: number, b: number): boolean => a !== b && (survivorOf.get(a) ?? a) === (survivorOf.get(b) ?? b);
  const edges = rowsWhere(source.length, (edge) => {
    const [from, to] = [source[edge], target[edge]];
    return !deletedEdges.has(edge) && !(edge < fileEdges && isCut(from, to)) && !collapses(from, to);
  });

  let result = edges.length < source.length ? takeEdges(graph, edges) : graph;
  if (survivorOf.size > 0) result = absorb(result, survivorOf, writtenCells(graph, 'nodes', edits));
  const gone = new Set([...deleted.values(), ...survivorOf.keys()]);
  if (gone.size > 0)
    result = takeNodes(
      result,
      rowsWhere(graph.nodes.ids.length, (node) => !gone.has(node)),
    );
  return { ...result, survivors };
}

/**
 * The graph that a dataset and its edits make. An edit of something that does not exist is passed over. Neither argument
 * is changed, and the result shares the columns that no edit touches.
 */
export function applyEdits(dataset: Dataset, edits: readonly Edit[]): EditedGraph {
  if (edits.length === 0) return dataset;
  const edges: NamedEdges = { ...dataset.edges, ids: edgeIdsOf(dataset) };
  const whole = setValues(addRows({ ...dataset, edges }, edits), edits);
  return removeRows(whole, edits, edges.source.length);
}
