// Commands that edit a graph, which `graphIdOf(frame)` names. They need no dataset, so they work offline. The server
// then brings every frame of that graph up to date.
import type * as Y from 'yjs';
import { newId } from '@/collab/document/ids';
import { editsOfType, type CellValue, type Edit, type Side } from '@/compute/edits/edit';
import { withMerged } from '@/compute/edits/merges';
import type { ColumnType } from '@/compute/graph/columns';
import { readEdits, writeEdits } from './edits';

/** Returns the new node's id. */
export function addNode(workroom: Y.Doc, graphId: string, label: string, id = newId()): string {
  writeEdits(workroom, graphId, [{ type: 'add-node', id, label }]);
  return id;
}

/** Returns the new edge's id. It has a direction if the graph has. It may be a loop, or parallel to another. */
export function addEdge(workroom: Y.Doc, graphId: string, source: string, target: string, id = newId()): string {
  writeEdits(workroom, graphId, [{ type: 'add-edge', id, source, target }]);
  return id;
}

export function renameNode(workroom: Y.Doc, graphId: string, nodeId: string, label: string): void {
  writeEdits(workroom, graphId, [{ type: 'rename', id: nodeId, label }]);
}

/**
 * `into` takes over the others' edges, and their values where it has none. The edges among them go, except loops.
 * `nodeIds` may hold `into`.
 */
export function mergeNodes(workroom: Y.Doc, graphId: string, nodeIds: string[], into: string): void {
  const merges = nodeIds.filter((id) => id !== into).map((id): Edit => ({ type: 'merge', id, into }));
  writeEdits(workroom, graphId, merges);
}

/** Their edges go with them, and the nodes that were merged into them. */
export function deleteNodes(workroom: Y.Doc, graphId: string, nodeIds: string[]): void {
  const all = withMerged(readEdits(workroom, graphId), nodeIds);
  const deletions = all.map((id): Edit => ({ type: 'delete-node', id }));
  writeEdits(workroom, graphId, deletions);
}

export function deleteEdges(workroom: Y.Doc, graphId: string, edgeIds: string[]): void {
  const deletions = edgeIds.map((id): Edit => ({ type: 'delete-edge', id }));
  writeEdits(workroom, graphId, deletions);
}

/** Deletes every edge between two nodes, in either direction. One that is added later, or meanwhile, stays. */
export function deleteEdgesBetween(workroom: Y.Doc, graphId: string, oneId: string, otherId: string): void {
  const edits = readEdits(workroom, graphId);
  const [one, other] = [withMerged(edits, [oneId]), withMerged(edits, [otherId])];
  const joins = (a: string, b: string): boolean => one.includes(a) && other.includes(b);
  const added = editsOfType(edits, 'add-edge').filter(
    ({ source, target }) => joins(source, target) || joins(target, source),
  );
  writeEdits(workroom, graphId, [
    { type: 'cut', one, other },
    ...added.map(({ id }): Edit => ({ type: 'delete-edge', id })),
  ]);
}

export interface CellAddress {
  side: Side;
  /** The node's or the edge's. */
  id: string;
  /** An attribute's name. */
  column: string;
}

export function setCell(workroom: Y.Doc, graphId: string, cell: CellAddress, value: CellValue): void {
  writeEdits(workroom, graphId, [{ type: 'set-cell', ...cell, value }]);
}

/** Where the dataset has a column of this name, that one stands. */
export function addColumn(workroom: Y.Doc, graphId: string, side: Side, name: string, columnType: ColumnType): void {
  writeEdits(workroom, graphId, [{ type: 'add-column', side, name, columnType }]);
}

export function setDirected(workroom: Y.Doc, graphId: string, directed: boolean): void {
  writeEdits(workroom, graphId, [{ type: 'set-directed', directed }]);
}
