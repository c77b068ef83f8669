import { CLOSED, type Cue, type LiveMessage } from '@/collab/story/script';

const RETRY_MS = { first: 500, most: 30_000 };
const SEND_INTERVAL_MS = 40;

interface Listeners {
  onMessage(message: LiveMessage): void;
  onRepublished(): void;
}

/** The socket to the presenter, or from them. It comes back by itself, and says again where the presenter is. */
export class Line {
  private socket?: WebSocket;
  private cue: Cue | null = null;
  private timer?: number;

  constructor(
    private readonly path: string,
    private readonly listeners: Listeners,
  ) {
    this.connect(RETRY_MS.first);
  }

  /** Null ends the presentation. */
  send(cue: Cue | null): void {
    this.cue = cue;
    this.timer ??= window.setTimeout(() => {
      this.timer = undefined;
      if (this.socket?.readyState === WebSocket.OPEN) this.socket.send(JSON.stringify(this.cue));
    }, SEND_INTERVAL_MS);
  }

  private connect(wait: number): void {
    const socket = (this.socket = new WebSocket(location.origin.replace(/^http/, 'ws') + this.path));
    let next = Math.min(2 * wait, RETRY_MS.most);
    socket.onopen = () => {
      next = RETRY_MS.first;
      if (this.cue) this.send(this.cue);
    };
    socket.onmessage = ({ data }: MessageEvent<string>) => this.listeners.onMessage(JSON.parse(data) as LiveMessage);
    socket.onclose = ({ code }) => {
      if (code === CLOSED.republished) this.listeners.onRepublished();
      this.listeners.onMessage({ cue: null, replaced: code === CLOSED.refused });
      if (code !== CLOSED.refused) setTimeout(() => this.connect(next), next * (0.5 + Math.random()));
    };
  }
}
