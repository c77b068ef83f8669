import type * as Y from 'yjs';
import type { Drag } from '@/collab/document/items';
import { frames, type Frame } from '@/collab/document/records/frame';
import { writeChainsDrag } from '@/collab/scene/chains/arrange';
import { drawChains } from '@/collab/scene/chains/draw-chains';
import { drawComic } from '@/collab/scene/comic/draw-comic';
import { drawGraph } from '@/collab/scene/plain/draw-graph';
import { drawPoster } from '@/collab/scene/poster/draw-poster';
import type { Scene } from '@/collab/scene/scene';
import { readChains } from './chains';
import { readComic } from './comic';
import { writeComicDrag } from './comic-drag';
import { readExploration } from './exploration';
import { readGraph } from './graph';
import { writePageDrag } from './page-drag';
import { readPoster } from './poster';

/** A frame as it was when it was read. Drags of whole frames are the caller's. */
export interface DrawableFrame {
  frame: Frame;
  /** Its picture, with these drags under way. */
  draw: (drags?: Drag[]) => Scene;
  /** Leaves the things in it where the drag shows them. */
  writeDrag: (drag: Drag) => void;
}

type Reader<Content> = (board: Y.Doc, frame: Frame, workroom?: Y.Doc) => Content | undefined;

function kindOf<Content>(
  read: Reader<Content>,
  draw: (content: Content, drags: Drag[]) => Scene,
  write: (board: Y.Doc, content: Content, drag: Drag) => void,
): Reader<DrawableFrame> {
  return (board, frame, workroom) => {
    const content = read(board, frame, workroom);
    return (
      content && { frame, draw: (drags = []) => draw(content, drags), writeDrag: (drag) => write(board, content, drag) }
    );
  };
}

const FRAME_KINDS = new Map([
  ['poster', kindOf(readPoster, drawPoster, writePageDrag)],
  ['graph', kindOf(readGraph, drawGraph, writePageDrag)],
  ['exploration', kindOf(readExploration, drawGraph, writePageDrag)],
  ['comic', kindOf(readComic, drawComic, writeComicDrag)],
  ['chains', kindOf(readChains, drawChains, writeChainsDrag)],
]);

/**
 * Undefined for a frame that is gone, of an unknown kind, or missing a record that it cannot do without. With the
 * workroom, it shows the edits that the server has yet to draw.
 */
export function readFrame(board: Y.Doc, frameId: string, workroom?: Y.Doc): DrawableFrame | undefined {
  const frame = frames.get(board, frameId);
  return frame && FRAME_KINDS.get(frame.kind)?.(board, frame, workroom);
}
