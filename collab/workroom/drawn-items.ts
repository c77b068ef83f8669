// Edits to a graph, made through what a frame draws of it.
import type * as Y from 'yjs';
import { z } from 'zod';
import type { Item } from '@/collab/document/items';
import { frames, graphIdOf, NO_DATASET } from '@/collab/document/records/frame';
import { changeOwnLook } from '@/collab/document/records/own-look';
import { pinNode } from '@/collab/document/records/pin';
import { readView } from '@/collab/document/records/view';
import type { Point } from '@/compute/geometry';
import { addNode, deleteEdges, deleteEdgesBetween, deleteNodes } from './commands';

const pairSchema = z.tuple([z.string(), z.string()]);

/** Undefined for a frame that is gone, was pasted without its data, or draws no single view of its graph. */
export function editableGraphOf(board: Y.Doc, frameId: string): string | undefined {
  const frame = frames.get(board, frameId);
  return frame && frame.datasetId !== NO_DATASET && readView(board, frameId) ? graphIdOf(frame) : undefined;
}

export const isOfGraph = (board: Y.Doc, { type, frameId }: Item): boolean =>
  (type === 'node' || type === 'edge') && editableGraphOf(board, frameId) !== undefined;

/** `point` is in the frame's coordinates. Returns the node's id. */
export function placeNode(
  board: Y.Doc,
  workroom: Y.Doc,
  frameId: string,
  point: Point,
  label: string,
  newId?: string,
): string | undefined {
  const graphId = editableGraphOf(board, frameId);
  const id = graphId === undefined ? undefined : addNode(workroom, graphId, label, newId);
  if (id === undefined) return undefined;
  pinNode(board, frameId, id, point);
  changeOwnLook(board, frameId, 'node', id, { labelled: true });
  return id;
}

/** Deletes the nodes and edges among the items. A line that stands for several edges takes them all with it. */
export function deleteFromGraphs(board: Y.Doc, workroom: Y.Doc, items: Item[]): void {
  for (const frameId of new Set(items.map((item) => item.frameId))) {
    const graphId = editableGraphOf(board, frameId);
    if (graphId === undefined) continue;
    const idsOf = (type: Item['type']): string[] =>
      items.filter((item) => item.frameId === frameId && item.type === type).map(({ id }) => id);
    deleteNodes(workroom, graphId, idsOf('node'));
    if (readView(board, frameId)?.edges.ids) deleteEdges(workroom, graphId, idsOf('edge'));
    else for (const id of idsOf('edge')) deleteEdgesBetween(workroom, graphId, ...pairSchema.parse(JSON.parse(id)));
  }
}
