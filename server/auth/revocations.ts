import { LONE_BUS, type Bus } from '@/server/bus/bus';

/** What was withdrawn: a link to a board, a whole board, or a session. With neither, it may be anything. */
export interface Revocation {
  boardId?: string;
  sessionId?: string;
}

type Listener = (revocation: Revocation) => void;

const CHANNEL = 'revocations';

/** Says when access may have shrunk, so that open sockets and subscriptions on every server can authorise again. */
export class Revocations {
  private readonly listeners = new Set<Listener>();

  constructor(private readonly bus: Bus = LONE_BUS) {
    bus.subscribe<Revocation>(CHANNEL, {
      onMessage: (revocation) => this.tell(revocation),
      onGap: () => this.tell({}),
    });
  }

  /** Call it after the change is committed. */
  announce(revocation: Revocation): void {
    this.bus.publish(CHANNEL, revocation);
    this.tell(revocation);
  }

  /** Returns the function that stops listening. */
  subscribe(listener: Listener): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  private tell(revocation: Revocation): void {
    for (const listener of [...this.listeners]) listener(revocation);
  }
}

export function concerns({ boardId, sessionId }: Revocation, access: { boardId: string; sessionId?: string }): boolean {
  if (boardId === undefined && sessionId === undefined) return true;
  return boardId === access.boardId || (sessionId !== undefined && sessionId === access.sessionId);
}
