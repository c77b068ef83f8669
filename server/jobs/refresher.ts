import { setTimeout as delay } from 'node:timers/promises';
import { TRPCError } from '@trpc/server';
import type { Documents } from '@/collab/document/documents';
import { frames, graphIdOf } from '@/collab/document/records/frame';
import { isBehind } from '@/collab/frames/page';
import { stampedEdits } from '@/collab/workroom/stamp';
import { InputError } from '@/compute/errors';
import type { Log } from '@/server/log';
import type { Author, Edit } from '@/server/rooms/room';
import { startFrameJob, type JobServices } from './frame-job';

interface Watch {
  /** Who gets the results, as a part of their latest undo step. */
  author: Author;
  /** The board has changed since its frames were last looked at. */
  changed: boolean;
}

/** Failures are remembered for so many frames, so that each later edit of the board does not try them again. */
const MOST_FAILURES = 1000;

/** A frame that is behind its graph, and a name for the state that it has to catch up with. */
function arrears({ board, workroom }: Documents, boardId: string): { frameId: string; goal: string }[] {
  return frames
    .all(board)
    .filter((frame) => isBehind(frame, workroom))
    .map((frame) => ({
      frameId: frame.id,
      goal: [boardId, frame.id, frame.datasetId, frame.editsStamp, stampedEdits(workroom, graphIdOf(frame)).stamp].join(
        ' ',
      ),
    }));
}

/** Draws a board's frames again, one at a time, whenever their graph has been edited. Posters check their facts then. */
export class Refresher {
  private readonly watches = new Map<string, Watch>();
  private readonly failures = new Set<string>();
  private readonly stopListening: () => void;
  private closed = false;

  constructor(private readonly services: JobServices & { log: Log }) {
    this.stopListening = services.rooms.onEdit((edit) => this.note(edit));
  }

  close(): void {
    this.closed = true;
    this.stopListening();
  }

  /** A change to the board itself can leave a frame behind too: an undo, a restore, a paste. */
  private note({ boardId, name, author }: Edit): void {
    const known = this.watches.get(boardId);
    if (known) Object.assign(known, { changed: true }, name === 'workroom' && author && { author });
    if (known || !author) return;
    const watch = { author, changed: true };
    this.watches.set(boardId, watch);
    this.catchUp(boardId, watch).catch((error: unknown) => {
      if (!this.closed) this.services.log.error({ err: error, boardId }, 'Frames could not be brought up to date');
    });
  }

  private async catchUp(boardId: string, watch: Watch): Promise<void> {
    const { rooms } = this.services;
    const behind = (): Promise<ReturnType<typeof arrears>> =>
      rooms.readBoth(boardId, (documents) => arrears(documents, boardId), { asItIs: true });
    try {
      while (watch.changed) {
        await delay(rooms.timings.refresh, undefined, { ref: false });
        if (this.closed) return;
        watch.changed = false;
        const next = (await behind()).find(({ goal }) => !this.failures.has(goal));
        if (!next) continue;
        const hasRun = await this.refresh(boardId, next.frameId, watch.author);
        if (hasRun && (await behind()).some(({ goal }) => goal === next.goal)) this.noteFailure(next.goal);
        watch.changed = true;
      }
    } finally {
      this.watches.delete(boardId);
    }
  }

  /** False if the board had no room for another job. */
  private async refresh(boardId: string, frameId: string, { identity, sessionId }: Author): Promise<boolean> {
    const request = { frameId, sessionId, revision: { type: 'recheck' }, follows: true };
    try {
      await this.services.jobs.whenEnded(boardId, await startFrameJob(this.services, { boardId, identity }, request));
    } catch (error) {
      if (error instanceof TRPCError && error.code === 'TOO_MANY_REQUESTS') return false;
      // A frame that is damaged, or was deleted meanwhile, must not hold up the others.
      if (!(error instanceof InputError)) throw error;
    }
    return true;
  }

  private noteFailure(goal: string): void {
    this.failures.add(goal);
    if (this.failures.size > MOST_FAILURES) this.failures.delete([...this.failures][0]);
  }
}
