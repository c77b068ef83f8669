import type { StoreApi } from 'zustand';
import { prefersStillness, showBoxes } from '@/app/board/state/view';
import type { Workspace } from '@/app/board/state/workspace';
import { Playback } from '@/app/canvas/playback';
import { countOf, withoutFlags } from '@/app/ui/format';
import { notify, withdrawNotice } from '@/app/ui/notices';
import type { JobEvent, JobInfo, JobOutcome } from '@/collab/presence/job-events';
import type { Preview } from '@/collab/scene/preview';
import { failureTitle, type JobState, type JobView } from './job-state';

const INTERRUPTED = 'The server was restarted or lost before the job ended. Try again.';
/** In characters: about two lines. */
const LONGEST_OPEN_REPORT = 120;

/** Keeps the store up to date with what the server says of a board's jobs. */
export class JobFeed {
  /** Settles when the server first answers. A job that was started earlier could end unheard. */
  readonly ready: Promise<void>;
  private subscription?: { unsubscribe(): void };
  private readonly heardOf = new Set<string>();
  /** New frames of this tab that the camera has not gone to. A file that is refused never moves it. */
  private readonly unvisited = new Set<string>();

  constructor(
    private readonly workspace: Workspace,
    private readonly store: StoreApi<JobState>,
  ) {
    this.ready = new Promise((resolve) => {
      if (!workspace.canEdit) return;
      const onData = (event: JobEvent): void => {
        this.take(event);
        resolve();
      };
      this.subscription = workspace.api.job.events.subscribe(
        { boardId: workspace.access.boardId },
        { onData, onError: () => resolve() },
      );
    });
  }

  /** The answer to `job.start` can overtake the job's first event. */
  expect(job: JobView): void {
    if (!this.heardOf.has(job.id)) this.store.setState(({ running }) => ({ running: [...running, job] }));
  }

  destroy(): void {
    this.subscription?.unsubscribe();
  }

  private take(event: JobEvent): void {
    switch (event.type) {
      case 'running':
        return this.catchUp(event.jobs);
      case 'started':
        return this.start(event.job);
      case 'progress': {
        const { jobId, stage, fraction } = event;
        return this.store.setState(({ running }) => ({
          running: running.map((job) => (job.id === jobId ? { ...job, stage, fraction } : job)),
        }));
      }
      case 'preview':
        return this.show(event.jobId, event.preview);
      default:
        return this.end(event);
    }
  }

  /** Asks what became of each job that ended while the connection was down. */
  private catchUp(jobs: JobInfo[]): void {
    const { api, access } = this.workspace;
    const { running, datasetsVersion } = this.store.getState();
    for (const { id: jobId } of running.filter(({ id }) => !jobs.some((job) => job.id === id))) {
      api.job.status.query({ boardId: access.boardId, jobId }).then(
        (status) => this.take(status),
        () => this.end({ type: 'failed', jobId, message: INTERRUPTED }),
      );
    }
    for (const job of jobs) this.start(job);
    this.store.setState({ datasetsVersion: datasetsVersion + 1 });
  }

  private start({ id, frameId, name, requester, sessionId, box, isNew, follows }: JobInfo): void {
    if (this.heardOf.has(id)) return;
    this.heardOf.add(id);
    const mine = sessionId === this.workspace.session.id;
    this.store.setState(({ running, starting, settling }) => ({
      running: [
        ...running.filter((job) => job.id !== id),
        { id, frameId, name, requester, mine, isNew, follows, stage: 'Starting', fraction: 0 },
      ],
      starting: starting.filter((job) => !mine || job.frameId !== frameId),
      settling: [...settling, { jobId: id, frameId, name, box, playback: new Playback(isNew) }],
    }));
    if (this.workspace.state.pictures.length === 0) showBoxes(this.workspace, [box], { atOnce: true });
    else if (mine && isNew) this.unvisited.add(id);
  }

  private show(jobId: string, preview: Preview): void {
    const place = this.store.getState().settling.find((each) => each.jobId === jobId);
    if (!place) return;
    if (this.unvisited.delete(jobId)) showBoxes(this.workspace, [place.box]);
    if (!prefersStillness()) place.playback.push(preview);
  }

  private end(outcome: JobOutcome): void {
    const { running, starting, settling, asked, datasetsVersion } = this.store.getState();
    const job = running.find(({ id }) => id === outcome.jobId);
    if (!job) return;
    const others = running.filter((other) => other !== job);
    const stillAsked = [...others, ...starting].some(({ mine, frameId }) => mine && frameId === job.frameId);
    this.store.setState({
      running: others,
      asked: stillAsked ? asked : { ...asked, [job.frameId]: undefined },
      datasetsVersion: datasetsVersion + 1,
    });
    settling.find(({ jobId }) => jobId === job.id)?.playback.finish();
    tell(job, outcome);
  }
}

function tell({ frameId, name, mine, isNew, follows, requester }: JobView, outcome: JobOutcome): void {
  if (outcome.type === 'failed') {
    const title = mine ? failureTitle(name) : `${requester.name}’s job on “${name}” failed`;
    notify({ tone: 'error', title, lines: [withoutFlags(outcome.message)] });
  }
  if (outcome.type !== 'finished' || !mine) return;
  // An import report is about the files, and holds whatever becomes of the frame.
  const topic = isNew ? undefined : `changes in ${frameId}`;
  if (outcome.warnings.length > 0) {
    const notes = countOf(outcome.warnings.length, 'note');
    notify({
      tone: 'warning',
      topic,
      title: isNew ? `${notes} on “${name}”` : `What changed in “${name}”: ${notes}`,
      folded: isNew && outcome.warnings.join('').length > LONGEST_OPEN_REPORT,
      lines: outcome.warnings.map(withoutFlags),
    });
  } else if (topic !== undefined && !follows) {
    // A job that follows an edit keeps its notes to itself, so its silence says nothing.
    withdrawNotice(topic);
  }
}
