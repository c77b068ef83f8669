// Live presentations: on each board at most one presenter, whose cues go to everyone who has its story open.
import { isDeepStrictEqual } from 'node:util';
import type { WebSocket } from 'ws';
import { z } from 'zod';
import { pointSchema } from '@/collab/document/records/frame';
import type { Identity } from '@/collab/presence/presence';
import type { Cue, LiveMessage } from '@/collab/story/script';
import { cached } from '@/compute/cached';
import type { News } from '@/server/boards/news';
import type { Bus } from '@/server/bus/bus';
import { LARGEST_AUDIENCE, LARGEST_LIVE_MESSAGE_BYTES } from '@/server/limits';

const [GOING_AWAY, TRY_LATER] = [1001, 1013];
const HEARTBEAT_MS = 30_000;
/** A presenter's server repeats their cue, for servers that missed it. After some silence, it counts as dead. */
const REPEAT_MS = 3000;
const SILENCE_MS = 4 * REPEAT_MS;
const CHANNEL = 'stages';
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

interface Show {
  server: string;
  identity: Identity;
  cue: Cue;
  /** Of two presenters, the later holds the stage. */
  since: number;
}

interface Stage {
  audience: Map<WebSocket, Attendee>;
  /** The socket is given if the presenter is on this server. */
  live?: Show & { socket?: WebSocket; heardAt: number };
  timer?: NodeJS.Timeout;
}

type Message = { boardId: string } & (
  { type: 'show'; show: Show } | { type: 'end'; server: string } | { type: 'dismiss'; code: number }
);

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

  private readonly repeater = setInterval(() => this.repeat(), REPEAT_MS).unref();

  constructor(
    private readonly news: News,
    private readonly bus: Bus,
  ) {
    bus.subscribe<Message>(CHANNEL, { onMessage: (message) => this.hear(message) });
  }

  presenterOn(boardId: string): Identity | null {
    return this.stages.get(boardId)?.live?.identity ?? null;
  }

  admit(boardId: string, socket: WebSocket, attendee: Attendee): void {
    socket.on('error', () => socket.terminate());
    const stage = this.stageOf(boardId);
    if (stage.audience.size >= LARGEST_AUDIENCE && attendee.isPublic) return socket.close(TRY_LATER);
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
    });
  }

  /** Closes the sockets of the board's published page, on every server. */
  dismissPublic(boardId: string, code: number): void {
    const message = { type: 'dismiss', boardId, code } as const;
    this.bus.publish(CHANNEL, message);
    this.hear(message);
  }

  close(): void {
    clearInterval(this.repeater);
    for (const { audience } of this.stages.values()) for (const socket of audience.keys()) socket.close(GOING_AWAY);
  }

  private stageOf(boardId: string): Stage {
    return cached(this.stages, boardId, () => ({ audience: new Map() }));
  }

  private hear(message: Message): void {
    const { boardId } = message;
    const stage = this.stageOf(boardId);
    if (message.type === 'dismiss') {
      for (const [socket, { isPublic }] of stage.audience) if (isPublic) socket.close(message.code);
    } else if (message.type === 'end') {
      if (stage.live?.server === message.server) this.put(boardId, stage, undefined);
    } else if (message.show.since >= (stage.live?.since ?? 0)) {
      this.put(boardId, stage, { ...message.show, heardAt: Date.now() });
    }
  }

  private take(boardId: string, stage: Stage, socket: WebSocket, cue: Cue | null): void {
    const { live } = stage;
    const identity = stage.audience.get(socket)?.presenter;
    if (!identity || (cue === null && live?.socket !== socket)) return;
    const since = live?.socket === socket ? live.since : Math.max(Date.now(), (live?.since ?? 0) + 1);
    this.put(boardId, stage, cue ? { server: this.bus.id, socket, identity, cue, since, heardAt: 0 } : undefined);
    if (!cue) this.bus.publish(CHANNEL, { type: 'end', boardId, server: this.bus.id } satisfies Message);
  }

  private put(boardId: string, stage: Stage, live: Stage['live']): void {
    const before = stage.live;
    stage.live = live;
    if (before?.socket && live && before.socket !== live.socket) send(before.socket, { cue: live.cue, replaced: true });
    if (before?.since !== live?.since) this.news.tellHere(boardId);
    else if (!live?.socket && isDeepStrictEqual(before?.cue, live?.cue)) return;
    stage.timer ??= setTimeout(() => {
      stage.timer = undefined;
      this.relay(boardId, stage);
      for (const other of stage.audience.keys()) {
        const keepsUp = other.bufferedAmount < LARGEST_BACKLOG_BYTES || !stage.live;
        if (other !== stage.live?.socket && keepsUp) send(other, { cue: stage.live?.cue ?? null });
      }
    }, CUE_INTERVAL_MS).unref();
  }

  private relay(boardId: string, { live }: Stage): void {
    if (!live?.socket) return;
    const { socket, heardAt, ...show } = live;
    this.bus.publish(CHANNEL, { type: 'show', boardId, show } satisfies Message);
  }

  private repeat(): void {
    for (const [boardId, stage] of this.stages) {
      const { live, audience } = stage;
      this.relay(boardId, stage);
      if (live && !live.socket && Date.now() - live.heardAt > SILENCE_MS) this.put(boardId, stage, undefined);
      if (!stage.live && audience.size === 0) this.stages.delete(boardId);
    }
  }
}
