// What elements need to know of the frames that they lie on and point into.
import type * as Y from 'yjs';
import type { Place } from '@/collab/document/records/element';
import { boxOf, framesInOrder, type Frame } from '@/collab/document/records/frame';
import { readFrame } from '@/collab/frames/registry';
import type { Scene } from '@/collab/scene/scene';
import { clamp, containsPoint, type Box, type Point } from '@/compute/geometry';
import { hundredths } from '@/compute/numbers';

const FARTHEST = 1e7;

export interface Page {
  frame: Frame;
  /** On the board. */
  box: Box;
  /** Null for a frame that cannot be drawn. */
  scene: Scene | null;
}

/** A peer can write anything, and one bad frame must not keep anyone from working on the rest. */
function sceneOf(board: Y.Doc, frameId: string): Scene | null {
  try {
    return readFrame(board, frameId)?.draw() ?? null;
  } catch {
    return null;
  }
}

/** From the bottom to the top. A frame is drawn only if its scene is asked for. */
export function pagesOf(board: Y.Doc): Page[] {
  return framesInOrder(board).map((frame) => {
    let scene: Scene | null | undefined;
    return {
      frame,
      box: boxOf(frame),
      get scene() {
        return scene === undefined ? (scene = sceneOf(board, frame.id)) : scene;
      },
    };
  });
}

export function pageOf(pages: Page[], frameId: string | null): Page | undefined {
  return pages.find(({ frame }) => frame.id === frameId);
}

/** Undefined when its frame is gone. */
export function onBoard(pages: Page[], { frameId, x, y }: Place): Point | undefined {
  const origin = frameId === null ? { x: 0, y: 0 } : pageOf(pages, frameId)?.box;
  return origin && { x: origin.x + x, y: origin.y + y };
}

/** The place of a point of the board: in the top frame under `centre`, if there is one. */
export function placeOf(pages: Page[], point: Point, centre = point): Place {
  const page = pages.findLast(({ box }) => containsPoint(box, centre));
  const stored = (value: number): number => hundredths(clamp(value, -FARTHEST, FARTHEST));
  const { x, y } = page?.box ?? { x: 0, y: 0 };
  return { frameId: page?.frame.id ?? null, x: stored(point.x - x), y: stored(point.y - y) };
}

export function paperOf(page: Page | undefined): string | undefined {
  const paper = page?.scene?.shapes.at(0);
  return paper?.kind === 'rect' ? paper.fill : undefined;
}
