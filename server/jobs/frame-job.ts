// The job that makes, regenerates or revises a frame of any kind.
import type * as Y from 'yjs';
import { frames, graphIdOf, graphOfDataset, type Frame } from '@/collab/document/records/frame';
import type { JobInfo } from '@/collab/presence/job-events';
import { stampedEdits, type StampedEdits } from '@/collab/workroom/stamp';
import { InputError } from '@/compute/errors';
import { boxesOverlap, type Box } from '@/compute/geometry';
import type { Access } from '@/server/auth/access';
import type { FrameSource } from '@/server/datasets/graph';
import { findFrameSource, type FrameSourceRequest } from '@/server/datasets/part';
import { findSource, type FoundSource } from '@/server/datasets/sources';
import { storeImport } from '@/server/datasets/store';
import type { Database } from '@/server/db/database';
import { commitFrame, keeperOf, prepareFrame, type FrameTask } from '@/server/frames/generate';
import type { Rooms } from '@/server/rooms/rooms';
import type { Jobs } from './jobs';
import type { JobSteps } from './plan';

const GAP = 120;

export interface FrameJobRequest {
  frameId: string;
  /** A revision needs none. */
  kind?: string;
  /** Given for a new frame. With a revision, it replaces the frame's dataset. */
  source?: FrameSourceRequest;
  settings?: unknown;
  revision?: unknown;
  sessionId?: string;
  /** It follows from the requester's latest change. */
  follows?: boolean;
}

export interface JobServices {
  db: Database;
  rooms: Rooms;
  jobs: Jobs;
}

interface Work {
  task: FrameTask;
  frame?: Frame;
  source: FrameSource;
  graphId?: string;
  edits?: StampedEdits;
}

/** Frames that are still being made are not on the board, but their previews are. */
function besideOthers(box: Box, others: JobInfo[]): Box {
  if (!others.some((other) => boxesOverlap(other.box, box))) return box;
  return { ...box, x: Math.max(...others.map((other) => other.box.x + other.box.width)) + GAP };
}

/** Each graph that is drawn by hand has edits of its own. */
function graphFor(board: Y.Doc, { frameId, source }: FrameJobRequest): string | undefined {
  if (source?.type === 'empty') return frameId;
  return source?.type === 'dataset' ? (source.graphId ?? graphOfDataset(board, source.datasetId)) : undefined;
}

async function prepare(
  { db, rooms }: JobServices,
  boardId: string,
  request: FrameJobRequest,
  fresh?: FoundSource<FrameSource>,
): Promise<Work> {
  const { frameId, settings, revision } = request;
  const work = await rooms.readBoth(boardId, ({ board, workroom }) => {
    const frame = frames.get(board, frameId);
    const kind = request.kind ?? frame?.kind;
    if (kind === undefined) throw new InputError('The board has no such frame. It may have been deleted.');
    const graphId = frame ? graphIdOf(frame) : graphFor(board, request);
    const edits = graphId === undefined ? undefined : stampedEdits(workroom, graphId);
    const graphChanged = !!fresh || (frame?.editsStamp ?? '') !== edits?.stamp;
    // Another frame of a graph is called what that one is.
    const namesake = frames.all(board).find((other) => graphIdOf(other) === graphId);
    const origin = fresh && { ...fresh.origin, name: namesake?.name ?? fresh.origin.name };
    const task = prepareFrame(board, { frameId, kind, settings, revision, origin, graphChanged });
    return { task, frame, graphId, edits };
  });
  // Any editor can write any hash into a frame, so that too must be a dataset of this board.
  const { source } =
    fresh ?? (await findSource(db, boardId, { type: 'dataset', datasetId: work.frame?.datasetId ?? '' }));
  return { ...work, source };
}

/** Returns the job's id. A request that cannot be met throws, and cancels nothing. */
export async function startFrameJob(
  services: JobServices,
  { boardId, identity }: Pick<Access, 'boardId' | 'identity'>,
  request: FrameJobRequest,
): Promise<string> {
  const { db, jobs, rooms } = services;
  const { frameId, sessionId, follows } = request;
  const fresh = request.source && (await findFrameSource(services, boardId, request.source));
  const first = await prepare(services, boardId, request, fresh);

  async function carryOut({ run, commit, hasWaited }: JobSteps): Promise<string[]> {
    const { task, frame, source, graphId, edits } =
      hasWaited && first.frame ? await prepare(services, boardId, request, fresh) : first;
    const { datasetId, imported, result, notes } = await run('frame', {
      source,
      edits,
      replaces: !!frame && !!fresh,
      task,
    });
    const write = (): Promise<void> =>
      commit((board) => commitFrame(board, task, { datasetId, graphId, editsStamp: edits?.stamp }, result));
    if (imported && fresh) {
      const { original, uploadIds = [] } = source.type === 'files' ? source : {};
      await storeImport(db, { ...imported, boardId, origin: fresh.origin, original, uploadIds }, write);
    } else {
      await write();
    }
    const keep = keeperOf(task, result, identity.name);
    if (keep) await rooms.change(boardId, keep, { document: 'workroom' });
    // Whoever edits a graph sees its facts change, and needs no list of them.
    return [...(result.losses ?? []), ...(follows ? [] : notes)];
  }

  function describe(underWay: JobInfo[]): Omit<JobInfo, 'id'> {
    const others = underWay.filter((job) => job.isNew && job.frameId !== frameId);
    if (!first.frame) first.task.box = besideOthers(first.task.box, others);
    const { kind, box, name = first.frame?.name ?? '' } = first.task;
    return { frameId, kind, box, isNew: !first.frame, name, requester: identity, sessionId, follows };
  }

  return jobs.start(boardId, { describe, remakes: request.revision === undefined, carryOut });
}
