// The three steps of making, regenerating or revising a frame of any kind. Jobs and the command line both take them.
import type * as Y from 'yjs';
import { nextGeneration, pruneGenerations } from '@/collab/document/generations';
import { newId } from '@/collab/document/ids';
import { boxOf, frames, freeBox, graphIdOf, topOrder } from '@/collab/document/records/frame';
import { setTitle, titleOf, UNTITLED } from '@/collab/document/records/meta';
import type { EditedGraph } from '@/compute/edits/edited-graph';
import { InputError } from '@/compute/errors';
import { boxesOverlap, type Box } from '@/compute/geometry';
import { chainsGenerator } from './chains/generator';
import { comicGenerator } from './comic/generator';
import { explorationGenerator } from './exploration/generator';
import type { FrameGenerator, FrameResult, Order, Watchers } from './generator';
import { graphGenerator } from './graph/generator';
import { posterGenerator } from './poster/generator';

const GENERATORS = new Map<string, FrameGenerator>([
  ['poster', posterGenerator],
  ['graph', graphGenerator],
  ['comic', comicGenerator],
  ['exploration', explorationGenerator],
  ['chains', chainsGenerator],
]);

export interface FrameRequest extends Order {
  frameId: string;
  kind: string;
}

/** Plain data, for a worker. */
export interface FrameTask {
  frameId: string;
  kind: string;
  /** Where on the board the frame is, or will be. */
  box: Box;
  /** The name of a new frame. */
  name?: string;
  /** The generation that a revision changes in place. */
  revises?: string;
  input: unknown;
}

/** The graph that a result shows. */
export interface Shown {
  datasetId: string;
  graphId?: string;
  editsStamp?: string;
}

function generatorOf(kind: string): FrameGenerator {
  const generator = GENERATORS.get(kind);
  if (generator) return generator;
  throw new InputError(`There is no kind of frame called "${kind}". Use one of: ${[...GENERATORS.keys()].join(', ')}.`);
}

export function prepareFrame(board: Y.Doc, { frameId, kind, ...order }: FrameRequest): FrameTask {
  const frame = frames.get(board, frameId);
  const name = order.revision === undefined ? order.origin?.name : undefined;
  const isNew = name !== undefined;
  if (isNew && frame) throw new InputError('The board already has a frame with this id. Give the new frame another.');
  if (!isNew && frame?.kind !== kind) throw new InputError(`The board has no such ${kind}. It may have been deleted.`);
  const { page, input } = generatorOf(kind).prepare(board, frameId, order);
  const box = frame ? { ...frame.position, ...page } : freeBox(board, page);
  return { frameId, kind, box, name, revises: order.revision === undefined ? undefined : frame?.generation, input };
}

export function runFrame(graph: EditedGraph, task: FrameTask, watchers: Watchers = {}): FrameResult {
  return generatorOf(task.kind).run(graph, task.input, watchers);
}

/** What writes the rest of a result to the workroom, for a kind that has any. */
export function keeperOf(
  { kind, frameId }: FrameTask,
  result: FrameResult,
  by: string,
): ((workroom: Y.Doc) => void) | undefined {
  const generator = generatorOf(kind);
  return generator.keep && ((workroom) => generator.keep?.(workroom, frameId, result, by));
}

/** The box's own corner, unless it would cover another frame there. */
function placeOf(board: Y.Doc, frameId: string, box: Box): { x: number; y: number } {
  const taken = frames.all(board).some((frame) => frame.id !== frameId && boxesOverlap(boxOf(frame), box));
  const { x, y } = taken ? freeBox(board, box) : box;
  return { x, y };
}

/** Call it inside one transaction. If it throws, it has written nothing. */
export function commitFrame(board: Y.Doc, task: FrameTask, shown: Shown, result: FrameResult): void {
  const { frameId, kind, name, revises } = task;
  const before = frames.get(board, frameId);
  if (name === undefined && !before) throw new InputError(`The ${kind} was deleted while it was being made.`);
  if (name !== undefined && before) throw new InputError('Another frame took this id meanwhile. Try again.');
  if (revises !== undefined && revises !== before?.generation) {
    throw new InputError(`The ${kind} was replaced while it was being changed. Try again.`);
  }

  const generation = revises ?? nextGeneration(board, frameId, newId());
  const { width, height } = result.page ?? task.box;
  const { datasetId, editsStamp = '' } = shown;
  const properties = { width, height, datasetId, editsStamp, generation };
  if (before) {
    const grows = width > before.width || height > before.height;
    const position = grows ? placeOf(board, frameId, { ...before.position, width, height }) : undefined;
    frames.update(board, frameId, { ...properties, position, graphId: graphIdOf(before) });
  } else if (name !== undefined) {
    if (titleOf(board) === UNTITLED) setTitle(board, name);
    const place = { position: placeOf(board, frameId, { ...task.box, width, height }), order: topOrder(board) };
    frames.create(board, frameId, { ...properties, ...place, kind, name, graphId: shown.graphId ?? datasetId });
  }
  generatorOf(kind).commit(board, frameId, generation, result, before);
  const frame = frames.get(board, frameId);
  if (frame) pruneGenerations(board, frame);
}
