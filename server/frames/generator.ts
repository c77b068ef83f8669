import type * as Y from 'yjs';
import type { Frame } from '@/collab/document/records/frame';
import type { Preview } from '@/collab/scene/preview';
import type { EditedGraph } from '@/compute/edits/edited-graph';
import type { Noun, Vocabulary } from '@/compute/facts/story';
import type { Size } from '@/compute/geometry';
import type { Progress } from '@/compute/run';

/** What is known of the dataset of a new frame. */
export interface Origin {
  /** A sample's title, or the files' name. */
  name: string;
  /** Whom the source line names. */
  credit: string;
  vocabulary?: Vocabulary;
  /** What a node's neighbour is. */
  neighbour?: Noun;
}

/** What is asked of one frame. */
export interface Order {
  /** Changes to the frame's settings; for a poster, some of `PosterSettings`. */
  settings?: unknown;
  /** Instead of settings: a change that keeps what the frame shows. Every kind takes `{ type: 'recheck' }`. */
  revision?: unknown;
  /** Given for a new frame, and with a revision whose data replaces the frame's. */
  origin?: Origin;
  /** The graph is not the one that the frame shows. */
  graphChanged?: boolean;
}

export interface FrameResult {
  /** For the person who asked. */
  notes?: string[];
  /** What the frame had to give up. Unlike notes, these are told after a mere edit of the graph too. */
  losses?: string[];
  /** Where the work decides the size of the frame. */
  page?: Size;
}

export interface Watchers {
  onProgress?: (progress: Progress) => void;
  onPreview?: (preview: Preview) => void;
}

/**
 * How one kind of frame is made. `Input` and `Result` cross between processes, so they hold only what the structured
 * clone algorithm takes.
 */
export interface FrameGenerator<Input = unknown, Result extends FrameResult = FrameResult> {
  /** Reads what the work needs off the board, and checks the order. */
  prepare(board: Y.Doc, frameId: string, order: Order): { page: Size; input: Input };
  /** The work itself, in a worker or on the command line. */
  run(graph: EditedGraph, input: Input, watchers: Watchers): Result;
  /** Writes the kind's own records. The board may have changed since `prepare`. `before` is the frame as it was. */
  commit(board: Y.Doc, frameId: string, generation: string, result: Result, before?: Frame): void;
  /** Writes what only editors may read, once the result is on the board. `by` is the requester's name. */
  keep?(workroom: Y.Doc, frameId: string, result: Result, by: string): void;
}
