// Live presentations: on each board at most one presenter, whose cues go to everyone who has its story open.
import type { WebSocket } from 'ws';
import { z } from 'zod';
import { pointSchema } from '@/collab/document/records/frame';
import type { Identity } from '@/collab/presence/presence';
import type { Cue, LiveMessage } from '@/collab/story/script';
import type { News } from '@/server/boards/news';
import { LARGEST_AUDIENCE, LARGEST_LIVE_MESSAGE_BYTES } from '@/server/limits';

const [GOING_AWAY, TRY_LATER] = [1001, 1013];
const HEARTBEAT_MS = 30_000;
/** Cues that come faster are merged, and the last one counts. */
const CUE_INTERVAL_MS = 40;
/** Someone who is this far behind skips cues until they catch up. */
const LARGEST_BACKLOG_BYTES = 16 * LARGEST_LIVE_MESSAGE_BYTES;

const side = z.number().positive().max(1e7);
const cueSchema = z.object({
  stepId: z.string().max(200),
  view: pointSchema.extend({ width: side, height: side }).optional(),
  pointer: pointSchema.optional(),
});

export interface Attendee {
  /** Given for someone who may present. */
  presenter?: Identity;
  /** Came by the published page. */
  isPublic?: boolean;
}

interface Stage {
  audience: Map<WebSocket, Attendee>;
  live?: { socket: WebSocket; identity: Identity; cue: Cue };
  timer?: NodeJS.Timeout;
}

const send = (socket: WebSocket, message: LiveMessage): void => socket.send(JSON.stringify(message));

/** Undefined for junk, and null for the end of a presentation. */
function cueIn(text: string): Cue | null | undefined {
  try {
    return cueSchema.nullable().safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}

export class Stages {
  private readonly stages = new Map<string, Stage>();

  constructor(private readonly news: News) {}

  presenterOn(boardId: string): Identity | null {
    return this.stages.get(boardId)?.live?.identity ?? null;
  }

  admit(boardId: string, socket: WebSocket, attendee: Attendee): void {
    socket.on('error', () => socket.terminate());
    const stage: Stage = this.stages.get(boardId) ?? { audience: new Map() };
    if (stage.audience.size >= LARGEST_AUDIENCE && attendee.isPublic) return socket.close(TRY_LATER);
    this.stages.set(boardId, stage);
    stage.audience.set(socket, attendee);
    send(socket, { cue: stage.live?.cue ?? null });

    let isAlive = true;
    const heartbeat = setInterval(() => {
      if (!isAlive) return socket.terminate();
      isAlive = false;
      socket.ping();
    }, HEARTBEAT_MS).unref();
    socket.on('pong', () => (isAlive = true));
    socket.on('message', (data: Buffer) => {
      const cue = attendee.presenter && socket.readyState === socket.OPEN ? cueIn(data.toString()) : undefined;
      if (cue !== undefined) this.take(boardId, stage, socket, cue);
    });
    socket.on('close', () => {
      clearInterval(heartbeat);
      this.take(boardId, stage, socket, null);
      stage.audience.delete(socket);
      if (stage.audience.size === 0) this.stages.delete(boardId);
    });
  }

  /** Closes the sockets of the board's published page. */
  dismissPublic(boardId: string, code: number): void {
    for (const [socket, { isPublic }] of this.stages.get(boardId)?.audience ?? []) if (isPublic) socket.close(code);
  }

  close(): void {
    for (const { audience } of this.stages.values()) for (const socket of audience.keys()) socket.close(GOING_AWAY);
  }

  private take(boardId: string, stage: Stage, socket: WebSocket, cue: Cue | null): void {
    const [before, identity] = [stage.live?.socket, stage.audience.get(socket)?.presenter];
    if (!identity || (cue === null && before !== socket)) return;
    if (before && before !== socket) send(before, { cue, replaced: true });
    stage.live = cue ? { socket, identity, cue } : undefined;
    if (before !== stage.live?.socket) this.news.announce(boardId);
    stage.timer ??= setTimeout(() => {
      stage.timer = undefined;
      for (const other of stage.audience.keys()) {
        const keepsUp = other.bufferedAmount < LARGEST_BACKLOG_BYTES || !stage.live;
        if (other !== stage.live?.socket && keepsUp) send(other, { cue: stage.live?.cue ?? null });
      }
    }, CUE_INTERVAL_MS).unref();
  }
}
