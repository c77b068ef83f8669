import type { JobEvent, JobInfo } from '@/collab/presence/job-events';
import type { Bus } from '@/server/bus/bus';
import { Feed } from './feed';
import { VOUCH_MS, type Ledger } from './ledger';

export const jobChannel = (boardId: string): string => `jobs:${boardId}`;

/** Those on this server who follow one board's jobs. They hear of each start and each end once, wherever it happens. */
export class Audience {
  private readonly feeds = new Set<Feed>();
  private readers = 0;
  /** Settles when the jobs under way are known. */
  private readonly ready: Promise<void>;
  private readonly running = new Map<string, JobInfo>();
  /** For each reading of the ledger under way, the jobs that ended meanwhile. */
  private readonly readings = new Set<Set<string>>();
  private readonly stopListening: () => void;
  private readonly timer?: NodeJS.Timeout;

  constructor(
    private readonly boardId: string,
    private readonly ledger: Ledger,
    bus: Bus,
    hasOtherServers: boolean,
  ) {
    const check = (): void => void this.reconcile().catch(() => {});
    this.stopListening = bus.subscribe<JobEvent>(jobChannel(boardId), {
      onMessage: (event) => this.tell(event),
      onGap: check,
    });
    this.ready = this.reconcile();
    if (hasOtherServers) this.timer = setInterval(check, VOUCH_MS).unref();
  }

  /** When the last reader has left, the audience calls their `onEnd`, and is of no more use. */
  async join(onEnd: () => void): Promise<{ feed: Feed; stop: () => void }> {
    const leave = (): void => {
      if (--this.readers > 0) return;
      clearInterval(this.timer);
      this.stopListening();
      onEnd();
    };
    this.readers++;
    await this.ready.catch((error: unknown) => {
      leave();
      throw error;
    });
    const feed = new Feed(() => ({ type: 'running', jobs: [...this.running.values()] }));
    this.feeds.add(feed);
    return { feed, stop: () => void (this.feeds.delete(feed) && leave()) };
  }

  tell(event: JobEvent): void {
    if (event.type === 'started') {
      if (this.running.has(event.job.id)) return;
      this.running.set(event.job.id, event.job);
    } else if (event.type === 'progress' || event.type === 'preview') {
      if (!this.running.has(event.jobId)) return;
    } else if (event.type !== 'running') {
      for (const ended of this.readings) ended.add(event.jobId);
      if (!this.running.delete(event.jobId)) return;
    }
    for (const feed of this.feeds) feed.push(event);
  }

  /** Makes up for what the bus lost, and for a server that died and so said nothing. */
  private async reconcile(): Promise<void> {
    const [known, ended] = [[...this.running.keys()], new Set<string>()];
    this.readings.add(ended);
    try {
      const underWay = await this.ledger.underWay(this.boardId);
      for (const job of underWay) if (!ended.has(job.id)) this.tell({ type: 'started', job });
      for (const jobId of known.filter((id) => !underWay.some((job) => job.id === id))) {
        this.tell((await this.ledger.status(this.boardId, jobId)) ?? { type: 'cancelled', jobId });
      }
    } finally {
      this.readings.delete(ended);
    }
  }
}
